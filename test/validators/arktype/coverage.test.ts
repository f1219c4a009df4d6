import { keywords, type } from 'arktype';
import { defaultConfig } from 'arktype/schema';
import { fromArkType } from 'valingo/arktype';
import { expect, test } from 'vitest';

const day = new Date('2030-01-01');

// biome-ignore format: a table, one error code a row
const CHECKS: [arkCode: string, definition: unknown, value: unknown, code: string, params?: object][] = [
  ['after', "Date >= d'2030-01-01'", new Date(0), 'date.tooEarly', { min: day }],
  ['before', "Date <= d'2030-01-01'", new Date('2031'), 'date.tooLate', { max: day }],
  ['after', "Date > d'2030-01-01'", day, 'date.notAfter', { min: day }],
  ['before', "Date < d'2030-01-01'", day, 'date.notBefore', { max: day }],
  ['discriminant', "'a' | 'b' | null", 1, 'value.notAllowed', { options: ['a', 'b'] }],
  ['divisor', 'number % 2', 1, 'number.multipleOf', { divisor: 2 }],
  ['domain', 'symbol', 1, 'value.type'],
  ['exactLength', 'string == 2', 'a', 'string.length', { length: 2 }],
  ['max', 'number < 1', 1, 'number.notLess', { max: 1 }],
  ['maxLength', 'string[] <= 1', ['a', 'b'], 'array.tooLong', { max: 1 }],
  ['min', 'number >= 1', 0, 'number.tooSmall', { min: 1 }],
  ['minLength', 'string > 3', 'a', 'string.tooShort', { min: 4 }],
  ['notEqual', 'number != 1', 1, 'value.excluded'],
  ['notEqualLength', 'string != 1', 'a', 'string.notLength'],
  ['notEqualLength', 'string[] != 1', ['a'], 'array.notLength'],
  ['pattern', /^a/, 'b', 'string.pattern'],
  ['predicate', type.string.narrow(() => false), 'a', 'invalid'],
  ['proto', 'Date', 'a', 'date.type'],
  ['proto', 'File', 'a', 'file.type'],
  ['required', { a: 'string' }, {}, 'required'],
  ['undeclared', { '+': 'reject' }, { a: undefined }, 'object.unknownKey'],
  ['union', 'never', 1, 'value.forbidden'],
  ['union', 'string.email | string.uuid', 'a', 'value.noMatch'],
  ['unit', "'a'", 'b', 'value.notAllowed', { options: ['a'] }],
];

test.each(CHECKS)('%s of %s', (arkCode, definition, value, code, params) => {
  const errors = type(definition)(value);
  expect(errors.issues[0].code).toBe(arkCode);
  expect(fromArkType(errors)).toEqual([{ code, params, path: expect.any(String) }]);
});

test('that covers every error code of the installed version', () => {
  const installed = Object.keys(defaultConfig).filter((name) => defaultConfig[name]?.expected);
  expect(new Set(CHECKS.map(([arkCode]) => arkCode))).toEqual(new Set(installed));
});

/** The string keywords by their code. `undefined` is for those that take any text. */
const KEYWORDS = {
  'date.type': 'date date.parse',
  'number.integer': 'date.epoch date.epoch.parse integer integer.parse',
  'string.base64': 'base64 base64.url',
  'string.creditCard': 'creditCard',
  'string.date': 'date.iso.date',
  'string.dateTime': 'date.iso date.iso.parse',
  'string.decimal': 'numeric numeric.parse',
  'string.digits': 'digits',
  'string.email': 'email',
  'string.empty': 'nonblank',
  'string.hexadecimal': 'hex',
  'string.ip': 'ip',
  'string.ipv4': 'ip.v4',
  'string.ipv6': 'ip.v6',
  'string.json': 'json json.parse',
  'string.lowercase': 'lower.preformatted',
  'string.pattern': `alpha alphanumeric base58 capitalize.preformatted regex semver
    normalize.NFC.preformatted normalize.NFD.preformatted
    normalize.NFKC.preformatted normalize.NFKD.preformatted`,
  'string.trimmed': 'trim.preformatted',
  'string.uppercase': 'upper.preformatted',
  'string.url': 'url url.http url.parse',
  'string.uuid': 'uuid uuid.v1 uuid.v2 uuid.v3 uuid.v4 uuid.v5 uuid.v6 uuid.v7 uuid.v8',
  'value.notAllowed': 'boolean boolean.parse',
  undefined: `capitalize lower trim upper
    normalize normalize.NFC normalize.NFD normalize.NFKC normalize.NFKD`,
};

function listKeywords(module: object, name: string): string[] {
  return Object.entries(module).flatMap(([key, member]) => {
    const inner = key === 'root' ? name : `${name}.${key}`;
    return typeof member === 'function' ? [inner] : listKeywords(member, inner);
  });
}

test('every string keyword of the installed version gives one issue, with its code', () => {
  const found = listKeywords(keywords.string, 'string').map((name) => {
    const issues = fromArkType(type(name)(name === 'string.nonblank' ? ' ' : 'xX!ée\u0301( '));
    return [name, issues.map(({ code, message }) => message ?? code).join() || 'undefined'];
  });
  const expected = Object.entries(KEYWORDS).flatMap(([code, names]) =>
    names.split(/\s+/).map((name) => [`string.${name}`, code]),
  );
  expect(Object.fromEntries(found)).toEqual({
    string: 'undefined',
    ...Object.fromEntries(expected),
  });
});
