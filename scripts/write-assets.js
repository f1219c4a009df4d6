// Writes what tsup does not: a module for each language alone, and the problem's JSON Schema.
import { appendFileSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { toShippedCatalog } from '../dist/shipped-catalog.js';
import { languages } from './languages.js';

// `require` gives the catalog itself, and so does the `.default` that transpiled code asks for.
const DEFAULT_ALIAS =
  "Object.defineProperty(module.exports, 'default', { value: module.exports });\n";
const declare = (type) => `declare const value: ${type};\n`;
const CATALOG = 'Record<string, string>';

const read = (tag) => JSON.parse(readFileSync(`locales/${tag}.json`, 'utf8'));

/** A regional catalog holds only what differs. Imported alone, it needs the rest from its parent. */
const withParent = (tag) =>
  [...new Set([tag.split('-')[0], tag])].filter((each) => languages.includes(each));

// The built package says which codes there are, and how a shipped catalog is marked.
const blank = toShippedCatalog([]);
const BUILT_IN_CODES = `${Object.keys(blank)}`;
const MARK = `Symbol.for('${Symbol.keyFor(Object.getOwnPropertySymbols(blank)[0])}')`;

const toExpression = (tag) => (tag === 'en' ? 'texts' : `{ ...texts, [${MARK}]: texts }`);

const declareTexts = (texts) => `const texts = ${JSON.stringify(texts)};\n`;

/** A catalog that has every built-in key needs only its texts. */
function toModule(tag, texts) {
  if (tag === 'en' || `${Object.keys(texts)}` !== BUILT_IN_CODES) {
    return `${declareTexts(texts)}export default ${toExpression(tag)};\n`;
  }
  return `import { toShippedCatalog } from '../shipped-catalog.js';
export default /* @__PURE__ */ toShippedCatalog(${JSON.stringify(Object.values(texts))});\n`;
}

mkdirSync('dist/locales', { recursive: true });
for (const tag of languages) {
  const texts = Object.assign({}, ...withParent(tag).map(read));
  const required = withParent(tag).map((each) => `...require('../../locales/${each}.json')`);
  const target = `dist/locales/${tag}`;
  writeFileSync(`${target}.js`, toModule(tag, texts));
  writeFileSync(
    `${target}.cjs`,
    `const texts = { ${required.join(', ')} };\nmodule.exports = ${toExpression(tag)};\n${DEFAULT_ALIAS}`,
  );
  writeFileSync(`${target}.d.ts`, `${declare(CATALOG)}export default value;\n`);
  writeFileSync(`${target}.d.cts`, `${declare(CATALOG)}export = value;\n`);
}
appendFileSync('dist/locales.cjs', DEFAULT_ALIAS);
writeFileSync('dist/locales.d.cts', `${declare(`Record<string, ${CATALOG}>`)}export = value;\n`);
// Node takes this one, as reading the ESM build's inline texts would slow down its start.
writeFileSync('dist/locales.node.js', "export { default } from './locales.cjs';\n");

appendFileSync('dist/locales/load.cjs', 'module.exports.default = module.exports;\n');
const loadTypes = readFileSync('dist/locales/load.d.cts', 'utf8');
writeFileSync(
  'dist/locales/load.d.cts',
  loadTypes.replace('export { load as default };', 'export = load;'),
);

copyFileSync('src/http/problem.schema.json', 'dist/problem.schema.json');
