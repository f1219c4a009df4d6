import { build } from 'esbuild';

/** The English catalog and the page of codes. */
export async function generateCodes() {
  const keys = await readBuiltInKeys();
  const english = keys
    .map(({ code, message }) => [code, message])
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    'locales/en.json': `${JSON.stringify(Object.fromEntries(english), null, 2)}\n`,
    'docs/codes.md': `# Built-in codes

The codes are the same for every validator. A name in braces is a param. The codes up to \`body.malformed\` are reserved.
The others are [finer wordings and ready-made keys](wording.md), and an app may define them itself.
\`npm run generate\` writes this page from the registry.

| Code | English | When |
|---|---|---|
${keys.map(toRow).join('\n')}
`,
  };
}

/** From the source, as `dist` may be old or missing. */
async function readBuiltInKeys() {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { issueRegistry } from './src/registry/issue-registry.ts';",
      resolveDir: '.',
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const url = `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`;
  return [...(await import(url)).issueRegistry];
}

function toRow({ code, message, description }) {
  const short = message
    .replace(/\{(\w+), plural, .* other \{# ([\w ]+)\}\}/, '{$1} $2')
    .replace(/\{(\w+),[^}]*\}/g, '{$1}');
  return `| \`${code}\` | ${short} | ${description} |`;
}
