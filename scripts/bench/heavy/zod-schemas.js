import { INPUTS, POSTCODES } from './cases.js';

/** At full size, Zod alone needs up to 400 MB. */
export const inputs = {
  choices: () => INPUTS.choices(200),
  deep: () => INPUTS.deep(50, 500),
  longKeys: () => INPUTS.longKeys(200),
};

/** `z` is any version of Zod. */
export function buildSchemas(z) {
  const tagged = (kind, fields) => z.object({ kind: z.literal(kind), ...fields });
  function recursive(build) {
    const node = build(z.lazy(() => node));
    return node;
  }
  return {
    choices: () => z.array(z.object({ c: z.enum(POSTCODES) })),
    wide: () => z.array(z.object({ name: z.string() })),
    deep: () =>
      recursive((node) =>
        z.object({ next: node.optional(), items: z.array(z.string()).optional() }),
      ),
    longKeys: () => recursive((node) => z.record(z.string(), node)),
    manyUnions: () =>
      z.array(
        z.union([tagged('card', { number: z.string() }), tagged('bank', { iban: z.string() })]),
      ),
    wideUnion: () =>
      z.union([
        tagged('names', { items: z.array(z.string()) }),
        tagged('sizes', { items: z.array(z.number()) }),
      ]),
    deepUnion: () => recursive((node) => z.union([z.string(), z.array(node)])),
  };
}
