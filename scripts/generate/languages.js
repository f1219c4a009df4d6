import { readFileSync } from 'node:fs';
import { languages } from '../languages.js';

/** The module of all catalogs, and the places where the docs list or count them. */
export function generateLanguages() {
  const list = languages
    .map((tag) => `\`${tag}\``)
    .join(' ')
    .replace(/(.{1,120})(?: |$)/g, '$1\n');
  return {
    'src/catalog/shipped.ts': toModule(),
    'src/catalog/importers.ts': toImporters(),
    'docs/languages.md': replaceIn(
      'docs/languages.md',
      /ships in \d+ languages:\n\n(`.*\n)+/,
      `ships in ${languages.length} languages:\n\n${list}`,
    ),
    'README.md': replaceIn('README.md', /\d+(?= shipped catalogs)/, `${languages.length}`),
  };
}

const toKey = (tag) => (tag.includes('-') ? `'${tag}'` : tag);

function toImporters() {
  const rows = languages
    .filter((tag) => tag !== 'en')
    .map((tag) => `  ${toKey(tag)}: () => import('valingo/locales/${tag}'),`);
  return `// Written by \`npm run generate\` from the files in locales/.

/** Each specifier is written out, which is what lets a bundler give each language a file. */
export const IMPORTERS: Record<string, () => Promise<{ default: Record<string, string> }>> = {
${rows.join('\n')}
};
`;
}

function toModule() {
  // The ending keeps a tag such as `new` from being a reserved word.
  const toName = (tag) => `${tag.replaceAll('-', '')}Json`;
  return `// Written by \`npm run generate\` from the files in locales/.
// biome-ignore-all assist/source/organizeImports: in the order of the tags

${languages.map((tag) => `import ${toName(tag)} from '../../locales/${tag}.json?lazy';`).join('\n')}
import { toLazyCatalogs } from './lazy-catalogs.js';

/** Every shipped catalog, by tag. For a bundle, import \`valingo/locales/<tag>\` instead. */
const shipped: Record<string, Record<string, string>> = /* @__PURE__ */ toLazyCatalogs({
${languages.map((tag) => `  ${toKey(tag)}: ${toName(tag)},`).join('\n')}
});

export default shipped;
`;
}

function replaceIn(file, pattern, replacement) {
  const text = readFileSync(file, 'utf8');
  if (pattern.test(text)) return text.replace(pattern, replacement);
  throw new Error(`${file} no longer matches ${pattern}. Change scripts/generate/languages.js.`);
}
