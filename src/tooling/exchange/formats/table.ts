import { InputError } from '../../../node/input-error.js';
import { toMessageFields } from '../../project/message-fields.js';
import { append } from '../../project/scan/maps.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import {
  findRecord,
  formatRecord,
  formatSentenceRecord,
  SENTENCE_MARK,
  splitReference,
} from '../record.js';
import {
  findOnlyLanguage,
  fromForms,
  type ImportedTranslation,
  type TranslationFile,
  translatorNotes,
} from './format.js';

/** Each column, with the headers that it goes by, in lower case and without spaces. */
const HEADERS = {
  code: ['code', 'key', 'id'],
  form: ['form'],
  source: ['source', 'sourcetext'],
  message: ['message', 'translation', 'target', 'targettext'],
  notes: ['notes'],
  previousSource: ['previoussource'],
  locale: ['locale', 'language'],
  record: ['record'],
  // As Weblate and translate-toolkit write them.
  context: ['context'],
  location: ['location'],
  fuzzy: ['fuzzy'],
};
type Column = keyof typeof HEADERS;

/** A row as we write it. */
export type Row = Record<Exclude<Column, 'context' | 'location' | 'fuzzy'>, string>;

export const MAX_TITLE_ROWS = 30;
export const NO_HEADER = 'has no header row with the columns "code" and "message".';

// A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first.
// Text that already looks guarded gets one more, so that taking one off is always right.
const NEEDS_GUARD = /^'*[=+\-@\t\r\n]/;
export const guard = (text: string): string => (NEEDS_GUARD.test(text) ? `'${text}` : text);
export const unguard = (cell: string): string =>
  cell[0] === "'" && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;

/** A sheet's or a CSV file's cells, as text. */
export type Rows = readonly (readonly string[] | undefined)[];

export interface Header {
  row: number;
  /** -1 for a column that is not there. */
  indexes: Record<Column, number>;
}

export function toRow(unit: TranslationUnit, locale: string): Row {
  const { key, message, previousSource = '' } = unit;
  return {
    code: key.code,
    form: '',
    source: key.message,
    message,
    notes: translatorNotes(unit).join('\n'),
    previousSource,
    locale,
    record: formatRecord(unit),
  };
}

/** A row with a whole sentence for each form. A message that is too complex for that stays ICU. */
export function toFormRows(unit: TranslationUnit, locale: string): Row[] {
  const whole = toRow(unit, locale);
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

/** The first row that names a column of translations, and one that says what they are for. */
export function findHeader(rows: Rows, file: string): Header | undefined {
  const candidates = Array.from(rows.slice(0, MAX_TITLE_ROWS), (cells = [], row) => {
    const headers = Array.from(cells, (cell = '') => cell.toLowerCase().replace(/[\s_"-]/g, ''));
    const indexOf = (names: string[]): number =>
      headers.indexOf(names.find((name) => headers.includes(name)) ?? '\0');
    const indexes = Object.fromEntries(
      Object.entries(HEADERS).map(([column, names]) => [column, indexOf(names)]),
    ) as Header['indexes'];
    return { row, indexes, headers };
  }).filter(({ indexes }) => indexes.message >= 0);
  const header =
    candidates.find(({ indexes }) => indexes.code >= 0) ??
    candidates.find(({ indexes }) => indexes.source >= 0);
  if (!header) return undefined;
  const { row, indexes, headers } = header;
  if (headers.lastIndexOf(headers[indexes.message] as string) !== indexes.message) {
    const title = rows[row]?.[indexes.message];
    throw new InputError(`has two columns called "${title}". Rename one.`, file);
  }
  return { row, indexes };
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
  const locales: string[] = [];
  const groups = new Map<string | number, (ImportedTranslation & { id: string })[]>();
  let codeAbove = '';
  rows.forEach((cells = [], row) => {
    const cell = (column: Column): string => cells[indexes[column]] ?? '';
    const record = findRecord(cell('record'));
    const mark = record
      ? cell('record')
          .trim()
          .replace(/^\S+\s*/, '')
      : cell('form').trim();
    const id = mark === SENTENCE_MARK ? '' : mark;
    const hasLostRecord = !record && indexes.form >= 0;
    // Cells that were merged leave the code in the first row of a plural.
    const code = [cell('code'), id && codeAbove, cell('source')].find((text) => text.trim()) ?? '';
    const isHeader = [indexes.code, indexes.message].every((at) => cells[at] === titles[at]);
    if (row <= headerRow || isHeader || `${code}${cell('message')}`.trim() === '') return;

    codeAbove = code;
    locales.push(cell('locale').trim());
    const stray = cells.findIndex((text = '', at) => !ownColumns.has(at) && text.trim() !== '');
    const canMark = indexes.previousSource >= 0 || indexes.fuzzy >= 0;
    const isMarked = cell('previousSource').trim() !== '' || /^(true|yes|1)$/i.test(cell('fuzzy'));
    append(groups, id ? code : row, {
      id,
      code,
      aliases: [cell('context'), cell('location'), ...splitReference(cell('location'))],
      message: cell('message'),
      notation: mark === SENTENCE_MARK ? 'sentence' : hasLostRecord ? 'unknown' : undefined,
      source: cell('source') || undefined,
      stale: canMark ? isMarked : undefined,
      previousSource: cell('previousSource'),
      notes: cell('notes'),
      record: record ?? findRecord(cell('location')),
      fault: findFault?.(row, indexes.message),
      strayText: stray < 0 ? undefined : describeColumn(titles[stray], stray),
    });
  });
  return {
    locale: findOnlyLanguage(locales, file),
    translations: [...groups.values()].flatMap((parts) =>
      parts[0]?.id ? [fromForms(parts)] : parts,
    ),
  };
}

const describeColumn = (title: string | undefined, index: number): string =>
  title?.trim() ? `the column "${title.trim()}"` : `column ${index + 1}, which has no header`;
