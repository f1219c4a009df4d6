// Writes the TypeScript blocks of docs/stacks.md to dist/, each under the name in its first line.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const folder = `${import.meta.dirname}/dist`;
const page = readFileSync(`${import.meta.dirname}/../../../docs/stacks.md`, 'utf8');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [, name, code] of page.matchAll(/^```ts\n(?:\/\/ (\S+)\n)?(.*?)^```/gms)) {
  if (!name) throw new Error(`This snippet needs a first line such as "// app.ts":\n${code}`);
  writeFileSync(`${folder}/${name}`, code);
}
