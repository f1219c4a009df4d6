import { type CatalogFile, findPosition } from '../../node/catalog-file.js';
import { InputError } from '../../node/input-error.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS, type ProjectKeys } from './keys.js';

const importedLists = new WeakMap<CatalogFile, Set<unknown>>();

/**
 * Whether no key needs an entry any more. Built-in codes and wordings of a living code are always
 * in use, and a run that cannot see every key calls none unused.
 */
export function isUnused(code: string, catalog: CatalogFile, keys: ProjectKeys): boolean {
  if (keys.unseen.length > 0) return false;
  const isAlive = (each: string): boolean =>
    keys.own.has(each) || BUILT_INS.has(each) || (!keys.imported && wasImported(each, catalog));
  return !isAlive(code) && !isAlive(splitCode(code).base ?? code);
}

function wasImported(code: string, catalog: CatalogFile): boolean {
  const { $imported } = catalog.document.value;
  const listed = importedLists.get(catalog) ?? new Set(Array.isArray($imported) ? $imported : []);
  importedLists.set(catalog, listed);
  return listed.has(code) || catalog.entries.get(code)?.fields?.imported === true;
}

/** An entry that lost its "source" or "message" would read as nesting, and its text as unused. */
export function assertWholeEntries({ entries, document }: CatalogFile, { own }: ProjectKeys): void {
  for (const entry of entries.values()) {
    const [name, code] = [entry.location.at(-1), entry.location.slice(0, -1).join('.')];
    const isHalf = entry.shape === 'string' && (name === 'source' || name === 'message');
    if (!isHalf || !own.has(code) || own.has(entry.code) || entries.has(code)) continue;
    const lost = name === 'source' ? 'message' : 'source';
    throw new InputError(
      `"${code}" has lost its "${lost}" line. Add "${lost}": "" beside "${name}".`,
      findPosition(document, entry),
    );
  }
}
