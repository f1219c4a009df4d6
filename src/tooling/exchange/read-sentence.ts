import type { MessageFields } from '../project/message-fields.js';
import { fieldToIcu, hasStrayBrace } from '../project/message-fields-text.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import { fingerprint } from './export-record.js';
import type { ImportedTranslation } from './formats/format.js';
import { isUntouched } from './merge-translation.js';
import { normalizeSource, normalizeText } from './normalize.js';
import { findLayout, isSourceSentence, keepCurrentMessage } from './sentences.js';

/** A style or a plural after a name, or a quoted brace. */
const ICU_SYNTAX = /\{\s*[^\s{},]+\s*,\s*(plural|select|number|date|time)|'[{}]'/;

/** Turns a workbook's row without forms, which holds a plain sentence, into ICU. */
export function readSentence(
  incoming: ImportedTranslation,
  unit: TranslationUnit,
  locale: string,
): ImportedTranslation {
  const { message: text, notation, record, source } = incoming;
  const layout = findLayout(unit, locale);
  const showsSentence = isSourceSentence(source ?? '', layout);
  const isAlsoIcu = normalizeSource(source ?? '') === normalizeSource(unit.key.message);
  // Without a record, only the source tells a sentence from the ICU of an older export.
  if (notation === 'unknown' && (!showsSentence || isAlsoIcu)) return incoming;

  const isOlder = !!record && record.source !== fingerprint(unit.key.message);
  // The sentence of an older source is not its ICU text, unless the record says so.
  const older = record?.source === fingerprint(source ?? '') ? source : undefined;
  const current = showsSentence ? unit.key.message : source;
  const read = { ...incoming, notation: undefined, source: isOlder ? older : current };
  if (text.trim() && isUntouched(incoming) && unit.message) return keepCurrentMessage(read, unit);
  return layout ? { ...read, message: toIcu(text, layout) } : read;
}

function toIcu(text: string, layout: MessageFields): string {
  const { fields, message } = layout;
  if (fields.every((field) => normalizeText(field.text) === normalizeText(text))) return message;
  // A translator who knows ICU may type it, to add a plural. The lint rules then check it.
  const known = fields.flatMap((field) => [field.source, field.text]);
  const adds = (has: (text: string) => boolean): boolean => has(text) && !known.some(has);
  const isIcu =
    adds((each) => ICU_SYNTAX.test(each)) || adds((each) => hasStrayBrace(each, layout));
  return isIcu ? text : fieldToIcu(text, layout);
}
