// Makes a Vite app from the code blocks of docs/forms.md, each under the name in its first line.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;

// What the page leaves to the app: a language picker around the form.
const MAIN = `
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { PartyForm as HookForm } from './react-hook-form.js';
import { PartyForm as TanStackForm } from './tanstack-form.js';

const Form = location.search === '?tanstack-form' ? TanStackForm : HookForm;

function App() {
  const [chosen, choose] = useState('en');
  return (
    <>
      <select onChange={(event) => choose(event.target.value)}>
        {['en', 'de-AT', 'pl'].map((tag) => <option key={tag}>{tag}</option>)}
      </select>
      <Form chosen={chosen} />
    </>
  );
}
createRoot(document.querySelector('main')).render(<StrictMode><App /></StrictMode>);`;

const INDEX = '<html lang="en"><main></main><script type="module" src="/main.tsx"></script></html>';

/** Gives the app's folder, and the files that came from the docs. */
export function writeApp() {
  const root = mkdtempSync(join(here, '.example-'));
  const page = readFileSync(join(here, '../../../docs/forms.md'), 'utf8');
  const blocks = page.matchAll(/^```tsx?\n(?:\/\/ (\S+)\n)?(.*?)^```/gms);
  const files = Array.from(blocks, ([, name, code]) => {
    if (!name) throw new Error(`This snippet needs a first line such as "// app.ts":\n${code}`);
    writeFileSync(join(root, name), code);
    return join(root, name);
  });
  writeFileSync(join(root, 'main.tsx'), MAIN);
  writeFileSync(join(root, 'index.html'), INDEX);
  writeFileSync(join(root, 'tsconfig.json'), '{ "compilerOptions": { "jsx": "react-jsx" } }');
  return { root, files };
}
