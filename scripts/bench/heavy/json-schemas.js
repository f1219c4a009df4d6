import { POSTCODES } from './cases.js';

const text = { type: 'string' };
const list = (items) => ({ type: 'array', items });
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const tagged = (kind, fields) => object({ kind: { const: kind }, ...fields });

function recursive(build) {
  const node = { $ref: '#/$defs/node' };
  return { ...node, $defs: { node: build(node) } };
}

/** `compile` takes a JSON Schema. */
export function buildSchemas(compile, options = POSTCODES) {
  const schemas = {
    wide: list(object({ name: text })),
    choices: list(object({ c: { enum: options } })),
    deep: recursive((node) => ({ type: 'object', properties: { next: node, items: list(text) } })),
    longKeys: recursive((node) => ({ type: 'object', additionalProperties: node })),
    manyUnions: list({ anyOf: [tagged('card', { number: text }), tagged('bank', { iban: text })] }),
    wideUnion: {
      anyOf: [
        tagged('names', { items: list(text) }),
        tagged('sizes', { items: list({ type: 'number' }) }),
      ],
    },
    deepUnion: recursive((node) => ({ anyOf: [text, list(node)] })),
  };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => [name, () => compile(schema)]),
  );
}
