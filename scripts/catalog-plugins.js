// How the build takes in the shipped catalogs.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { createEsbuildPlugin, createVitePlugin } from './query-plugin.js';

const isCommonJs = (host) => host.initialOptions.outExtension['.js'] === '.cjs';

function toInlineModule(file) {
  const json = JSON.stringify(JSON.parse(readFileSync(file, 'utf8')));
  return `export default () => JSON.parse(${JSON.stringify(json)});`;
}

/**
 * `import read from './de.json?lazy'` gives a function that reads the file. The ESM build has its
 * text inline. The CJS build requires the package's own file, and so loads no unused language.
 */
export const lazyJson = createEsbuildPlugin('lazy', (file, host) =>
  isCommonJs(host)
    ? `export default () => plainRequire('../locales/${basename(file)}');`
    : toInlineModule(file),
);
export const lazyJsonForVite = createVitePlugin('lazy', toInlineModule);

/** esbuild would wrap a `require`, which hides it from an app's bundler. */
export const restoreRequire = {
  name: 'restore-require',
  renderChunk: (code) => ({ code: code.replaceAll('plainRequire(', 'require(') }),
};

/** `valingo/locales/load` finds each language beside itself. Not every bundler lets a package import itself. */
export const linkLanguages = {
  name: 'link-languages',
  setup(host) {
    const ending = isCommonJs(host) ? '.cjs' : '.js';
    host.onResolve({ filter: /^valingo\/locales\// }, ({ path }) => ({
      path: `./${basename(path)}${ending}`,
      external: true,
    }));
  },
};
