import type { CatalogEntry } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { isMarkedInline, readUses } from '../project/inline-entries.js';
import type { ProjectKeys } from '../project/keys.js';

/**
 * Pairs each inline text that is new to a catalog with the entry of its earlier wording: a text
 * that is gone, and had the same field and rule. If either has two such partners, there is no pair.
 */
export function findRewordings(catalog: CatalogFile, keys: ProjectKeys): Map<string, CatalogEntry> {
  // The earlier text may still be in the file that we cannot read.
  if (!keys.inline.enabled || keys.inline.unreadable.length > 0) return new Map();

  const goneByUse = new Map<string, CatalogEntry[]>();
  for (const entry of catalog.entries.values()) {
    if (keys.own.has(entry.code) || !isMarkedInline(entry.code, catalog)) continue;
    for (const use of readUses(entry, catalog)) {
      goneByUse.set(use, [...(goneByUse.get(use) ?? []), entry]);
    }
  }

  const pairs = [...keys.own.values()]
    .filter(({ code }) => !catalog.entries.has(code))
    .flatMap(({ code, inline }) => {
      const earlier = new Set(inline?.uses.flatMap((use) => goneByUse.get(use) ?? []));
      return Array.from(earlier, (entry): [string, CatalogEntry] => [code, entry]);
    });
  const counts = new Map<unknown, number>();
  for (const side of pairs.flat()) counts.set(side, (counts.get(side) ?? 0) + 1);
  return new Map(
    pairs.filter(
      ([text, entry]) =>
        counts.get(text) === 1 && counts.get(entry) === 1 && entry.message !== undefined,
    ),
  );
}
