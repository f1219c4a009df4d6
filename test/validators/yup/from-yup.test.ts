import { defineIssue } from 'valingo';
import { asMessage, fromYup } from 'valingo/yup';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';

const { array, boolean, date, mixed, number, object, ref, string, tuple } = yup;

const SECRET = 'hunter2';
const DAY = new Date('2030-01-15T00:00:00Z');
const seatsLeft = defineIssue('yup.seatsLeft', 'Only {left, number} left');
const tooShort = defineIssue('yup.tooShort', 'At least {min, number}');

function catchError(schema: yup.Schema, input: unknown, options: object = {}) {
  try {
    schema.validateSync(input, { abortEarly: false, ...options });
  } catch (error) {
    return error as yup.ValidationError;
  }
  throw new Error('The input is valid.');
}
const convert = (...given: Parameters<typeof catchError>) => fromYup(catchError(...given));

// biome-ignore format: a table, by Yup's name for each text
const RULES: Record<string, [schema: yup.Schema, value: unknown, code: string, params?: object]> = {
  'mixed.default': [mixed().test(() => false), SECRET, 'invalid'],
  'mixed.required': [string().required(), '', 'required'],
  'mixed.defined': [string().defined(), undefined, 'required'],
  'mixed.notNull': [string(), null, 'required'],
  'mixed.oneOf': [mixed().oneOf(['a', 2]), SECRET, 'value.notAllowed', { options: ['a', 2] }],
  'mixed.notOneOf': [mixed().notOneOf([SECRET]), SECRET, 'value.excluded'],
  'mixed.notType': [number(), SECRET, 'number.type'],
  'string.length': [string().length(2), SECRET, 'string.length', { length: 2 }],
  'string.min': [string().min(8), SECRET, 'string.tooShort', { min: 8 }],
  'string.max': [string().max(2), SECRET, 'string.tooLong', { max: 2 }],
  'string.matches': [string().matches(/^a/, { name: 'own' }), SECRET, 'string.pattern'],
  'string.email': [string().email(), SECRET, 'string.email'],
  'string.url': [string().url(), SECRET, 'string.url'],
  'string.uuid': [string().uuid(), SECRET, 'string.uuid'],
  'string.datetime': [string().datetime(), SECRET, 'string.dateTime'],
  'string.datetime_precision': [string().datetime({ precision: 3 }), '2030-01-15T00:00:00Z', 'string.dateTime'],
  'string.datetime_offset': [string().datetime(), '2030-01-15T00:00:00+01:00', 'string.dateTime'],
  'string.trim': [string().trim().strict(), ' a', 'string.trimmed'],
  'string.lowercase': [string().lowercase().strict(), 'Ab', 'string.lowercase'],
  'string.uppercase': [string().uppercase().strict(), 'Ab', 'string.uppercase'],
  'number.min': [number().min(2), 1, 'number.tooSmall', { min: 2 }],
  'number.max': [number().max(2), 3, 'number.tooLarge', { max: 2 }],
  'number.lessThan': [number().lessThan(2), 2, 'number.notLess', { max: 2 }],
  'number.moreThan': [number().moreThan(2), 2, 'number.notGreater', { min: 2 }],
  'number.positive': [number().positive(), 0, 'number.notGreater', { min: 0 }],
  'number.negative': [number().negative(), 0, 'number.notLess', { max: 0 }],
  'number.integer': [number().integer(), 1.5, 'number.integer'],
  'date.min': [date().min(DAY), new Date(0), 'date.tooEarly', { min: DAY }],
  'date.max': [date().max('1960-01-01'), DAY, 'date.tooLate', { max: '1960-01-01' }],
  'object.noUnknown': [object().noUnknown().strict(), { x: SECRET }, 'object.unknownKey'],
  'object.exact': [object().exact(), { x: SECRET }, 'object.unknownKey'],
  'array.min': [array().min(2), [SECRET], 'array.tooShort', { min: 2 }],
  'array.max': [array().max(0), [SECRET], 'array.tooLong', { max: 0 }],
  'array.length': [array().length(2), [SECRET], 'array.length', { length: 2 }],
  'boolean.isValue': [boolean().isFalse(), true, 'value.notAllowed', { options: [false] }],
  'tuple.notType': [tuple([string(), string()]), [SECRET], 'array.tooShort', { min: 2 }],
};

describe('the rules of Yup', () => {
  test('are all in this table', () => {
    const names = Object.entries(yup.defaultLocale).flatMap(([type, texts]) =>
      Object.keys(texts).map((name) => `${type}.${name}`),
    );
    expect(Object.keys(RULES).sort()).toEqual(names.sort());
  });

  test.each(Object.entries(RULES))(
    '%s gives its code and no text',
    (_, [field, value, code, params]) => {
      const path = code === 'object.unknownKey' ? 'field.x' : 'field';
      for (const schema of [field, field.label('The field')]) {
        expect(convert(object({ field: schema }), { field: value })).toEqual([
          { code, path, params },
        ]);
      }
    },
  );

  test.each([
    [string().strict(), 'string.type'],
    [boolean(), 'boolean.type'],
    [date().strict(), 'date.type'],
    [array(), 'array.type'],
    [tuple([string()]), 'array.type'],
    [object(), 'object.type'],
    [mixed((value) => value instanceof Map), 'value.type'],
  ])('a wrong type names the type, case %#', (schema, code) => {
    expect(convert(schema, 4711)).toEqual([{ code, path: '' }]);
  });
});

test('a missing value is one issue, whatever else fails for it', () => {
  expect(convert(string().min(3).required('Say it').matches(/a/), '')).toEqual([
    { code: 'required', path: '', message: 'Say it' },
  ]);
});

test('paths lead through lists and keys with dots or brackets', () => {
  const item = object({ 'a.b': object({ 'c[]': number() }), d: array(array(number())) });
  const input = { list: [{}, { 'a.b': { 'c[]': 'x' }, d: [[1, 'x']] }] };
  expect(
    convert(object({ list: array(item) }), input)
      .map(({ path }) => path)
      .sort(),
  ).toEqual(['list.1.a\\.b.c[]', 'list.1.d.0.1']);
});

test.each(['c[0]', 'c[0][1]', 'c[0]x', 'c["x"]', '[0]x'])('a field named %s is one key', (name) => {
  const schema = object({ a: object({ [name]: array(number()).required() }) });
  expect(convert(schema, { a: { [name]: ['x'] } })).toMatchObject([{ path: `a.${name}.0` }]);
  expect(fromYup(catchError(schema, { a: {} }), schema)).toMatchObject([{ path: `a.${name}` }]);
});

test('each unknown key is an issue, also one with a comma', () => {
  const issues = convert(object({ a: string() }).exact(), { a: 'x', b: 1, 'c, d': 1 });
  expect(issues.map(({ path }) => path)).toEqual(['b', 'c, d']);
});

test('an error that stopped at the first test is read too', () => {
  expect(convert(object({ a: string().min(3) }), { a: 'x' }, { abortEarly: true })).toEqual([
    { code: 'string.tooShort', path: 'a', params: { min: 3 } },
  ]);
});

describe('an author’s text', () => {
  test.each([
    ['Too short', 'Too short'],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a template of Yup's
    ['Needs ${min}', 'Needs 3'],
    ['name must be at least 3 characters long', 'name must be at least 3 characters long'],
    ['name must be at least three characters', 'name must be at least three characters'],
  ])('%s is kept beside the rule', (text, message) => {
    expect(convert(object({ name: string().min(3, text) }), { name: 'x' })).toEqual([
      { code: 'string.tooShort', path: 'name', params: { min: 3 }, message },
    ]);
  });

  test('that is a code names the key', () => {
    expect(convert(string().min(3, tooShort.code), 'x')).toEqual([
      { code: 'yup.tooShort', path: '', params: { min: 3 } },
    ]);
  });

  test('that is an object gives way to the rule', () => {
    expect(convert(string().email({ key: 'email' }), 'x')).toEqual([
      { code: 'string.email', path: '' },
    ]);
  });
});

describe('asMessage', () => {
  test('gives each item its params, and Yup the source text', () => {
    const message = asMessage(seatsLeft, ({ value }: { value: number }) => ({ left: 10 - value }));
    const error = catchError(array(number().label('Seats').max(3, message)), [4, 5]);
    expect(error.errors).toEqual(['Only 6 left', 'Only 5 left']);
    expect(fromYup(error)).toEqual([
      { code: 'yup.seatsLeft', path: '0', params: { left: 6 } },
      { code: 'yup.seatsLeft', path: '1', params: { left: 5 } },
    ]);
  });

  test('works in createError', () => {
    const schema = number().test((left, { createError }) =>
      createError({ message: asMessage(seatsLeft, { left }) }),
    );
    expect(convert(schema, 2)).toEqual([{ code: 'yup.seatsLeft', path: '', params: { left: 2 } }]);
  });

  test('remembers only the last thousand texts of a schema', () => {
    const message = asMessage(seatsLeft, ({ value }: { value: number }) => ({ left: value }));
    const issues = convert(
      array(number().max(0, message)),
      Array.from({ length: 1001 }, (_, n) => n + 1),
    );
    expect(issues.slice(0, 2)).toMatchObject([
      { message: 'Only 1 left' },
      { code: 'yup.seatsLeft' },
    ]);
  });
});

describe('another field’s value stays out', () => {
  test.each([
    ['oneOf', string(), string().oneOf([ref('a')]), SECRET, 'x'],
    ['notOneOf', string(), string().notOneOf([ref('a')]), SECRET, SECRET],
    ['the very same date', date(), date().min(ref('a')), new Date(9e11), new Date(0)],
    ['a limit that is no number', string(), number().min(ref('a')), SECRET, 1],
  ])('of %s', (_, a, b, first, second) => {
    for (const abortEarly of [true, false]) {
      expect(convert(object({ a, b }), { a: first, b: second }, { abortEarly })).toEqual([
        { code: 'value.excluded', path: 'b' },
      ]);
    }
  });

  test.each([
    ['min', number(), number().min(ref('a')), '4711', 1],
    ['moreThan', number(), number().moreThan(ref('a')), 4711, 4711],
    ['a nested ref', object({ c: number() }), number().max(ref('a.c')), { c: 4711 }, 5000],
    ['a date', date(), date().min(ref('a')), '2030-01-15', '2020-01-01'],
    ['the length of text', number(), string().min(ref('a')), 4711, 'x'],
    ['the length of a list', number(), array().length(ref('a')), 4711, []],
  ])('of %s, given the schema', (_, a, b, first, second) => {
    const schema = object({ a, b });
    expect(fromYup(catchError(schema, { a: first, b: second }), schema)).toEqual([
      { code: 'value.excluded', path: 'b' },
    ]);
  });

  test('of validateAt, a changed value and a limit of 1, given the schema', async () => {
    const schema = object({
      a: number().transform((value) => value / 2),
      b: number().min(ref('a')),
    });
    const input = { a: 2, b: 0 };
    const errors = [catchError(schema, input), await schema.validateAt('b', input).catch((e) => e)];
    for (const error of errors)
      expect(fromYup(error, schema)).toEqual([{ code: 'value.excluded', path: 'b' }]);
  });

  test.each([
    ['when', string().when('a', ([a], schema) => schema.oneOf([a, '', null]))],
    ['lazy', yup.lazy((_, { parent }) => string().oneOf([parent.a]))],
  ])('of a choice that %s computes', (_, b) => {
    const schema = object({ a: string(), b });
    const error = catchError(schema, { a: SECRET, b: 'x' });
    for (const given of [schema, undefined])
      expect(fromYup(error, given)).toEqual([{ code: 'value.excluded', path: 'b' }]);
  });

  test('but a fixed choice that a field holds too is shown, given the schema', () => {
    const schema = object({ a: string(), b: string().oneOf(['yes']) });
    expect(fromYup(catchError(schema, { a: 'yes', b: 'no' }), schema)).toEqual([
      { code: 'value.notAllowed', path: 'b', params: { options: ['yes'] } },
    ]);
  });

  test('but a fixed limit that a field holds too is not taken for one', () => {
    expect(convert(object({ a: number(), b: number().min(1) }), { a: 1, b: 0 })).toEqual([
      { code: 'number.tooSmall', path: 'b', params: { min: 1 } },
    ]);
  });
});

test.each([
  [7],
  [{}],
  [{ inner: [null] }],
  [{ type: 'min', path: 3, params: 1 }],
  [{ type: 'constructor' }],
  [{ type: 'oneOf', params: {} }],
])('the malformed error %j is invalid', (error) =>
  expect(fromYup(error as never)).toEqual([{ code: 'invalid', path: '' }]),
);
