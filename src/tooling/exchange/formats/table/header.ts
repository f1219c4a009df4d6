import { InputError } from '../../../../node/input-error.js';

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
export type Column = keyof typeof HEADERS;

export const MAX_TITLE_ROWS = 30;
export const NO_HEADER = 'has no header row with the columns "code" and "message".';

/** A sheet's or a CSV file's cells, as text. */
export type Rows = readonly (readonly string[] | undefined)[];

export interface Header {
  row: number;
  /** -1 for a column that is not there. */
  indexes: Record<Column, number>;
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
