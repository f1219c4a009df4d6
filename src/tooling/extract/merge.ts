import { isUntranslated } from '../../catalog/entries.js';
import { findPreviousSource } from '../../catalog/previous-source.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from '../project/built-ins.js';
import { CatalogWriter, type EntryFields, toEntryFields } from '../project/catalog-writer.js';
import { isInlineEntry, readUses } from '../project/inline-entries.js';
import { isLeftToI18next, type ProjectKeys } from '../project/keys.js';
import type { ProjectKey } from '../project/translation-unit.js';
import { findOwnKey, isKeptForRunTimeText, isOwnEntry, isUnused } from '../project/unused.js';
import type { Write } from '../project/write-files.js';
import { carryOver, findPredecessors } from './carry-over.js';
import { findRenames } from './renames.js';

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
  /** The translations that followed their source to a new code, if any. The old code stays until `prune`. */
  moved?: { from: string; to: string }[];
}

export type Merge = Changes & { write: Write };

export interface MergeRules {
  keys: ProjectKeys;
  /** The keys that the file must list. */
  wanted: readonly ProjectKey[];
  prune: boolean;
  /** The source that each code had, as far as any file records it. */
  sources: ReadonlyMap<string, string>;
}

/** Brings a catalog up to date with the keys. Only `prune` ever removes a translation. */
export function mergeCatalog(
  catalog: CatalogFile,
  { keys, wanted, prune, sources }: MergeRules,
): Merge {
  const { entries } = catalog;
  const writer = new CatalogWriter(catalog);
  const changes: Changes = { added: [], stale: [], unused: [], pruned: [] };
  const seesAllTexts = keys.inline.enabled && keys.inline.unreadable.length === 0;
  const fieldsFor = (key: ProjectKey): EntryFields => {
    const entry = entries.get(key.code);
    return {
      ...toEntryFields(key),
      imported: keys.imported?.has(key.code) || undefined,
      // The next run that sees all texts needs the uses that the last such run recorded.
      ...(key.inline && !seesAllTexts && { uses: entry ? readUses(entry, catalog) : [] }),
    };
  };

  const renames = findRenames(catalog, keys, sources);
  const moved = new Set(renames.values());
  const predecessors = new Map([...findPredecessors(catalog, keys, wanted), ...renames]);
  const replaced = new Set(predecessors.values());

  for (const entry of entries.values()) {
    const { code, fields } = entry;
    if (predecessors.has(code)) continue;
    if (prune && moved.has(entry) && isUnused(code, catalog, keys)) {
      writer.remove(entry);
      continue;
    }
    const key = findOwnKey(code, catalog, keys) ?? BUILT_INS.get(code);
    if (key) {
      if (entry.message === '' && isLeftToI18next(key, catalog.locale, keys)) {
        writer.remove(entry);
        continue;
      }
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
      continue;
    }

    // A text that is gone stands for no field any more, so no later text passes for its rewording.
    const noUses: EntryFields =
      seesAllTexts && readUses(entry, catalog).length > 0 ? { inline: true, uses: [] } : {};
    if (noUses.uses) writer.put(code, noUses);
    if (isUnused(code, catalog, keys)) {
      if (replaced.has(entry) && !entry.message?.trim()) {
        writer.remove(entry);
        continue;
      }
      changes[prune ? 'pruned' : 'unused'].push(code);
      if (prune) writer.remove(entry);
      else if (entry.shape === 'entry' && isOwnEntry(entry))
        writer.put(code, { ...noUses, unused: true });
    } else if (isKeptForRunTimeText(code, catalog, keys)) {
      changes.kept ??= [];
      changes.kept.push(code);
    } else if (keys.unseen.length === 0 && splitCode(code).field && fields?.unused) {
      if (isInlineEntry(code, catalog)) continue;
      writer.put(code, { unused: undefined }); // A wording whose code is back.
    }
  }

  for (const key of wanted) {
    const earlier = predecessors.get(key.code);
    if (entries.has(key.code) && !earlier) continue;
    const carried =
      earlier && carryOver(earlier, key, renames.has(key.code) ? key.message : earlier.code);
    writer.put(key.code, { ...carried, ...fieldsFor(key), unused: undefined });
    if (carried?.previousSource !== undefined) changes.stale.push(key.code);
    else if (!carried?.message && !entries.has(key.code)) changes.added.push(key.code);
  }
  for (const [to, { code: from, message = '', fields }] of renames) {
    changes.moved ??= [];
    changes.moved.push({ from, to });
    if (keys.own.has(to)) continue;
    // A translator's wording has no key of its own to describe it.
    const { code: _, ...own } = fields ?? {};
    const source = keys.own.get(splitCode(to).base ?? to)?.message ?? '';
    writer.put(to, { source, ...own, message, unused: undefined });
  }
  if (keys.inline.enabled) writer.tidyInlineList();
  if (keys.imported) writer.noteImported(keys.imported);
  return { ...changes, write: writer.toWrite() };
}
