// Build steps that make an app's browser bundle smaller and quieter.

/** No module of ours has side effects, and esbuild warns an app of each import that asks for them. */
const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import ["']\.\/chunk-\w+\.js["'];\n/gm, '') }),
};

/** `minifySyntax` writes `1 / 0`, and esbuild keeps an unused constant that has a division in it. */
const restoreInfinity = {
  name: 'restore-infinity',
  renderChunk: (code) => ({ code: code.replace(/(?<![\w.])1 \/ 0(?![\w.])/g, 'Infinity') }),
};

/** Files that are found by name, and so cannot be chunks. No app can import them. */
const NAMED_FILES = {
  // The `browser` field of package.json puts the second in the place of the first.
  'built-in-descriptions': 'src/registry/built-in-descriptions.ts',
  'general-descriptions': 'src/registry/general-descriptions.ts',
  // For the modules that write-assets.js writes.
  'shipped-catalog': 'src/localizer/shipped-catalog.ts',
};

const linkDescriptions = {
  name: 'link-descriptions',
  setup(host) {
    host.onResolve({ filter: /\/built-in-descriptions\.js$/ }, () => ({
      path: './built-in-descriptions.js',
      external: true,
      sideEffects: false,
    }));
  },
};

/** Turns tsup's options into those of the ESM build, which is the one that bundlers take. */
export const toEsm = (options) => ({
  ...options,
  entry: { ...options.entry, ...NAMED_FILES },
  esbuildPlugins: [...options.esbuildPlugins, linkDescriptions],
  // This inlines constants. They become `var` in a chunk, where an app’s minifier must leave them.
  minifySyntax: true,
  plugins: [dropBareImports, restoreInfinity],
});
