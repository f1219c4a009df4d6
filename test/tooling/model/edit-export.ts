import { po } from 'gettext-parser';
import Papa from 'papaparse';

/** Writes one translation into an exported file and marks it reviewed, as a translator's tool would. */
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
        unit.startsWith(`<trans-unit id="${code}"`)
          ? unit.replace(/<target.*?<\/target>/s, `<target state="translated">${message}</target>`)
          : unit,
      )
      .join('');
  },
} satisfies Record<string, (text: string, code: string, message: string) => string>;
