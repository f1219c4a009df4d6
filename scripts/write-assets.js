// Writes what tsup does not: a module for each language alone, and the problem's JSON Schema.
import { appendFileSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { languages } from './languages.js';

// `require` gives the catalog itself, and so does the `.default` that transpiled code asks for.
const DEFAULT_ALIAS =
  "Object.defineProperty(module.exports, 'default', { value: module.exports });\n";
const declare = (type) => `declare const value: ${type};\n`;
const CATALOG = 'Record<string, string>';

const read = (tag) => JSON.parse(readFileSync(`locales/${tag}.json`, 'utf8'));

/** A regional catalog holds only what differs. Imported alone, it needs the rest from its parent. */
function readWhole(tag) {
  const [parent] = tag.split('-');
  return { ...(languages.includes(parent) && read(parent)), ...read(tag) };
}

/** See src/catalog/shipped-mark.ts. */
const toExpression = (tag) =>
  tag === 'en' ? 'texts' : "{ ...texts, [Symbol.for('valingo.shipped')]: texts }";

mkdirSync('dist/locales', { recursive: true });
for (const tag of languages) {
  const texts = `const texts = ${JSON.stringify(readWhole(tag))};\n`;
  const target = `dist/locales/${tag}`;
  writeFileSync(`${target}.js`, `${texts}export default ${toExpression(tag)};\n`);
  writeFileSync(
    `${target}.cjs`,
    `${texts}module.exports = ${toExpression(tag)};\n${DEFAULT_ALIAS}`,
  );
  writeFileSync(`${target}.d.ts`, `${declare(CATALOG)}export default value;\n`);
  writeFileSync(`${target}.d.cts`, `${declare(CATALOG)}export = value;\n`);
}
appendFileSync('dist/locales.cjs', DEFAULT_ALIAS);
writeFileSync('dist/locales.d.cts', `${declare(`Record<string, ${CATALOG}>`)}export = value;\n`);
appendFileSync('dist/locales/load.cjs', DEFAULT_ALIAS);

copyFileSync('src/http/problem.schema.json', 'dist/problem.schema.json');
