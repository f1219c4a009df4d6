import { importCatalog } from 'valingo/tools';
import { describe, expect, test } from 'vitest';
import shipped from '../../../src/catalog/shipped';
import { findDamage } from '../../../src/tooling/exchange/find-damage';
import { importFiles } from '../../../src/tooling/exchange/import-catalog';
import { createExchange, listChanges, listReasons } from './create-exchange';

const KEYS = { full: 'The hall is full.', late: 'You are late.', paid: 'Paid' };
const GERMAN = { full: 'Saal voll.', late: 'Zu spät.' };
const setUp = (messages = GERMAN) => createExchange(KEYS, messages);

describe.each(['po', 'xliff', 'csv', 'json'])('a %s file that we exported', (format) => {
  const file = `reply.${format}`;

  test('brings the translator’s changes, and leaves the catalog’s', async () => {
    const app = setUp();
    const sent = await app.send(format);
    app.correct('full', { message: 'Ausverkauft.' });
    app.correct('paid', { message: 'Bezahlt' });
    const result = await app.take(file, sent.replace('Zu spät.', 'Verspätet.'));
    expect(result).toMatchObject({ ok: true, skipped: [] });
    expect(listChanges(result)).toEqual({ late: 'Verspätet.' });
    expect([app.entry('full').message, app.entry('paid').message]).toEqual([
      'Ausverkauft.',
      'Bezahlt',
    ]);
  });

  test('reports a text changed on both sides, until overwrite takes the file’s', async () => {
    const app = setUp();
    const reply = (await app.send(format)).replace('Saal voll.', 'Kein Platz.');
    app.correct('full', { message: 'Ausverkauft.' });
    const { ok, skipped } = await app.take(file, reply);
    expect([ok, skipped[0].reason, app.entry('full').message]).toEqual([
      false,
      'conflict',
      'Ausverkauft.',
    ]);
    expect(skipped[0].message).toMatch(/"Ausverkauft\.".*"Kein Platz\."/);
    await app.take(file, reply, { overwrite: true });
    expect(await app.take(file, reply)).toMatchObject({ ok: true, changed: [], skipped: [] });
    expect(app.entry('full').message).toBe('Kein Platz.');
  });

  test('does not undo a review, or a mark, that the catalog got meanwhile', async () => {
    const app = setUp({ ...GERMAN, full: { message: 'Saal voll.', previousSource: 'Full.' } });
    const sent = await app.send(format);
    app.correct('full', { previousSource: undefined });
    app.correct('late', { previousSource: 'Late.' });
    expect(await app.take(file, sent)).toMatchObject({ ok: true, changed: [], skipped: [] });
  });

  test('comes in as stale where the source changed meanwhile', async () => {
    const app = setUp();
    const reply = (await app.send(format)).replace('Zu spät.', 'Verspätet.');
    app.define({ ...KEYS, late: 'You are early.' });
    await app.take(file, reply);
    expect(app.entry('late')).toMatchObject({
      message: 'Verspätet.',
      previousSource: 'You are late.',
    });
  });

  test('follows a code that was renamed meanwhile', async () => {
    const app = setUp();
    const reply = (await app.send(format)).replace('Zu spät.', 'Verspätet.');
    app.define({ full: KEYS.full, tardy: KEYS.late });
    expect(listChanges(await app.take(file, reply))).toEqual({ tardy: 'Verspätet.' });
  });

  test('does not fail for an untouched key that was deleted meanwhile', async () => {
    const app = setUp();
    const sent = await app.send(format);
    app.define({ full: KEYS.full });
    const result = await app.take(file, sent);
    expect([result.ok, listReasons(result)]).toEqual([true, ['late outdated']]);
  });

  test('restores a catalog that was lost', async () => {
    const sent = await setUp().send(format);
    expect(listChanges(await setUp({}).take(file, sent))).toEqual(GERMAN);
  });

  test('is refused for another language', async () => {
    const app = setUp();
    await expect(app.take(file, await app.send(format), { locale: 'nl' })).rejects.toThrow(
      'says that it is de, and --locale says nl',
    );
  });
});

test('the record of a file that is already out stays valid', async () => {
  expect(await setUp().send('csv')).toContain('"de","valingo-61aa467d-14ca0844"');
});

test('the page’s file says what each edit replaces', async () => {
  const result = await setUp().take('translations.de.json', {
    full: { source: KEYS.full, message: 'Kein Platz.', replaces: 'Voll.' },
    late: { source: KEYS.late, message: 'Verspätet.', replaces: 'Zu spät.' },
  });
  expect([listReasons(result), listChanges(result)]).toEqual([
    ['full conflict'],
    { late: 'Verspätet.' },
  ]);
});

test('flat JSON holds only strings, and for the source language the sources', async () => {
  const { $record, ...strings } = JSON.parse(await setUp().send('json'));
  expect([typeof $record, strings]).toEqual(['string', { $locale: 'de', ...GERMAN, paid: '' }]);
  const english = createExchange(KEYS, {}, 'en');
  const sent = await english.send('json');
  expect(JSON.parse(sent)).toMatchObject(KEYS);
  expect(await english.take('en.json', sent)).toMatchObject({ ok: true, changed: [] });
});

test('a platform’s descriptions are not messages, and its copies of the source replace nothing', async () => {
  const result = await setUp().take('de.json', {
    paid: { message: 'Bezahlt', description: 'A badge' },
    late: KEYS.late,
  });
  expect([listChanges(result), listReasons(result)]).toEqual([{ paid: 'Bezahlt' }, ['late empty']]);
});

test('unreviewed text fills a gap, and never replaces reviewed text', async () => {
  const app = setUp();
  const fuzzy = (code, text) =>
    `#, fuzzy\nmsgctxt "${code}"\nmsgid "${KEYS[code]}"\nmsgstr "${text}"\n\n`;
  const result = await app.take(
    'de.po',
    fuzzy('full', 'Halle.') + fuzzy('late', 'Zu spät.') + fuzzy('paid', 'Zahlt'),
  );
  expect(listReasons(result)).toEqual(['full unreviewed']);
  expect(result.changed).toMatchObject([{ code: 'paid', stale: true }]);
  expect(app.entry('late')).toEqual({ source: KEYS.late, message: 'Zu spät.' });
});

test('without codes, a source decides only if one key has it', async () => {
  const app = createExchange({ ...KEYS, settled: 'Paid' });
  const result = await app.take('de.csv', 'source,target\nYou are late.,Zu spät.\nPaid,Bezahlt');
  expect(listChanges(result)).toEqual({ late: 'Zu spät.' });
  expect(result.skipped[0].message).toContain('several keys have its source: paid, settled');
  const po = await app.take(
    'de.po',
    'msgid "The hall is full."\nmsgstr "Voll."\n\n#: settled\nmsgid "Paid"\nmsgstr "Beglichen"',
  );
  expect(listChanges(po)).toEqual({ full: 'Voll.', settled: 'Beglichen' });
});

test('a deleted key does not give its translation to another key of the file', async () => {
  const result = await setUp().take('de.csv', 'code,source,message\ngone,Paid,Weg\npaid,Paid,');
  expect([result.changed, listReasons(result)]).toEqual([[], ['gone unknown']]);
});

test('two rows that disagree are refused, even if one is the present text', async () => {
  const result = await setUp().take('de.csv', 'code,message\nlate,Zu spät.\nlate,Spät.');
  expect(listReasons(result)).toEqual(['late duplicate']);
});

describe('damaged text', () => {
  test.each([
    ['????????', 'lost letters'],
    ['{label} ??', 'lost letters'],
    ['Za pó?no', 'letters were replaced'],
    ['Zu sp\ufffdt', 'letters were replaced'],
    ['Zu spÃ¤t', 'wrong encoding'],
    ['ÐŸÐ¾Ð·Ð´Ð½Ð¾', 'wrong encoding'],
    ['РџРѕР·РґРЅРѕ', 'wrong encoding'],
    ['Zu sp√§t', 'wrong encoding'],
    ['#NAME?', 'error value'],
    ['#BEZUG!', 'error value'],
    ['#N/A', 'error value'],
    ['Err:502', 'error value'],
    ['=GOOGLETRANSLATE(B2)', 'formula'],
  ])('%s is refused', async (text, cause) => {
    const { ok, skipped } = await setUp().take('de.csv', `code,message\nlate,${text}`);
    expect([ok, skipped[0].message]).toEqual([false, expect.stringContaining(cause)]);
  });

  test('one lost letter at the end shows against the present text', () => {
    expect(findDamage('Zaloguj si?', 'Log in', 'Zaloguj się')).toContain('lost letters');
    expect(findDamage('Blad', 'Error', 'Błąd')).toContain('lost letters');
    expect(findDamage('Prosze', 'Please', 'Proszę')).toBeUndefined();
  });

  test('real text is not taken for it', () => {
    const texts = [
      'Wirklich??',
      'Déjà ?',
      '¿Qué?',
      '本当?はい',
      'NÃO',
      '#1!',
      'IRMÃ”',
      '«Это всё?»',
    ];
    const all = [...texts, ...Object.values(shipped).flatMap(Object.values)];
    expect(all.filter((text) => findDamage(text, '', ''))).toEqual([]);
  });
});

describe('a file whose translations are not found', () => {
  test.each([
    ['de.csv', 'code,message,Deutsch\npaid,,Bezahlt', 'in the column "Deutsch"'],
    ['de.csv', 'code,message,Deutsch\nlate,Zu spät.,\npaid,,Bezahlt', 'in the column "Deutsch"'],
    ['de.csv', 'code,source,message\npaid,Bezahlt,', 'in place of the source'],
    ['de.po', '# Bezahlt\nmsgctxt "paid"\nmsgid "Paid"\nmsgstr ""', 'in comments'],
    [
      'de.xlf',
      '<xliff><trans-unit id="paid"><source>Bezahlt</source></trans-unit></xliff>',
      'in place of the source',
    ],
    [
      'de.xlf',
      '<xliff><trans-unit id="paid"><alt-trans><target>Bezahlt</target></alt-trans></trans-unit></xliff>',
      'in suggestions',
    ],
    [
      'de.po',
      'msgctxt "paid"\nmsgid "Paid"\nmsgstr ""\n\n#~ msgctxt "paid"\n#~ msgid "Pay"\n#~ msgstr "Bezahlt"\n',
      'in obsolete entries',
    ],
    ['de.csv', 'code,message,notes\npaid,,Bezahlt', 'in the column "notes"'],
    ['de.csv', 'code,message\npaid,', 'No translations were found'],
  ])('fails and says where they are: %s (%#)', async (file, content, place) => {
    expect(await setUp().take(file, content)).toMatchObject({
      ok: false,
      errors: [expect.stringContaining(place)],
    });
  });

  test('fails also when the exported translations are still in it', async () => {
    const app = setUp();
    const { errors } = await app.take(
      'de.csv',
      (await app.send('csv')).replace('"Paid"', '"Bezahlt"'),
    );
    expect(errors).toEqual([expect.stringContaining('in place of the source')]);
  });

  test('is only a note when others were found', async () => {
    expect(
      await setUp().take('de.csv', 'code,message,Query\npaid,,Why?\nlate,Spät,'),
    ).toMatchObject({
      ok: true,
      notices: [{ message: expect.stringContaining('the column "Query"') }],
    });
  });
});

test.each([
  ['sr@latin', 'sr-Latn'],
  ['sr_RS@latin', 'sr-Latn'],
  ['de_DE.UTF-8', 'de'],
  ['ca@valencia', 'ca-valencia'],
])('gettext’s %s is our %s', async (name, locale) => {
  const app = createExchange(KEYS, {}, locale);
  const entry = 'msgctxt "paid"\nmsgid "Paid"\nmsgstr "Da"';
  const result = await app.take('x.po', `msgid ""\nmsgstr "Language: ${name}\\n"\n\n${entry}`);
  expect(result.file).toBe(`locales/${locale}.json`);
});

describe('several files', () => {
  test('each go to their language, and two translators’ changes add up', async () => {
    const app = setUp();
    const sent = await app.send('csv');
    app.write(
      'a.csv',
      sent.replace('Saal voll.', 'Kein Platz.').replace('"Paid",""', '"Paid","Eins"'),
    );
    app.write(
      'b.csv',
      sent.replace('Zu spät.', 'Verspätet.').replace('"Paid",""', '"Paid","Zwei"'),
    );
    app.write('fr.json', { paid: 'Payé' });
    const results = await importFiles(['fr.json', 'a.csv', 'b.csv'], { cwd: app.cwd });
    expect(results.map(listChanges)).toEqual([
      { full: 'Kein Platz.', late: 'Verspätet.' },
      { paid: 'Payé' },
    ]);
    expect(listReasons(results[0])).toEqual(['paid duplicate']);
  });

  test('change nothing if one cannot be read', async () => {
    const app = setUp();
    app.write('de.json', { paid: 'Bezahlt' });
    await expect(importFiles(['de.json', 'fr.po'], { cwd: app.cwd })).rejects.toThrow('fr.po');
    expect(app.entry('paid').message).toBe('');
  });

  test('imported at the same time lose nothing', async () => {
    const app = setUp({});
    const codes = Object.keys(KEYS);
    for (const code of codes) app.write(`${code}.de.json`, { [code]: `Text ${code}` });
    await Promise.all(
      codes.map((code) => importCatalog({ cwd: app.cwd, file: `${code}.de.json` })),
    );
    expect(codes.map((code) => app.entry(code).message)).toEqual(
      codes.map((code) => `Text ${code}`),
    );
  });
});
