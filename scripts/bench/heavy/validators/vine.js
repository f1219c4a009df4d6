import vine from '@vinejs/vine';
import { INPUTS, POSTCODES } from '../cases.js';

export { vineAdapter as adapter } from 'valingo/vine';

export const inputs = { longKeys: () => INPUTS.longKeys(150) };

const tagged = (kind, fields) =>
  vine.union.if(
    (value) => value.kind === kind,
    vine.object({ kind: vine.literal(kind), ...fields }),
  );

/** VineJS has no recursive schemas. */
const nest = (levels, wrap, innermost) =>
  vine.create(Array.from({ length: levels }).reduce(wrap, innermost));

export const schemas = {
  wide: () => vine.create(vine.array(vine.object({ name: vine.string() }))),
  choices: () => vine.create(vine.array(vine.object({ c: vine.enum(POSTCODES) }))),
  deep: () =>
    nest(100, (next) => vine.object({ next }), vine.object({ items: vine.array(vine.string()) })),
  longKeys: () => nest(91, (inner) => vine.record(inner), vine.string()),
  manyUnions: () =>
    vine.create(
      vine.array(
        vine.union([
          tagged('card', { number: vine.string() }),
          tagged('bank', { iban: vine.string() }),
        ]),
      ),
    ),
};

export const fail = (validator, input) => validator.validate(input).catch((error) => error);
