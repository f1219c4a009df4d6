// intl-messageformat and Intl are the reference. docs/keys.md lists where we differ on purpose,
// and render.test.ts has those cases.
import { parse } from '@formatjs/icu-messageformat-parser';
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import { describe, expect, test } from 'vitest';
import { unlessFuzzing } from '../fuzz.js';

const LANGUAGES = Object.keys(shipped);
/** Other digits, other groups, and the rules that look furthest into a number. */
const UNUSUAL =
  'ar-EG fa-AF de-CH en-IN es-MX my ne zh-u-nu-hanidec ff-Adlm br cy ga kw lv mt'.split(' ');

function compile(message, locale) {
  const localizer = createLocalizer({ catalogs: { [locale]: { text: message } }, strict: true });
  return (params, timeZone = 'UTC') =>
    localize([{ code: 'text', path: '', params }], { localizer, locale, timeZone })[0].message;
}

const whole = fc.oneof(
  fc.nat(30),
  fc.nat(3000),
  fc.maxSafeInteger(),
  fc.tuple(fc.nat(120), fc.nat(9)).map(([digits, zeros]) => digits * 10 ** zeros),
);
// With no more than three decimals, the reference does not round.
const number = fc.oneof(
  whole,
  fc.integer({ min: -9999, max: 99_999 }).map((n) => n / 8),
);
const word = fc.stringMatching(/^[a-z]{1,6}$/);
const time = fc.integer({ min: Date.UTC(1880, 0), max: Date.UTC(2100, 0) });

const choice = (head, forms, body) =>
  fc
    .subarray(forms)
    .chain((some) =>
      fc.tuple(...[...some, 'other'].map((form) => body.map((text) => `${form} {${text}}`))),
    )
    .map((branches) => `{${head} ${branches.join(' ')}}`);

const PLURAL_FORMS = ['=0', '=1', '=21', 'zero', 'one', 'two', 'few', 'many'];
const { message } = fc.letrec((tie) => ({
  message: fc.array(tie('part'), { maxLength: 3 }).map((parts) => parts.join(' ')),
  part: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('Text', "it''s", "'{ '", '<b>', '#', '#', '{word}', '{n, number}'),
    fc
      .constantFrom(
        'integer',
        '::.00',
        '::currency/EUR .00',
        '::compact-long',
        '::percent .0',
        '::unit/meter sign-always',
        '::group-off',
        '::000',
      )
      .map((style) => `{n, number, ${style}}`),
    fc
      .constantFrom('', ', short', ', medium', ', long', ', full', ', ::yMMMd', ', ::EEEEHm')
      .chain((style) => fc.constantFrom(`{d, date${style}}`, `{d, time${style}}`)),
    choice('n, plural,', PLURAL_FORMS, tie('message')),
    choice('m, plural, offset:1', PLURAL_FORMS, tie('message')),
    choice('m, selectordinal,', PLURAL_FORMS, tie('message')),
    choice('kind, select,', ['a', 'b', 'true'], tie('message')),
  ),
}));
const params = fc.record({
  n: number,
  m: fc.nat(1200),
  d: time,
  word,
  kind: fc.constantFrom('a', 'b', 'c', 'constructor', true),
});

const withoutIsolates = (text) => text.replace(/[\u2068\u2069]/g, '');
// There are many languages, so each gets few runs, except when fuzzing.
const FEW = unlessFuzzing({ numRuns: 25 });

test('our parser is the one of intl-messageformat', () => {
  expect(parse).toBe(IntlMessageFormat.__parse);
});

describe.each(LANGUAGES)('in %s', (language) => {
  test('any message reads as in intl-messageformat', () => {
    const formatters = {
      getNumberFormat: (locale, options) => new Intl.NumberFormat(locale, options),
      getPluralRules: (locale, options) => new Intl.PluralRules(locale, options),
      getDateTimeFormat: (locale, options) =>
        new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }),
    };
    fc.assert(
      fc.property(message, params, (body, values) => {
        const text = `[${body}]`;
        const reference = new IntlMessageFormat(
          text,
          language,
          {},
          { ignoreTag: true, formatters },
        );
        expect(withoutIsolates(compile(text, language)(values))).toBe(reference.format(values));
      }),
      unlessFuzzing({ ...FEW, seed: LANGUAGES.indexOf(language) }),
    );
  });

  test('each shipped plural reads as in intl-messageformat', () => {
    const plurals = Object.values(shipped[language]).filter((text) =>
      /, (plural|number)/.test(text),
    );
    expect(plurals.length).toBeGreaterThan(0);
    const pairs = plurals.map((text) => [
      compile(text, language),
      new IntlMessageFormat(text, language),
    ]);
    fc.assert(
      fc.property(number, (n) => {
        const values = { min: n, max: n, length: n, divisor: n, width: n, height: n };
        expect(pairs.map(([ours]) => withoutIsolates(ours(values)))).toEqual(
          pairs.map(([, reference]) => reference.format(values)),
        );
      }),
      FEW,
    );
  });
});

test.each([...LANGUAGES, ...UNUSUAL])('whole numbers in %s read and count as in Intl', (locale) => {
  const forms = ['zero', 'one', 'two', 'few', 'many', 'other']
    .map((form) => `${form} {${form}}`)
    .join(' ');
  const ours = compile(`{n, number} {n, plural, ${forms}} {n, selectordinal, ${forms}}`, locale);
  const format = new Intl.NumberFormat(locale);
  const [cardinal, ordinal] = ['cardinal', 'ordinal'].map(
    (type) => new Intl.PluralRules(locale, { type }),
  );
  const isWrong = (n) =>
    ours({ n }) !== `${format.format(n)} ${cardinal.select(n)} ${ordinal.select(n)}`;
  const numbers = [...Array(2200).keys(), ...fc.sample(whole, 300), 1e6, 2e6 + 1, 1e15, -1, -1000];
  expect(numbers.filter(isWrong)).toEqual([]);
});

test('a date reads as in Intl, in every time zone', () => {
  const ours = compile('{d, date, full} {d, time, medium}', 'en');
  const { date, time: clock } = IntlMessageFormat.formats;
  const anyTime = fc.oneof(time, fc.integer({ min: -8e15, max: 8e15 }));
  // The hours around two changes of the clocks.
  const changes = [Date.UTC(2030, 2, 31, 1), Date.UTC(2030, 10, 3, 6)].flatMap((at) => [
    at - 1,
    at,
  ]);
  const samples = fc.sample(anyTime, 2000);
  for (const timeZone of Intl.supportedValuesOf('timeZone')) {
    const formats = [date.full, clock.medium].map(
      (style) => new Intl.DateTimeFormat('en', { ...style, timeZone }),
    );
    for (const d of [...changes, ...samples.splice(0, 4)]) {
      expect(ours({ d }, timeZone), `${d} in ${timeZone}`).toBe(
        formats.map((format) => format.format(d)).join(' '),
      );
    }
  }
});

test('a time that names its zone names the reader’s', () => {
  const ours = compile('{d, time, ::Hmz}', 'en');
  const d = Date.UTC(2030, 0, 15, 12);
  expect([
    ours({ d }, 'America/New_York'),
    ours({ d }, 'Asia/Tokyo'),
    ours({ d }, 'Nowhere'),
  ]).toEqual(['07:00 EST', '21:00 GMT+9', '12:00 UTC']);
});
