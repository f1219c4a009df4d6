import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { inlineBundleForVite } from './scripts/bundle-plugin.js';
import { lazyJsonForVite } from './scripts/catalog-plugins.js';
import { entries } from './scripts/entries.js';

// Tests import the package by its name, as users do, and get the source.
const alias = Object.entries(entries).map(([name, file]) => ({
  find: new RegExp(name === 'index' ? '^valingo$' : `^valingo/${name}$`),
  replacement: fileURLToPath(new URL(file, import.meta.url)),
}));

export default defineConfig({
  plugins: [inlineBundleForVite, lazyJsonForVite],
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/e2e/**', '**/node_modules/**'],
    setupFiles: ['test/set-up.ts'],
    testTimeout: process.env.FUZZ_SECONDS ? 0 : 60_000,
    restoreMocks: true,
    typecheck: { enabled: true, include: ['test/**/*.test-d.ts'], tsconfig: 'test/tsconfig.json' },
  },
});
