import { type CatalogEntry, isUntranslated } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import type { Notice } from '../../node/input-error.js';
import { splitCode } from '../../registry/code.js';
import { PLURAL_SUFFIX } from '../project/i18next-entries.js';
import { isInlineEntry } from '../project/inline-entries.js';
import type { ProjectKeys } from '../project/keys.js';
import { append } from '../project/maps.js';
import type { ProjectCatalog } from '../project/project-catalog.js';
import { isOwnEntry, isUnused } from '../project/unused.js';

/** The source that each code had, for the catalogs whose plain strings do not record it. */
export function collectSources(
  catalogs: readonly CatalogFile[],
  sourceCatalog: CatalogFile | undefined,
  sourceLanguage: string,
  keys: ProjectKeys,
): Map<string, string> {
  const sources = new Map<string, string>();
  for (const { code, message } of sourceCatalog?.entries.values() ?? []) {
    if (message) sources.set(code, message);
  }
  for (const { entries, locale } of catalogs) {
    for (const { code, message, fields } of entries.values()) {
      // For a living code, another language's text may be a rewording, and not an earlier source.
      if (keys.own.has(code)) continue;
      if (typeof fields?.source === 'string') sources.set(code, fields.source);
      else if (locale === sourceLanguage && message && !sources.has(code))
        sources.set(code, message);
    }
  }
  return sources;
}

/** Pairs each untranslated key with the translated entry of a code that had its text, and has lost it. */
export function findRenames(
  catalog: ProjectCatalog,
  keys: ProjectKeys,
  sources: ReadonlyMap<string, string>,
): Map<string, CatalogEntry> {
  const goneBySource = new Map<string, CatalogEntry[]>();
  const reused = new Set<string>();
  for (const entry of catalog.entries.values()) {
    const { code, message, fields } = entry;
    const source = fields?.source ?? sources.get(code);
    if (typeof source !== 'string' || !message || isUntranslated(entry, source)) continue;
    const key = keys.own.get(code);
    const hasLostText = key ? !key.inline && key.message !== source : isUnused(code, catalog, keys);
    if (!hasLostText || isInlineEntry(code, catalog)) continue;
    append(goneBySource, source, entry);
    if (key) reused.add(code);
  }

  const isFree = (code: string, source?: string): boolean => {
    const entry = catalog.entries.get(code);
    return !entry || isUntranslated(entry, source);
  };
  const renames = new Map<string, CatalogEntry>();
  const open = [...keys.own.values()].filter(
    ({ code, message, inline }) =>
      !inline && goneBySource.has(message) && (isFree(code, message) || reused.has(code)),
  );
  const pair = (taken: ReadonlySet<CatalogEntry>): void => {
    for (const { code, message } of open.filter((key) => !renames.has(key.code))) {
      const candidates = (goneBySource.get(message) ?? []).filter((entry) => !taken.has(entry));
      // The next run sees only the codes that are gone, and must not decide what this one left open.
      const gone = candidates.filter((entry) => !reused.has(entry.code));
      const earlier = choose(candidates, code) ?? choose(gone, code);
      // If both were there in the last run, someone has emptied the copy on purpose.
      if (earlier && !(earlier.fields?.unused && catalog.entries.has(code)))
        renames.set(code, earlier);
    }
  };
  pair(new Set());
  // A tie may be gone once the clear cases have taken their entries.
  pair(new Set([...renames.values()].filter(({ fields }) => !fields?.unused)));
  keepOccupied(renames, reused);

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

/** A code that has a translation takes another only if its own moves on, as when two codes swap. */
function keepOccupied(renames: Map<string, CatalogEntry>, occupied: ReadonlySet<string>): void {
  const movingOn = new Set(Array.from(renames.values(), ({ code }) => code));
  const blocked = [...renames.keys()].filter((code) => occupied.has(code) && !movingOn.has(code));
  for (const code of blocked) renames.delete(code);
  if (blocked.length > 0) keepOccupied(renames, occupied);
}

/** Says so if a translation may belong to a new key, but no file has the source that would tell. */
export function noteUntraceable(
  catalog: ProjectCatalog,
  { added, unused, pruned }: Record<'added' | 'unused' | 'pruned', string[]>,
  sources: ReadonlyMap<string, string>,
): Notice[] {
  const isUntraceable = (code: string): boolean =>
    !!catalog.entries.get(code)?.message &&
    !isInlineEntry(code, catalog) &&
    ![code, code.replace(PLURAL_SUFFIX, ''), splitCode(code).base ?? code].some((each) =>
      sources.has(each),
    );
  const gone = added.length > 0 ? [...unused, ...pruned].find(isUntraceable) : undefined;
  if (gone === undefined) return [];
  const message = `"${gone}" was removed and other keys were added. If you renamed it, move its translation by hand, because no file stores its source. With the setting "sourceCatalog", translations follow a renamed code.`;
  return [{ ...catalog.document.positionAt(0), message }];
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
