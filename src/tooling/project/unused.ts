import type { CatalogFile } from '../../node/catalog-file.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from './built-ins.js';
import { wasImported } from './imported.js';
import {
  isHandWrittenInline,
  isInlineEntry,
  isMarkedInline,
  withReadableSource,
} from './inline-entries.js';
import type { ProjectKeys } from './keys.js';
import type { ProjectCatalog } from './project-catalog.js';
import type { ProjectKey } from './translation-unit.js';

/**
 * Whether no key needs an entry any more. Built-in codes and wordings of a living code are always
 * in use, and a run that cannot see every key calls none unused.
 */
export function isUnused(code: string, catalog: ProjectCatalog, keys: ProjectKeys): boolean {
  if (keys.unseen.length > 0) return false;
  // An entry records its source, so it is ours in any file.
  if (catalog.shared && !catalog.entries.get(code)?.fields) return false;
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
