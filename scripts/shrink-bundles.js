// Build steps that make an app's browser bundle smaller and quieter.

/** No module of ours has side effects, and esbuild warns an app of each import that asks for them. */
export const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code) => ({ code: code.replace(/^import ["']\.\/chunk-\w+\.js["'];\n/gm, '') }),
};
