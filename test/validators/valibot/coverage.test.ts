import * as v from 'valibot';
import { localize } from 'valingo';
import { fromValibot } from 'valingo/valibot';
import { expect, test } from 'vitest';
import { buildMappers } from '../../../src/validators/valibot/rules';

const valibot = { ...v };
const DAY = new Date('2030-01-15');
const file = new File(['abc'], 'a.txt', { type: 'text/plain' });
const no = () => false;
const raise = ({ addIssue }) => addIssue();

/** By Valibot's function: its arguments, a value that fails, and the code and params to expect. */
// biome-ignore format: a table
const CASES = [
  ['array', [v.any()], 1, 'array.type'], ['tuple', [[]], 1, 'array.type'], ['looseTuple', [[]], 1, 'array.type'],
  ['strictTuple', [[]], 1, 'array.type'], ['tupleWithRest', [[], v.any()], 1, 'array.type'], ['set', [v.any()], 1, 'array.type'],
  ['object', [{}], 1, 'object.type'], ['looseObject', [{}], 1, 'object.type'], ['strictObject', [{}], 1, 'object.type'],
  ['objectWithRest', [{}, v.any()], 1, 'object.type'], ['record', [v.string(), v.any()], 1, 'object.type'],
  ['map', [v.any(), v.any()], 1, 'object.type'], ['variant', ['a', []], 1, 'object.type'],
  ['string', [], 1, 'string.type'], ['number', [], '1', 'number.type'], ['bigint', [], 'x', 'number.integer'],
  ['boolean', [], 1, 'boolean.type'], ['date', [], new Date(Number.NaN), 'date.type'], ['blob', [], 1, 'file.type'], ['file', [], 1, 'file.type'],
  ['function', [], 1, 'value.type'], ['instance', [Map], 1, 'value.type'], ['nan', [], 1, 'value.type'], ['promise', [], 1, 'value.type'], ['symbol', [], 1, 'value.type'],
  ['never', [], 1, 'value.forbidden'], ['null', [], 1, 'value.forbidden'], ['undefined', [], 1, 'value.forbidden'], ['void', [], 1, 'value.forbidden'],
  ['nonNullable', [v.any()], null, 'value.type', { empty: true }], ['nonNullish', [v.any()], undefined, 'required'], ['nonOptional', [v.any()], undefined, 'required'],
  ['literal', [true], false, 'value.notAllowed', { options: [true] }],
  ['picklist', [['a', '1', 2]], 1, 'value.notAllowed', { options: ['a', '1', 2] }],
  ['enum', [{ A: 'a', B: 'b' }], 1, 'value.notAllowed', { options: ['a', 'b'] }],
  ['union', [[v.string(), v.number()]], true, 'value.noMatch'],
  ['intersect', [[v.pipe(v.any(), v.transform(() => 1)), v.any()]], 2, 'value.noMatch'],

  ['custom', [no], 1, 'invalid'], ['check', [no], 1, 'invalid'], ['guard', [no], 1, 'invalid'], ['checkItems', [no], [1], 'invalid'],
  ['everyItem', [no], [1], 'invalid'], ['someItem', [no], [1], 'invalid'], ['partialCheck', [[['a']], no], {}, 'invalid'],
  ['rawCheck', [raise], 1, 'invalid'], ['rawTransform', [raise], 1, 'invalid'],

  ['minLength', [2], 'a', 'string.tooShort', { min: 2 }], ['minLength', [2], [1], 'array.tooShort', { min: 2 }],
  ['maxLength', [0], 'a', 'string.tooLong', { max: 0 }], ['maxLength', [0], [1], 'array.tooLong', { max: 0 }],
  ['length', [5], 'a', 'string.length', { length: 5 }], ['length', [5], [1], 'array.length', { length: 5 }],
  ['notLength', [1], 'a', 'string.notLength'], ['notLength', [1], [1], 'array.notLength'],
  ['nonEmpty', [], '', 'string.empty'], ['nonEmpty', [], [], 'array.tooShort', { min: 1 }], ['empty', [], 'a', 'value.forbidden'],
  ['minGraphemes', [2], 'a', 'string.tooShort', { min: 2 }], ['maxGraphemes', [0], 'a', 'string.tooLong', { max: 0 }],
  ['graphemes', [2], 'a', 'string.length', { length: 2 }], ['notGraphemes', [1], 'a', 'string.notLength'],
  ['minCodePoints', [2], 'a', 'string.tooShort', { min: 2 }], ['maxCodePoints', [0], 'a', 'string.tooLong', { max: 0 }],
  ['codePoints', [2], 'a', 'string.length', { length: 2 }], ['notCodePoints', [1], 'a', 'string.notLength'],
  ['minBytes', [2], 'a', 'string.tooFewBytes', { min: 2 }], ['maxBytes', [0], 'a', 'string.tooManyBytes', { max: 0 }],
  ['bytes', [2], 'a', 'string.byteCount', { length: 2 }], ['notBytes', [1], 'a', 'string.notLength'],
  ['minWords', ['en', 2], 'a', 'string.tooFewWords', { min: 2 }], ['maxWords', ['en', 0], 'a', 'string.tooManyWords', { max: 0 }],
  ['words', ['en', 2], 'a', 'string.wordCount', { length: 2 }], ['notWords', ['en', 1], 'a', 'string.notLength'],
  ['minEntries', [1], {}, 'object.tooFewKeys', { min: 1 }], ['maxEntries', [0], { a: 1 }, 'object.tooManyKeys', { max: 0 }],
  ['entries', [1], {}, 'object.keyCount', { length: 1 }], ['notEntries', [0], {}, 'object.notKeyCount'],
  ['minSize', [9], file, 'file.tooSmall', { min: 9 }], ['minSize', [9], new Set(), 'array.tooShort', { min: 9 }],
  ['maxSize', [0], file, 'file.tooLarge', { max: 0 }], ['maxSize', [0], new Map([[1, 1]]), 'array.tooLong', { max: 0 }],
  ['size', [9], file, 'file.size', { size: 9 }], ['size', [9], new Set(), 'array.length', { length: 9 }],
  ['notSize', [3], file, 'file.notSize'], ['notSize', [0], new Set(), 'array.notLength'],
  ['mimeType', [['image/png']], file, 'file.mimeType', { options: ['image/png'] }],

  ['minValue', [2], 1, 'number.tooSmall', { min: 2 }], ['minValue', [2n], 1n, 'number.tooSmall', { min: 2n }],
  ['minValue', [DAY], new Date(0), 'date.tooEarly', { min: DAY }], ['minValue', ['2030-01-15'], '2020-01-01', 'date.tooEarly', { min: '2030-01-15' }],
  ['minValue', ['09:00'], '08:00', 'value.tooSmall', { min: '09:00' }],
  ['maxValue', [0], 1, 'number.tooLarge', { max: 0 }], ['maxValue', [DAY], new Date(2040, 0), 'date.tooLate', { max: DAY }], ['maxValue', ['a'], 'b', 'value.tooLarge', { max: 'a' }],
  ['gtValue', [1], 1, 'number.notGreater', { min: 1 }], ['gtValue', [DAY], DAY, 'date.notAfter', { min: DAY }], ['gtValue', ['a'], 'a', 'value.notGreater', { min: 'a' }],
  ['ltValue', [1], 1, 'number.notLess', { max: 1 }], ['ltValue', [DAY], DAY, 'date.notBefore', { max: DAY }], ['ltValue', ['a'], 'a', 'value.notLess', { max: 'a' }],
  ['value', [2], 1, 'value.notAllowed', { options: [2] }], ['values', [[2, 3]], 1, 'value.notAllowed', { options: [2, 3] }],
  ['notValue', [1], 1, 'value.excluded'], ['notValues', [[1]], 1, 'value.excluded'],
  ['integer', [], 1.5, 'number.integer'], ['finite', [], Infinity, 'number.type'], ['multipleOf', [2], 1, 'number.multipleOf', { divisor: 2 }],
  ['safeInteger', [], 1.5, 'number.integer'], ['safeInteger', [], 1e20, 'number.tooLarge', { max: 9007199254740991 }], ['safeInteger', [], -1e20, 'number.tooSmall', { min: -9007199254740991 }],

  ['startsWith', ['b'], 'a', 'string.startsWith', { prefix: 'b' }], ['endsWith', ['b'], 'a', 'string.endsWith', { suffix: 'b' }],
  ['includes', ['b'], 'a', 'string.includes', { text: 'b' }], ['includes', ['b'], [], 'array.includes', { item: 'b' }],
  ['excludes', ['a'], 'ab', 'string.excludes', { text: 'a' }], ['excludes', ['a'], ['a'], 'array.excludes', { item: 'a' }],
  ['regex', [/b/], 'a', 'string.pattern'], ['hash', [['md5']], '?', 'string.pattern'], ['trimmed', [], ' a', 'string.trimmed'],
  ...Object.entries({
    base64: 'base64', bic: 'bic', creditCard: 'creditCard', cuid2: 'id', decimal: 'decimal', digits: 'digits', domain: 'domain', email: 'email',
    emoji: 'emoji', hexColor: 'color', hexadecimal: 'hexadecimal', imei: 'id', ip: 'ip', ipv4: 'ipv4', ipv6: 'ipv6', isbn: 'isbn', isoDate: 'date',
    isoDateTime: 'dateTime', isoDateTimeSecond: 'dateTime', isoTime: 'time', isoTimeSecond: 'time', isoTimestamp: 'dateTime', isoWeek: 'week',
    isrc: 'id', jwsCompact: 'token', ksuid: 'id', mac: 'mac', mac48: 'mac', mac64: 'mac', nanoid: 'id', nonTrimmed: 'pattern', octal: 'pattern',
    rfcEmail: 'email', slug: 'slug', ulid: 'id', url: 'url', uuid: 'uuid', parseJson: 'json',
  }).map(([name, code]) => [name, [], '?', `string.${code}`]),

  ['parseBoolean', [], '?', 'boolean.type'], ['stringifyJson', [], 1n, 'value.type'], ['toBigint', [], '?', 'number.integer'],
  ['toDate', [], '?', 'date.type'], ['toNumber', [], '?', 'number.type'], ['toString', [], Object.create(null), 'string.type'],
];

// Whatever can fail calls Valibot's `_addIssue`.
const failing = Object.keys(v).filter(
  (name) => !name.startsWith('_') && /_addIssue/.test(String(valibot[name])),
);

test('every function of the installed Valibot that can fail has a case', () => {
  expect(failing.length).toBeGreaterThan(140);
  const tested = new Set(CASES.map(([name]) => name));
  expect(failing.filter((name) => !tested.has(name.replace(/(Async|_)$/, '')))).toEqual([]);
});

test('every rule is for an issue type of the installed Valibot', () => {
  const types = failing.map((name) => /type: "(\w+)"/.exec(String(valibot[name]))[1]);
  expect([...Object.keys(buildMappers())].sort()).toEqual([...new Set(types)].sort());
});

const withAsync = CASES.flatMap(([name, ...rest]) =>
  [name, `${name}Async`].filter((each) => each in v).map((each) => [each, ...rest]),
);

test.each(
  withAsync.map(([name, args, input, code, params]) => ({ name, args, input, code, params })),
)('$name gives $code', async ({ name, args, input, code, params }) => {
  const { issues } = await v.safeParseAsync(v.pipeAsync(v.any(), valibot[name](...args)), input);
  const converted = fromValibot(issues);
  expect(converted).toEqual([{ code, path: name.startsWith('checkItems') ? '0' : '', params }]);
  expect(localize(converted)[0].message === 'Enter a valid value.').toBe(code === 'invalid');
});
