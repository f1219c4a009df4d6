import type { CatalogEntry } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import type { Notice } from '../../node/input-error.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from './built-ins.js';
import type { I18nextLayout } from './i18next-entries.js';
import { wasImported } from './imported.js';
import {
  isHandWrittenInline,
  isInlineEntry,
  isMarkedInline,
  withReadableSource,
} from './inline-entries.js';
import type { ProjectKeys } from './keys.js';
import type { ProjectKey } from './translation-unit.js';

/** What a catalog may know that keeps its entries from being unused. */
export interface Ownership {
  /** Set for i18next's JSON. `entries` then has only the texts under the prefix, as ICU. */
  i18next?: I18nextLayout;
  /** Why the file seems to hold texts that are not ours. Then no plain string is unused. */
  shared?: string | undefined;
  /** Where one of its keys is defined that this run did not scan. Then nothing in it is unused. */
  leftOut?: Notice | undefined;
}

/**
 * Whether no key needs an entry any more. Built-in codes and wordings of a living code are always
 * in use, and a run that cannot see every key calls none unused.
 */
export function isUnused(
  code: string,
  catalog: CatalogFile & Ownership,
  keys: ProjectKeys,
): boolean {
  if (keys.unseen.length > 0 || catalog.leftOut) return false;
  if (catalog.shared && !isOwnEntry(catalog.entries.get(code))) return false;
  const isAlive = (each: string): boolean =>
    keys.own.has(each) || BUILT_INS.has(each) || (!keys.imported && wasImported(each, catalog));
  if (isAlive(code)) return false;
  const { enabled, unreadable, dynamic } = keys.inline;
  if (enabled && (unreadable.length > 0 || isHandWrittenInline(code, catalog))) return false;
  if (enabled && dynamic.length > 0 && mayBeForRunTimeText(code, catalog)) return false;
  const isGone = isInlineEntry(code, catalog) ? enabled : !isAlive(splitCode(code).base ?? code);
  const name = (catalog.i18next?.prefix ?? '') + code;
  return isGone && !keys.inline.texts.has(code) && !keys.inline.texts.has(name);
}

/** Only our files record a source or have a `$value`. Strings and `{ message }` could be anyone's. */
export const isOwnEntry = (entry: CatalogEntry | undefined): boolean =>
  entry?.shape === 'tree' || entry?.fields?.source !== undefined;

/** Whether an entry would be unused, if the code had no text that is made at run time. */
export function isKeptForRunTimeText(
  code: string,
  catalog: CatalogFile,
  keys: ProjectKeys,
): boolean {
  if (keys.inline.dynamic.length === 0) return false;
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
