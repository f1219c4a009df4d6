// `import text from './file?bundle'` gives a file bundled for the browser, as a string.
// The translator's page is built that way, by both tsup and Vitest.

import { build } from 'esbuild';
import { readLicences } from './licences.js';
import { createEsbuildPlugin, createVitePlugin } from './query-plugin.js';

async function toModule(file) {
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: 'iife',
    target: ['es2022', 'safari16'],
    charset: 'utf8',
    metafile: true,
    write: false,
  });
  const text = toLicenceComments(Object.keys(metafile.inputs)) + outputFiles[0].text;
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error(`${file} cannot stand inline in HTML.`);
  return `export default ${JSON.stringify(text)};`;
}

/** The page carries other people's code, and so must carry their licences. */
function toLicenceComments(inputs) {
  const texts = new Set(readLicences(inputs).map(({ text }) => text));
  return [...texts].map((text) => `/*!\n${text}\n*/\n`).join('');
}

export const inlineBundle = createEsbuildPlugin('bundle', toModule);
export const inlineBundleForVite = createVitePlugin('bundle', toModule);
