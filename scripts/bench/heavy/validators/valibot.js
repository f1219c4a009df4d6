import * as v from 'valibot';
import { POSTCODES } from '../cases.js';

const tagged = (kind, fields) => v.object({ kind: v.literal(kind), ...fields });

function recursive(build) {
  const node = build(v.lazy(() => node));
  return node;
}

export const schemas = {
  choices: () => v.array(v.object({ c: v.picklist(POSTCODES) })),
  wide: () => v.array(v.object({ name: v.string() })),
  deep: () =>
    recursive((node) =>
      v.object({ next: v.optional(node), items: v.optional(v.array(v.string())) }),
    ),
  longKeys: () => recursive((node) => v.record(v.string(), node)),
  manyUnions: () =>
    v.array(
      v.union([tagged('card', { number: v.string() }), tagged('bank', { iban: v.string() })]),
    ),
  wideUnion: () =>
    v.union([
      tagged('names', { items: v.array(v.string()) }),
      tagged('sizes', { items: v.array(v.number()) }),
    ]),
  deepUnion: () => recursive((node) => v.union([v.string(), v.array(node)])),
};

export const fail = (schema, input) => new v.ValiError(v.safeParse(schema, input).issues);
