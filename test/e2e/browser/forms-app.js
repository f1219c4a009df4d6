// Makes a Vite app from the code blocks of docs/forms.md, each under the name in its first line.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;

/** The app's own catalogs, model-written. */
export const OWN = {
  ar: { 'label.name': 'الاسم', 'label.guests.*.email': 'الضيف {position}' },
  de: {
    'label.name': 'Ihr Name',
    'label.guests.*.email': 'Gast {position}',
    'required@name': 'Wie heißen Sie?',
  },
};

const withMode = (mode) => ['react-hook-form', /resolver \}\)/, `resolver, mode: '${mode}' })`];
const withValidator = (event) => [
  'tanstack-form',
  /validationLogic: .*\s+validators: \{ onDynamic/,
  `validators: { ${event}`,
];

/** The forms of the page in the other validation modes: a file, and what to replace in it. */
const VARIANTS = {
  'react-hook-form-onBlur': withMode('onBlur'),
  'react-hook-form-onChange': withMode('onChange'),
  'react-hook-form-onTouched': withMode('onTouched'),
  'react-hook-form-all': withMode('all'),
  'tanstack-form-onBlur': withValidator('onBlur'),
  'tanstack-form-onChange': withValidator('onChange'),
  'tanstack-form-onSubmit': withValidator('onSubmit'),
  'tanstack-form-onChangeAsync': withValidator('onChangeAsync'),
  'tanstack-form-dynamic-blur': [
    'tanstack-form',
    /revalidateLogic\(\)/,
    "revalidateLogic({ mode: 'blur', modeAfterSubmission: 'blur' })",
  ],
};

export const FORMS = ['react-hook-form', 'tanstack-form', ...Object.keys(VARIANTS)];

// What the page leaves to the app: a language picker around the form.
const MAIN = `
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const forms = import.meta.glob('./*-form*.tsx', { eager: true, import: 'PartyForm' });
const Form = forms['./' + location.search.slice(1) + '.tsx'];

function App() {
  const [chosen, choose] = useState('en');
  return (
    <>
      <select onChange={(event) => choose(event.target.value)}>
        {['en', 'de-AT', 'pl', 'ar', 'zu'].map((tag) => <option key={tag}>{tag}</option>)}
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
  for (const [name, [form, pattern, replacement]] of Object.entries(VARIANTS)) {
    const code = readFileSync(join(root, `${form}.tsx`), 'utf8');
    if (!pattern.test(code)) throw new Error(`${form}.tsx has no ${pattern} to replace.`);
    files.push(join(root, `${name}.tsx`));
    writeFileSync(files.at(-1), code.replace(pattern, replacement));
  }
  mkdirSync(join(root, 'locales'));
  for (const [tag, catalog] of Object.entries(OWN))
    writeFileSync(join(root, `locales/${tag}.json`), JSON.stringify(catalog));
  writeFileSync(join(root, 'main.tsx'), MAIN);
  writeFileSync(join(root, 'index.html'), INDEX);
  writeFileSync(join(root, 'tsconfig.json'), '{ "compilerOptions": { "jsx": "react-jsx" } }');
  return { root, files };
}
