import { expect, test } from 'vitest';
import { listWholeCategories } from '../../../../src/tooling/exchange/gettext/categories';
import { formatPluralForms } from '../../../../src/tooling/exchange/gettext/format-plural-forms';
import { parsePluralForms } from '../../../../src/tooling/exchange/gettext/parse-plural-forms';
import { createExchange, listChanges, listReasons } from '../create-exchange';

const KEYS = {
  days: 'Wait {n, plural, one {# day} other {# days}}.',
  none: '{n, plural, =0 {None} one {# item} other {# items}}',
};
const POLISH = 'Za {n, plural, one {# dzień} few {# dni} many {# dni} other {# dnia}}.';
const POLISH_HEADER =
  'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);';

const toPo = (header, texts, context = 'msgctxt "days"') =>
  `msgid ""\nmsgstr "Plural-Forms: ${header}\\n"\n\n${context}\nmsgid "Wait {n} day."\nmsgid_plural "Wait {n} days."\n${texts.map((text, index) => `msgstr[${index}] "${text}"\n`).join('')}`;
const take = (locale, ...po) => createExchange(KEYS, {}, locale).take(`${locale}.po`, toPo(...po));

test('the header that we write agrees with Intl', () => {
  const locales = 'ar be br cs cy de fil fr ga gd he hr is ja lt lv mk mt pl pt ro ru sl uk'.split(
    ' ',
  );
  for (const locale of locales) {
    const [formula, rules] = [
      parsePluralForms(formatPluralForms(locale)),
      new Intl.PluralRules(locale),
    ];
    const categories = listWholeCategories(locale);
    const wrong = [...Array(1200).keys()].filter((n) => categories[formula(n)] !== rules.select(n));
    expect([locale, wrong]).toEqual([locale, []]);
  }
  expect(formatPluralForms('de')).toBe('nplurals=2; plural=(n==1 ? 0 : 1);');
});

test.each([
  'plural=EXPRESSION',
  'plural=(n',
  'plural=n ? 1',
  'plural=n n',
  `plural=${'('.repeat(1e5)}`,
  '',
])('a formula that is not valid is not used (%#)', (header) =>
  expect(parsePluralForms(header)).toBeUndefined(),
);

test.each([
  ['pl', POLISH_HEADER, ['{n} a', '%d b', '# c'], 'one {# a} few {# b} many {# c} other {# c}'],
  ['pl', '', ['{n} a', '{n} b', '{n} c'], 'one {# a} few {# b} many {# c} other {# c}'],
  ['de', 'nplurals=2; plural=n==1;', ['{n} b', '{n} a'], 'one {# a} other {# b}'],
  ['fr', 'nplurals=2; plural=n != 1;', ['{n} a', '{n} b'], '=0 {# b} one {# a} other {# b}'],
  ['ja', 'nplurals=2; plural=n != 1;', ['a', '{n} b'], '=1 {a} other {# b}'],
  [
    'cs',
    'nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 3;',
    ['{n} a', '{n} b', '{n} c', '{n} d'],
    'one {# a} few {# b} many {# c} other {# d}',
  ],
])('%s with "%s" becomes an ICU plural', async (locale, header, texts, forms) => {
  expect((await take(locale, header, texts)).changed).toMatchObject([
    { code: 'days', after: `{n, plural, ${forms}}`, stale: false },
  ]);
});

test('a plural without a code is found by its sentences', async () => {
  expect((await take('de', '', ['{n} Tag', '{n} Tage'], '')).changed).toMatchObject([
    { code: 'days', stale: false },
  ]);
});

test.each([
  [POLISH_HEADER, ['{n} a', '', '{n} c'], 'The form for 2, 3, 4 is missing'],
  [POLISH_HEADER, ['{n} a', '{n} b'], 'The form for 0, 5, 6 is missing'],
  [POLISH_HEADER, ['{n} a', '{n b', '{n} c'], 'a brace that is not part of a placeholder'],
  [POLISH_HEADER, ['{n} a', '{ile} b', '{n} c'], 'no placeholder {ile}'],
  ['nplurals=2; plural=n%2;', ['{n} a', '{n} b'], 'does not match the plural rules of pl'],
  ['', ['{n} a', '{n} b'], 'no valid Plural-Forms header'],
])('refuses "%s" with %j', async (header, texts, cause) => {
  expect((await take('pl', header, texts)).skipped).toMatchObject([
    { reason: 'broken', message: expect.stringContaining(cause) },
  ]);
});

test('export writes msgid_plural where gettext can hold the message', async () => {
  const app = createExchange(KEYS, { days: POLISH }, 'pl');
  const text = await app.send('po', { plurals: 'gettext' });
  expect(text).toContain(
    'msgid "Wait {n} day."\nmsgid_plural "Wait {n} days."\nmsgstr[0] "Za {n} dzień."\nmsgstr[1] "Za {n} dni."\nmsgstr[2] "Za {n} dni."',
  );
  expect(text).toContain(`msgid "${KEYS.none}"`);
  await expect(app.send('csv', { plurals: 'gettext' })).rejects.toThrow('only for --format po');
});

test('gettext forms merge three ways, and the form for fractions stays', async () => {
  const app = createExchange(KEYS, { days: POLISH }, 'pl');
  const sent = await app.send('po', { plurals: 'gettext' });
  const edited = sent.replace('Za {n} dzień.', 'Jutro.');
  expect(await app.take('pl.po', sent)).toMatchObject({ ok: true, changed: [], unchanged: 1 });
  expect(listChanges(await app.take('pl.po', edited))).toEqual({
    days: '{n, plural, one {Jutro.} few {Za # dni.} many {Za # dni.} other {Za # dnia.}}',
  });
  expect(await app.take('pl.po', sent)).toMatchObject({ ok: true, changed: [] });
  expect(await app.take('pl.po', edited)).toMatchObject({ ok: true, changed: [] });
  expect(listReasons(await app.take('pl.po', edited.replace('Jutro', 'Zaraz')))).toEqual([
    'days conflict',
  ]);
});

test('an entry that stands twice is named', async () => {
  const entry = 'msgctxt "days"\nmsgid "Wait"\nmsgstr "Warte"\n\n';
  await expect(createExchange(KEYS).take('de.po', entry + entry)).rejects.toThrow(
    'Duplicate msgid',
  );
});

test('a PO export has the headers that msgfmt -c asks for, with fixed values', async () => {
  const text = await createExchange({ word: 'Word' }).send('po');
  expect(text).toContain('"PO-Revision-Date: 1970-01-01 00:00+0000\\n"');
  expect(text).toContain('"Last-Translator: Automatically generated\\n"');
  expect(text).toContain('"Language-Team: none\\n"');
});
