import { type CatalogEntry, isUntranslated } from '../../catalog/entries.js';
import { findPreviousSource } from '../../catalog/previous-source.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { BUILT_INS } from '../project/built-ins.js';
import type { EntryFields } from '../project/catalog-writer.js';
import { isInlineEntry, readEarlierTexts, readUses } from '../project/inline-entries.js';
import { isSameUse, toFieldAndRule } from '../project/inline-uses.js';
import type { ProjectKeys } from '../project/keys.js';
import { append } from '../project/maps.js';
import type { ProjectKey } from '../project/translation-unit.js';

type Pair = [code: string, earlier: CatalogEntry];

/** Pairs each key that has no translation with the entry that it takes the place of, by its code. */
export function findPredecessors(
  catalog: CatalogFile,
  keys: ProjectKeys,
  wanted: readonly ProjectKey[],
): Map<string, CatalogEntry> {
  // An earlier text may still be in a file that this run has not read.
  if (!keys.inline.enabled || keys.inline.unreadable.length > 0) return new Map();

  const gone = [...catalog.entries.values()].filter(
    ({ code, message }) => !keys.own.has(code) && !BUILT_INS.has(code) && message !== undefined,
  );
  const untranslated = wanted.filter(({ code, message }) => {
    const entry = catalog.entries.get(code);
    return keys.own.has(code) && (!entry || isUntranslated(entry, message));
  });
  const bySource = pairBySource(untranslated, gone, catalog);
  const taken = new Set(bySource.flat());
  const byUse = pairByUse(untranslated, gone, catalog).filter((pair) =>
    pair.every((side) => !taken.has(side)),
  );
  return keepUnambiguous([...bySource, ...byUse]);
}

/** An inline text that became a key, or the reverse. The same text fits however long it was gone. */
function pairBySource(keys: ProjectKey[], gone: CatalogEntry[], catalog: CatalogFile): Pair[] {
  const goneBySource = new Map<unknown, CatalogEntry[]>();
  for (const entry of gone) {
    const source = entry.fields?.source ?? (isInlineEntry(entry.code, catalog) && entry.code);
    if (!isUntranslated(entry, `${source}`)) append(goneBySource, source, entry);
  }
  return keys.flatMap(({ code, message, inline }) =>
    (goneBySource.get(message) ?? [])
      .filter((entry) => inline || isInlineEntry(entry.code, catalog))
      .map((entry): Pair => [code, entry]),
  );
}

/** A reworded text: one that is new stands where another stood in the last run. */
function pairByUse(keys: ProjectKey[], gone: CatalogEntry[], catalog: CatalogFile): Pair[] {
  const goneByUse = new Map<string, { use: string; entry: CatalogEntry }[]>();
  for (const entry of gone.filter(({ fields }) => !fields?.unused)) {
    for (const use of readUses(entry, catalog)) {
      append(goneByUse, toFieldAndRule(use), { use, entry });
    }
  }
  return keys.flatMap(({ code, inline }) => {
    const present = catalog.entries.get(code);
    if (!inline || (present && readUses(present, catalog).length > 0)) return [];
    const matches = inline.uses.flatMap((use) =>
      (goneByUse.get(toFieldAndRule(use)) ?? []).filter((each) => isSameUse(each.use, use)),
    );
    return Array.from(new Set(matches.map(({ entry }) => entry)), (entry): Pair => [code, entry]);
  });
}

/** If either side has two partners, there is no pair. */
function keepUnambiguous(pairs: Pair[]): Map<string, CatalogEntry> {
  const counts = new Map<unknown, number>();
  for (const side of pairs.flat()) counts.set(side, (counts.get(side) ?? 0) + 1);
  return new Map(pairs.filter((pair) => pair.every((side) => counts.get(side) === 1)));
}

/** A predecessor's translation as the entry of `key`, with any fields that the translator added. `source` is for one that records none. */
export function carryOver(earlier: CatalogEntry, key: ProjectKey, source: string): EntryFields {
  // In a tree, an entry names its own code.
  const { code: _, ...own } = earlier.fields ?? {};
  const fields = { source, ...own };
  if (!earlier.message?.trim()) {
    // Its first translation may be with a translator, and will come back under the earlier text.
    const earlierTexts = [...readEarlierTexts(earlier), earlier.code].filter(
      (text) => text !== key.code,
    );
    return { ...fields, message: '', previousSource: undefined, earlierTexts };
  }
  return {
    ...fields,
    message: earlier.message,
    previousSource: findPreviousSource({ ...earlier, fields }, key.message),
  };
}
