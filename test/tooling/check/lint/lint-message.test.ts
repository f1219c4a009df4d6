import { expect, test } from 'vitest';
import { buildExpectation } from '../../../../src/tooling/check/lint/expectation';
import { lintMessage } from '../../../../src/tooling/check/lint/lint-message';

const COUNTED = 'At least {min, plural, one {# character} other {# characters}}';
const lint = (text, locale, source = COUNTED) =>
  lintMessage(
    text,
    locale,
    buildExpectation({ key: { code: 'key', message: source, language: 'en' } }),
  );

test.each([
  ['Mindestens {minimum}', 'de', 'unknown-param', 'There is no placeholder {minimum}. Write {min}'],
  ['{min} bis {max}', 'de', 'unknown-param', 'This message has {min}.'],
  [
    '{min, flertal, en {a} andre {b}}',
    'da',
    'syntax',
    '"flertal" is not a keyword. Keywords stay in English: plural',
  ],
  [
    '{min, plural, en {#} other {#}}',
    'da',
    'syntax',
    '"en" is not a plural form. The names of forms stay in English: one, other',
  ],
  ['{min, plural, one {#}}', 'de', 'syntax', 'The form "other" is missing'],
  ['Mindestens {{min}}', 'de', 'syntax', '{{min}} is i18next’s syntax. Write {min}'],
  ['{{min, number}} Zeichen', 'de', 'syntax', 'is i18next’s syntax'],
  ['{min,\u00a0plural, other {#}}', 'de', 'syntax', 'a no-break or wide space'],
  ['{min，plural，other {#}}', 'ja', 'syntax', 'an English comma'],
  ['{min, plural, one {#}, other {#}}', 'de', 'syntax', 'Remove the comma'],
  ["{min, plural, one {l'# a} other {d'# b}}", 'fr', 'syntax', 'Write ’ instead'],
  [
    '{min, plural, one {{min}} other {{die Zahl}}}',
    'de',
    'syntax',
    'Only the name of a placeholder',
  ],
  ["Moins d'{minimum}", 'fr', 'quoted-param', 'and {min} as in the source'],
  ['{min, date}', 'de', 'dropped-param', 'is a number, not a date'],
  ['{min, plural, one {# Zeichen} other {# …}}', 'de', 'unfinished', 'the … in the form "other"'],
  ['{min, plural, one {один} few {#} many {#} other {#}}', 'ru', 'plural-form', 'also used for 21'],
  ['Mindestens {min', 'de', 'syntax', 'Add the missing "}"'],
  ['Mindestens {die Zahl}', 'de', 'syntax', 'This message has {min}.'],
  [
    '{min, number, ganz}',
    'de',
    'syntax',
    'Styles stay in English: "ganz" is not one of integer, percent',
  ],
  ['{min, plural, one # other #}', 'de', 'syntax', 'as in {min, plural, one {# …} other {# …}}'],
  ["{min, plural, other {moins d'#}}", 'fr', 'syntax', 'Write ’ instead'],
  [
    "{min} : l'{label} n'est pas valide",
    'fr',
    'quoted-param',
    "The apostrophe before {label} turns it into plain text. Write ’ or ''",
  ],
  ["Moins d'{min}", 'fr', 'quoted-param', '{min}'],
  ['Zu kurz', 'de', 'dropped-param', 'The source shows {min}'],
  ['{min, plural, one {Zeichen} other {Zeichen}}', 'de', 'dropped-param', '# inside'],
  [
    '{min, plural, one {# znak} other {# znaków}}',
    'pl',
    'plural-form',
    'Add few {…} for 2, 3, 4; and many {…} for 0, 5, 6.',
  ],
  [
    '{min, plural, =1 {# символ} few {#} many {#} other {#}}',
    'ru',
    'plural-form',
    'one {…} for 21, 31, 41',
  ],
])('%j in %s is %s', (text, locale, rule, advice) => {
  expect(lint(text, locale)).toMatchObject([{ rule, message: expect.stringContaining(advice) }]);
});

test.each([
  ['{min, plural, one {# caractère} other {# caractères}}', 'fr'],
  ['{min, plural, =1 {ein Zeichen} other {# Zeichen}}', 'de'],
  ['{min, plural, one {# znak} few {# znaky} other {# znaků}}', 'cs'],
  ["L’{label} n'a pas {min}, l''{label}", 'fr'],
  ['{min}文字以上', 'ja'],
  ['<name>@<host> {min}', 'de'],
])('%j in %s is fine', (text, locale) => {
  expect(lint(text, locale)).toEqual([]);
});

test('a param that only picks a form may be left out, and braces that the source quotes may stay', () => {
  expect(lint('項目', 'ja', '{n, plural, one {Item} other {Items}}')).toEqual([]);
  expect(lint("'{name}' ist {name}", 'de', "'{name}' is {name}")).toEqual([]);
});

test('the forms of a select are not translated', () => {
  const source = '{g, select, male {He} female {She} other {They}}';
  expect(lint('{g, select, männlich {Er} other {Sie}}', 'de', source)).toMatchObject([
    { message: expect.stringContaining('never "männlich"') },
  ]);
  expect(lint('{g, select, male {Er} other {Sie}}', 'de', source)).toEqual([]);
});
