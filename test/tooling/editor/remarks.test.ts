import { expect, it } from 'vitest';
import { createLinter } from '../../../src/tooling/check/lint/lint-unit.js';
import { lintUnfinished, rewordForFields } from '../../../src/tooling/editor/page/remarks.js';
import {
  type MessageFields,
  toMessageFields,
} from '../../../src/tooling/project/message-fields.js';
import type { ProjectKey } from '../../../src/tooling/project/translation-unit.js';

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
    'The field for “1, 21, 31, 41” is also used for 21, so it must show the number.',
  ],
])('advice on fields has no ICU in it: %s %s', (locale, message, expected) => {
  const layout = toMessageFields({ key, message }, locale) as MessageFields;
  const advice = createLinter()({ key, message }, locale)
    .map((diagnostic) => rewordForFields(diagnostic.message, layout))
    .join(' ');
  expect(advice).toContain(expected);
  expect(advice).not.toMatch(/[^"]#|, plural|\{…|\bform\b/);
});

it('an empty form is an error, and one that is left out is not', () => {
  const lint = (message: string) => lintUnfinished({ key, message }, 'pl');
  expect(lint('{n, plural, one {a} few {} other { }}')).toEqual({
    rule: 'unfinished',
    severity: 'error',
    message: 'Not finished. Write the sentence for “2, 3, 4, 22”, “0.5, 1.5, 2.5”.',
  });
  expect(lint('{n, plural, one {a} other {b}}')).toBeUndefined();
});
