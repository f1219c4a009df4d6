import { check } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createProject, defining } from '../../project';

const run = (files, options = {}) => check({ cwd: createProject(files).cwd, ...options });
const brief = ({ findings }) =>
  findings.map(
    ({ file, line, column, code, rule, severity }) =>
      `${file}:${line}:${column} ${code} ${rule} ${severity}`,
  );

test('each finding has its place, and coverage counts each key once', async () => {
  const result = await run({
    'src/a.ts': defining({
      good: 'G',
      bad: '{n}',
      old: 'New',
      empty: 'E',
      absent: 'A',
      number: 'N',
    }),
    'locales/de.json': `{
"good": "Gut",
"bad": "{zahl}",
"old": { "source": "Old", "message": "Alt" },
"empty": { "source": "E", "message": "" },
"gone": "Weg",
"number": 7,
"good": "Gut",
"string.tooShort@pin": "{minimum}"
}`,
  });
  expect(brief(result)).toEqual([
    'locales/de.json:1:1 absent missing warning',
    'locales/de.json:3:8 bad unknown-param error',
    'locales/de.json:4:38 old stale warning',
    'locales/de.json:5:38 empty missing warning',
    'locales/de.json:6:1 gone unused warning',
    'locales/de.json:7:11 number syntax error',
    'locales/de.json:8:1 good duplicate error',
    'locales/de.json:9:24 string.tooShort@pin unknown-param error',
  ]);
  expect(result.coverage).toEqual({
    de: { total: 7, translated: 1, missing: 2, stale: 1, faulty: 3 },
  });
  expect(result.ok).toBe(false);
});

test('warnings fail only `strict`', async () => {
  const files = { 'src/a.ts': defining({ a: 'A' }), 'locales/de.json': {} };
  expect([(await run(files)).ok, (await run(files, { strict: true })).ok]).toEqual([true, false]);
});

test('a key is not missing where the source, a parent or a shipped catalog has it', async () => {
  const empty = { a: '', required: '' };
  const files = {
    'src/a.ts': defining({ a: 'A' }),
    'locales/de.json': { a: 'Ä' },
    'locales/de-CH.json': empty,
    'locales/en-GB.json': empty,
  };
  expect(brief(await run(files))).toEqual([]);
  expect(brief(await run({ ...files, 'locales/yo.json': { a: 'A' } }))).toContain(
    'locales/yo.json:1:1 required missing warning',
  );
});

test('an imported key is checked against its entry’s source when this run imports nothing', async () => {
  const files = {
    'src/a.ts': '',
    'locales/de.json': { lib: { source: '{n}', message: '{m}', imported: true } },
  };
  expect(brief(await run(files))).toEqual(['locales/de.json:4:16 lib unknown-param error']);
});

test('`source` takes the keys from a catalog', async () => {
  const files = {
    'locales/en.json': { a: { b: '{n} left' }, c: 'C' },
    'locales/yo.json': { 'a.b': 'Dim' },
  };
  expect(brief(await run(files, { source: 'locales/en.json' }))).toEqual([
    'locales/yo.json:1:1 c missing warning',
    'locales/yo.json:2:10 a.b dropped-param warning',
  ]);
});

test.each([
  [{ 'locales/de.json': {} }, 'No source files match src'],
  [{ 'src/a.ts': '' }, 'There are no catalogs in locales'],
  [{ 'package.json': { valingo: { folder: 'x' } } }, 'there is no option "folder"'],
  [{ 'package.json': { valingo: { locales: 'de' } } }, '"locales" must be a list of strings'],
  [{ 'package.json': { valingo: { locales: ['../de'] } } }, '"../de" is not a language tag'],
])('with %j it cannot pass, as it cannot run', async (files, cause) => {
  await expect(run(files)).rejects.toThrow(cause);
});

test('a note fails no run, and leaves the message done', async () => {
  const files = { 'src/a.ts': defining({ a: 'Closed.' }), 'locales/de.json': { a: 'Zu. ' } };
  const result = await run(files, { strict: true });
  expect(brief(result)).toEqual(['locales/de.json:2:8 a spacing note']);
  expect(result).toMatchObject({ ok: true, coverage: { de: { translated: 1 } } });
});

test('the old number of a stale translation is reported once', async () => {
  const files = {
    'src/a.ts': defining({ a: 'From 21' }),
    'locales/de.json': { a: { source: 'From 18', message: 'Ab 18' } },
  };
  expect(brief(await run(files))).toEqual(['locales/de.json:4:16 a stale warning']);
});

test('`locale` checks only those languages, which still inherit from the others', async () => {
  const files = {
    'src/a.ts': defining({ a: 'A' }),
    'locales/de.json': { a: 'Ä' },
    'locales/de-CH.json': {},
    'locales/fr.json': { a: '{' },
  };
  const result = await run(files, { locale: 'de_ch', strict: true });
  expect([result.ok, Object.keys(result.coverage)]).toEqual([true, ['de-CH']]);
  expect((await run(files, { locale: ['de', 'fr'] })).ok).toBe(false);
  await expect(run(files, { locale: 'it' })).rejects.toThrow(
    'There is no catalog for "it". The languages are: de, de-CH, fr.',
  );
  await expect(run(files, { locale: [] })).rejects.toThrow('There is no catalog');
});

test('an app’s own texts in a shared file are not read as ICU', async () => {
  const files = {
    'src/a.ts': defining({ a: 'A' }),
    'locales/de.json': { a: 'Ä', hello: 'Hallo {{name}}' },
  };
  expect(brief(await run(files))).toEqual([]);
});
