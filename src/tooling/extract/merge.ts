import { isUntranslated } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { splitCode } from '../../registry/code.js';
import type { KeyDefinition } from '../../registry/key.js';
import { CatalogWriter, type EntryFields, toEntryFields } from '../project/catalog-writer.js';
import { BUILT_INS, type ProjectKeys } from '../project/keys.js';
import { findPreviousSource } from '../project/list-units.js';
import { assertWholeEntries, isUnused } from '../project/unused.js';
import type { Write } from '../project/write-files.js';

/** What a merge did to one file, by code. */
export interface Changes {
  added: string[];
  /** Translated from a source that has changed since. */
  stale: string[];
  /** Gone from the code, and kept. */
  unused: string[];
  pruned: string[];
}

export interface MergeRules {
  keys: ProjectKeys;
  /** The keys that the file must list. */
  wanted: readonly KeyDefinition[];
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
  const fieldsFor = (key: KeyDefinition): EntryFields => ({
    ...toEntryFields(key),
    imported: keys.imported?.has(key.code) || undefined,
  });

  for (const entry of entries.values()) {
    const { code, fields } = entry;
    const key = keys.own.get(code) ?? BUILT_INS.get(code);
    if (key) {
      if (typeof fields?.source !== 'string') {
        // Noted now, a copy of the source can be told from a translation once the source changes.
        const isCopy =
          entry.shape === 'tree' && entry.message === key.message && keys.own.has(code);
        if (isCopy) writer.put(code, { source: key.message });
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
    } else if (isUnused(code, catalog, keys)) {
      changes[prune ? 'pruned' : 'unused'].push(code);
      if (prune) writer.remove(entry);
      else if (entry.shape === 'entry') writer.put(code, { unused: true });
    } else if (keys.unseen.length === 0 && splitCode(code).field && fields?.unused) {
      writer.put(code, { unused: undefined }); // A wording whose code is back.
    }
  }

  for (const key of wanted) {
    if (entries.has(key.code)) continue;
    writer.put(key.code, fieldsFor(key));
    changes.added.push(key.code);
  }
  if (keys.imported) writer.noteImported(keys.imported);
  return { ...changes, write: writer.toWrite() };
}
