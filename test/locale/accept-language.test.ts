import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAcceptLanguage, toHeader } from '../../src/locale/accept-language';

const accepted = (header) => parseAcceptLanguage(header).accepted.map(({ name }) => name);

test.each([
  ['*', []],
  ['', []],
  [';;,q=x', []],
  ['de;q=x, fr;q=', []],
  ['???,de;q=0.5', ['de']],
  ['DE_de', ['de-DE']],
  ['de;q=0', []],
  ['fr;q=0.5, de ; Q=0.8, en', ['en', 'de', 'fr']],
  ['fr;q=7, de', ['fr', 'de']],
  ['fr;q=.25, de;q =.3, pl;q=10.5', ['pl', 'de', 'fr']],
  ['de;q=0.5x, fr;q=xq=1, pl;q=.x', []],
  ['de;seq=0, fr;qs=0, sv-grund', ['de', 'fr', 'sv-grund']],
  ['iw, de-u-nu-arab, und, english', ['he', 'de']],
])('%j accepts %j', (header, expected) => {
  expect(accepted(header)).toEqual(expected);
});

test('in a list of tags, what is no text names no language', () => {
  expect(toHeader([['fr'], null, 'de', 7])).toBe('de');
});

test('only the first 32 languages are read', () => {
  const regions = Array.from({ length: 32 }, (_, index) => `fr-${900 + index}`);
  expect(accepted([...regions.slice(1), 'de'].join())).toContain('de');
  expect(accepted([...regions, 'de'].join())).not.toContain('de');
});

test('only the first 1,024 characters are read, and no tag that the limit cuts', () => {
  expect(accepted(`${' '.repeat(1021)},de`)).toEqual(['de']);
  expect(accepted(`${' '.repeat(1021)},de,fr`)).toEqual(['de']);
  expect(accepted(`${' '.repeat(1030)},de,fr`)).toEqual([]);
  expect(accepted(`${' '.repeat(1021)},fil`)).toEqual([]);
  expect(accepted(`${' '.repeat(1021)},de;q=0`)).toEqual([]);
});

test('any header gives only well-formed tags', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom(
      'de',
      'zh',
      'Hant',
      'CH',
      '419',
      '-',
      '_',
      ',',
      ';',
      'q=',
      '0.5',
      '-u-',
      '-x-',
      ' ',
      '*',
    ),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
      for (const name of accepted(pieces.join('')))
        expect(name).toMatch(/^[a-z]{2,3}(-[A-Za-z\d]{2,8})*$/);
    }),
  );
});
