// Plugins that give `import value from './file?<query>'` a module that is made at build time.
// tsup needs one for esbuild, and Vitest one for Vite.
import { resolve } from 'node:path';

/** `toModule(file, host)` gives the module's code. */
export function createEsbuildPlugin(query, toModule) {
  const filter = new RegExp(`\\?${query}$`);
  return {
    name: query,
    setup(host) {
      host.onResolve({ filter }, ({ path, resolveDir }) => ({
        path,
        namespace: query,
        pluginData: resolve(resolveDir, path.replace(filter, '')),
      }));
      host.onLoad({ filter, namespace: query }, async ({ pluginData }) => ({
        contents: await toModule(pluginData, host),
      }));
    },
  };
}

/** `toModule(file)` gives the module's code. */
export function createVitePlugin(query, toModule) {
  // As the file's ending, the query keeps Vite's own handling of CSS and JSON away.
  const ending = `.${query}`;
  const removeQuery = (id) => id.slice(0, -ending.length);
  return {
    name: query,
    enforce: 'pre',
    resolveId: (id, importer) =>
      id.endsWith(`?${query}`)
        ? `\0${resolve(importer, '..', removeQuery(id))}${ending}`
        : undefined,
    load: (id) => (id.endsWith(ending) ? toModule(removeQuery(id.slice(1))) : undefined),
  };
}
