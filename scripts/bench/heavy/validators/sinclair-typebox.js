import { Type } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { INPUTS, POSTCODES } from '../cases.js';

export { typeBoxAdapter as adapter } from 'valingo/typebox';

/** Each error of an enum holds an iterator for each option, so 2,000 rows would need gigabytes. */
export const inputs = {
  choices: () => INPUTS.choices(10),
  deep: () => INPUTS.deep(100, 500),
  longKeys: () => INPUTS.longKeys(200),
};

const { Compile } = TypeCompiler;
const text = Type.String();
const tagged = (kind, fields) => Type.Object({ kind: Type.Literal(kind), ...fields });
const rows = (row) => Compile(Type.Array(row));

export const schemas = {
  wide: () => rows(Type.Object({ name: text })),
  choices: () => rows(Type.Object({ c: Type.Union(POSTCODES.map((code) => Type.Literal(code))) })),
  deep: () =>
    Compile(Type.Recursive((next) => Type.Partial(Type.Object({ next, items: Type.Array(text) })))),
  longKeys: () => Compile(Type.Recursive((node) => Type.Record(text, node))),
  manyUnions: () =>
    rows(Type.Union([tagged('card', { number: text }), tagged('bank', { iban: text })])),
  wideUnion: () =>
    Compile(
      Type.Union([
        tagged('names', { items: Type.Array(text) }),
        tagged('sizes', { items: Type.Array(Type.Number()) }),
      ]),
    ),
  deepUnion: () => Compile(Type.Recursive((node) => Type.Union([text, Type.Array(node)]))),
};

/** TypeBox finds its errors only as they are read. Its own work is to read them all, also in unions. */
function readAll(errors) {
  return Array.from(errors, (error) => {
    const isEnum = error.errors.length > 2;
    return isEnum ? error : { ...error, errors: error.errors.map(readAll) };
  });
}

export function fail(compiled, input) {
  const errors = readAll(compiled.Errors(input));
  return Object.assign(new Error(), { error: errors[0], Errors: () => errors, errors });
}
