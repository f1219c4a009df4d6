import vine from '@vinejs/vine';
import { messages } from '@vinejs/vine/defaults';
import { fromVine } from 'valingo/vine';
import { afterEach, expect, test, vi } from 'vitest';

const text = () => vine.string();
const number = () => vine.number();
const date = () => vine.date();
const list = () => vine.array(vine.any());
const record = () => vine.record(vine.any());
const file = new File(['abc'], 'a.txt', { type: 'text/plain' });
const [BEFORE, DAY, AFTER] = ['2030-01-04', '2030-01-05', '2030-01-06'];
const GB = { countryCode: ['GB'] };

// biome-ignore format: a table, one rule a row
const RULES: Record<string, [schema: unknown, value: unknown, code: string, params?: object]> = {
  required: [text(), undefined, 'required'],
  string: [text(), 1, 'string.type'],
  email: [text().email(), '!', 'string.email'],
  mobile: [text().mobile({ locale: ['de-DE'] }), '+14155552671', 'string.pattern'],
  creditCard: [text().creditCard({ provider: ['visa', 'amex'] }), '!', 'string.creditCard'],
  passport: [text().passport(GB), '!', 'string.id'],
  postalCode: [text().postalCode(GB), '!', 'string.pattern'],
  regex: [text().regex(/a/), '!', 'string.pattern'],
  ascii: [text().ascii(), 'é', 'string.pattern'],
  iban: [text().iban(), '!', 'string.iban'],
  jwt: [text().jwt(), '!', 'string.token'],
  coordinates: [text().coordinates(), '!', 'string.pattern'],
  url: [text().url(), '!', 'string.url'],
  // The real rule asks DNS, so this one only reports as it does.
  activeUrl: [text().use(vine.createRule((_, __, field) => field.report(messages.activeUrl, 'activeUrl', field))()), '!', 'string.url'],
  alpha: [text().alpha(), '!', 'string.pattern', { format: 'onlyLatin', letters: 'A–Z, a–z' }],
  alphaNumeric: [text().alphaNumeric(), '!', 'string.pattern', { format: 'onlyLatinAndDigits', letters: 'A–Z, a–z' }],
  minLength: [text().minLength(2), '!', 'string.tooShort', { min: 2 }],
  maxLength: [text().maxLength(1), '!!', 'string.tooLong', { max: 1 }],
  fixedLength: [text().fixedLength(2), '!', 'string.length', { length: 2 }],
  confirmed: [text().confirmed({ confirmationField: 'other' }), '!', 'value.excluded'],
  endsWith: [text().endsWith('$&'), '!', 'string.endsWith', { suffix: '$&' }],
  startsWith: [text().startsWith('{field}'), '!', 'string.startsWith', { prefix: '{field}' }],
  sameAs: [text().sameAs('other'), '!', 'value.excluded'],
  notSameAs: [text().notSameAs('other'), DAY, 'value.excluded'],
  in: [text().in(['a', 'b']), '!', 'value.notAllowed', { options: ['a', 'b'] }],
  notIn: [text().notIn(['!']), '!', 'value.excluded'],
  ipAddress: [text().ipAddress(), '!', 'string.ip'],
  vat: [text().vat?.(GB), '!', 'string.id'],
  uuid: [text().uuid(), '!', 'string.uuid'],
  ulid: [text().ulid?.(), '!', 'string.id'],
  hexCode: [text().hexCode(), '!', 'string.color'],
  boolean: [vine.boolean(), '!', 'boolean.type'],
  number: [number(), '!', 'number.type'],
  'number.in': [number().in([1, 2]), 3, 'value.notAllowed', { options: [1, 2] }],
  min: [number().min(1), 0, 'number.tooSmall', { min: 1 }],
  max: [number().max(1), 2, 'number.tooLarge', { max: 1 }],
  range: [number().range([1, 2]), 3, 'invalid'],
  positive: [number().positive(), -1, 'number.notGreater', { min: 0 }],
  negative: [number().negative(), 0, 'number.notLess', { max: 0 }],
  nonNegative: [number().nonNegative?.(), -1, 'number.tooSmall', { min: 0 }],
  nonPositive: [number().nonPositive?.(), 1, 'number.tooLarge', { max: 0 }],
  decimal: [number().decimal([1, 2]), 0.125, 'invalid'],
  withoutDecimals: [number().withoutDecimals(), 0.5, 'number.integer'],
  accepted: [vine.accepted(), false, 'value.notAllowed', { options: [true] }],
  enum: [vine.enum({ A: 'a', B: 'b' }), '!', 'value.notAllowed', { options: ['a', 'b'] }],
  literal: [vine.literal('a'), '!', 'value.notAllowed', { options: ['a'] }],
  object: [vine.object({}), '!', 'object.type'],
  array: [list(), '!', 'array.type'],
  'array.minLength': [list().minLength(2), [1], 'array.tooShort', { min: 2 }],
  'array.maxLength': [list().maxLength(1), [1, 2], 'array.tooLong', { max: 1 }],
  'array.fixedLength': [list().fixedLength(2), [1], 'array.length', { length: 2 }],
  notEmpty: [list().notEmpty(), [], 'array.tooShort', { min: 1 }],
  distinct: [list().distinct(), [1, 1], 'array.unique'],
  record: [record(), '!', 'object.type'],
  'record.minLength': [record().minLength(1), {}, 'object.tooFewKeys', { min: 1 }],
  'record.maxLength': [record().maxLength(1), { a: 1, b: 1 }, 'object.tooManyKeys', { max: 1 }],
  'record.fixedLength': [record().fixedLength(1), {}, 'object.keyCount', { length: 1 }],
  tuple: [vine.tuple([]), '!', 'array.type'],
  union: [vine.union([vine.union.if(() => false, text())]), '!', 'value.noMatch'],
  unionGroup: [vine.object({}).merge(vine.group([vine.group.if(() => false, {})])), {}, 'value.noMatch'],
  unionOfTypes: [vine.unionOfTypes([text(), list()]), {}, 'value.noMatch'],
  date: [date(), '!', 'date.type'],
  'date.equals': [date().equals(DAY), AFTER, 'value.notAllowed', { options: [DAY] }],
  'date.after': [date().after(DAY), DAY, 'date.notAfter', { min: DAY }],
  'date.before': [date().before(DAY), DAY, 'date.notBefore', { max: DAY }],
  'date.afterOrEqual': [date().afterOrEqual(DAY), BEFORE, 'date.tooEarly', { min: DAY }],
  'date.beforeOrEqual': [date().beforeOrEqual(DAY), AFTER, 'date.tooLate', { max: DAY }],
  'date.sameAs': [date().sameAs('other'), AFTER, 'value.excluded'],
  'date.notSameAs': [date().notSameAs('other'), DAY, 'value.excluded'],
  'date.afterField': [date().afterField('other'), DAY, 'value.excluded'],
  'date.afterOrSameAs': [date().afterOrSameAs('other'), BEFORE, 'value.excluded'],
  'date.beforeField': [date().beforeField('other'), DAY, 'value.excluded'],
  'date.beforeOrSameAs': [date().beforeOrSameAs('other'), AFTER, 'value.excluded'],
  'date.weekend': [date().weekend(), BEFORE, 'value.excluded'],
  'date.weekday': [date().weekday(), DAY, 'value.excluded'],
  nativeFile: [vine.nativeFile?.(), '!', 'file.type'],
  'nativeFile.minSize': [vine.nativeFile?.().minSize(9), file, 'file.tooSmall', { min: 9 }],
  'nativeFile.maxSize': [vine.nativeFile?.().maxSize(1), file, 'file.tooLarge', { max: 1 }],
  'nativeFile.mimeTypes': [vine.nativeFile?.().mimeTypes(['image/png']), file, 'file.mimeType', { options: ['image/png'] }],
};

async function check(field: unknown, value: unknown) {
  const schema = vine.object({ field });
  const [error] = await vine.tryValidate({ schema, data: { field: value, other: DAY } });
  return fromVine(error);
}

afterEach(() => vi.useRealTimers());

test.each(Object.keys(messages))(
  'the rule %s has a code, and its text is dropped',
  async (name) => {
    const [schema, value, code, params] = RULES[name];
    const path = name === 'confirmed' ? 'other' : 'field';
    expect(await check(schema, value)).toEqual([{ code, params, path }]);
  },
);

// biome-ignore format: a table
test.each([
  ['today', date().after('today'), 'date.notAfter', { min: '2030-01-31' }],
  ['tomorrow', date().afterOrEqual('tomorrow'), 'date.tooEarly', { min: '2030-02-01' }],
  ['a time, by day', date().after('2030-01-05 14:00:00'), 'date.notAfter', { min: DAY }],
  ['a time, by minute', date().after('2030-01-05 14:00:00', { compare: 'minute' }), 'date.notAfter', { min: new Date(2030, 0, 5, 14) }],
  ['a month', date().after('2030-01-01', { compare: 'month' }), 'value.excluded'],
  ['in another format', date().after('06/01/2030', { format: 'DD/MM/YYYY' }), 'value.excluded'],
])('a date limit that is %s', async (_, schema, code, params?: object) => {
  vi.setSystemTime(new Date(2030, 0, 31, 23));
  expect(await check(schema, DAY)).toEqual([{ code, params, path: 'field' }]);
});

test('choices that a function gives to `in` are not listed', async () => {
  const schema = text().in((field) => [field.parent.other]);
  expect(await check(schema, '!')).toEqual([{ code: 'value.excluded', path: 'field' }]);
});

test.each([
  [[0, 2], 'number.multipleOf', { divisor: 0.01 }],
  [[0, 0], 'number.integer', undefined],
  [2, 'invalid', undefined],
])('decimal(%j) gives %s', async (digits, code, params) => {
  expect(await check(number().decimal(digits), 0.125)).toEqual([{ code, params, path: 'field' }]);
});
