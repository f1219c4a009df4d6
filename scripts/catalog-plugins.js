// How the build takes in the shipped catalogs.
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const SUFFIX = /\?raw$/;

/** `import json from './file.json?raw'` gives a JSON file as text, without its white space. */
export const rawJson = {
  name: 'raw-json',
  setup(host) {
    host.onResolve({ filter: SUFFIX }, ({ path, resolveDir }) => ({
      path,
      namespace: 'raw',
      pluginData: resolve(resolveDir, path.replace(SUFFIX, '')),
    }));
    host.onLoad({ filter: SUFFIX, namespace: 'raw' }, ({ pluginData }) => ({
      contents: JSON.stringify(JSON.parse(readFileSync(pluginData, 'utf8'))),
      loader: 'text',
    }));
  },
};

/** `valingo/locales/load` finds each language beside itself. Not every bundler lets a package import itself. */
export const linkLanguages = {
  name: 'link-languages',
  setup(host) {
    const ending = host.initialOptions.outExtension['.js'];
    host.onResolve({ filter: /^valingo\/locales\// }, ({ path }) => ({
      path: `./${basename(path)}${ending}`,
      external: true,
    }));
  },
};
