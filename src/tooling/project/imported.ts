import type { CatalogFile } from '../../node/catalog-file.js';

const importedLists = new WeakMap<CatalogFile, Set<unknown>>();

/** Whether the file says that this code came from running the setting `import`. */
export function wasImported(code: string, catalog: CatalogFile): boolean {
  const { $imported } = catalog.document.value;
  const listed = importedLists.get(catalog) ?? new Set(Array.isArray($imported) ? $imported : []);
  importedLists.set(catalog, listed);
  return listed.has(code) || catalog.entries.get(code)?.fields?.imported === true;
}
