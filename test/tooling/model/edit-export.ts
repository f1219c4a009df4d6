import { po } from 'gettext-parser';
import Papa from 'papaparse';
import { readRows, toRows, toWorkbook } from '../exchange/formats/workbooks';

/** Writes one translation into an exported file and marks it reviewed, as a translator's tool would. A workbook is its bytes, as Latin-1. */
export const EDITORS = {
  json(text, code, message) {
    return JSON.stringify({ ...JSON.parse(text), [code]: message });
  },
  csv(text, code, message) {
    const rows = Papa.parse<Record<string, string>>(text, {
      header: true,
      skipEmptyLines: true,
    }).data;
    return Papa.unparse(
      rows.map((row) => (row.code === code ? { ...row, message, previousSource: '' } : row)),
    );
  },
  xlsx(text, code, message) {
    const [header, ...rows] = readRows(Buffer.from(text, 'latin1'));
    const [messageAt, markAt] = ['message', 'previousSource'].map((name) => header.indexOf(name));
    const edited = rows.map((cells) =>
      cells[0] === code ? cells.with(messageAt, message).with(markAt, '') : cells,
    );
    return Buffer.from(toWorkbook({ de: toRows([header, ...edited]) })).toString('latin1');
  },
  po(text, code, message) {
    const file = po.parse(text);
    for (const entry of Object.values(file.translations[code] ?? {})) {
      entry.msgstr = [message];
      entry.comments = { ...entry.comments, flag: '', previous: '' };
    }
    return po.compile(file).toString();
  },
  xliff(text, code, message) {
    return text
      .split(/(?=<trans-unit )/)
      .map((unit) =>
        unit.includes(` resname="${code}"`)
          ? unit.replace(/<target.*?<\/target>/s, `<target state="translated">${message}</target>`)
          : unit,
      )
      .join('');
  },
} satisfies Record<string, (text: string, code: string, message: string) => string>;
