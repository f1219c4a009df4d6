import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import Format from 'typebox/format';
import Schema from 'typebox/schema';
import { Locale } from 'typebox/system';
import Value from 'typebox/value';
import { defineIssue, localize, registerAdapter } from 'valingo';
import { fromStandard, localized, validate, validateSync } from 'valingo/standard';
import { asMessage, fromTypeBox, typeBoxAdapter } from 'valingo/typebox';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readIssues } from '../../../src/http/thrown.js';
import { malformedIssues } from '../malformed.js';

registerAdapter(typeBoxAdapter);

const seatsLeft = defineIssue('typebox.seatsLeft', 'Only {left, number} left');
const check = (schema, value: unknown) => fromTypeBox(Value.Errors(schema, value));
const refusing = (...error: unknown[]) => Type.Refine(Type.Number(), () => false, ...error);
const TEXT = Type.String();

// biome-ignore format: a table, one keyword a row
const KEYWORDS: Record<string, [schema: object, value: unknown, code: string, params?: object, path?: string]> = {
  additionalProperties: [{ additionalProperties: false }, { a: 1 }, 'object.unknownKey', undefined, 'a'],
  anyOf: [{ anyOf: [TEXT, Type.Boolean()] }, 1, 'value.noMatch'],
  boolean: [{ properties: { a: false } }, { a: 1 }, 'value.forbidden', undefined, 'a'],
  const: [Type.Literal('a'), 1, 'value.notAllowed', { options: ['a'] }],
  contains: [{ contains: TEXT }, [1], 'array.contains'],
  dependencies: [{ dependencies: { a: ['b'] } }, { a: 1 }, 'required', undefined, 'b'],
  dependentRequired: [{ dependentRequired: { a: ['b', 'c'] } }, { a: 1, b: 1 }, 'invalid'],
  enum: [Type.Enum(['a', 'b']), 1, 'value.notAllowed', { options: ['a', 'b'] }],
  exclusiveMaximum: [{ exclusiveMaximum: 1 }, 1, 'number.notLess', { max: 1 }],
  exclusiveMinimum: [{ exclusiveMinimum: 1 }, 1, 'number.notGreater', { min: 1 }],
  format: [{ format: 'email' }, 'a', 'string.email'],
  if: [{ if: TEXT, else: { minimum: 2 } }, 1, 'number.tooSmall', { min: 2 }],
  maximum: [{ maximum: 0 }, 1, 'number.tooLarge', { max: 0 }],
  maxItems: [{ maxItems: 0 }, [1], 'array.tooLong', { max: 0 }],
  maxLength: [{ maxLength: 0 }, 'a', 'string.tooLong', { max: 0 }],
  maxProperties: [{ maxProperties: 0 }, { a: 1 }, 'object.tooManyKeys', { max: 0 }],
  minimum: [{ minimum: 2n }, 1n, 'number.tooSmall', { min: 2n }],
  minItems: [{ minItems: 1 }, [], 'array.tooShort', { min: 1 }],
  minLength: [{ minLength: 2 }, 'a', 'string.tooShort', { min: 2 }],
  minProperties: [{ minProperties: 1 }, {}, 'object.tooFewKeys', { min: 1 }],
  multipleOf: [{ multipleOf: 2 }, 1, 'number.multipleOf', { divisor: 2 }],
  not: [{ not: TEXT }, 'a', 'value.excluded'],
  oneOf: [{ oneOf: [TEXT, TEXT] }, 'a', 'value.noMatch'],
  pattern: [{ pattern: 'b' }, 'a', 'string.pattern'],
  propertyNames: [{ propertyNames: false }, { a: 1 }, 'object.unknownKey', undefined, 'a'],
  '~refine': [refusing(), 1, 'invalid'],
  required: [{ required: ['a.b'] }, {}, 'required', undefined, 'a\\.b'],
  type: [Type.BigInt(), 1, 'number.integer'],
  unevaluatedItems: [{ prefixItems: [true], unevaluatedItems: false }, [1, 2, 3], 'array.tooLong', { max: 1 }],
  unevaluatedProperties: [{ unevaluatedProperties: false }, { a: 1 }, 'object.unknownKey', undefined, 'a'],
  uniqueItems: [{ uniqueItems: true }, [1, 1], 'array.unique'],
};

// TypeBox lists its keywords only in its types.
const declared = readFileSync('node_modules/typebox/build/error/errors.d.mts', 'utf8');
const installed = new Set(Array.from(declared.matchAll(/keyword: '(.+)'/g), ([, name]) => name));

test.each([...installed])('the keyword %s has a code, and its text is dropped', (keyword) => {
  const [schema, value, code, params, path = ''] = KEYWORDS[keyword];
  const errors = Value.Errors(schema, value);
  expect(errors.map((error) => error.keyword)).toContain(keyword);
  expect(fromTypeBox(errors)).toEqual([{ code, params, path }]);
});

test('every format has a code of its own, but for those that only programmers type', () => {
  const names = Format.Entries().map(([name]) => name);
  const isPlain = (format: string) => check({ format }, '{(% \\')[0].code === 'string.pattern';
  expect(names.filter(isPlain)).toEqual([
    'json-pointer-uri-fragment',
    'json-pointer',
    'regex',
    'relative-json-pointer',
    'uri-template',
  ]);
});

test('with the input, only the dependencies that are missing are required', () => {
  const schema = Compile({ dependentRequired: { a: ['b', 'c'] } });
  expect(validateSync(schema, { a: 1, b: 1 }).issues).toMatchObject([
    { code: 'required', path: 'c' },
  ]);
});

test('a tuple with two items too many is one issue', () => {
  expect(check(Type.Tuple([TEXT]), ['a', 'b', 'c'])).toEqual([
    { code: 'array.tooLong', path: '', params: { max: 1 } },
  ]);
});

test('the keys of a part that failed are not also unknown', () => {
  const parts = [Type.Object({ a: TEXT }), Type.Object({ b: TEXT })];
  expect(check(Type.Intersect(parts, { unevaluatedProperties: false }), { a: 1, b: '' })).toEqual([
    { code: 'string.type', path: 'a' },
  ]);
});

test('a union that is cut short by maxErrors names no field', () => {
  const branches = Array.from({ length: 10 }, (_, type) =>
    Type.Object({ type: Type.Literal(type) }),
  );
  const schema = Type.Array(Type.Union(branches));
  expect(check(schema, [{ type: 0 }, { type: 10 }])).toEqual([
    { code: 'value.noMatch', path: '1' },
  ]);
});

describe("an author's text", () => {
  test('of a refinement is kept, or names a key', () => {
    expect(
      check(
        refusing(() => 'Own.'),
        1,
      ),
    ).toEqual([{ code: 'invalid', path: '', message: 'Own.' }]);
    expect(
      check(
        refusing(() => seatsLeft.code),
        1,
      ),
    ).toEqual([{ code: seatsLeft.code, path: '' }]);
  });

  test('of asMessage is a key with params, and its source text in JSON', () => {
    const errors = Value.Errors(refusing(asMessage(seatsLeft, () => ({ left: 3 }))), 1);
    expect(fromTypeBox(errors)).toEqual([{ code: seatsLeft.code, path: '', params: { left: 3 } }]);
    expect(JSON.stringify(errors[0].message)).toBe('"Only 3 left"');
  });

  test('in errorMessage is kept where the schema is at hand', () => {
    const name = Type.String({ minLength: 3, errorMessage: 'Own.' });
    const { issues } = validateSync(Compile(Type.Object({ a: name, b: name })), { b: '' });
    expect(issues).toMatchObject([
      { code: 'required', path: 'a', message: 'Own.' },
      { code: 'string.tooShort', path: 'b', params: { min: 3 }, message: 'Own.' },
    ]);
  });

  test("is not seen in TypeBox's own German", () => {
    onTestFinished(() => Locale.Reset());
    Locale.Set(Locale.de_DE);
    expect(check(TEXT, 1)).toEqual([{ code: 'string.type', path: '' }]);
  });
});

describe('once registered', () => {
  const schema = Type.Object({ type: Type.Array(TEXT) });
  const input = { type: [1] };
  const issues = [{ code: 'string.type', path: 'type.0' }];
  const attempt = (run) =>
    Promise.resolve()
      .then(() => run(schema, input))
      .catch((error) => error);

  test.each([Compile(schema), Schema.Compile(schema)])(
    'a compiled schema runs in every way',
    async (compiled) => {
      const failed = { success: false, issues: localize(issues) };
      expect(await validate(compiled, input)).toEqual(failed);
      expect(validateSync(compiled, input)).toEqual(failed);
      expect(fromStandard(localized(compiled)['~standard'].validate(input).issues)).toMatchObject(
        issues,
      );
      expect(validateSync(compiled, { type: [] })).toEqual({ success: true, value: { type: [] } });
    },
  );

  test.each([Value.Assert, Value.Parse, Schema.Parse])(
    'error handlers know its error: %#',
    async (run) => {
      expect(readIssues(await attempt(run), {})).toEqual(issues);
    },
  );

  test('they know the error of Decode, and leave that of Encode alone', async () => {
    const [decoding, encoding] = await Promise.all(
      [Value.Decode, Value.Encode].map((run) => attempt(() => run(schema, {}))),
    );
    expect(readIssues(decoding, {})).toEqual([{ code: 'required', path: 'type' }]);
    expect(encoding).toBeInstanceOf(Error);
    expect(readIssues(encoding, {})).toBeUndefined();
  });

  test("Ajv's errors are not taken for TypeBox's", () => {
    const ajv = new Ajv();
    ajv.validate(schema, { type: 1 });
    const errors = [ajv.errors[0], Value.Errors(schema, { type: 1 })[0]];
    expect(errors.map(typeBoxAdapter.isIssue)).toEqual([false, true]);
  });
});

test('malformed errors never throw', () => {
  const errors = malformedIssues({
    keyword: [...installed],
    schemaPath: ['#', '#/anyOf/0', '#/anyOf/1/items', '#/anyOf', '#/items/oneOf/0/anyOf/0'],
    instancePath: ['', '/0', 'a'],
    params: [{ requiredProperties: [null] }, { dependencies: 1 }, { message: 1 }, { type: [] }],
  });
  fc.assert(fc.property(errors, (list) => fromTypeBox(list).length > 0));
});
