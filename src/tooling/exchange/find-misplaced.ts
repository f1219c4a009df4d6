import { fingerprint } from './export-record.js';
import { listTranslatorNotes } from './formats/format.js';
import { isBareCopy, isUntouched } from './merge-translation.js';
import { normalizeSource } from './normalize.js';
import type { MergedTranslation } from './outcome.js';

/** What is wrong with a file as a whole. */
export interface FileProblem {
  file: string;
  message: string;
  /** False if the file also has translations that were imported. */
  isFailure: boolean;
}

/** Translations that were typed into the wrong place would be dropped silently. */
export function findMisplaced(file: string, all: MergedTranslation[]): FileProblem | undefined {
  // A text that is the same in both languages, such as "OK", is no sign of a translator's work.
  const significant = all.filter(
    ({ incoming, unit, outcome }) =>
      !(outcome.kind === 'unchanged' && unit && isBareCopy(incoming, unit)),
  );
  const merged = significant.length > 0 ? significant : all;
  const isIdle = ({ incoming, outcome }: MergedTranslation): boolean =>
    outcome.kind === 'blank' ||
    (outcome.kind === 'skip' && outcome.reason === 'empty') ||
    (outcome.kind === 'unchanged' && isUntouched(incoming));
  const idle = merged.filter(isIdle);
  const hasNone =
    idle.length === merged.length && idle.every(({ outcome }) => outcome.kind !== 'unchanged');
  const places = new Set(idle.flatMap((each) => findStrayText(each, hasNone) ?? []));
  const advice = 'Translations belong in the column "message", in msgstr or in <target>.';
  if (places.size === 0) {
    return hasNone
      ? { file, message: `No translations were found. ${advice}`, isFailure: true }
      : undefined;
  }
  const where = [...places].join(' or in ');
  // Without a record, a text that the catalog has already may be one that was exported.
  const isFailure = merged.every(
    (each) => isIdle(each) || (each.outcome.kind === 'unchanged' && !each.incoming.record),
  );
  const message = isFailure
    ? `No new translations were found. They seem to be in ${where}. ${advice}`
    : `Some keys have no new translation, but text in ${where}, which is not imported.`;
  return { file, message, isFailure };
}

function findStrayText(
  { incoming, unit }: MergedTranslation,
  hasNone: boolean,
): string | undefined {
  const { source, record, strayText, notes } = incoming;
  if (strayText || !unit) return strayText;
  const differs = (text: string | undefined, ours: string): boolean =>
    !!text && normalizeSource(text) !== normalizeSource(ours);
  // Only a record tells a source that was typed over from one that the code has changed since.
  const isTypedOver = record?.source ? record.source !== fingerprint(source ?? '') : hasNone;
  if (isTypedOver && differs(source, unit.key.message)) return 'place of the source text';
  return hasNone && differs(notes, listTranslatorNotes(unit).join('\n'))
    ? 'the column "notes"'
    : undefined;
}
