import { type CatalogEntry, isUntranslated } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from '../project/built-ins.js';
import { CatalogWriter, type EntryFields, toEntryFields } from '../project/catalog-writer.js';
import { isInlineEntry } from '../project/inline-entries.js';
import type { ProjectKeys } from '../project/keys.js';
import { findPreviousSource } from '../project/list-units.js';
import type { ProjectKey } from '../project/translation-unit.js';
import {
  assertWholeEntries,
  findOwnKey,
  isKeptForRunTimeText,
  isUnused,
} from '../project/unused.js';
import type { Write } from '../project/write-files.js';
import { findRewordings } from './find-rewordings.js';

/** What a merge did to one file, by code. */
export interface Changes {
  added: string[];
  /** Translated from a source that has changed since. */
  stale: string[];
  /** Gone from the code, and kept. */
  unused: string[];
  pruned: string[];
  /** Not found in the code, but a text that is made at run time may need them. */
  kept?: string[];
}

export interface MergeRules {
  keys: ProjectKeys;
  /** The keys that the file must list. */
  wanted: readonly ProjectKey[];
  prune: boolean;
}

/** Brings a catalog up to date with the keys. Only `prune` ever removes a translation. */
export function mergeCatalog(
  catalog: CatalogFile,
  { keys, wanted, prune }: MergeRules,
): Changes & { write: Write } {
  const { entries } = catalog;
  assertWholeEntries(catalog, keys);
  const writer = new CatalogWriter(catalog);
  const changes: Changes = { added: [], stale: [], unused: [], pruned: [] };
  const fieldsFor = (key: ProjectKey): EntryFields => ({
    ...toEntryFields(key),
    imported: keys.imported?.has(key.code) || undefined,
  });

  const rewordings = findRewordings(catalog, keys);
  const reworded = new Set(rewordings.values());

  for (const entry of entries.values()) {
    const { code, fields } = entry;
    const key = findOwnKey(code, catalog, keys) ?? BUILT_INS.get(code);
    if (key) {
      if (typeof fields?.source !== 'string') {
        // Noted now, a copy of the source can be told from a translation once the source changes.
        const isCopy =
          entry.shape === 'tree' && entry.message === key.message && keys.own.has(code);
        if (isCopy) writer.put(code, { source: key.message });
        else if (!fields) writer.put(code, fieldsFor(key));
        continue;
      }
      const isEmpty = isUntranslated(entry, fields.source);
      const previousSource = isEmpty ? undefined : findPreviousSource(entry, key.message);
      // A tree's copy of the old source would pass for a translation of the new one.
      const blank = isEmpty && fields.source !== key.message ? { message: '' } : {};
      // What this run cannot read of a key's options stays as a fuller run wrote it.
      const known = Object.entries(fieldsFor(key)).filter(
        ([name, value]) => !keys.partial.has(code) || (value !== undefined && name !== 'params'),
      );
      writer.put(code, {
        ...Object.fromEntries(known),
        unused: undefined,
        previousSource,
        ...blank,
      });
      if (previousSource !== undefined) changes.stale.push(code);
    } else if (reworded.has(entry)) {
      // Its translation moves to the new text. If it must stay too, it no longer stands for that field.
      if (isUnused(code, catalog, keys)) writer.remove(entry);
      else writer.put(code, { inline: true, uses: [] });
    } else if (isUnused(code, catalog, keys)) {
      changes[prune ? 'pruned' : 'unused'].push(code);
      if (prune) writer.remove(entry);
      else if (entry.shape === 'entry') writer.put(code, { unused: true });
    } else if (isKeptForRunTimeText(code, catalog, keys)) {
      changes.kept ??= [];
      changes.kept.push(code);
    } else if (keys.unseen.length === 0 && splitCode(code).field && fields?.unused) {
      if (isInlineEntry(code, catalog)) continue;
      writer.put(code, { unused: undefined }); // A wording whose code is back.
    }
  }

  for (const key of wanted) {
    if (entries.has(key.code)) continue;
    const carried = carryOver(rewordings.get(key.code), key);
    writer.put(key.code, { ...fieldsFor(key), ...carried });
    if (!carried) changes.added.push(key.code);
    else if (carried.previousSource !== undefined) changes.stale.push(key.code);
  }
  if (keys.inline.enabled) writer.tidyInlineList();
  if (keys.imported) writer.noteImported(keys.imported);
  return { ...changes, write: writer.toWrite() };
}

/** The translation of a text's earlier wording, with any fields that the translator added to it. */
function carryOver(earlier: CatalogEntry | undefined, key: ProjectKey): EntryFields | undefined {
  if (!earlier?.message?.trim()) return undefined;
  const fields = { source: earlier.code, ...earlier.fields };
  return {
    ...fields,
    ...toEntryFields(key),
    message: earlier.message,
    previousSource: findPreviousSource({ ...earlier, fields }, key.message),
    unused: undefined,
  };
}
