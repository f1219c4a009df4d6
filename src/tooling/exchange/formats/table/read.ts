import { append } from '../../../project/maps.js';
import { findRecord, SENTENCE_MARK, splitReference } from '../../export-record.js';
import {
  combineForms,
  findOnlyLanguage,
  type ImportedTranslation,
  type TranslationFile,
} from '../format.js';
import type { Column, Header, Rows } from './header.js';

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
      parts[0]?.id ? [combineForms(parts)] : parts,
    ),
  };
}

const describeColumn = (title: string | undefined, index: number): string =>
  title?.trim() ? `the column "${title.trim()}"` : `column ${index + 1}, which has no header`;
