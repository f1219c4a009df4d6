import { scope, type } from 'arktype';
import { INPUTS, POSTCODES } from '../cases.js';

export { arkTypeAdapter as adapter } from 'valingo/arktype';

export const inputs = { choices: () => INPUTS.choices(150), longKeys: () => INPUTS.longKeys(150) };

const recursive = (node) => scope({ node }).export().node;

export const schemas = {
  wide: () => type({ name: 'string' }).array(),
  choices: () => type({ c: type.enumerated(...POSTCODES) }).array(),
  deep: () => recursive({ 'next?': 'node', 'items?': 'string[]' }),
  longKeys: () => recursive({ '[string]': 'node' }),
  manyUnions: () =>
    type.or({ kind: "'card'", number: 'string' }, { kind: "'bank'", iban: 'string' }).array(),
  wideUnion: () =>
    type.or({ kind: "'names'", items: 'string[]' }, { kind: "'sizes'", items: 'number[]' }),
  deepUnion: () => recursive('string | node[]'),
};

export function fail(schema, input) {
  try {
    schema.assert(input);
  } catch (error) {
    return error;
  }
}
