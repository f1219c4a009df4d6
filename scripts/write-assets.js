// Writes what tsup does not: a module for each language alone, and the problem's JSON Schema.
import { appendFileSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { languages } from './languages.js';

// `require` gives the catalog itself, and so does the `.default` that transpiled code asks for.
const DEFAULT_ALIAS =
  "Object.defineProperty(module.exports, 'default', { value: module.exports });\n";
const declare = (type) => `declare const value: ${type};\n`;
const CATALOG = 'Record<string, string>';

mkdirSync('dist/locales', { recursive: true });
for (const tag of languages) {
  const catalog = JSON.stringify(JSON.parse(readFileSync(`locales/${tag}.json`, 'utf8')));
  const target = `dist/locales/${tag}`;
  writeFileSync(`${target}.js`, `export default ${catalog};\n`);
  writeFileSync(`${target}.cjs`, `module.exports = ${catalog};\n${DEFAULT_ALIAS}`);
  writeFileSync(`${target}.d.ts`, `${declare(CATALOG)}export default value;\n`);
  writeFileSync(`${target}.d.cts`, `${declare(CATALOG)}export = value;\n`);
}
appendFileSync('dist/locales.cjs', DEFAULT_ALIAS);
writeFileSync('dist/locales.d.cts', `${declare(`Record<string, ${CATALOG}>`)}export = value;\n`);

copyFileSync('src/http/problem.schema.json', 'dist/problem.schema.json');
