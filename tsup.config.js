import { defineConfig } from 'tsup';
import { inlineBundle } from './scripts/bundle-plugin.js';
import { lazyJson, linkLanguages } from './scripts/catalog-plugins.js';
import { toCommonJs } from './scripts/common-js.js';
import { entries } from './scripts/entries.js';
import { toEsm } from './scripts/shrink-bundles.js';

// Given the source, tsup would compile it once for each folder with an entry. tsc does it once.
const declarations = Object.fromEntries(
  Object.entries(entries).map(([name, file]) => [name, `.types/${file.replace(/ts$/, 'd.ts')}`]),
);

const code = {
  entry: { ...entries, cli: 'src/tooling/cli/main.ts' },
  target: 'es2022',
  silent: true,
  // Without both, each CJS entry gets its own copy of the shared modules.
  splitting: true,
  treeshake: true,
  // Deno and Workers know Node's modules by their prefix only.
  removeNodeProtocol: false,
  esbuildPlugins: [inlineBundle, lazyJson, linkLanguages],
  esbuildOptions(options) {
    options.charset = 'utf8';
  },
};

export default defineConfig([
  { ...toEsm(code), format: 'esm' },
  { ...toCommonJs(code), format: 'cjs' },
  { entry: declarations, format: ['esm', 'cjs'], dts: { only: true }, silent: true },
]);
