import { unzipSync, zipSync } from 'fflate';
import writeExcelFile, { type CellObject, type Feature } from 'write-excel-file/universal';
import { isRightToLeft } from '../../../../message/formatter.js';
import { InputError } from '../../../../node/input-error.js';
import type { TranslationUnit } from '../../../project/translation-unit.js';
import { type Row, toFormRows } from '../table/write.js';
import { escapeCell } from './escapes.js';

const WIDTHS: Record<keyof Row, number> = {
  code: 28,
  form: 18,
  source: 50,
  message: 50,
  notes: 45,
  previousSource: 30,
  locale: 8,
  record: 45,
};
const COLUMNS = Object.keys(WIDTHS) as (keyof Row)[];
const MAX_CELL_LENGTH = 32_767;

/** With the format `@`, what is typed stays text: no date, no number and no formula. */
const TEXT: CellObject = { type: String, format: '@', wrap: true, alignVertical: 'top' };
const HEADER: CellObject = { ...TEXT, fontWeight: 'bold', backgroundColor: '#DDE3EA' };
const INPUT: CellObject = {
  backgroundColor: '#FFFBE6',
  borderStyle: 'thin',
  borderColor: '#D0D0D0',
};

const hideRecord: Feature<Blob> = {
  files: {
    transform: {
      'xl/worksheets/sheet{id}.xml': {
        transformElementAttributes: (tag, attributes, index) =>
          tag === 'col' && index === COLUMNS.indexOf('record')
            ? { ...attributes, hidden: 1 }
            : attributes,
      },
    },
  },
};

export async function writeXlsx(
  units: readonly TranslationUnit[],
  locale: string,
): Promise<Buffer> {
  const input: CellObject = { ...INPUT, ...(isRightToLeft(locale) && { align: 'right' }) };
  const toCell = (row: Row, column: keyof Row): CellObject => {
    if (row[column].length > MAX_CELL_LENGTH) {
      throw new InputError(`"${row.code}" is too long for a cell. Export it as CSV.`);
    }
    return { ...TEXT, ...(column === 'message' && input), value: escapeCell(row[column]) };
  };
  const cells = [
    COLUMNS.map((value) => ({ ...HEADER, value })),
    ...units
      .flatMap((unit) => toFormRows(unit, locale))
      .map((row) => COLUMNS.map((column) => toCell(row, column))),
  ];
  const columns = COLUMNS.map((column) => ({ width: WIDTHS[column] }));
  const sheet = { sheet: locale, columns, stickyRowsCount: 1 };
  const blob = await writeExcelFile(cells, sheet, { features: [hideRecord] }).toBlob();
  // The library stamps each part with the time, and the same input must give the same bytes.
  const parts = Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer())));
  const sorted = Object.fromEntries(parts.sort(([a], [b]) => (a < b ? -1 : 1)));
  return Buffer.from(zipSync(sorted, { mtime: new Date(2000, 0, 1) }));
}
