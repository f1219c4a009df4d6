import { createLocalizer, defineIssue, localize } from 'valingo';
import { describe, expect, test } from 'vitest';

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
    ['{n, number, ::percent scale/100}', 0.07, '700%'],
    ['{n, number}', Infinity, '∞'],
    ['{n, number}', -0, '0'],
  ])('%s does not round %s', (message, n, expected) => {
    expect(show(message, { n })).toBe(expected);
  });

  test('a precision that the message asks for holds', () => {
    expect(show('{n, number, ::.00}', { n: 1.239 })).toBe('1.24');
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

  test('a Date in a plain placeholder reads as a date', () => {
    expect(show('{d}', { d: new Date('2030-01-15') })).toBe('January 15, 2030');
  });
});

describe('plain placeholders', () => {
  test.each([
    [false, 'is false'],
    [null, 'is null'],
    [0, 'is 0'],
    [['a', 'b', 'c'], 'is a, b, and c'],
    [{ a: 1 }, 'is {"a":1}'],
    ['$t(other) {min} R&D/"x"', 'is $t(other) {min} R&D/"x"'],
  ])('show %j', (value, expected) => {
    expect(show('is {value}', { value })).toBe(expected);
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
    const list = Array.from({ length: 200 }, (_, index) => index);
    expect(show('{list}', { list }, { formats })).toBe('0, 1, 2, 3, 4, 5, 6, 7, 8, 9, or …');
  });

  test.each([
    [5_000_000, '5 MB'],
    [5 * 1024 ** 2, '5 MB'],
    [1.5 * 1024 ** 3, '1.5 GB'],
    [2_500_000, '2.5 MB'],
    [10_240, '10 kB'],
    [1_234_567, '1,234,567 bytes'],
    [1, '1 byte'],
  ])('%d bytes read as %s', (size, expected) => {
    expect(show('{size}', { size }, { formats: { size: 'bytes' } })).toBe(expected);
  });

  test('a file size has the language’s own unit', () => {
    const options = { formats: { size: 'bytes' }, locale: 'ru', translation: '{size}' };
    expect(show('{size}', { size: 5e6 }, options)).toMatch(/^5\sМБ$/);
  });

  test('left-to-right text is isolated in a right-to-left message, and only there', () => {
    const options = { locale: 'he', translation: 'ב {text}' };
    expect(show('{text}', { text: '+49 AB-' }, options)).toBe('ב \u2068+49 AB-\u2069');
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
  expect(createLocalizer({ pseudo: true }).negotiate('en-GB')).toBe('en');
  expect(createLocalizer().negotiate('en-XA')).toBe('en');
});
