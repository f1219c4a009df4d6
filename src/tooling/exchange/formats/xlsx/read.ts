import { InputError } from '../../../../node/input-error.js';
import { findOnlyLanguage, type TranslationFile } from '../format.js';
import { findHeader, NO_HEADER, readTable } from '../table.js';
import { readWorkbook } from './workbook.js';

/** Reads each visible sheet that has our header. */
export function readXlsx(bytes: Buffer, file: string): TranslationFile {
  const tables: TranslationFile[] = [];
  let otherSheet: string | undefined;
  for (const { name, rows } of readWorkbook(bytes, file)) {
    const texts = rows.map((cells) => cells.map(({ text }) => text.replace(/\r\n?/g, '\n')));
    const header = findHeader(texts, file);
    if (header) tables.push(readTable(texts, header, file, (row, at) => rows[row]?.[at]?.fault));
    else if (rows.length > 0) otherSheet ??= `the sheet "${name}"`;
  }
  if (tables.length === 0) throw new InputError(NO_HEADER, file);
  return {
    locale: findOnlyLanguage(
      tables.map(({ locale }) => locale),
      file,
    ),
    translations: tables
      .flatMap(({ translations }) => translations)
      .map((each) => ({ ...each, strayText: each.strayText ?? otherSheet })),
  };
}
