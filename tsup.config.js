import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { forEsbuild } from './scripts/bundle-plugin.js';
import { entries as planned } from './scripts/entries.js';
import { writeAssets } from './scripts/write-assets.js';

const entries = Object.fromEntries(Object.entries(planned).filter(([, file]) => existsSync(file)));

export default defineConfig({
  entry: { ...entries, cli: 'src/cli/main.ts' },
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
  onSuccess: async () => writeAssets(),
});
