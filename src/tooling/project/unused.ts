import { type CatalogFile, findPosition } from '../../node/catalog-file.js';
import { InputError } from '../../node/input-error.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from './built-ins.js';
import {
  isHandWrittenInline,
  isInlineEntry,
  isMarkedInline,
  withReadableSource,
} from './inline-entries.js';
import type { ProjectKeys } from './keys.js';
import type { ProjectKey } from './translation-unit.js';

const importedLists = new WeakMap<CatalogFile, Set<unknown>>();

/**
 * Whether no key needs an entry any more. Built-in codes and wordings of a living code are always
 * in use, and a run that cannot see every key calls none unused.
 */
export function isUnused(code: string, catalog: CatalogFile, keys: ProjectKeys): boolean {
  if (keys.unseen.length > 0) return false;
  const isAlive = (each: string): boolean =>
    keys.own.has(each) || BUILT_INS.has(each) || (!keys.imported && wasImported(each, catalog));
  if (isAlive(code) || keys.inline.texts.has(code)) return false;
  const { enabled, unreadable, dynamic } = keys.inline;
  if (enabled && (unreadable.length > 0 || isHandWrittenInline(code, catalog))) return false;
  if (enabled && dynamic.length > 0 && mayBeForRunTimeText(code, catalog)) return false;
  return isInlineEntry(code, catalog) ? enabled : !isAlive(splitCode(code).base ?? code);
}

/** Whether an entry would be unused, if the code had no text that is made at run time. */
export function isKeptForRunTimeText(
  code: string,
  catalog: CatalogFile,
  keys: ProjectKeys,
): boolean {
  const without = { ...keys, inline: { ...keys.inline, dynamic: [] } };
  return !isUnused(code, catalog, keys) && isUnused(code, catalog, without);
}

/** Such a text could be any text, and "Required" in a plain string looks just like a code. */
function mayBeForRunTimeText(code: string, catalog: CatalogFile): boolean {
  const entry = catalog.entries.get(code);
  const hasWork = entry?.message?.trim() !== '';
  return hasWork && (isMarkedInline(code, catalog) || entry?.shape === 'string');
}

/** The project's key for a code, as one catalog needs it. */
export function findOwnKey(
  code: string,
  catalog: CatalogFile,
  keys: ProjectKeys,
): ProjectKey | undefined {
  const key = keys.own.get(code);
  if (!key?.inline) return key;
  // The text is the code of a key that only `--import` shows.
  if (!keys.imported && wasImported(code, catalog)) return undefined;
  return withReadableSource(key, catalog.entries.get(code));
}

export function wasImported(code: string, catalog: CatalogFile): boolean {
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
