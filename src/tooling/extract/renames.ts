import { type CatalogEntry, isUntranslated } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { splitCode } from '../../registry/code.js';
import { isInlineEntry } from '../project/inline-entries.js';
import type { ProjectKeys } from '../project/keys.js';
import type { ProjectCatalog } from '../project/project-catalog.js';
import { append } from '../project/scan/maps.js';
import { isOwnEntry, isUnused } from '../project/unused.js';

/** The source that each code had, for the catalogs whose plain strings do not record it. */
export function collectSources(
  catalogs: readonly CatalogFile[],
  sourceLanguage: string,
): Map<string, string> {
  const sources = new Map<string, string>();
  for (const { entries, locale } of catalogs) {
    for (const { code, message, fields } of entries.values()) {
      if (typeof fields?.source === 'string') sources.set(code, fields.source);
      else if (locale === sourceLanguage && message && !sources.has(code))
        sources.set(code, message);
    }
  }
  return sources;
}

/** Pairs each untranslated key with the translated entry of a key that is gone and had its text. */
export function findRenames(
  catalog: ProjectCatalog,
  keys: ProjectKeys,
  sources: ReadonlyMap<string, string>,
): Map<string, CatalogEntry> {
  const goneBySource = new Map<string, CatalogEntry[]>();
  for (const entry of catalog.entries.values()) {
    const { code, message, fields } = entry;
    const source = fields?.source ?? sources.get(code);
    if (typeof source !== 'string' || !message || isUntranslated(entry, source)) continue;
    if (!isInlineEntry(code, catalog) && isUnused(code, catalog, keys))
      append(goneBySource, source, entry);
  }

  const isFree = (code: string, source?: string): boolean => {
    const entry = catalog.entries.get(code);
    return !entry || isUntranslated(entry, source);
  };
  const renames = new Map<string, CatalogEntry>();
  for (const { code, message, inline } of keys.own.values()) {
    const candidates = inline ? undefined : goneBySource.get(message);
    const earlier = candidates && isFree(code, message) && choose(candidates, code);
    if (!earlier) continue;
    // If both were there in the last run, someone has emptied the copy on purpose.
    if (!(earlier.fields?.unused && catalog.entries.has(code))) renames.set(code, earlier);
  }

  // A translator's own wording for one field follows its code.
  const newCodes = new Map<string | undefined, string[]>();
  for (const [code, earlier] of renames) append(newCodes, earlier.code, code);
  for (const entry of catalog.entries.values()) {
    const { base, field } = splitCode(entry.code);
    if (field === undefined || !entry.message || keys.own.has(entry.code)) continue;
    for (const wording of (newCodes.get(base) ?? []).map((code) => `${code}@${field}`)) {
      if (isFree(wording) && !renames.has(wording)) renames.set(wording, entry);
    }
  }
  return renames;
}

/** Of several keys that had one text, the likeliest. None if that leaves two translations. */
function choose(candidates: CatalogEntry[], code: string): CatalogEntry | undefined {
  const segments = code.split('.');
  const score = (entry: CatalogEntry): number =>
    entry.code.split('.').filter((segment) => segments.includes(segment)).length;
  const recent = candidates.filter(({ fields }) => !fields?.unused);
  // Only entries get that mark, so its absence says nothing about any other shape.
  const canTell = candidates.every((entry) => entry.shape === 'entry' && isOwnEntry(entry));
  const pool = canTell && recent.length > 0 ? recent : candidates;
  const top = Math.max(...pool.map(score));
  const best = pool.filter((entry) => score(entry) === top);
  return best.every(({ message }) => message === best[0]?.message) ? best[0] : undefined;
}
