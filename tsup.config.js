import { defineConfig } from 'tsup';
import { forEsbuild } from './scripts/bundle-plugin.js';
import { entries } from './scripts/entries.js';

export default defineConfig({
  entry: { ...entries, cli: 'src/tooling/cli/main.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: { entry: entries },
  clean: true,
  silent: true,
  // Without both, each CJS entry gets its own copy of the shared modules.
  splitting: true,
  treeshake: true,
  // Deno and Workers know Node's modules by their prefix only.
  removeNodeProtocol: false,
  esbuildPlugins: [forEsbuild],
  esbuildOptions(options) {
    options.charset = 'utf8';
  },
});
