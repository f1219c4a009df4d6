import type { TranslationUnit } from '../project/translation-unit.js';
import { type ImportedTranslation, translatorNotes } from './formats/format.js';
import { toPlainSource } from './match-codes.js';
import { isBareCopy, isUntouched, type Outcome } from './merge-translation.js';
import { fingerprint } from './record.js';

/** What is wrong with a file as a whole. */
export interface FileProblem {
  file: string;
  message: string;
  /** False if the file brought something all the same. */
  isFailure: boolean;
}

/** One translation of a file, and what became of it. */
export interface Merged {
  code: string;
  incoming: ImportedTranslation;
  unit?: TranslationUnit;
  outcome: Outcome;
}

/** Translations that were typed into the wrong place would be dropped without a word. */
export function findMisplaced(file: string, all: Merged[]): FileProblem | undefined {
  // A text that is the same in both languages, such as "OK", is no sign of a translator's work.
  const telling = all.filter(
    ({ incoming, unit, outcome }) =>
      !(outcome.kind === 'unchanged' && unit && isBareCopy(incoming, unit)),
  );
  const merged = telling.length > 0 ? telling : all;
  const isIdle = ({ incoming, outcome }: Merged): boolean =>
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

function findStrayText({ incoming, unit }: Merged, hasNone: boolean): string | undefined {
  const { source, record, strayText, notes } = incoming;
  if (strayText || !unit) return strayText;
  const differs = (text: string | undefined, ours: string): boolean =>
    !!text && toPlainSource(text) !== toPlainSource(ours);
  // Only a record tells a source that was typed over from one that the code has changed since.
  const isTypedOver = record?.source ? record.source !== fingerprint(source ?? '') : hasNone;
  if (isTypedOver && differs(source, unit.key.message)) return 'place of the source text';
  return hasNone && differs(notes, translatorNotes(unit).join('\n'))
    ? 'the column "notes"'
    : undefined;
}
