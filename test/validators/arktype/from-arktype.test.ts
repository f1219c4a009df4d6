import { type } from 'arktype';
import fc from 'fast-check';
import { defineIssue, localize, registerAdapter } from 'valingo';
import { arkTypeAdapter, asError, fromArkType } from 'valingo/arktype';
import { fromStandard, localized, validate, validateSync } from 'valingo/standard';
import { describe, expect, test } from 'vitest';
import { readIssues } from '../../../src/http/thrown.js';
import { malformedIssues } from '../malformed.js';

const seatsLeft = defineIssue('ark.seatsLeft', 'Only {left, number} left');
const tooShort = defineIssue('ark.tooShort', 'Use {min, number} or more');
const check = (field: unknown, value: unknown) => fromArkType(type({ field })({ field: value }));
const rejecting = (error: object) => type.string.narrow((_, ctx) => ctx.reject(error));

describe("an author's text", () => {
  const own = { message: 'Own.' };

  // biome-ignore format: a table
  test.each([
    ['on a type', type('string >= 3').configure(own), 'a', 'string.tooShort', { min: 3 }],
    ['from a function', type('string >= 3').configure({ message: () => 'Own.' }), 'a', 'string.tooShort', { min: 3 }],
    ['on a keyword', type('string.email').configure(own), 'a', 'string.email'],
    ['on a choice', type("'a' | 'b'").configure(own), 'c', 'value.notAllowed', { options: ['a', 'b'] }],
    ['on a union', type({ a: 'string' }).or({ b: 'string' }).configure(own, 'self'), {}, 'value.noMatch', { fields: ['field.a', 'field.b'], given: 'none' }],
    ['given to reject', rejecting(own), 'a', 'invalid'],
  ])('is kept %s', (_, schema, value, code, params?: object) => {
    expect(check(schema, value)).toEqual([{ code, params, path: 'field', message: 'Own.' }]);
  });

  test('is kept for a missing key, and where it sounds like ArkType', () => {
    const schema = type({ a: type.string.configure({ message: 'must be a string, please' }) });
    expect(fromArkType(schema({}))).toEqual([
      { code: 'required', path: 'a', message: 'must be a string, please' },
    ]);
  });

  test('of mustBe is kept without the value', () => {
    const schema = rejecting({ expected: 'a palindrome', actual: 'hunter2' });
    expect(check(schema, 'hunter2')).toEqual([
      { code: 'invalid', path: 'field', message: 'must be a palindrome' },
    ]);
  });

  test('names a key if it is its code', () => {
    expect(check(type('string >= 3').configure({ message: tooShort.code }), 'a')).toEqual([
      { code: 'ark.tooShort', path: 'field', params: { min: 3 } },
    ]);
  });

  test.each([
    ['a description', type('string >= 9').describe('long')],
    ['an error from parsing', type('string.json.parse')],
    ['an error from a morph', type.string.pipe.try((text) => BigInt(text))],
    ['a union', type('string.email | string.uuid')],
    ['a union of objects', type({ a: 'string' }).or({ b: 'string' })],
    ['a choice', type("'a' | 'b' | null")],
    ['a predicate', type.string.narrow(() => false)],
  ])('is not seen in %s, nor is the value', (_, schema) => {
    expect(check(schema, 'hunter2')).toEqual([
      expect.not.objectContaining({ message: expect.anything() }),
    ]);
    expect(JSON.stringify(check(schema, 'hunter2'))).not.toContain('hunter2');
  });
});

describe('asError', () => {
  const expected = [{ code: 'ark.seatsLeft', path: 'field', params: { left: 3 } }];
  const seats = (left: number) => type('number <= 3').configure(asError(seatsLeft, { left }));

  test('attaches a key to a type, also for a missing key', () => {
    expect(check(seats(3), 4)).toEqual(expected);
    expect(fromArkType(type({ field: seats(3) })({}))).toEqual(expected);
    expect(check(seats(2), 4)[0].params).toEqual({ left: 2 });
  });

  test('attaches a key in reject', () => {
    expect(check(rejecting(asError(seatsLeft, { left: 3 })), 'a')).toEqual(expected);
  });

  test('reads as the source text without localize', () => {
    expect(seats(3)(4).summary).toBe('Only 3 left');
  });

  test('gives way to a later message', () => {
    expect(check(seats(3).configure({ message: 'Own.' }), 4)).toMatchObject([{ message: 'Own.' }]);
  });
});

test('paths lead through lists and keys with dots', () => {
  const schema = type({ 'a.b': type({ c: 'string' }).array() });
  expect(fromArkType(schema({ 'a.b': [{ c: '' }, {}] }))).toEqual([
    { code: 'required', path: 'a\\.b.1.c' },
  ]);
});

test('each failed check of one value is an issue', () => {
  expect(check(type(/^a/).and('string >= 3'), 'b').map(({ code }) => code)).toEqual([
    'string.pattern',
    'string.tooShort',
  ]);
});

test('once registered, every way in gives the same issues', async () => {
  registerAdapter(arkTypeAdapter);
  const schema = type({ name: 'string >= 3' });
  const input = { name: 'Al' };
  const issues = [{ code: 'string.tooShort', path: 'name', params: { min: 3 } }];
  const thrown = await Promise.resolve(input)
    .then(schema.assert)
    .catch((error) => error);

  expect(await validate(schema, input)).toEqual({ success: false, issues: localize(issues) });
  expect(validateSync(schema, input)).toEqual({ success: false, issues: localize(issues) });
  expect(fromStandard(localized(schema)['~standard'].validate(input).issues)).toMatchObject(issues);
  expect(fromStandard(schema['~standard'].validate(input).issues)).toEqual(issues);
  expect(readIssues(thrown, {})).toEqual(issues);
  expect(validateSync(schema, { name: 'Ada' })).toEqual({ success: true, value: { name: 'Ada' } });
});

test('malformed errors never throw', () => {
  const errors = malformedIssues({
    code: ['union', 'intersection', 'predicate', 'discriminant', 'unit', 'proto', 'min', 'after'],
    errors: [[null], [{ code: 'unit' }, { code: 'min', path: 1 }], [{ code: 'union', errors: [] }]],
    input: [
      { meta: {}, expected: '"a", {' },
      { meta: {}, actual: 'undefined' },
    ],
    meta: [{ valingo: null }, { keyword: 1 }, { valingo: { text: 'a' } }],
    message: ['a'],
    ...{ path: [], data: [], rule: [], cases: [], expected: [], unit: [] },
  });
  fc.assert(fc.property(errors, (list) => fromArkType(list).length >= list.length));
});
