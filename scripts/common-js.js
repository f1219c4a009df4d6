// What makes the CJS build run where `require` cannot load ESM: in Jest, and under Yarn PnP.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { restoreRequire } from './catalog-plugins.js';
import { readLicences } from './licences.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isEsmOnly(name) {
  const { type, exports } = readJson(`node_modules/${name}/package.json`);
  return type === 'module' && !JSON.stringify(exports ?? {}).includes('"require"');
}

const writeLicences = {
  name: 'licences',
  setup(host) {
    host.onEnd(({ metafile }) => {
      if (!metafile) return;
      const sections = readLicences(Object.keys(metafile.inputs)).map(
        ({ name, text }) => `## ${name}\n\n${text}\n`,
      );
      mkdirSync('dist', { recursive: true });
      writeFileSync(
        'dist/LICENSES.md',
        ['# Packages that are bundled into these files\n', ...sections].join('\n'),
      );
    });
  },
};

/** Jest has no `import()` without a flag, not even of a CJS file. */
const requireChunks = {
  name: 'require-chunks',
  renderChunk: (code) => ({
    code: code.replace(
      /\bimport\(("\.\/[^"]+\.cjs")\)/g,
      'Promise.resolve().then(() => require($1))',
    ),
  }),
};

const STRUCTURED_CLONE = `
function structuredClone(value) {
  if (globalThis.structuredClone) return globalThis.structuredClone(value);
  const { deserialize, serialize } = process.getBuiltinModule('node:v8');
  return deserialize(serialize(value));
}`;

/** Jest's jsdom hides this global, and the tools use it. */
const supplyStructuredClone = {
  name: 'supply-structured-clone',
  renderChunk: (code) => ({
    code: code.includes('structuredClone(') ? code + STRUCTURED_CLONE : code,
  }),
};

/** Turns tsup's options into those of the CJS build. */
export const toCommonJs = (options) => ({
  ...options,
  // What these import is bundled too, unless it is a dependency of ours. That is why `encoding`
  // is one: bundled, its `require` of iconv-lite would be hidden from an app's bundler.
  noExternal: Object.keys(readJson('package.json').dependencies).filter(isEsmOnly),
  esbuildPlugins: [...options.esbuildPlugins, writeLicences],
  plugins: [requireChunks, restoreRequire, supplyStructuredClone],
});
