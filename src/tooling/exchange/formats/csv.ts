import Papa from 'papaparse';
import { parseTag } from '../../../locale/tag.js';
import { InputError, positionsIn } from '../../../node/input-error.js';
import { type Format, translatorNotes } from './format.js';

/** Each column, with the headers that it goes by, in lower case and without spaces. */
const COLUMNS = {
  code: ['code', 'key', 'id'],
  source: ['source'],
  message: ['message', 'translation', 'target'],
  notes: ['notes'],
  previousSource: ['previoussource'],
  locale: ['locale', 'language'],
};
type Column = keyof typeof COLUMNS;

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_ROWS = 30;

// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
// Text that already looks guarded gets one more, so that taking one off is always right.
const NEEDS_GUARD = /^'*[=+\-@\t\r\n]/;
const guard = (text: string): string => (NEEDS_GUARD.test(text) ? `'${text}` : text);
const unguard = (cell: string): string =>
  cell[0] === "'" && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;

/** CSV for a spreadsheet, and as spreadsheets save it again. */
export const csv: Format = {
  write(units, locale) {
    const rows = units.map((unit) => {
      const { key, message, previousSource = '' } = unit;
      return [
        key.code,
        key.message,
        message,
        translatorNotes(unit).join('\n'),
        previousSource,
        locale,
      ].map(guard);
    });
    // The byte-order mark is how Excel knows UTF-8.
    return `\ufeff${Papa.unparse([Object.keys(COLUMNS), ...rows], { quotes: true })}\r\n`;
  },

  read(raw, file) {
    const text = raw.replace(/\r\n?/g, '\n');
    const { delimiter, headerRow, indexes } = findHeader(text, file);
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
    const [error] = errors;
    if (error) {
      const cause = 'not valid CSV: a cell’s quotes do not match. Inside quotes, write a " as "".';
      throw new InputError(cause, positionsIn(file, text)(error.index ?? 0));
    }

    const width = (data[headerRow] as string[]).length;
    const cell = (row: string[], column: Column): string | undefined =>
      indexes[column] < 0 ? undefined : unguard(row[indexes[column]] ?? '');
    const rows = data.slice(headerRow + 1).filter((row, index) => {
      // A delimiter in an unquoted message would cut it short without a word.
      if (row.slice(width).some((extra) => extra.trim() !== '')) {
        const cause = `row ${headerRow + index + 2} has more cells than the header. Put a text that holds "${delimiter}" in double quotes, or give the column a header.`;
        throw new InputError(cause, file);
      }
      const isHeaderAgain =
        row[indexes.message] === data[headerRow]?.[indexes.message] &&
        row[indexes.code] === data[headerRow]?.[indexes.code];
      return !isHeaderAgain && (cell(row, 'code')?.trim() || cell(row, 'message')?.trim());
    });

    const stated = rows.flatMap((row) => cell(row, 'locale')?.trim() || []);
    const locales = new Set([...new Set(stated)].map((tag) => parseTag(tag)?.name ?? tag));
    if (locales.size > 1) {
      throw new InputError(
        `holds several languages (${[...locales].join(', ')}). Import one at a time.`,
        file,
      );
    }
    return {
      locale: [...locales][0],
      translations: rows.map((row) => {
        const previousSource = cell(row, 'previousSource');
        return {
          code: cell(row, 'code') ?? '',
          message: cell(row, 'message') ?? '',
          source: cell(row, 'source') || undefined,
          stale: previousSource === undefined ? undefined : previousSource.trim() !== '',
          previousSource,
        };
      }),
    };
  },
};

/** The delimiter is the one under which some row is a header. That skips `sep=` and titles. */
function findHeader(
  text: string,
  file: string,
): { delimiter: string; headerRow: number; indexes: Record<Column, number> } {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
    const { data } = Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      preview: MAX_TITLE_ROWS,
    });
    for (const [headerRow, row] of data.entries()) {
      const headers = row.map((header) => header.toLowerCase().replace(/[\s_"-]/g, ''));
      const indexOf = (names: string[]): number =>
        headers.indexOf(names.find((name) => headers.includes(name)) ?? '\0');
      const indexes = Object.fromEntries(
        Object.entries(COLUMNS).map(([column, names]) => [column, indexOf(names)]),
      ) as Record<Column, number>;
      if (indexes.code < 0 || indexes.message < 0) continue;
      if (headers.lastIndexOf(headers[indexes.message] as string) !== indexes.message) {
        throw new InputError(`has two columns called "${row[indexes.message]}". Rename one.`, file);
      }
      return { delimiter, headerRow, indexes };
    }
  }
  throw new InputError('has no header row with the columns "code" and "message".', file);
}
