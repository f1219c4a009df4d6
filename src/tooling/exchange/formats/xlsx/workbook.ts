// We read the XML ourselves to refuse damaged cells: read-excel-file 9 gives an error value as an empty cell.
import { posix } from 'node:path';
import type { XmlElement } from '@rgrove/parse-xml';
import { decode } from '../../../../node/encoding.js';
import { findAll, findChildren, parseRoot, readPrefixed } from '../xml.js';
import { unescapeCell } from './escapes.js';
import { notWorkbook, unzipParts } from './unzip.js';

interface Cell {
  text: string;
  /** Why the text is not what somebody typed. */
  fault?: string | undefined;
}

interface Sheet {
  name: string;
  /** Empty rows and cells are holes. */
  rows: Cell[][];
}

interface Style {
  isCrossedOut: boolean;
  /** Whether a number is shown as it is stored, and not as a date, a share or a price. */
  isPlain: boolean;
}

const ADDRESS = /^([A-Z]{1,3})\d+$/;
const MAX_ROWS = 1_048_576;
const CROSSED_OUT = 'Some of its text is crossed out. Delete that text, or remove the line.';
const CONVERTED =
  'The spreadsheet turned it into a date, a number or a boolean. Format the cell as text, and type it again.';

/** The visible sheets of a workbook. */
export function readWorkbook(bytes: Buffer, file: string): Sheet[] {
  const parts = unzipParts(bytes, file);
  function open(path: string | undefined): XmlElement {
    const part = parts.get(path?.toLowerCase() ?? '');
    if (!part) throw notWorkbook(file);
    const name = `${file} (${path})`;
    return parseRoot(decode(part, name).text, name);
  }
  function listLinks(from: string): { id: string | undefined; kind: string; path: string }[] {
    const { dir, base } = posix.parse(from);
    return findChildren(open(posix.join(dir, '_rels', `${base}.rels`))).map(
      ({ attributes: { Id: id, Type = '', Target = '' } }) => ({
        id,
        kind: posix.basename(Type),
        path: posix.resolve('/', dir, Target).slice(1),
      }),
    );
  }

  const main = listLinks('').find(({ kind }) => kind === 'officeDocument')?.path;
  const sheets = findAll(open(main), 'sheet');
  if (!main || sheets.length === 0) throw notWorkbook(file);
  const links = listLinks(main);
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) => {
    const link = links.find(({ kind }) => kind === wanted);
    return link && parts.has(link.path.toLowerCase()) ? open(link.path) : undefined;
  });
  const readCell = createCellReader(
    findChildren(strings, 'si').map(readRichText),
    readStyles(styles),
  );
  const visible = new Map(
    sheets
      .filter(({ attributes: { state = 'visible' } }) => state === 'visible')
      .map((sheet) => [links.find(({ id }) => id === readPrefixed(sheet, 'id'))?.path, sheet]),
  );
  return Array.from(visible, ([path, { attributes }]) => ({
    name: attributes.name ?? '',
    rows: readRows(open(path), readCell),
  }));
}

/** A row or a cell with no address follows the one before it. */
function readRows(sheet: XmlElement, readCell: (cell: XmlElement) => Cell): Cell[][] {
  const rows: Cell[][] = [];
  let number = 0;
  for (const row of findChildren(findChildren(sheet, 'sheetData')[0], 'row')) {
    const stated = Number(row.attributes.r);
    number =
      Number.isInteger(stated) && stated > number && stated <= MAX_ROWS ? stated : number + 1;
    const cells: Cell[] = [];
    let column = 0;
    for (const element of findChildren(row, 'c')) {
      const letters = ADDRESS.exec(element.attributes.r ?? '')?.[1] ?? '';
      column =
        [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) || column + 1;
      const cell = readCell(element);
      if (cell.text !== '' || cell.fault) cells[column - 1] = cell;
    }
    if (cells.length > 0) rows[number - 1] = cells;
  }
  return rows;
}

function createCellReader(strings: Cell[], styles: Style[]): (cell: XmlElement) => Cell {
  function readValue(cell: XmlElement, style: Style | undefined): Cell {
    const { t: type = 'n' } = cell.attributes;
    const [inline] = findChildren(cell, 'is');
    if (inline) return readRichText(inline);
    const text = findChildren(cell, 'v')[0]?.text ?? '';
    if (type === 'str') return { text: unescapeCell(text) };
    if (text === '') {
      const isFormula = findChildren(cell, 'f').length > 0;
      return {
        text,
        fault: isFormula ? 'Its formula has no result. Type the text instead.' : undefined,
      };
    }
    if (type === 's') return strings[Number(text)] ?? { text: '', fault: 'Its cell is damaged.' };
    if (type === 'e')
      return {
        text,
        fault: `"${text}" is a spreadsheet’s error value. Type the text into the cell again.`,
      };
    // A fraction is stored with a point, whatever was typed.
    const isAsTyped = type === 'n' && /^-?\d+(\.0)?$/.test(text) && style?.isPlain !== false;
    return isAsTyped ? { text: text.replace('.0', '') } : { text, fault: CONVERTED };
  }
  return (cell) => {
    const style = styles[Number(cell.attributes.s ?? 0)];
    const value = readValue(cell, style);
    return style?.isCrossedOut && value.text ? { ...value, fault: CROSSED_OUT } : value;
  };
}

/** Leaves out `<rPh>`, the reading aid that Excel adds to Japanese. */
function readRichText(item: XmlElement): Cell {
  const runs = findChildren(item, 'r');
  const texts = [item, ...runs].flatMap((each) => findChildren(each, 't'));
  return {
    text: texts.map(({ text }) => unescapeCell(text)).join(''),
    fault: runs.some(isCrossedOut) ? CROSSED_OUT : undefined,
  };
}

const isCrossedOut = (font: XmlElement | undefined): boolean =>
  findAll(font, 'strike').some(({ attributes: { val = '1' } }) => val === '1' || val === 'true');

function readStyles(root: XmlElement | undefined): Style[] {
  const list = (name: string): XmlElement[] => findChildren(findChildren(root, name)[0]);
  const fonts = list('fonts');
  const custom = list('numFmts').filter(({ attributes }) =>
    /^(general|0|@)$/i.test(attributes.formatCode ?? ''),
  );
  const plain = new Set(['0', '1', '49', ...custom.map(({ attributes }) => attributes.numFmtId)]);
  return list('cellXfs').map(({ attributes: { fontId, numFmtId = '0' } }) => ({
    isCrossedOut: isCrossedOut(fonts[Number(fontId)]),
    isPlain: plain.has(numFmtId),
  }));
}
