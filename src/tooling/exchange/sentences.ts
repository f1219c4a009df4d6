// What a row for each form, a row with one sentence and gettext's forms have in common.
import { MANY_FIELDS, type MessageFields, toMessageFields } from '../project/message-fields.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import { fingerprint } from './export-record.js';
import { type ImportedTranslation, listTranslatorNotes } from './formats/format.js';
import { normalizeSource } from './normalize.js';

/** The fields of a unit's translation. If that cannot be split, those that its source needs. */
export const findLayout = (unit: TranslationUnit, locale: string): MessageFields | undefined =>
  toMessageFields(unit, locale) ?? toMessageFields({ ...unit, message: '' }, locale);

/** Whether a text is what the current source says for one of the fields. */
export function isSourceSentence(text: string, layout: MessageFields | undefined): boolean {
  const sentence = normalizeSource(text);
  return !!layout?.fields.some(({ source }) => normalizeSource(source) === sentence);
}

/** For sentences that nobody changed. A review counts only for the text that was exported. */
export function keepCurrentMessage(
  incoming: ImportedTranslation,
  { message }: TranslationUnit,
): ImportedTranslation {
  const stale = incoming.record?.message === fingerprint(message) ? incoming.stale : undefined;
  return { ...incoming, message, stale };
}

/** The unit with no ICU in the texts that a translator only reads: each has a line for each sentence. */
export function withPlainContext(unit: TranslationUnit, locale: string): TranslationUnit {
  const { key, previousSource, inherited } = unit;
  const toLines = (sentences: string[] = []): string =>
    [...new Set(sentences)].filter(Boolean).join('\n');
  const showSource = (message: string): string => {
    const older = { ...unit, key: { ...key, message }, message: '' };
    const fields = toMessageFields(older, key.language, [], MANY_FIELDS)?.fields;
    return toLines(fields?.map(({ source }) => source)) || message;
  };
  const showTranslation = (message: string): string => {
    const fields = toMessageFields({ ...unit, message }, locale, [], MANY_FIELDS)?.fields;
    return toLines(fields?.map(({ text }) => text)) || message;
  };
  return {
    ...unit,
    previousSource: previousSource && showSource(previousSource),
    inherited: inherited && { ...inherited, message: showTranslation(inherited.message) },
  };
}

/** Undoes `withPlainContext` for the cells that are still as they were exported. */
export function restoreContext(
  incoming: ImportedTranslation,
  unit: TranslationUnit,
  locale: string,
): ImportedTranslation {
  const { forms, notation, previousSource, notes } = incoming;
  if (!(forms || notation) || !(previousSource || notes)) return incoming;
  const plain = withPlainContext(unit, locale);
  const isSame = (cell = '', exported = ''): boolean =>
    !!cell && normalizeSource(cell) === normalizeSource(exported);
  return {
    ...incoming,
    previousSource: isSame(previousSource, plain.previousSource)
      ? unit.previousSource
      : previousSource,
    notes: isSame(notes, listTranslatorNotes(plain).join('\n'))
      ? listTranslatorNotes(unit).join('\n')
      : notes,
  };
}
