import { isEarlierEnglish } from '../../catalog/earlier-english.js';
import { isUntranslated } from '../../catalog/entries.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { isError, type LintDiagnostic } from '../check/lint/diagnostic.js';
import type { ProjectKeys } from '../project/keys.js';
import { type TranslationUnit, toIcuSource } from '../project/translation-unit.js';
import { fingerprint, fingerprintForms, SENTENCE_MARK } from './export-record.js';
import { findDamage } from './find-damage.js';
import type { ImportedTranslation } from './formats/format.js';
import { normalizeSource, normalizeText } from './normalize.js';
import { type Outcome, skip } from './outcome.js';

export interface MergeContext {
  catalog: CatalogFile;
  keys: ProjectKeys;
  lint(unit: TranslationUnit): LintDiagnostic[];
  /** Whether the file wins a conflict. */
  overwrite: boolean;
}

/** Whether the file still has the text that was exported. */
export const isUntouched = ({ record, message, notation }: ImportedTranslation): boolean =>
  notation === 'sentence'
    ? record?.forms === fingerprintForms([{ id: SENTENCE_MARK, text: message }])
    : record?.message === fingerprint(message);

/** Platforms fill an untranslated string with the source, and their files have no way to say so. */
export const isBareCopy = (
  { message, record, stale }: ImportedTranslation,
  { key, inherited }: TranslationUnit,
): boolean =>
  !record &&
  stale === undefined &&
  inherited?.from !== 'source' &&
  (message === key.message || message === toIcuSource(key));

const isUntranslatedSentence = ({ rule, severity }: LintDiagnostic): boolean =>
  rule === 'untranslated' && severity === 'warning';

/** A three-way merge of the file's text, the catalog's, and the one that was exported. */
export function mergeTranslation(
  incoming: ImportedTranslation,
  unit: TranslationUnit,
  context: MergeContext,
): Outcome {
  const { message, shape = 'string', fault } = incoming;
  if (fault) return skip('broken', fault);
  if (isUntranslated({ code: unit.key.code, message, shape }, unit.key.message)) {
    return unit.message && !isUntouched(incoming)
      ? skip('empty', 'It is empty, so the current translation is kept.')
      : { kind: 'blank' };
  }
  if (normalizeText(message) === normalizeText(unit.message))
    return mergeState(incoming, unit, context);
  // An empty entry takes even an untouched text, so that an export can restore a catalog.
  const hasText = unit.message !== '' || message === unit.inherited?.message;
  if (isUntouched(incoming) && hasText) return { kind: 'unchanged' };

  const diagnostics = context.lint({ ...unit, message });
  const error =
    findDamage(message, unit.key.message, unit.message) ?? diagnostics.find(isError)?.message;
  if (error) return skip('broken', error);
  const isFilledIn = !context.overwrite && isBareCopy(incoming, unit);
  if (isFilledIn && unit.message) {
    return skip('empty', 'It is a copy of the source, so the current translation is kept.');
  }
  // A name or a loan word may be the same in both languages. A sentence is not.
  if (isFilledIn && diagnostics.some(isUntranslatedSentence)) {
    return skip('empty', 'It is a copy of the source, so it stays untranslated.');
  }
  const skipped = unit.message ? protectCurrent(incoming, unit, context) : undefined;
  if (skipped) return skipped;
  const warnings = diagnostics.map((each) => each.message);
  if (isUntouched(incoming))
    warnings.push('It was removed from the catalog after the export, and is now restored.');
  return { kind: 'change', message, previousSource: findPreviousSource(incoming, unit), warnings };
}

/** Text that we have already can only become reviewed, and only against the current source. */
function mergeState(
  incoming: ImportedTranslation,
  unit: TranslationUnit,
  { lint }: MergeContext,
): Outcome {
  const { stale, record } = incoming;
  const wasReviewed = isUntouched(incoming) && record?.stale === false;
  if (unit.previousSource === undefined) {
    return stale && wasReviewed
      ? skip('unreviewed', 'The file marks it for review, with the same text. It stays reviewed.')
      : { kind: 'unchanged' };
  }
  if (stale !== false || wasReviewed || isFromOlderSource(incoming, unit))
    return { kind: 'unchanged' };
  const diagnostics = lint(unit);
  const error = diagnostics.find(isError);
  if (error) return skip('broken', error.message);
  const warnings = diagnostics.map((each) => each.message);
  return { kind: 'change', message: unit.message, previousSource: undefined, warnings };
}

/** The reason why another text must not replace the catalog's translation, if there is one. */
function protectCurrent(
  incoming: ImportedTranslation,
  unit: TranslationUnit,
  { catalog, overwrite }: MergeContext,
): Outcome | undefined {
  const { message, record, stale } = incoming;
  const isConflict = !!record && record.message !== fingerprint(unit.message);
  if (isConflict && !overwrite) {
    return skip(
      'conflict',
      `Conflict: both sides changed it after the export. The catalog keeps "${unit.message}", and the file has "${message}". To use the file’s text, add --overwrite.`,
    );
  }
  if (unit.previousSource !== undefined) return undefined;
  if (stale) {
    return skip(
      'unreviewed',
      `"${message}" is marked for review, so the reviewed translation stays.`,
    );
  }
  // A plain string names no source. If it has not changed since the export, it is as old as the file.
  const namesSource = catalog.entries.get(unit.key.code)?.fields?.source === unit.key.message;
  if (isFromOlderSource(incoming, unit) && (namesSource || !record || isConflict)) {
    return skip(
      'outdated',
      `"${message}" is for an older source, and the current source is already translated.`,
    );
  }
  return undefined;
}

function isFromOlderSource(
  { source, record }: ImportedTranslation,
  { key }: TranslationUnit,
): boolean {
  if (record?.source === fingerprint(key.message) || isEarlierEnglish(key.code, source))
    return false;
  return source === undefined
    ? !!record?.source
    : normalizeSource(source) !== normalizeSource(key.message);
}

function findPreviousSource(
  incoming: ImportedTranslation,
  unit: TranslationUnit,
): string | undefined {
  const { source, stale, previousSource, record } = incoming;
  const isOlder = isFromOlderSource(incoming, unit);
  // Flat JSON cannot mark a text for review, but its record can.
  const awaitsReview = stale ?? (isUntouched(incoming) && record?.stale);
  if (!awaitsReview && !isOlder) return undefined;
  const older = (stale && previousSource) || (isOlder ? source : undefined);
  return older ?? unit.previousSource ?? unit.key.message;
}
