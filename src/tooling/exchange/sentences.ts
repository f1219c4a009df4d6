// What a row for each form, a row with one sentence and gettext's forms have in common.
import { type MessageFields, toMessageFields } from '../project/message-fields.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import { fingerprint } from './export-record.js';
import type { ImportedTranslation } from './formats/format.js';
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
