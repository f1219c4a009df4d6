import { InputError } from '../../../../node/input-error.js';
import { normalizeLineEnds } from '../../normalize.js';
import { findOnlyLanguage, type TranslationFile } from '../format.js';
import { unguard } from '../table/formula-guard.js';
import { findHeader, NO_HEADER } from '../table/header.js';
import { readTable } from '../table/read.js';
import { readWorkbook } from './workbook.js';

/** Reads each visible sheet that has our header. */
export function readXlsx(bytes: Buffer, file: string): TranslationFile {
  const tables: TranslationFile[] = [];
  let otherSheet: string | undefined;
  for (const { name, rows } of readWorkbook(bytes, file)) {
    const texts = rows.map((cells) => cells.map(({ text }) => normalizeLineEnds(text)));
    const header = findHeader(texts, file);
    if (!header) {
      if (rows.length > 0) otherSheet ??= `the sheet "${name}"`;
      continue;
    }
    // Our workbooks have the column "form". A sheet without it may be our CSV, saved as a workbook.
    const plain = header.indexes.form < 0 ? texts.map((cells) => cells.map(unguard)) : texts;
    tables.push(readTable(plain, header, file, (row, at) => rows[row]?.[at]?.fault));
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
