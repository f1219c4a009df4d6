import Ajv6 from 'ajv-6';
import Ajv7 from 'ajv-7';
import { fromAjv } from 'valingo/ajv';
import { describe, expect, test } from 'vitest';

const STRING = { type: 'string' };
const ref = (name) => ({ $ref: `#/definitions/${name}` });
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });

describe.each([
  ['6', Ajv6, {}],
  ['6 with allErrors', Ajv6, { allErrors: true }],
  ['6 with jsonPointers', Ajv6, { jsonPointers: true }],
  ['6 with errorDataPath', Ajv6, { errorDataPath: 'property', allErrors: true }],
  ['7', Ajv7, { strict: false, allErrors: true }],
])('Ajv %s', (_, Ajv, options) => {
  function convert(schema, input, more = {}) {
    const ajv = new Ajv({ ...options, ...more });
    ajv.validate(schema, input);
    return fromAjv(ajv.errors, input);
  }

  // biome-ignore format: a table, one case a row
  test.each([
    ['required', 'name', { required: ['name'] }, {}],
    ['required', 'a.first name', object({ a: { required: ['first name'] } }), { a: {} }],
    ['object.unknownKey', 'a.b', object({ a: { additionalProperties: false } }), { a: { b: 1 } }],
    ['string.type', 'a\\.b.0', object({ 'a.b': { items: { type: ['string', 'null'] } } }), { 'a.b': [1] }],
    ['string.tooShort', "it's/~", object({ "it's/~": { minLength: 3 } }), { "it's/~": 'a' }, { min: 3 }],
    ['string.type', "o'clock", { additionalProperties: STRING }, { "o'clock": 1 }],
    ['number.notGreater', 'n', object({ n: { exclusiveMinimum: 3 } }), { n: 3 }, { min: 3 }],
    ['value.notAllowed', 'e', object({ e: { enum: ['S'] } }), { e: 'secret' }, { options: ['S'] }],
    ['string.type', 'u.x', object({ u: { anyOf: [STRING, object({ x: STRING })] } }), { u: { x: 1 } }],
  ])('gives %s at %s', (code, path, schema, input, params) => {
    expect(convert(schema, input)).toEqual([{ code, path, params }]);
  });

  test('withholds a limit from $data', () => {
    const schema = { properties: { a: { minimum: { $data: '1/b' } } } };
    expect(convert(schema, { a: 1, b: 7 }, { $data: true, verbose: true })).toEqual([
      { code: 'value.excluded', path: 'a' },
    ]);
  });

  test('asks for no field of the wrong branch, where Ajv gives branches the same path', () => {
    const definitions = {
      text: STRING,
      card: object({ type: { const: 'card' }, number: ref('text') }),
      bank: object({ type: { const: 'bank' }, iban: ref('text') }),
    };
    const schema = { definitions, oneOf: [ref('card'), ref('bank')] };
    const paths = convert(schema, { type: 'bank' }).map(({ path }) => path);
    expect(paths).toBeOneOf([[''], ['iban']]);
  });
});
