import { strToU8, zipSync } from 'fflate';
import { readWorkbook } from '../../../../src/tooling/exchange/formats/xlsx/workbook';

const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="General"/></numFmts>
  <fonts><font/><font><strike/></font></fonts>
  <cellXfs><xf numFmtId="164" fontId="0"/><xf numFmtId="14"/><xf fontId="1"/></cellXfs></styleSheet>`;

/** A workbook from the XML of each sheet's rows, and of its shared strings. */
export function toWorkbook(sheets, strings = '') {
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://x/${type}" Target="${target}"/>`;
  const list = Object.entries(sheets);
  const parts = {
    '_rels/.rels': `<Relationships>${link('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${list.map(([name], at) => `<sheet name="${name}" state="${name === 'old' ? 'hidden' : 'visible'}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list.map((_, at) => link(`s${at}`, 'worksheet', `/xl/worksheets/sheet${9 - at}.xml`)).join('')}${link('t', 'sharedStrings', 'sharedStrings.xml')}${link('u', 'styles', 'styles.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(
      list.map(([, rows], at) => [
        `xl/worksheets/sheet${9 - at}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}
export const inline = (text = '') => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const toRows = (rows) =>
  rows.map((cells) => `<row>${Array.from(cells, inline).join('')}</row>`).join('');
export const readRows = (bytes) =>
  readWorkbook(Buffer.from(bytes), 'file')[0].rows.map((cells) =>
    Array.from(cells, (cell) => cell?.text ?? ''),
  );
