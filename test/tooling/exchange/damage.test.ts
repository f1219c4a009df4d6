import { po } from 'gettext-parser';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { findDamage } from '../../../src/tooling/exchange/find-damage';
import { createExchange, listChanges, listReasons } from './create-exchange';
import { toRows, toWorkbook } from './formats/workbooks';

const KEYS = { full: 'The hall is full.', late: 'You are too late for this.', ok: 'OK' };
const GERMAN = { full: 'Saal voll.', late: 'Zu spät.', ok: 'OK' };
const setUp = (messages: object = GERMAN) => createExchange(KEYS, messages);

test.each([
  ['is cut off', (text) => text.slice(0, text.indexOf(' spät'))],
  ['has lost a quote', (text) => text.replace('voll."', 'voll.')],
  ['ends in a continued line', (text) => `${text}"und noch`],
])('a PO file that %s is refused', async (_, damage) => {
  const app = setUp();
  await expect(app.take('de.po', damage(await app.send('po')))).rejects.toThrow('closing quote');
});

test.each([
  [[1, 0], 'de.po:4:1: not valid PO: msgstr[1] is where msgstr[0] must be.'],
  [[0, 0], 'de.po:5:1: not valid PO: msgstr[0] is where msgstr[1] must be.'],
  [[0, 2], 'de.po:5:1: not valid PO: msgstr[2] is where msgstr[1] must be.'],
])('a PO file with the plural forms %j is refused', async (numbers, error) => {
  const app = createExchange({ days: '{n, plural, one {# day} other {# days}}' });
  const forms = numbers.map((number) => `msgstr[${number}] "{n} ${number ? 'Tage' : 'Tag'}"`);
  const text = ['msgctxt "days"', 'msgid "{n} day"', 'msgid_plural "{n} days"', ...forms];
  await expect(app.take('de.po', text.join('\n'))).rejects.toThrow(error);
});

test('a quote in a PO comment, and a # in a text, are fine', async () => {
  const text = '# 5" disk\nmsgctxt "full"\nmsgid "The hall is full."\nmsgstr "Saal #1: \\"voll."';
  expect(listChanges(await setUp().take('de.po', text))).toEqual({ full: 'Saal #1: "voll.' });
});

test('an unquoted comma does not cut a message short where the next column is empty', async () => {
  await expect(setUp().take('de.csv', 'code,message,notes\nfull,Leider, voll.,\n')).rejects.toThrow(
    'row 2 has more cells',
  );
});

describe('PO that a converter has reduced to location, source and target', () => {
  const toCsv = (text) =>
    Papa.unparse(
      Object.values(po.parse(text).translations)
        .flatMap((byId) => Object.values(byId))
        .filter(({ msgid }) => msgid)
        .map(({ comments, msgid, msgstr }) => ({
          location: comments?.reference,
          source: msgid,
          target: msgstr[0],
        })),
    );

  test('still leaves a correction in the catalog', async () => {
    const app = setUp();
    const reply = toCsv(await app.send('po')).replace('Zu spät.', 'Verspätet.');
    app.correct('full', { message: 'Ausverkauft.' });
    expect(listChanges(await app.take('de.csv', reply))).toEqual({ late: 'Verspätet.' });
  });

  test('tells two keys with one source apart, after csv2po has made PO of it again', async () => {
    const app = createExchange({ a: 'Email', b: 'Email' }, { a: 'Mail', b: 'Post' });
    const reply = (await app.send('po'))
      .replace(/^#: (\w) (\S+)\n#\. .*\nmsgctxt .*/gm, '#: $1+$2\nmsgctxt "$1 $2"')
      .replace('Post', 'E-Post');
    expect(reply).toContain('#: b+valingo-');
    expect(await app.take('de.po', reply)).toMatchObject({
      ok: true,
      changed: [{ code: 'b', after: 'E-Post' }],
    });
  });

  test('does not replace a plural with its first form', async () => {
    const app = createExchange(
      { days: '{n, plural, one {# day} other {# days}}' },
      { days: '{n, plural, one {# Tag} other {# Tage}}' },
    );
    const reply = toCsv(await app.send('po', { plurals: 'gettext' }));
    expect(listReasons(await app.take('de.csv', reply))).toEqual(['days broken']);
  });
});

test('our CSV, saved as a workbook, comes back without its apostrophes', async () => {
  const app = createExchange({ more: '+1 guest' }, { more: '+1 Gast' });
  const { data } = Papa.parse((await app.send('csv')).replace('Gast', 'Person'));
  const result = await app.take('de.xlsx', toWorkbook({ de: toRows(data) }));
  expect(listChanges(result)).toEqual({ more: '+1 Person' });
});

test.each([
  ['007', '7', true],
  ['+49', '49', true],
  ['1-2', '01. Feb', true],
  ['3-5', '5-Mar', true],
  ['1/2', '01/02/26', true],
  ['Wahr', 'WAHR', true],
  ['True', 'TRUE', true],
  ['007', '008', false],
  ['1.5', '1,5', false],
  ['1-2', '1 bis 2', false],
  ['TRUE', 'WAHR', false],
])('whether a spreadsheet has turned %s into %s: %s', (before, after, isDamaged) => {
  expect(!!findDamage(after, 'Source', before)).toBe(isDamaged);
  expect(!!findDamage(after, before, '')).toBe(isDamaged);
});

describe('a text that was exported for another key', () => {
  test('is refused where the column was sorted alone, until overwrite takes it', async () => {
    const app = setUp();
    const reply = (await app.send('csv')).replace(/Saal voll\.|Zu spät\./g, (text) =>
      text === GERMAN.full ? GERMAN.late : GERMAN.full,
    );
    expect(listReasons(await app.take('de.csv', reply))).toEqual(['full broken', 'late broken']);
    expect((await app.take('de.csv', reply, { overwrite: true })).changed).toHaveLength(2);
  });

  test('is taken where that key has it too', async () => {
    const app = setUp();
    const reply = (await app.send('csv')).replace(/Saal voll\.|Zu spät\./g, 'OK');
    expect(listChanges(await app.take('de.csv', reply))).toEqual({ full: 'OK', late: 'OK' });
  });
});

describe('a platform’s copy of the source', () => {
  test('fails as a delivery, also if one text is the same in both languages', async () => {
    expect(await setUp().take('de.json', KEYS)).toMatchObject({ ok: false, changed: [] });
  });

  test('fills an empty entry with a word, but not with a sentence', async () => {
    expect(listChanges(await setUp({}).take('de.json', KEYS))).toEqual({ ok: 'OK' });
  });

  test('does not replace the translation of an inline text, whose source it has as ICU', async () => {
    const app = createExchange({}, {});
    app.write('src/a.ts', `import { z } from 'zod'; z.string().min(1, "Don't skip it");`);
    app.write('locales/de.json', { "Don't skip it": 'Bitte ausfüllen' });
    const result = await app.take(
      'de.json',
      { "Don't skip it": "Don''t skip it" },
      { inline: true },
    );
    expect(listReasons(result)).toEqual(["Don't skip it empty"]);
  });
});
