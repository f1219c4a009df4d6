import Joi from 'joi';
import { INPUTS, POSTCODES } from '../cases.js';

export { joiAdapter as adapter } from 'valingo/joi';

/** At full size, Joi alone needs up to 400 MB. */
export const inputs = {
  choices: () => INPUTS.choices(150),
  deep: () => INPUTS.deep(100, 500),
  longKeys: () => INPUTS.longKeys(150),
  deepUnion: () => JSON.parse(`${'['.repeat(100)}${Array(300).fill(0)}${']'.repeat(100)}`),
};

const text = Joi.string();
const list = (item) => Joi.array().items(item);
const tagged = (kind, fields) => Joi.object({ kind, ...fields });
const node = Joi.link('#node');

export const schemas = {
  wide: () => list(Joi.object({ name: text })),
  choices: () => list(Joi.object({ c: Joi.valid(...POSTCODES) })),
  deep: () => Joi.object({ next: node, items: list(text) }).id('node'),
  longKeys: () => Joi.object().pattern(text, node).id('node'),
  manyUnions: () =>
    list(Joi.alternatives(tagged('card', { number: text }), tagged('bank', { iban: text }))),
  wideUnion: () =>
    Joi.alternatives(
      tagged('names', { items: list(text) }),
      tagged('sizes', { items: list(Joi.number()) }),
    ),
  deepUnion: () => Joi.alternatives(text, list(node)).id('node'),
};

export const fail = (schema, input) => schema.validate(input, { abortEarly: false }).error;
