import { parseTag } from '../../../locale/tag.js';
import { InputError } from '../../../node/input-error.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import { findRecord, formatRecord } from '../record.js';
import { type ImportedTranslation, type TranslationFile, translatorNotes } from './format.js';

/** Each column, with the headers that it goes by, in lower case and without spaces. */
const HEADERS = {
  code: ['code', 'key', 'id', 'context', 'location'],
  source: ['source', 'sourcetext'],
  message: ['message', 'translation', 'target', 'targettext'],
  notes: ['notes'],
  previousSource: ['previoussource'],
  locale: ['locale', 'language'],
  record: ['record'],
};
export type Column = keyof typeof HEADERS;

export const MAX_TITLE_ROWS = 30;
export const NO_HEADER = 'has no header row with the columns "code" and "message".';

/** A sheet's or a CSV file's cells, as text. */
export type Rows = readonly (readonly string[])[];

export interface Header {
  row: number;
  /** -1 for a column that is not there. */
  indexes: Record<Column, number>;
}

export function toRow(unit: TranslationUnit, locale: string): Record<Column, string> {
  const { key, message, previousSource = '' } = unit;
  return {
    code: key.code,
    source: key.message,
    message,
    notes: translatorNotes(unit).join('\n'),
    previousSource,
    locale,
    record: formatRecord(unit),
  };
}

/** The first row that names a column of translations, and one that says what they are for. */
export function findHeader(rows: Rows, file: string): Header | undefined {
  for (const [row, cells] of rows.slice(0, MAX_TITLE_ROWS).entries()) {
    const headers = Array.from(cells, (cell = '') => cell.toLowerCase().replace(/[\s_"-]/g, ''));
    const indexOf = (names: string[]): number =>
      headers.indexOf(names.find((name) => headers.includes(name)) ?? '\0');
    const indexes = Object.fromEntries(
      Object.entries(HEADERS).map(([column, names]) => [column, indexOf(names)]),
    ) as Header['indexes'];
    if (indexes.message < 0 || (indexes.code < 0 && indexes.source < 0)) continue;
    if (headers.lastIndexOf(headers[indexes.message] as string) !== indexes.message) {
      throw new InputError(`has two columns called "${cells[indexes.message]}". Rename one.`, file);
    }
    return { row, indexes };
  }
  return undefined;
}

/** Reads the rows below a header. `findFault` tells why a message's cell is not text. */
export function readTable(
  rows: Rows,
  { row: headerRow, indexes }: Header,
  file: string,
  findFault?: (row: number, column: number) => string | undefined,
): TranslationFile {
  const titles = rows[headerRow] ?? [];
  const ownColumns = new Set(Object.values(indexes));
  const locales = new Set<string>();
  const translations = rows.flatMap((cells, row): ImportedTranslation[] => {
    const cell = (column: Column): string => cells[indexes[column]] ?? '';
    const code = cell('code').trim() === '' ? cell('source') : cell('code');
    const isHeader = [indexes.code, indexes.message].every((at) => cells[at] === titles[at]);
    if (row <= headerRow || isHeader || `${code}${cell('message')}`.trim() === '') return [];

    const locale = cell('locale').trim();
    if (locale) locales.add(parseTag(locale)?.name ?? locale);
    const stray = cells.findIndex((text = '', at) => !ownColumns.has(at) && text.trim() !== '');
    const previousSource = indexes.previousSource < 0 ? undefined : cell('previousSource');
    return [
      {
        code,
        message: cell('message'),
        source: cell('source') || undefined,
        stale: previousSource === undefined ? undefined : previousSource.trim() !== '',
        previousSource,
        record: findRecord(cell('record')),
        fault: findFault?.(row, indexes.message),
        strayText: stray < 0 ? undefined : describeColumn(titles[stray], stray),
      },
    ];
  });
  if (locales.size > 1) {
    const cause = `holds several languages (${[...locales].join(', ')}). Save each as a file of its own.`;
    throw new InputError(cause, file);
  }
  return { locale: [...locales][0], translations };
}

const describeColumn = (title: string | undefined, index: number): string =>
  title?.trim() ? `the column "${title.trim()}"` : `column ${index + 1}, which has no header`;
