import { createLocalizer, defineIssue, localize } from 'valingo';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

let count = 0;

/** Renders `translation` of a fresh key whose source is `source`. */
function show(
  source,
  params,
  { locale = 'en', translation = '', tag = locale, timeZone = undefined, formats = undefined } = {},
) {
  const key = defineIssue(`render.${count++}`, source, { formats });
  const localizer = createLocalizer({ catalogs: { [tag]: { [key.code]: translation } } });
  return localize([key.create(params)], { localizer, locale, timeZone })[0].message;
}

describe('numbers', () => {
  const polish = '{n, plural, one {# znak} few {# znaki} many {# znaków} other {# znaku}}';
  test.each([
    [1, '1 znak'],
    [2, '2 znaki'],
    [5, '5 znaków'],
    [22, '22 znaki'],
    [1.0001, '1,0001 znaku'],
  ])('Polish counts %d as %s', (n, expected) => {
    expect(show('{n, number}', { n }, { locale: 'pl', translation: polish })).toBe(expected);
  });

  test.each([
    ['{n, number}', 0.0001, '0.0001'],
    ['{n, number}', 1e-25, '0.0000000000000000000000001'],
    ['{n, number}', 123456789012345678901234567891n, '123,456,789,012,345,678,901,234,567,891'],
    ['{n, plural, other {#}}', 9007199254740993n, '9,007,199,254,740,993'],
    ['{n, plural, one {one} other {#}}', 1.00001, '1.00001'],
    ['{n, number, percent}', 0.125, '12.5%'],
    ['{n, number, ::currency/EUR}', 0.001, '€0.001'],
    ['{n, number, ::currency/EUR}', 5, '€5.00'],
    ['{n, number, ::percent scale/100}', 0.07, '7%'],
    ['{n, number, ::sign-always}', 1e-25, '+0.0000000000000000000000001'],
    ['{n, number}', Infinity, '∞'],
    ['{n, number}', -0, '0'],
  ])('%s does not round %s', (message, n, expected) => {
    expect(show(message, { n })).toBe(expected);
  });

  test.each([
    ['integer', 1.6, '2'],
    ['::.00', 1.239, '1.24'],
    ['::.00*', 1.239, '1.239'],
    ['::.00*', 1, '1.00'],
    ['::@@', 1239, '1,200'],
    ['::compact-short', 1239, '1.2K'],
    ['::currency/EUR precision-currency-standard', 0.1 + 0.2, '€0.30'],
    ['::currency/JPY precision-currency-cash', 1239.4, '¥1,239'],
    ['::currency/EUR rounding-mode-floor', 1.239, '€1.23'],
    ['::currency/EUR precision-increment/0.05', 1.239, '€1.25'],
    ['::precision-increment/0.25', 1.3, '1.25'],
    ['::precision-increment/50', 1239, '1,250'],
    ['::precision-increment/0.31', 1.2391, '1.2391'],
    ['::precision-increment/0.13', 1.2391, '1.2391'],
    ['::precision-increment', 1.2391, '1.2391'],
    ['::precision-unlimited', 1.2391, '1.2391'],
  ])('the precision of %s holds: %d is %s', (style, n, expected) => {
    expect(show(`{n, number, ${style}}`, { n })).toBe(expected);
  });

  test.each([
    ['::percent scale/100', 0.25, '25%'],
    ['::%x100', 0.25, '25%'],
    ['::percent', 0.25, '25%'],
    ['::percent scale/1', 0.25, '25%'],
    ['::percent scale/0.01', 25, '25%'],
    ['::scale/100', 0.07, '7'],
    ['::currency/EUR unit-width-short', 5, '€5.00'],
    ['::currency/EUR unit-width-iso-code', 5, 'EUR\u00a05.00'],
    ['::unit/meter unit-width-short', 5, '5 m'],
  ])('%s of %d is %s', (style, n, expected) => {
    expect(show(`{n, number, ${style}}`, { n })).toBe(expected);
  });

  test.each([
    ['ar-SA', 'ar', '١٬٢٣٤'],
    ['ar-SA-u-nu-latn', 'ar', '1,234'],
    [new Intl.Locale('ar-SA', { numberingSystem: 'latn' }), 'ar', '1,234'],
    ['hi-u-nu-deva', 'hi', '१,२३४'],
    ['hi', 'hi-u-nu-deva', '१,२३४'],
    ['hi-u-nu-latn', 'hi-u-nu-deva', '1,234'],
    ['hi-u-nu-deva', 'de', '1,234'],
  ])('%s reads a text in %s with the digits %s', (locale, tag, expected) => {
    expect(show('{n, number}', { n: 1234 }, { locale, tag, translation: '{n}' })).toBe(expected);
  });

  test('a language that Intl lacks gets English numbers', () => {
    const translation = '{n, plural, one {# wa} other {# law}} {n, number, percent}';
    expect(show('{n, number}', { n: 1 }, { locale: 'tlh', translation })).toBe('1 wa 100%');
  });

  test.each([['soon'], ['1e3'], ['a1'], ['1.']])(
    '%j in place of a number is shown as it is',
    (n) => {
      expect(show('{n, number}', { n })).toBe(n);
    },
  );

  test.each([
    [0, 'none'],
    [1, 'you'],
    [2, 'you and 1 other'],
    [3, 'you and 2 others'],
  ])('an exact form goes before the offset and the category: %d is "%s"', (n, expected) => {
    const forms = '=0 {none} =1 {you} one {you and # other} other {you and # others}';
    expect(show(`{n, plural, offset:1 ${forms}}`, { n })).toBe(expected);
  });

  test('a list in place of a number is a list', () => {
    expect(show('{n, number}', { n: [1234] })).toBe('1234');
  });

  test('digits in a string are a number', () => {
    expect(show('{n, number}', { n: '-1234.56' })).toBe('-1,234.56');
  });

  test('a plain placeholder is formatted as in the source', () => {
    expect(show('{n, number}', { n: 0.0001 }, { locale: 'de', translation: 'ab {n}' })).toBe(
      'ab 0,0001',
    );
    expect(
      show('{d, date, long}', { d: '2030-01-15' }, { locale: 'de', translation: 'ab {d}' }),
    ).toBe('ab 15. Januar 2030');
    expect(show('{year}', { year: 2030 }, { locale: 'de', translation: 'ab {year}' })).toBe(
      'ab 2030',
    );
  });

  test('digits follow the requested region, and plurals the text', () => {
    const translation = '{n, plural, one {# um} other {# vários}}';
    expect(show('{n, number}', { n: 0 }, { locale: 'pt-PT', tag: 'pt', translation })).toBe('0 um');
    expect(
      show('{n, number}', { n: 1234.5 }, { locale: 'de-CH', tag: 'de', translation: '{n}' }),
    ).toMatch(/^1['’]234\.5$/);
    expect(show('{n, number}', { n: 1234.5 }, { locale: 'de-CH' })).toBe('1,234.5');
  });
});

describe('dates', () => {
  test.each([
    [new Date('2030-01-15T23:30:00Z'), undefined, 'January 15, 2030'],
    [new Date('2030-01-15T23:30:00Z'), 'Asia/Tokyo', 'January 16, 2030'],
    [new Date('2030-01-15T23:30:00Z'), 'Mars/Olympus', 'January 15, 2030'],
    [Date.UTC(2030, 0, 15), 'America/Los_Angeles', 'January 14, 2030'],
    ['2030-01-15', 'America/Los_Angeles', 'January 15, 2030'],
    ['2030-01-15T00:30', 'America/Los_Angeles', 'January 15, 2030'],
    ['2030-01-15T00:30:00+02', undefined, 'January 14, 2030'],
    ['soon', undefined, 'soon'],
  ])('%s in %s is %s', (d, timeZone, expected) => {
    expect(show('{d, date, long}', { d }, { timeZone })).toBe(expected);
  });

  test.each([
    ['en-GB', '::jmm', '15:30'],
    ['en-US', '::jmm', '3:30 PM'],
    ['en-US', '::jjmm', '03:30 PM'],
    ['en-US', '::Jmm', '15:30'],
    ['en-US', '::JJmm', '15:30'],
    ['en-US', '::Hmm', '15:30'],
    ['en-US-u-hc-h23', '::jmm', '15:30'],
    ['en-US-u-hc-h23', 'short', '15:30'],
    ['en-US-u-ca-buddhist', '::y', '2573 BE'],
  ])('for %s, the style %s gives %s', (locale, style, expected) => {
    const text = show(`{d, time, ${style}}`, { d: '2030-01-15T15:30' }, { locale });
    expect(text.replace(/\s/g, ' ')).toBe(expected);
  });

  test.each([
    ['2030-01-15 23:30', 'January 15, 2030'],
    ['2030-01-15T23:30:00.123456 +00:00', 'January 16, 2030'],
    ['2030-01-15T23:30+0900', 'January 15, 2030'],
    ['2030-01-15T23:30-09:00', 'January 16, 2030'],
    ['2030-13-15', '2030-13-15'],
    ['2030-02-31', '2030-02-31'],
    ['on 2030-01-15', 'on 2030-01-15'],
    ['2030-01-15 or so', '2030-01-15 or so'],
    [1e17, '100000000000000000'],
    [['2030-01-15'], '["2030-01-15"]'],
  ])('%j is %s in Tokyo', (d, expected) => {
    expect(show('{d, date, long}', { d }, { timeZone: 'Asia/Tokyo' })).toBe(expected);
  });

  test('a doubled letter gives the hour two digits', () => {
    const at = (style) =>
      show('{d}', { d: '2030-01-15T09:05' }, { locale: 'es', translation: `{d, time, ${style}}` });
    expect(['::Jmm', '::JJmm'].map(at)).toEqual(['9:05', '09:05']);
  });

  test('the host’s own time zone changes nothing', () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    onTestFinished(() => vi.unstubAllEnvs());
    expect(show('{d, date, long}', { d: '2030-01-15' })).toBe('January 15, 2030');
  });

  test('a Date in a plain placeholder reads as a date, with its time unless that is midnight', () => {
    expect(show('{d}', { d: new Date('2030-01-15T09:30Z') })).toMatch(
      /^January 15, 2030 at 9:30\sAM$/,
    );
    expect(show('{d}', { d: 'at 2030-01-15T00:00:00.000Z' })).toBe('at 2030-01-15T00:00:00.000Z');
    expect(show('{d}', { d: new Date('2030-01-15') })).toBe('January 15, 2030');
  });
});

describe('plain placeholders', () => {
  test.each([
    [false, 'is false'],
    [null, 'is null'],
    [0, 'is 0'],
    ['2030-01-15', 'is 2030-01-15'],
    [['a', 'b', 'c'], 'is a, b, and c'],
    [{ a: 1 }, 'is {"a":1}'],
    ['$t(other) {min} R&D/"x"', 'is $t(other) {min} R&D/"x"'],
  ])('show %j', (value, expected) => {
    expect(show('is {value}', { value })).toBe(expected);
  });

  test('a list of paths is a list of labels, and what is no path stays', () => {
    const formats = { fields: 'label' };
    expect(show('{fields}', { fields: ['a.b', 'rows.12', 7] }, { formats })).toBe('b, rows, and 7');
  });

  test.each(['', ' '])('a form that is only %j counts as missing', (blank) => {
    const translation = `${blank}{n, plural, one {${blank}} other {viele}}`;
    expect([1, 2].map((n) => show('{n, number}', { n }, { locale: 'de', translation }))).toEqual([
      '1',
      `${blank}viele`,
    ]);
  });

  test('a message that is only a blank param counts as missing', () => {
    expect(show('Not {a}.', { a: '' }, { locale: 'de', translation: '{a}' })).toBe('Not .');
  });

  test('a time, and the first style of a param, carry over to a translation', () => {
    const options = { locale: 'de', translation: '{a}' };
    expect(show('{a, time, short}', { a: '2030-01-15T15:30' }, options)).toBe('15:30');
    expect(show('{a, number, ::.0} {a, number, ::.00} {a}', { a: 1 }, options)).toBe('1,0');
  });

  test('angle brackets are text', () => {
    expect(show('Use <name>@<host>, at most {max}', { max: 3 })).toBe(
      'Use <name>@<host>, at most 3',
    );
  });

  test('a list is joined the language’s way, and a long one is cut', () => {
    const formats = { list: 'or' };
    expect(
      show('{list}', { list: ['a', 'b', ''] }, { formats, locale: 'de', translation: '{list}' }),
    ).toBe('a, b oder ""');
    const upTo = (length) => ({ list: Array.from({ length }, (_, index) => index + 1) });
    expect(show('{list}', upTo(10), { formats })).toBe('1, 2, 3, 4, 5, 6, 7, 8, 9, or 10');
    expect(show('{list}', upTo(11), { formats })).toBe('1, 2, 3, 4, 5, 6, 7, 8, 9, 10, or …');
  });

  test.each([
    [5_000_000, '5 MB'],
    [5 * 1024 ** 2, '5 MB'],
    [1.5 * 1024 ** 3, '1.5 GB'],
    [2_500_000, '2.5 MB'],
    [10_240, '10 kB'],
    [1_234_567, '1,234,567 bytes'],
    [1, '1 byte'],
    [0, '0 bytes'],
    [1000, '1 kB'],
    [2e12, '2 TB'],
  ])('%d bytes read as %s', (size, expected) => {
    expect(show('{size}', { size }, { formats: { size: 'bytes' } })).toBe(expected);
  });

  test('a file size has the language’s own unit', () => {
    const options = { formats: { size: 'bytes' }, locale: 'ru', translation: '{size}' };
    expect(show('{size}', { size: 5e6 }, options)).toMatch(/^5\sМБ$/);
    expect(show('{size}', { size: 5e6 }, { ...options, locale: 'fa' })).toBe('۵ مگابایت');
    expect(show('{size}', { size: 5e6 }, { ...options, locale: 'war' })).toBe('5 MB');
  });

  test('left-to-right text is isolated in a right-to-left message, and only there', () => {
    const options = { locale: 'he', translation: 'ב {text}' };
    expect(show('{text}', { text: '+49 AB-' }, options)).toBe('ב \u2068+49 AB-\u2069');
    expect(show('{text}', { text: 'AB' }, options)).toBe('ב \u2068AB\u2069');
    expect(show('{text}', { text: 49 }, options)).toBe('ב 49');
    expect(show('{text}', { text: 'שלום' }, options)).toBe('ב שלום');
    expect(show('{text}', { text: 'AB-' }, { locale: 'he' })).toBe('AB-');
  });
});

test('the pseudo-language accents and pads words, and leaves params alone', () => {
  const issue = { code: 'string.startsWith', path: '', params: { prefix: 'AB' } };
  const [pseudo] = localize([issue], {
    localizer: createLocalizer({ pseudo: true }),
    locale: 'en-XA',
  });
  expect(pseudo).toMatchObject({
    message: '[Éñţéŕ ţéẋţ ţĥáţ šţáŕţš ŵîţĥ “AB”. ~~~~~~~~~~~]',
    usedLanguage: 'en-XA',
  });
  const [plural] = localize([{ code: 'array.tooShort', params: { min: 2 } }], {
    localizer: createLocalizer({ pseudo: true, locales: ['de'] }),
    locale: 'en-XA',
  });
  expect(plural.message).toBe('[Îñçļûðé áţ ļéášţ 2 îţéɱš. ~~~~~~~~~]');
  expect(createLocalizer({ pseudo: true }).negotiate('en-GB')).toBe('en');
  expect(createLocalizer().negotiate('en-XA')).toBe('en');
});
