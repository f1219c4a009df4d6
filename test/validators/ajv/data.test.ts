import { Ajv } from 'ajv';
import ajvErrors from 'ajv-errors';
import addFormats from 'ajv-formats';
import { fromAjv } from 'valingo/ajv';
import { describe, expect, test } from 'vitest';

function readIssues(schema, input) {
  const validate = ajvErrors(new Ajv({ $data: true, allErrors: true, strict: false })).compile(
    schema,
  );
  validate(input);
  return fromAjv(validate.errors, input);
}

test('a `const` from `$data` is withheld: a number beside it, and a text from anywhere', () => {
  const properties = {
    again: { const: { $data: '1/pin' } },
    deep: { properties: { again: { const: { $data: '2/password' } } } },
  };
  expect(
    readIssues({ properties }, { pin: 4711, password: 'secret', again: 1, deep: { again: '' } }),
  ).toEqual([
    { code: 'value.excluded', path: 'again' },
    { code: 'value.excluded', path: 'deep.again' },
  ]);
});

test('the same limit from two parts of a schema is one issue', () => {
  expect(
    readIssues({ allOf: [{ minLength: 2 }, { minLength: 2 }, { minLength: 3 }] }, '').map(
      ({ params }) => params,
    ),
  ).toEqual([{ min: 2 }, { min: 3 }]);
});

test('a text from ajv-errors is kept', () => {
  expect(readIssues({ minLength: 2, errorMessage: { minLength: 'Longer, please' } }, '')).toEqual([
    { code: 'string.tooShort', path: '', params: { min: 2 }, message: 'Longer, please' },
  ]);
});

describe('a limit from `$data` stays out', () => {
  const data = { $data: '1/a' };
  const WITHHELD = [{ code: 'value.excluded', path: 'b' }];

  function convert(b: object, input: object) {
    const ajv = addFormats(new Ajv({ $data: true, allErrors: true, strict: false }));
    const validate = ajv.compile({ properties: { b } });
    validate(input);
    return {
      guessed: fromAjv(validate.errors, input),
      known: fromAjv(validate.errors, input, validate),
    };
  }

  test.each([
    ['a limit that is no number', { minLength: data }, 'secret', 'x'],
    ['enum', { enum: data }, ['secret'], 'x'],
    ['a const that is an object', { const: data }, { pin: 4711 }, 'x'],
    ['options that a union joins', { anyOf: [{ const: 'none' }, { enum: data }] }, ['secret'], 'x'],
  ])('of %s, with the input or the schema', (_, schema, a, b) => {
    expect(convert(schema, { a, b })).toEqual({ guessed: WITHHELD, known: WITHHELD });
  });

  test.each([
    ['minimum', { minimum: data }, 4711, 5],
    ['exclusiveMaximum', { exclusiveMaximum: data }, 4711, 4711],
    ['multipleOf', { multipleOf: data }, 4711, 5],
    ['minLength', { minLength: data }, 4711, 'x'],
    ['a nested field', { maximum: { $data: '1/a/c' } }, { c: 4711 }, 5000],
    ['formatMinimum', { format: 'date', formatMinimum: data }, '2030-01-15', '2020-01-01'],
    ['a union’s options', { anyOf: [{ const: 'none' }, { const: data }] }, 'secret', 'x'],
  ])('of %s, with the schema', (_, schema, a, b) => {
    expect(convert(schema, { a, b }).known).toEqual(WITHHELD);
  });

  test('and only the schema tells a 1 from a fixed limit', () => {
    expect(convert({ minimum: data }, { a: 1, b: 0 }).known).toEqual(WITHHELD);
    expect(convert({ minimum: 1 }, { a: 1, b: 0 }).guessed).toMatchObject([{ params: { min: 1 } }]);
    expect(convert({ minimum: 5 }, { a: 5, b: 0 }).known).toMatchObject([{ params: { min: 5 } }]);
  });

  test('but a number in another row, or in the field itself, is no sign of it', () => {
    const schema = { items: { properties: { n: { exclusiveMaximum: 5 } } } };
    expect(convert(schema, { b: [{ id: 5 }, { n: 5 }] }).guessed).toEqual([
      { code: 'number.notLess', path: 'b.1.n', params: { max: 5 } },
    ]);
  });
});
