import Ajv2020 from 'ajv/dist/2020.js';
import { fromAjv } from 'valingo/ajv';
import { describe, expect, test } from 'vitest';

function brief(schema, input, options = {}) {
  const ajv = new Ajv2020({ allErrors: true, strict: false, ...options });
  ajv.validate(schema, input);
  return fromAjv(ajv.errors, input).map(({ code, path }) => `${code} at ${path}`);
}

const STRING = { type: 'string' };
const NUMBER = { type: 'number' };
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const card = object({ type: { const: 'card' }, number: STRING });
const bank = object({ type: { const: 'bank' }, iban: STRING, bic: STRING });
const $defs = {
  card,
  bank,
  text: STRING,
  base: object({ id: NUMBER }),
  // Ajv compiles a schema that has references apart, and calls each such schema `#`.
  linkedCard: object({ type: { const: 'card' }, number: ref('text') }),
  linkedBank: object({ type: { const: 'bank' }, iban: ref('text'), bic: ref('text') }),
};

describe.each([
  ['inline branches', [card, bank]],
  ['referenced branches', [ref('card'), ref('bank')]],
  ['a referenced branch before an inline one', [ref('card'), bank]],
  ['a referenced branch after an inline one', [card, ref('bank')]],
  ['inline branches with referenced fields', [$defs.linkedCard, $defs.linkedBank]],
  ['a nested union', [{ type: 'null' }, { anyOf: [card, bank] }]],
])('with %s', (_, oneOf) => {
  const schema = { $defs, properties: { name: STRING, pay: { oneOf }, note: STRING } };

  test.each([
    [{ type: 'bank' }, ['required at pay.iban', 'required at pay.bic']],
    [{ type: 'card', number: 1 }, ['string.type at pay.number']],
    [{ type: 'cash' }, ['value.notAllowed at pay.type']],
    ['card', ['object.type at pay']],
  ])('%j gives %j, and the fields around it keep their errors', (pay, expected) => {
    expect(brief(schema, { name: 1, pay, note: 1 })).toEqual([
      'string.type at name',
      ...expected,
      'string.type at note',
    ]);
  });
});

test.each([
  [{ type: 'bank' }, ['required at iban', 'required at bic']],
  [{ type: 'card', number: 1 }, ['string.type at number']],
  ['card', ['object.type at ']],
  [{ type: 'cash' }, ['value.noMatch at ']],
  [{ type: 'card' }, ['value.noMatch at ']],
])('with branches that Ajv gives the same path, %j gives %j', (input, expected) => {
  expect(brief({ $defs, oneOf: [ref('linkedCard'), ref('linkedBank')] }, input)).toEqual(expected);
});

// biome-ignore format: a table, one case a row
test.each([
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  ['only the errors of `then`', { if: { required: ['a'] }, then: { required: ['b'] } }, { a: 1 }, ['required at b']],
  ['only the errors of `else`', { if: false, else: { properties: { a: STRING } } }, { a: 1 }, ['string.type at a']],
  ['one issue when one of several fields is needed', { anyOf: [{ required: ['a'] }, { required: ['b'] }] }, {}, ['value.noMatch at ']],
  ['one issue when two branches of oneOf pass', { oneOf: [STRING, NUMBER, NUMBER] }, 1, ['value.noMatch at ']],
  ['a neighbour under allOf', { allOf: [object({ id: NUMBER }), { oneOf: [ref('card'), ref('bank')] }] }, { type: 'card' }, ['required at id', 'required at number']],
  ['a referenced neighbour under allOf', { allOf: [ref('base'), { oneOf: [card, bank] }] }, { type: 'bank', bic: '' }, ['required at id', 'required at iban']],
  ['a keyword beside the union', { not: { const: 1 }, anyOf: [STRING, { minimum: 2 }] }, 1, ['value.excluded at ', 'number.tooSmall at ']],
  ['each item on its own', { items: { anyOf: [ref('card'), ref('bank')] } }, [{ type: 'card' }, 1], ['required at 0.number', 'object.type at 1']],
  ['the one real branch beside null', { anyOf: [ref('linkedBank'), { type: 'null' }] }, { type: 'bank', bic: 1 }, ['required at iban', 'string.type at bic']],
  ['a wrong tag and what else is wrong, beside null', { anyOf: [ref('linkedCard'), { type: 'null' }] }, { type: 'x', number: '' }, ['value.notAllowed at type']],
])('reports %s', (_, schema, input, expected) => {
  expect(brief({ $defs, ...schema }, input)).toEqual(expected);
});

describe('when Ajv stops at the first error, as in Fastify', () => {
  const first = (oneOf, input) => brief({ $defs, oneOf }, input, { allErrors: false });

  test('still finds the branch with the right tag', () => {
    const input = { type: 'card', number: 1, iban: '', bic: '' };
    expect(first([card, bank], input)).toEqual(['string.type at number']);
  });

  test('asks for no field of a branch that may be the wrong one', () => {
    expect(first([card, bank], { type: 'card' })).toEqual(['value.noMatch at ']);
    expect(first([ref('linkedCard'), ref('linkedBank')], { type: 'card' })).toEqual([
      'value.noMatch at ',
    ]);
  });
});

test.each([
  [{}, ['required at type']],
  [{ type: 'cash' }, ['value.noMatch at type']],
  [{ type: 'card' }, ['required at number']],
])('with the discriminator keyword, %j gives %j', (input, expected) => {
  const schema = {
    required: ['type'],
    discriminator: { propertyName: 'type' },
    oneOf: [card, bank],
  };
  expect(brief(schema, input, { discriminator: true })).toEqual(expected);
});

test('follows a recursive union 300 levels down to the one mistake', () => {
  const schema = { anyOf: [NUMBER, object({ a: { $ref: '#' } }), { type: 'boolean' }] };
  let input = {};
  for (let level = 1; level < 300; level++) input = { a: input };
  expect(brief(schema, input)).toEqual([`required at ${Array(300).fill('a').join('.')}`]);
});

test('reports each bad item of a recursive list', () => {
  const schema = { anyOf: [NUMBER, { type: 'array', items: { $ref: '#' } }] };
  expect(brief(schema, ['a', [1, 'b']])).toEqual(['value.noMatch at 0', 'value.noMatch at 1.1']);
});
