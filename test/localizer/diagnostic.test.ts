import { createLocalizer, localize } from 'valingo';
import { expect, test, vi } from 'vitest';

const tooShort = { code: 'string.tooShort', path: '', params: { min: 3 } };

function listWarnings(issues, options = {}) {
  const warn = vi
    .spyOn(console, 'warn')
    .mockImplementation(() => {})
    .mockClear();
  localize(issues, { localizer: createLocalizer(options), locale: 'de' });
  return warn.mock.calls.flat();
}

test.each([
  [7, 'syntax', 'It is not text. Put it in double quotes.'],
  ['Ab {min', 'syntax', 'It does not parse: a "{" has no closing "}" (at character 4).'],
  ['{}', 'syntax', 'It does not parse: a placeholder has no name (at character 1).'],
  [
    '{{min}}',
    'syntax',
    'It does not parse: a placeholder is not one word in single braces, such as {min} (at character 1).',
  ],
  [
    '{min, zahl}',
    'syntax',
    'It does not parse: "zahl" is not one of number, date, time, plural, selectordinal, select (at character 7).',
  ],
  [
    '{min, plural, one {a}}',
    'syntax',
    'It does not parse: a plural has no "other" form (at character 22).',
  ],
  [
    '{min, plural, other {a} other {b}}',
    'syntax',
    'It does not parse: "other" is there twice (at character 25).',
  ],
  [
    '{min, plural, eins {a} other {b}}',
    'syntax',
    'It does not parse: "eins" is not one of zero, one, two, few, many, other (at character 15).',
  ],
  [
    '{min, number, long}',
    'syntax',
    'It does not parse: "long" is not one of integer, percent (at character 15).',
  ],
  [
    '{min, time, kurz}',
    'syntax',
    'It does not parse: "kurz" is not one of short, medium, long, full (at character 13).',
  ],
  [
    '{min, date, ::Q}',
    'syntax',
    'It does not parse: "Q" is not supported in a date skeleton (at character 13).',
  ],
  [
    '{min, number, ::currency/EURO}',
    'syntax',
    'It does not parse: Invalid currency code : EURO (at character 15).',
  ],
  ["L'{min}", 'quoted-param', "An apostrophe turns {min} into plain text. Write ’ or '' instead."],
])('%j gets one warning that says what is wrong', (text, rule, message) => {
  expect(
    listWarnings([tooShort, tooShort], { catalogs: { de: { 'string.tooShort': text } } }),
  ).toEqual([`valingo: de "string.tooShort" (${rule}): ${message}`]);
});

test('`strict` lists each broken translation on a line of its own', () => {
  const catalogs = { de: { a: 1, b: 2 } };
  const line = (code) => `\n  de "${code}" (syntax): It is not text. Put it in double quotes.`;
  expect(() => createLocalizer({ catalogs, strict: true })).toThrow(line('a') + line('b'));
});

test('a logger that throws gets a warning', () => {
  const onDiagnostic = () => {
    throw new Error('Down');
  };
  expect(listWarnings([{ code: 'nowhere' }], { onDiagnostic })).toEqual([
    'valingo: onDiagnostic threw Error: Down for en "nowhere" (missing): No key or catalog gives it a text. Define it with defineIssue.',
  ]);
});

test('a warning is cut at 500 characters, and there are at most 1,000', async () => {
  vi.resetModules();
  const fresh = await import('valingo');
  const warn = vi
    .spyOn(console, 'warn')
    .mockImplementation(() => {})
    .mockClear();
  fresh.localize(
    Array.from({ length: 1001 }, (_, index) => ({ code: `${index}`.padEnd(600, 'x') })),
  );
  expect(warn).toHaveBeenCalledTimes(1000);
  expect(warn.mock.lastCall[0]).toHaveLength('valingo: '.length + 500);
});
