import { expect, it } from 'vitest';
import { createLinter } from '../../../../src/tooling/check/lint/linter.js';
import {
  lintEmptyFields,
  rewordForFields,
} from '../../../../src/tooling/editor/page/field-advice.js';
import {
  type MessageFields,
  toMessageFields,
} from '../../../../src/tooling/project/message-fields.js';
import type { ProjectKey } from '../../../../src/tooling/project/translation-unit.js';

const source = '{n, plural, one {Only # seat is left.} other {Only # seats are left.}}';
const key = { code: 'seats', message: source, language: 'en' } as ProjectKey;

it.each([
  ['pl', 'Tylko {n} miejsc.', 'Change it in each field'],
  ['pl', '{n, plural, one {# miejsce} other {# miejsca}}', 'Fill in the empty fields.'],
  ['de', 'Nur wenige Plätze.', 'Put {n} where it belongs.'],
  ['de', "{n, plural, one {Ein Platz} other {'#' Plätze: #}}", 'Write {n}.'],
  ['de', '{n, plural, one {Only # seat is left.} other {# Plätze}}', 'The field for “1” is'],
  [
    'ru',
    '{n, plural, one {Одно место} few {# места} many {# мест} other {# места}}',
    'The field for “1, 21, 31, 41” is also used for 21, so write {n} in it for the number.',
  ],
])('advice on fields has no ICU in it: %s %s', (locale, message, expected) => {
  const layout = toMessageFields({ key, message }, locale) as MessageFields;
  const advice = createLinter()({ key, message }, locale)
    .map((diagnostic) => rewordForFields(diagnostic, layout))
    .join(' ');
  expect(advice).toContain(expected);
  expect(advice).not.toMatch(/[^"]#|, plural|\{…|\bform\b/);
});

it.each([
  ['Only a few are left.', 'The field for “area: stalls · n: 1” is the same'],
  ['…', 'Replace the … in the field for “area: stalls · n: 1”'],
])('advice names the whole field of a message with two choices: %s', (text, expected) => {
  const toMessage = (first: string, second: string, third: string) =>
    `{area, select, stalls {{n, plural, one {${first}} other {${second}}}} other {${third}}}`;
  const unit = {
    key: { ...key, message: toMessage('Only a few are left.', 'Many are left.', 'It is full.') },
    message: toMessage(text, 'Viele frei.', 'Voll.'),
  };
  const layout = toMessageFields(unit, 'de') as MessageFields;
  expect(createLinter()(unit, 'de').map((each) => rewordForFields(each, layout))).toEqual([
    expect.stringContaining(expected),
  ]);
});

it('a copy of the whole source is not blamed on one field', () => {
  expect(createLinter()({ key, message: source }, 'de')).toMatchObject([
    { message: 'This is the same as the source. Translate it.' },
  ]);
});

it('an empty form is an error, and one that is left out is not', () => {
  const lint = (message: string) => lintEmptyFields({ key, message }, 'pl');
  expect(lint('{n, plural, one {a} few {} other { }}')).toEqual({
    rule: 'unfinished',
    severity: 'error',
    message: 'Not finished. Write the sentence for “2, 3, 4, 22”, “0.5, 1.5, 2.5”.',
  });
  expect(lint('{n, plural, one {a} other {b}}')).toBeUndefined();
});
