import type { XmlElement } from '@rgrove/parse-xml';
import type { ExportRecord } from '../../export-record.js';
import { findAll, readPrefixed } from '../xml.js';

const UNTRANSLATED = /^(initial|new|needs-translation)$/;
// Somebody who fills in a target by hand leaves the state that we wrote for an empty one.
const AWAITS_REVIEW = /^(initial$|new$|needs-(?!translation))/;
const FINAL = /^(final|signed-off|reviewed)$/;
const SUGGESTED = /^(fuzzy-match|leveraged-mt|mt-suggestion|tm-suggestion)$/;
const TOOL_CONFIRMED = /^(Translated|Approved|Proofread)|Confirmed|^[1-9]$/;

/** Whether the state says that a target is not translated, as when it is a copy of the source. */
export function isUntranslated(elements: readonly (XmlElement | undefined)[]): boolean {
  return elements.some(
    (each) =>
      each &&
      (UNTRANSLATED.test(each.attributes.state ?? '') ||
        readPrefixed(each, 'status') === 'NotStarted'),
  );
}

/** Whether a unit awaits review. `marked` are its segments and targets. */
export function awaitsReview(
  unit: XmlElement,
  marked: readonly XmlElement[],
  record: ExportRecord | undefined,
): boolean {
  const states = marked.flatMap(({ attributes }) => attributes.state ?? []);
  const qualifiers = marked.map(({ attributes }) => attributes['state-qualifier'] ?? '');
  if (qualifiers.some((qualifier) => qualifier.startsWith('rejected'))) return true;

  // Trados, memoQ and Phrase keep their own state, and may leave the standard one as it came.
  const own = [
    ...findAll(unit, 'seg').map(({ attributes }) => attributes.conf),
    readPrefixed(unit, 'status'),
    readPrefixed(unit, 'confirmed'),
  ].filter((state) => state !== undefined);
  if (own.length > 0) return !own.every((state) => TOOL_CONFIRMED.test(state));

  if (states.length > 0 && states.every((state) => FINAL.test(state))) return false;
  const { approved } = unit.attributes;
  if (approved === 'no') return true;
  // An approval that the export wrote says nothing about what was done since.
  if (approved === 'yes' && (!record || record.stale)) return false;
  return (
    states.some((state) => AWAITS_REVIEW.test(state)) ||
    (!states.includes('translated') && qualifiers.some((qualifier) => SUGGESTED.test(qualifier)))
  );
}
