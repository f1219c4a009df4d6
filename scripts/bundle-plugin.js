// `import text from './file?bundle'` gives a file bundled for the browser, as a string.
// The translator's page is built that way, by both tsup and Vitest.
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { readLicences } from './licences.js';

const SUFFIX = /\?bundle$/;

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
  const text = licencesOf(Object.keys(metafile.inputs)) + outputFiles[0].text;
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error(`${file} cannot stand inline in HTML.`);
  return `export default ${JSON.stringify(text)};`;
}

/** The page carries other people's code, and so must carry their licences. */
function licencesOf(inputs) {
  const texts = new Set(readLicences(inputs).map(({ text }) => text));
  return [...texts].map((text) => `/*!\n${text}\n*/\n`).join('');
}

export const forEsbuild = {
  name: 'bundle',
  setup(host) {
    host.onResolve({ filter: SUFFIX }, ({ path, resolveDir }) => ({
      path,
      namespace: 'bundle',
      pluginData: resolve(resolveDir, path.replace(SUFFIX, '')),
    }));
    host.onLoad({ filter: SUFFIX, namespace: 'bundle' }, async ({ pluginData }) => ({
      contents: await toModule(pluginData),
    }));
  },
};

export const forVite = {
  name: 'bundle',
  enforce: 'pre',
  // The ending keeps Vite's own handling of CSS away.
  resolveId: (id, importer) =>
    SUFFIX.test(id) ? `\0${resolve(importer, '..', id.replace(SUFFIX, ''))}.bundled` : undefined,
  load: (id) => (id.endsWith('.bundled') ? toModule(id.slice(1, -'.bundled'.length)) : undefined),
};
