import { toMessageFields } from '../../../project/message-fields.js';
import type { TranslationUnit } from '../../../project/translation-unit.js';
import { formatRecord, formatSentenceRecord } from '../../export-record.js';
import { withPlainContext } from '../../sentences.js';
import { listTranslatorNotes } from '../format.js';
import type { Column } from './header.js';

/** A row as we write it. */
export type Row = Record<Exclude<Column, 'context' | 'location' | 'fuzzy'>, string>;

export function toRow(unit: TranslationUnit, locale: string): Row {
  const { key, message, previousSource = '' } = unit;
  return {
    code: key.code,
    form: '',
    source: key.message,
    message,
    notes: listTranslatorNotes(unit).join('\n'),
    previousSource,
    locale,
    record: formatRecord(unit),
  };
}

/** A row with a whole sentence for each form. A message that is too complex for that stays ICU. */
export function toFormRows(unit: TranslationUnit, locale: string): Row[] {
  const whole = toRow(withPlainContext(unit, locale), locale);
  const layout = toMessageFields(unit, locale);
  const [first] = layout?.fields ?? [];
  if (!layout || !first) return [whole];
  if (layout.selectors.length === 0) {
    const { source, text } = first;
    return [{ ...whole, source, message: text, record: formatSentenceRecord(unit, text) }];
  }
  const record = formatRecord(unit, layout.fields);
  return layout.fields.map(({ id, label, source, text }, index) => ({
    ...whole,
    form: label,
    source,
    message: text,
    ...(index > 0 && { notes: '', previousSource: '' }),
    record: `${record} ${id}`,
  }));
}
