// How the build takes in the shipped catalogs.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const SUFFIX = /\?lazy$/;

const isCommonJs = (host) => host.initialOptions.outExtension['.js'] === '.cjs';

function toInlineModule(file) {
  const json = JSON.stringify(JSON.parse(readFileSync(file, 'utf8')));
  return `export default () => JSON.parse(${JSON.stringify(json)});`;
}

/**
 * `import read from './de.json?lazy'` gives a function that reads the file. The ESM build has its
 * text inline. The CJS build requires the package's own file, and so loads no unused language.
 */
export const lazyJson = {
  name: 'lazy-json',
  setup(host) {
    host.onResolve({ filter: SUFFIX }, ({ path, resolveDir }) => ({
      path,
      namespace: 'lazy',
      pluginData: resolve(resolveDir, path.replace(SUFFIX, '')),
    }));
    host.onLoad({ filter: SUFFIX, namespace: 'lazy' }, ({ pluginData }) => ({
      contents: isCommonJs(host)
        ? `export default () => plainRequire('../locales/${basename(pluginData)}');`
        : toInlineModule(pluginData),
    }));
  },
};

/** esbuild would wrap a `require`, which hides it from an app's bundler. */
export const restoreRequire = {
  name: 'restore-require',
  renderChunk: (code) => ({ code: code.replaceAll('plainRequire(', 'require(') }),
};

export const lazyJsonForVite = {
  name: 'lazy-json',
  enforce: 'pre',
  // The ending keeps Vite's own handling of JSON away.
  resolveId: (id, importer) =>
    SUFFIX.test(id) ? `\0${resolve(importer, '..', id.replace(SUFFIX, ''))}.lazy` : undefined,
  load: (id) => (id.endsWith('.lazy') ? toInlineModule(id.slice(1, -'.lazy'.length)) : undefined),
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
