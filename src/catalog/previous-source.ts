import { isEarlierEnglish } from './earlier-english.js';
import type { CatalogEntry } from './entries.js';

/** The source that an entry was translated from, if that is not `source` or awaits review. */
export function findPreviousSource(
  entry: Pick<CatalogEntry, 'code' | 'fields'> | undefined,
  source: string | undefined,
): string | undefined {
  const { source: recorded, previousSource } = entry?.fields ?? {};
  const marked = typeof previousSource === 'string' ? previousSource : undefined;
  if (typeof recorded !== 'string' || recorded === (source ?? recorded)) return marked;
  // A source that changes back fits its translation again.
  const original = marked ?? recorded;
  return original === source || isEarlierEnglish(entry?.code ?? '', original)
    ? undefined
    : original;
}
