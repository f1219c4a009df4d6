// Writes what follows from the built-in keys. With --check, it only fails if a file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { issueRegistry } from 'valingo';

const keys = [...issueRegistry];

const rows = keys.map(({ code, message, description }) => {
  const short = message
    .replace(/\{(\w+), plural, .* other \{# (\w+)\}\}/, '{$1} $2')
    .replace(/\{(\w+),[^}]*\}/, '{$1}');
  return `| \`${code}\` | ${short} | ${description} |`;
});

const sorted = keys
  .map(({ code, message }) => [code, message])
  .sort(([a], [b]) => (a < b ? -1 : 1));

const files = {
  'locales/en.json': `${JSON.stringify(Object.fromEntries(sorted), null, 2)}\n`,
  'docs/codes.md': `# Built-in codes

The codes are the same for every validator. A name in braces is a param. \`npm run docs\` writes this page from the registry.

| Code | English | When |
|---|---|---|
${rows.join('\n')}
`,
};

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text)
    throw new Error(`${file} is out of date. Run: npm run docs`);
}
