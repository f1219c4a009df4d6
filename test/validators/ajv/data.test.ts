import { Ajv } from 'ajv';
import ajvErrors from 'ajv-errors';
import { fromAjv } from 'valingo/ajv';
import { expect, test } from 'vitest';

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
