import { FormatRegistry, Kind, Type, TypeRegistry } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { DefaultErrorFunction, SetErrorFunction, ValueErrorType } from '@sinclair/typebox/errors';
import { Value } from '@sinclair/typebox/value';
import fc from 'fast-check';
import { defineIssue, localize, registerAdapter } from 'valingo';
import { fromStandard, localized, validate, validateSync } from 'valingo/standard';
import { asMessage, fromTypeBox, typeBoxAdapter } from 'valingo/typebox';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readIssues } from '../../../src/http/thrown.js';
import { malformedIssues } from '../malformed.js';

FormatRegistry.Set('email', () => false);
TypeRegistry.Set('Own', () => false);
registerAdapter(typeBoxAdapter);

const seatsLeft = defineIssue('sinclair.seatsLeft', 'Only {left, number} left');
const check = (schema, value: unknown) => fromTypeBox(Value.Errors(schema, value));
const list = (options: object) => Type.Array(Type.Unknown(), options);
const [early, day, late] = [new Date(1), new Date(5), new Date(9)];
const A = Type.Object({ a: Type.Optional(Type.String()) });

type Row = [schema: unknown, value: unknown, code: string, params?: object];

// biome-ignore format: a table, one error type a row
const numeric = (name: string, five: unknown, six: unknown): Record<string, Row> => ({
  [`${name}ExclusiveMaximum`]: [Type[name]({ exclusiveMaximum: five }), five, 'number.notLess', { max: five }],
  [`${name}ExclusiveMinimum`]: [Type[name]({ exclusiveMinimum: five }), five, 'number.notGreater', { min: five }],
  [`${name}Maximum`]: [Type[name]({ maximum: five }), six, 'number.tooLarge', { max: five }],
  [`${name}Minimum`]: [Type[name]({ minimum: six }), five, 'number.tooSmall', { min: six }],
  [`${name}MultipleOf`]: [Type[name]({ multipleOf: five }), six, 'number.multipleOf', { divisor: five }],
});

// biome-ignore format: a table, one error type a row
const ERRORS: Record<string, Row> = {
  ...numeric('BigInt', 5n, 6n),
  ...numeric('Integer', -6, -5),
  ...numeric('Number', 1e21, 1.5e21),
  ArrayContains: [list({ contains: Type.String() }), [1], 'array.contains'],
  ArrayMaxContains: [list({ contains: Type.Number(), maxContains: 1 }), [1, 2], 'array.contains'],
  ArrayMaxItems: [list({ maxItems: 1 }), [1, 2], 'array.tooLong', { max: 1 }],
  ArrayMinContains: [list({ contains: Type.Number(), minContains: 2 }), [1], 'array.contains'],
  ArrayMinItems: [list({ minItems: 1 }), [], 'array.tooShort', { min: 1 }],
  ArrayUniqueItems: [list({ uniqueItems: true }), [1, 1], 'array.unique'],
  Array: [list({}), 1, 'array.type'],
  AsyncIterator: [Type.AsyncIterator(A), 1, 'value.type'],
  BigInt: [Type.BigInt(), 1, 'number.integer'],
  Boolean: [Type.Boolean(), 1, 'boolean.type'],
  DateExclusiveMaximumTimestamp: [Type.Date({ exclusiveMaximumTimestamp: 5 }), day, 'date.notBefore', { max: day }],
  DateExclusiveMinimumTimestamp: [Type.Date({ exclusiveMinimumTimestamp: 5 }), day, 'date.notAfter', { min: day }],
  DateMaximumTimestamp: [Type.Date({ maximumTimestamp: 5 }), late, 'date.tooLate', { max: day, sameDay: true }],
  DateMinimumTimestamp: [Type.Date({ minimumTimestamp: 5 }), early, 'date.tooEarly', { min: day }],
  DateMultipleOfTimestamp: [Type.Date({ multipleOfTimestamp: 5 }), late, 'invalid'],
  Date: [Type.Date(), 1, 'date.type'],
  Function: [Type.Function([], A), 1, 'value.type'],
  Integer: [Type.Integer(), 0.5, 'number.integer'],
  IntersectUnevaluatedProperties: [Type.Intersect([A, A], { unevaluatedProperties: false }), { b: 1 }, 'object.unknownKey'],
  Intersect: [Type.Intersect([A, A]), { a: 1 }, 'string.type'],
  Iterator: [Type.Iterator(A), 1, 'value.type'],
  Kind: [Type.Unsafe({ [Kind]: 'Own' }), 1, 'invalid'],
  Literal: [Type.Literal('a'), 1, 'value.notAllowed', { options: ['a'] }],
  Never: [Type.Never(), 1, 'value.forbidden'],
  Not: [Type.Not(Type.Number()), 1, 'value.excluded'],
  Null: [Type.Null(), 1, 'value.forbidden'],
  Number: [Type.Number(), '1', 'number.type'],
  ObjectAdditionalProperties: [Type.Object({}, { additionalProperties: false }), { a: undefined }, 'object.unknownKey'],
  ObjectMaxProperties: [Type.Object({}, { maxProperties: 0 }), { a: 1 }, 'object.tooManyKeys', { max: 0 }],
  ObjectMinProperties: [Type.Object({}, { minProperties: 1 }), {}, 'object.tooFewKeys', { min: 1 }],
  ObjectRequiredProperty: [Type.Object({ a: A }), {}, 'required'],
  Object: [A, 1, 'object.type'],
  Promise: [Type.Promise(A), 1, 'value.type'],
  RegExp: [Type.RegExp(/a/), 'b', 'string.pattern'],
  StringFormatUnknown: [Type.String({ format: 'own' }), 'b', 'string.pattern'],
  StringFormat: [Type.String({ format: 'email' }), 'b', 'string.email'],
  StringMaxLength: [Type.String({ maxLength: 1 }), 'ab', 'string.tooLong', { max: 1 }],
  StringMinLength: [Type.String({ minLength: 2 }), 'a', 'string.tooShort', { min: 2 }],
  StringPattern: [Type.String({ pattern: 'a' }), 'b', 'string.pattern'],
  String: [Type.RegExp(/a/), 1, 'string.type'],
  Symbol: [Type.Symbol(), 1, 'value.type'],
  TupleLength: [Type.Tuple([A, A]), [{}], 'array.tooShort', { min: 2 }],
  Tuple: [Type.Tuple([]), 1, 'array.type'],
  Uint8ArrayMaxByteLength: [Type.Uint8Array({ maxByteLength: 1 }), new Uint8Array(2), 'file.tooLarge', { max: 1 }],
  Uint8ArrayMinByteLength: [Type.Uint8Array({ minByteLength: 3 }), new Uint8Array(2), 'file.tooSmall', { min: 3 }],
  Uint8Array: [Type.Uint8Array(), 1, 'value.type'],
  Undefined: [Type.Undefined(), 1, 'value.forbidden'],
  Union: [Type.Enum({ A: 'a', B: 'b' }), 1, 'value.notAllowed', { options: ['a', 'b'] }],
  Void: [Type.Void(), 1, 'value.forbidden'],
};

test.each(Object.values(ValueErrorType).filter((name) => typeof name === 'string'))(
  'the error type %s has a code, and its text is dropped',
  (name) => {
    const [schema, value, code, params] = ERRORS[name];
    const errors = [...Value.Errors(schema, value)];
    expect(errors.map(({ type }) => type)).toContain(ValueErrorType[name]);
    expect(fromTypeBox(errors)).toEqual([{ code, params, path: expect.any(String) }]);
  },
);

describe("an author's text", () => {
  const tooShort = { code: 'string.tooShort', path: '', params: { min: 3 } };

  test.each(['Own.', { minLength: 'Own.' }])('is kept from the errorMessage %j', (errorMessage) => {
    expect(check(Type.String({ minLength: 3, errorMessage }), 'a')).toEqual([
      { ...tooShort, message: 'Own.' },
    ]);
  });

  test('is kept from an error function, even where it starts as the default does', () => {
    onTestFinished(() => SetErrorFunction(DefaultErrorFunction));
    const message = 'Expected string length greater or equal to 3, please';
    SetErrorFunction(() => message);
    expect(check(Type.String({ minLength: 3 }), 'a')).toEqual([{ ...tooShort, message }]);
  });

  test('may be a code, or a key with params', () => {
    expect(check(Type.Number({ errorMessage: seatsLeft.code }), 'a')).toEqual([
      { code: 'sinclair.seatsLeft', path: '' },
    ]);
    expect(check(Type.Number({ errorMessage: asMessage(seatsLeft, { left: 3 }) }), 'a')).toEqual([
      { code: 'sinclair.seatsLeft', path: '', params: { left: 3 } },
    ]);
  });
});

describe('once registered', () => {
  const schema = Type.Object({ 'a.b/c': Type.Array(Type.Object({ d: Type.String() })), e: A });
  const input = { 'a.b/c': [{}] };
  const issues = [
    { code: 'required', path: 'e' },
    { code: 'required', path: 'a\\.b/c.0.d' },
  ];
  const attempt = (name: string) =>
    Promise.resolve()
      .then(() => Value[name](schema, input))
      .catch((error) => error);

  test('a compiled schema gives the same issues in every way', async () => {
    const compiled = TypeCompiler.Compile(schema);
    const failed = { success: false, issues: localize(issues) };
    expect(await validate(compiled, input)).toEqual(failed);
    expect(validateSync(compiled, input)).toEqual(failed);
    expect(fromStandard(localized(compiled)['~standard'].validate(input).issues)).toMatchObject(
      issues,
    );
  });

  test('error handlers know the errors of Assert, however often they ask', async () => {
    const error = await attempt('Assert');
    expect([readIssues(error, {}), readIssues(error, {})]).toEqual([issues, issues]);
  });

  test('they know the error of Decode, and leave that of Encode alone', async () => {
    expect(readIssues(await attempt('Decode'), {})).toEqual(issues.slice(0, 1));
    expect(readIssues(await attempt('Encode'), {})).toBeUndefined();
  });
});

test("a union's errors can be converted twice", () => {
  const errors = [...Value.Errors(Type.Union([A, Type.Null()]), { a: 1 })];
  const issues = [{ code: 'string.type', path: 'a' }];
  expect([fromTypeBox(errors), fromTypeBox(errors)]).toEqual([issues, issues]);
});

test('malformed errors never throw', () => {
  const errors = malformedIssues({
    type: Object.values(ValueErrorType).concat(Array(20).fill(ValueErrorType.Union)),
    schema: [
      { anyOf: [null, {}] },
      { type: [] },
      { allOf: 1, properties: 1 },
      { errorMessage: () => 1 },
    ],
    errors: [
      [[{ type: 32 }], null],
      [[null], [{ type: 62, errors: [] }]],
    ],
    path: ['', '/a'],
    ...{ value: [], message: [] },
  });
  fc.assert(fc.property(errors, (list) => fromTypeBox(list).length > 0));
});
