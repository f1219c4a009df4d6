import Papa from 'papaparse';
import { InputError, positionsIn } from '../../../node/input-error.js';
import { normalizeLineEnds } from '../normalize.js';
import type { Format } from './format.js';
import { guard, unguard } from './table/formula-guard.js';
import { findHeader, type Header, MAX_TITLE_ROWS, NO_HEADER } from './table/header.js';
import { readTable } from './table/read.js';
import { type Row, toRow } from './table/write.js';

const COLUMNS: (keyof Row)[] = [
  'code',
  'source',
  'message',
  'notes',
  'previousSource',
  'locale',
  'record',
];
const DELIMITERS = [',', ';', '\t', '|'];

/** CSV for a spreadsheet, and as spreadsheets save it again. */
export const csv: Format = {
  write(units, locale) {
    const rows = units
      .map((unit) => toRow(unit, locale))
      .map((row) => COLUMNS.map((column) => guard(row[column])));
    // The byte-order mark is how Excel knows UTF-8.
    return `\ufeff${Papa.unparse([COLUMNS, ...rows], { quotes: true })}\r\n`;
  },

  read(raw, file) {
    const text = normalizeLineEnds(raw);
    const { delimiter, header } = findDelimiter(text, file);
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
    const [error] = errors;
    if (error) {
      const cause = 'not valid CSV: a cell’s quotes do not match. Inside quotes, write a " as "".';
      throw new InputError(cause, positionsIn(file, text)(error.index ?? 0));
    }

    // A delimiter in an unquoted message would silently cut it short.
    const width = (data[header.row] as string[]).length;
    const tooLong = data.findIndex(
      (cells, row) => row > header.row && overflows(cells, width, header.indexes.message),
    );
    if (tooLong >= 0) {
      const cause = `row ${tooLong + 1} has more cells than the header. Put a text that contains "${delimiter}" in double quotes, or give the column a header.`;
      throw new InputError(cause, file);
    }
    return readTable(
      data.map((cells) => cells.map(unguard)),
      header,
      file,
    );
  },
};

/** Empty extra cells are harmless, unless the rest of a sentence has pushed them out. */
function overflows(cells: string[], width: number, messageAt: number): boolean {
  const [message = '', next = ''] = cells.slice(messageAt);
  const isSplit = cells.length > width && /^\S/.test(message) && /^ \S/.test(next);
  return isSplit || cells.slice(width).some((extra) => extra.trim() !== '');
}

/** The delimiter is the one under which some row is a header. That skips `sep=` and titles. */
function findDelimiter(text: string, file: string): { delimiter: string; header: Header } {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
    const options = { delimiter, newline: '\n', preview: MAX_TITLE_ROWS } as const;
    const header = findHeader(Papa.parse<string[]>(text, options).data, file);
    if (header) return { delimiter, header };
  }
  throw new InputError(NO_HEADER, file);
}
