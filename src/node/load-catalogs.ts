import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Catalog } from '../catalog/entries.js';
import { describe } from '../internal/arguments.js';
import { BoundedCache } from '../internal/bounded-cache.js';
import { assertNoDuplicates, readCatalogFile } from './catalog-file.js';
import { listCatalogs, readStamps } from './catalog-folder.js';
import type { FileRef } from './read-file.js';

/** Each folder's stamps when it was first loaded. A watcher starts there, and so misses no edit. */
export const firstLoads = /* @__PURE__ */ new BoundedCache<string[]>(1000);

/**
 * Reads each `<tag>.json` in a folder. Rejects if a file is invalid or cannot be read.
 * The error names the file, the line and the cause.
 *
 * @example createLocalizer({ catalogs: shipped }).extend(await loadCatalogs('locales'))
 */
export async function loadCatalogs(dir: string | URL): Promise<Record<string, Catalog>> {
  const folder = toFolder('loadCatalogs', dir);
  if (!firstLoads.get(folder.path)) firstLoads.add(folder.path, readStamps(folder));
  return readCatalogs(folder);
}

export function toFolder(caller: string, dir: string | URL): FileRef {
  if (typeof dir !== 'string' && !dir?.href) {
    throw new TypeError(`${caller}: expected a folder such as "locales", not ${describe(dir)}.`);
  }
  const file = typeof dir === 'string' ? dir : fileURLToPath(dir);
  return { path: resolve(file), file };
}

export function readCatalogs(folder: FileRef): Record<string, Catalog> {
  const catalogs: Record<string, Catalog> = {};
  for (const [locale, ref] of listCatalogs(folder).catalogs) {
    const catalog = readCatalogFile(ref, locale);
    assertNoDuplicates(catalog);
    catalogs[locale] = catalog.document.value;
  }
  return catalogs;
}
