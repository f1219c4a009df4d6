import { fingerprint } from './export-record.js';
import { isUntouched } from './merge-translation.js';
import { type MergedTranslation, skip } from './outcome.js';

/** One text in another key's place may be a translator's choice. */
const MIN_SHIFTED = 2;

/**
 * Rejects the texts that have left their own rows for those of other keys, as when one column of a
 * sheet is sorted, or a cell is deleted and those below it move up.
 */
export function rejectShifted(merged: MergedTranslation[]): MergedTranslation[] {
  const vacated = new Map(
    merged
      .filter(({ incoming }) => incoming.record && !isUntouched(incoming))
      .map((each) => [each.incoming.record?.message, each]),
  );
  const origins = new Map<MergedTranslation, string>();
  for (const each of merged) {
    const { incoming, outcome } = each;
    if (outcome.kind !== 'change' || isUntouched(incoming)) continue;
    const origin = vacated.get(fingerprint(incoming.message));
    if (origin && origin.incoming.record?.source !== incoming.record?.source)
      origins.set(each, origin.code);
  }
  if (origins.size < MIN_SHIFTED) return merged;
  return merged.map((each) => {
    const origin = origins.get(each);
    if (origin === undefined) return each;
    const cause = `"${each.incoming.message}" was exported as the translation of "${origin}", so the rows seem to be mixed up. Move it back. If it is right, add --overwrite.`;
    return { ...each, outcome: skip('broken', cause) };
  });
}
