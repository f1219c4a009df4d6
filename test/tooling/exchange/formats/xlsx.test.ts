import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { formatRecord } from '../../../../src/tooling/exchange/export-record';
import { createExchange, listChanges, listReasons } from '../create-exchange';
import { inline, readRows, toRows, toWorkbook } from './workbooks';

const KEYS = {
  days: 'Wait {n, plural, one {# day} other {# days}}.',
  pay: '{by, select, card {Card} other {Payment}} failed.',
  word: 'Word',
};
const POLISH = 'Za {n, plural, =0 {chwilę} one {# dzień} few {# dni} many {# dni} other {# dnia}}.';
const setUp = (messages = {}) => createExchange(KEYS, messages, 'pl');

/** Types into the column "message" of the rows with these forms. */
function fill(bytes, texts, change = (rows) => rows) {
  const [header, ...rows] = readRows(bytes);
  const filled = rows.map((cells) => cells.with(3, texts[cells[1]] ?? cells[3]));
  return toWorkbook({ pl: toRows([header, ...change(filled)]) });
}

describe('export', () => {
  test('has a whole sentence for each form, headed by examples', async () => {
    const rows = readRows(await setUp({ days: POLISH }).send('xlsx'));
    expect(rows.map((cells) => cells.slice(0, 4).join('|'))).toEqual([
      'code|form|source|message',
      'days|0|Wait {n} days.|Za chwilę.',
      'days|1|Wait {n} day.|Za {n} dzień.',
      'days|2, 3, 4, 22|Wait {n} days.|Za {n} dni.',
      'days|5, 6, 7, 25|Wait {n} days.|Za {n} dni.',
      'days|0.5, 1.5, 2.5|Wait {n} days.|Za {n} dnia.',
      'pay|by: card|Card failed.|',
      'pay|by: anything else|Payment failed.|',
      'word||Word|',
    ]);
  });

  test('has a frozen header, widths, and wrapped text cells that hold no formula', async () => {
    const parts = unzipSync(await setUp({ word: '=1+1' }).send('xlsx'));
    const [sheet, styles] = ['worksheets/sheet1', 'styles'].map((name) =>
      strFromU8(parts[`xl/${name}.xml`]),
    );
    expect(sheet).toMatch(/<pane [^>]*ySplit="1"[^>]*state="frozen"/);
    expect(sheet).toMatch(/<col min="4" max="4" width="50"/);
    expect(sheet).toMatch(/<col min="8"[^>]*hidden="1"/);
    expect(sheet).not.toMatch(/<f>|<c r="\w+"\/?>/);
    expect(styles).toMatch(/formatCode="@".*wrapText="1"/);
  });

  test('gives the same bytes at any time', async () => {
    const app = setUp();
    const first = await app.send('xlsx');
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2040, 5, 5) });
    onTestFinished(() => vi.useRealTimers());
    expect(await app.send('xlsx')).toEqual(first);
  });

  test('restores a lost catalog, with its own forms and any text', async () => {
    const word = " =_x0041_ <&> '\t\n😀 ";
    const result = await setUp().take('pl.xlsx', await setUp({ days: POLISH, word }).send('xlsx'));
    expect(listChanges(result)).toEqual({
      days: '{n, plural, =0 {Za chwilę.} one {Za # dzień.} few {Za # dni.} many {Za # dni.} other {Za # dnia.}}',
      word,
    });
  });
});

describe('the rows of a message', () => {
  const BRANCHES = { 'by: card': "L'{by}", 'by: anything else': 'Inna' };
  const JOINED = { pay: "{by, select, card {L''{by}} other {Inna}}" };

  test.each([
    ['as they are', undefined],
    ['sorted', (rows) => rows.toReversed()],
    ['without the record', (rows) => rows.map((cells) => cells.slice(0, 7))],
    [
      'with merged cells for the code',
      (rows) => rows.map((cells) => cells.with(0, cells[1].includes('else') ? '' : cells[0])),
    ],
  ])('are joined %s', async (_, change) => {
    const app = setUp({ days: POLISH });
    const result = await app.take('pl.xlsx', fill(await app.send('xlsx'), BRANCHES, change));
    expect([result.ok, listChanges(result), result.changed[0].stale]).toEqual([
      true,
      JOINED,
      false,
    ]);
  });

  test('are refused while one is empty', async () => {
    const app = setUp();
    const { skipped } = await app.take(
      'pl.xlsx',
      fill(await app.send('xlsx'), { 'by: card': 'Karta' }),
    );
    expect(skipped).toMatchObject([
      { reason: 'broken', message: expect.stringContaining('"by: anything else"') },
    ]);
  });

  test('merge three ways', async () => {
    const app = setUp({ days: POLISH });
    const sent = await app.send('xlsx');
    app.correct('days', { message: 'Dni: {n}' });
    expect(await app.take('pl.xlsx', sent)).toMatchObject({ ok: true, changed: [], skipped: [] });
    expect(listReasons(await app.take('pl.xlsx', fill(sent, { 1: 'Jutro.' })))).toEqual([
      'days conflict',
    ]);
  });

  test('come in as stale after the source changed', async () => {
    const app = setUp();
    const reply = fill(await app.send('xlsx'), BRANCHES);
    app.define({ ...KEYS, pay: KEYS.pay.replace('failed', 'was declined') });
    expect((await app.take('pl.xlsx', reply)).changed).toMatchObject([
      { code: 'pay', stale: true },
    ]);
  });
});

describe('a row without forms', () => {
  const PLAIN = {
    min: 'Pay {min, number, ::currency/EUR}.',
    tip: "Use '{'braces'}' in {name}.",
  };
  const GERMAN = {
    min: 'Zahle {min, number, ::currency/EUR}.',
    tip: "Nutze '{'braces'}' in {name}.",
  };
  const type = (bytes, texts, columns = 8) =>
    toWorkbook({
      de: toRows(
        readRows(bytes).map((cells) =>
          cells.with(3, texts[cells[0]] ?? cells[3]).slice(0, columns),
        ),
      ),
    });

  test('shows no ICU syntax', async () => {
    const rows = readRows(await createExchange(PLAIN, GERMAN).send('xlsx')).slice(1);
    expect(rows.map((cells) => cells.slice(0, 4).join('|'))).toEqual([
      'min||Pay {min}.|Zahle {min}.',
      'tip||Use {braces} in {name}.|Nutze {braces} in {name}.',
    ]);
  });

  test.each([
    ['with', 8],
    ['without', 7],
  ])('is read as a plain sentence %s its record', async (_, columns) => {
    const app = createExchange(PLAIN);
    const texts = { min: 'Zahle {min}.', tip: "Nutze {braces} in d'{name}." };
    const { changed } = await app.take('de.xlsx', type(await app.send('xlsx'), texts, columns));
    expect(changed).toMatchObject([
      { after: GERMAN.min, stale: false },
      { after: "Nutze '{'braces'}' in d''{name}.", stale: false },
    ]);
  });

  test('changes nothing while nobody types in it, even if its key is gone', async () => {
    const app = createExchange(PLAIN, GERMAN);
    const sent = await app.send('xlsx');
    expect(await app.take('de.xlsx', sent)).toMatchObject({ ok: true, changed: [], unchanged: 2 });
    app.define({ tip: PLAIN.tip });
    expect(listReasons(await app.take('de.xlsx', sent))).toEqual(['min outdated']);
  });

  test('has conflicts, and is stale after its source changed', async () => {
    const app = createExchange(PLAIN, { tip: GERMAN.tip });
    const reply = type(await app.send('xlsx'), { min: 'Zahle {min}.', tip: 'In {name}: {braces}' });
    app.correct('tip', { message: 'Klammern in {name}.' });
    app.define({ ...PLAIN, min: PLAIN.min.replace('Pay', 'Send') });
    const result = await app.take('de.xlsx', reply);
    expect(listReasons(result)).toEqual(['tip conflict']);
    expect(result.changed).toMatchObject([{ code: 'min', stale: true }]);
  });

  test('still takes ICU from a translator who types it', async () => {
    const app = createExchange(PLAIN);
    const result = await app.take('de.xlsx', type(await app.send('xlsx'), GERMAN));
    expect(listChanges(result)).toEqual(GERMAN);
  });

  test('is ICU in an older export, whose record has no mark', async () => {
    const app = createExchange(PLAIN, GERMAN);
    const rows = Object.entries(PLAIN).map(([code, source]) => {
      const record = formatRecord({ key: { message: source }, message: GERMAN[code] });
      return [code, '', source, GERMAN[code].replace('.', '!'), record];
    });
    const header = ['code', 'form', 'source', 'message', 'record'];
    const { changed } = await app.take('de.xlsx', toWorkbook({ de: toRows([header, ...rows]) }));
    expect(changed).toMatchObject(rows.map((cells) => ({ after: cells[3], stale: false })));
  });
});

describe('the cells that a translator only reads', () => {
  const OLDER =
    "In {n, plural, one {# day} other {# days}}, pay {min, number, ::percent} '{'net'}'.";
  const setUpStale = () => setUp({ days: { message: POLISH, previousSource: OLDER } });

  test('show an older source as sentences', async () => {
    expect(readRows(await setUpStale().send('xlsx'))[1][5]).toBe(
      'In {n} day, pay {min} {net}.\nIn {n} days, pay {min} {net}.',
    );
  });

  test('leave the older source in the catalog as ICU', async () => {
    const app = setUpStale();
    await app.take('pl.xlsx', fill(await app.send('xlsx'), { 1: 'Jutro.' }));
    expect(app.entry('days')).toMatchObject({
      message: expect.stringContaining('Jutro.'),
      previousSource: OLDER,
    });
  });

  test('show the text of a parent language as sentences, which is not taken for a translation', async () => {
    const app = createExchange(
      { pay: 'Pay {min, number, ::percent}.', days: KEYS.days },
      {},
      'de-CH',
    );
    app.write('locales/de.json', {
      pay: 'Zahle {min, number, ::percent}.',
      days: 'Noch {n, plural, one {# Tag} other {# Tage}}.',
    });
    const sent = await app.send('xlsx');
    expect(
      readRows(sent)
        .map((cells) => cells[4])
        .sort(),
    ).toEqual([
      '',
      'If left empty: Noch {n} Tag.\nNoch {n} Tage.',
      'If left empty: Zahle {min}.',
      'notes',
    ]);
    expect((await app.take('de-CH.xlsx', sent)).errors).toEqual([
      expect.stringContaining('No translations were found.'),
    ]);
  });

  test.each(['ar', 'pl'])('have no ICU for any built-in key in %s', async (locale) => {
    const cells = readRows(
      await createExchange(KEYS, {}, locale).send('xlsx', { builtins: true }),
    ).flat();
    expect(cells.filter((cell) => cell.includes('If left empty')).length).toBeGreaterThan(97);
    expect(cells.filter((cell) => /\{\w+,|'[{}]/.test(cell))).toEqual([]);
  });
});

describe('a cell as Excel or Google Sheets saves it', () => {
  const STRINGS = `<si><t>Słowo</t></si>
    <si><r><t xml:space="preserve">Jedno </t></r><r><rPr><b/><strike val="0"/></rPr><t>słowo</t></r><rPh><t>ヨミ</t></rPh></si>
    <si><t>a_x000D_\nb</t></si>
    <si><r><rPr><strike/></rPr><t>Stare</t></r><r><t>Nowe</t></r></si>`;
  const take = (cell) => {
    const rows = `<row r="1">${inline('Polish, final')}</row>
      <row r="3"><c r="B3" t="inlineStr"><is><t> Translation</t></is></c><c r="AA3" t="str"><v>KEY</v></c></row>
      <row r="900"><c r="A900" s="0"/>${cell.replace('<c', '<c r="B900"')}<c r="AA900" t="str"><v>word</v></c></row>`;
    const old = toRows([
      ['code', 'message'],
      ['word', 'Dawne'],
    ]);
    return setUp().take(
      'pl.xlsx',
      toWorkbook({ Help: toRows([['Read me']]), old, pl: rows }, STRINGS),
    );
  };

  test.each([
    ['<c t="s"><v>0</v></c>', 'Słowo'],
    ['<c t="s"><v>1</v></c>', 'Jedno słowo'],
    ['<c t="s"><v>2</v></c>', 'a\nb'],
    ['<c t="inlineStr"><is><r><t>Sło</t></r><r><t>wo</t></r></is></c>', 'Słowo'],
    ['<c t="str"><f>IFERROR(__xludf.DUMMYFUNCTION("X"),"Słowo")</f><v>Słowo</v></c>', 'Słowo'],
    ['<c><v>18.0</v></c>', '18'],
  ])('%s is read', async (cell, word) => {
    expect(listChanges(await take(cell))).toEqual({ word });
  });

  test.each([
    ['<c t="e"><f>A1/0</f><v>#DIV/0!</v></c>', 'error value'],
    ['<c><f>A1</f></c>', 'has no result'],
    ['<c s="1"><v>45000</v></c>', 'into a date'],
    ['<c t="b"><v>1</v></c>', 'a boolean'],
    ['<c t="s"><v>3</v></c>', 'crossed out'],
    ['<c t="s" s="2"><v>0</v></c>', 'crossed out'],
    ['<c t="s"><v>77</v></c>', 'damaged'],
  ])('%s is refused', async (cell, cause) => {
    expect((await take(cell)).skipped).toMatchObject([
      { reason: 'broken', message: expect.stringContaining(cause) },
    ]);
  });

  test('that is empty points to another sheet', async () => {
    expect((await take('<c/>')).errors).toEqual([expect.stringContaining('the sheet "Help"')]);
  });
});

describe('a file that cannot be read', () => {
  const whole = toWorkbook({
    pl: toRows([
      ['code', 'message'],
      ['word', 'Słowo'],
    ]),
  });

  test.each([
    [Buffer.from('code,message'), 'is not an Excel workbook'],
    [whole.subarray(0, 400), 'or is damaged'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'has a password, or is an old .xls'],
    [toWorkbook({ pl: toRows([['a', 'b']]) }), 'no header row'],
  ])('is refused with the cause (%#)', async (bytes, cause) => {
    await expect(setUp().take('pl.xlsx', bytes)).rejects.toThrow(cause);
  });

  test('is refused when it unpacks beyond the limit, whatever size it states', async () => {
    const bytes = Buffer.from(
      zipSync({ 'xl/a.xml': new Uint8Array(21 * 1024 * 1024) }, { level: 1 }),
    );
    await expect(setUp().take('pl.xlsx', bytes)).rejects.toThrow('limit of 20 MB');
    bytes.writeUInt32LE(100, 22);
    await expect(setUp().take('pl.xlsx', bytes)).rejects.toThrow('limit of 20 MB');
  });
});
