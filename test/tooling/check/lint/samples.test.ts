import { readdirSync, readFileSync } from 'node:fs';
import { check } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createLinter } from '../../../../src/tooling/check/lint/linter';
import { createProject, defining, ROOT } from '../../../project';
import { BAD, GOOD } from './samples';

const lint = (source, locale, message, { notes = false, ...key } = {}) =>
  createLinter({ notes })(
    { key: { code: 'shop.text', message: source, language: 'en', params: {}, ...key }, message },
    locale,
  );
const rules = (diagnostics) => diagnostics.map(({ rule }) => rule);

test.each(BAD)('%j in %s is not %j: %s', (source, locale, message, rule) => {
  expect(rules(lint(source, locale, message))).toEqual([rule]);
});

test.each(GOOD)('%j in %s may be %j', (source, locale, message) => {
  expect(lint(source, locale, message)).toEqual([]);
});

test.each([
  ['Be 21 or older.', 'de', 'Sei volljährig.', 'changed-number'],
  ['Children under 12 need an adult.', 'de', 'Kinder nur mit Begleitung.', 'changed-number'],
  [
    '{n, plural, one {# try} other {# tries}}',
    'fr',
    '{n, plural, one {un essai} other {# essais}}',
    'plural-form',
  ],
  ['Happy hour', 'de', 'Happy hour', 'untranslated'],
  ['Closed.', 'de', 'Zu. ', 'spacing'],
  ['{n, plural, one {# sign} other {# signs}}', 'sv', '{n} tecken', 'needs-plural'],
  ['{n, plural, other {#}}', 'ja', '{n, plural, zero {なし} other {#}}', 'plural-form'],
  ['{max, number}', 'de', '{max, number, integer}', 'changed-format'],
])('%j in %s as %j gets only a note, and only on request', (source, locale, message, rule) => {
  expect(lint(source, locale, message, { notes: true })).toMatchObject([
    { rule, severity: 'note' },
  ]);
  expect(lint(source, locale, message)).toEqual([]);
});

test('a file size brings its own unit', () => {
  const judge = (message) =>
    rules(lint('Up to {max}.', 'de', message, { formats: { max: 'bytes' } }));
  expect(['Bis {max} MB.', 'Bis {max, number}.'].flatMap(judge)).toEqual([
    'changed-format',
    'changed-format',
  ]);
  expect(['Bis {max}.', 'Bis {max, number} Byte.'].flatMap(judge)).toEqual([]);
});

test('a source need not be English', () => {
  const source = 'Der Laden hat heute zu.';
  expect(rules(lint(source, 'en', source, { language: 'de' }))).toEqual(['untranslated']);
  expect(lint(source, 'de-AT', source, { language: 'de' })).toEqual([]);
  expect(
    lint('Skriv et gyldigt navn.', 'nb', 'Skriv et gyldigt navn.', { language: 'da' }),
  ).toEqual([]);
});

test('a message with very many combinations of forms is still checked', () => {
  const blocks = Array.from({ length: 60 }, (_, n) => `{p${n}, select, a {x} other {y}}`).join(' ');
  expect(rules(lint(blocks, 'en-GB', `${blocks}}`))).toEqual(['stray-syntax']);
});

test('the shipped catalogs have no errors and no warnings', async () => {
  const files = readdirSync(`${ROOT}/locales`).map((name) => [
    `locales/${name}`,
    readFileSync(`${ROOT}/locales/${name}`),
  ]);
  const { cwd } = createProject({ 'src/a.ts': defining({}), ...Object.fromEntries(files) });
  const { findings, coverage } = await check({ cwd, strict: true });
  expect(findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  expect(Object.keys(coverage)).toHaveLength(files.length);
});
