// Small requests that break very many rules. A test runs them under a heap cap, and the benchmark
// times them. Each file in `validators/` is picked up by both, and exports:
//
//   schemas         By the name of a case, a function that builds its schema. Leave out what the
//                   validator cannot express.
//   fail            (schema, input) => the error that the validator throws, or a promise of it
//   inputs          Optional: a case's input in another size, as in `() => INPUTS.deep(1000)`
//   adapter         Optional: to register
//   hasNoValidate   Optional: `validate` cannot run its schemas
//   heapMegabytes   Optional: a higher cap, where the validator alone needs more than half of 128
import { readdirSync } from 'node:fs';
import { registerAdapter, toProblem } from 'valingo';
import { localizeHandler } from 'valingo/fetch';
import { validate } from 'valingo/standard';

export const POSTCODES = Array.from({ length: 8000 }, (_, index) => `${10_000 + index}`);

const repeat = (count, item) =>
  Array.from({ length: count }, () => (typeof item === 'object' ? { ...item } : item));

function nest(levels, wrap, innermost) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = wrap(value, level);
  return value;
}

export const INPUTS = {
  /** A list of `{ c }`, where `c` is one of `POSTCODES`. */
  choices: (rows = 2000) => repeat(rows, { c: '?' }),
  /** A list of `{ name }`, where `name` is a string. */
  wide: () => repeat(20_000, { name: 0 }),
  /** A node is `{ next?: node, items?: string[] }`. */
  deep: (levels = 100, items = 2000) =>
    nest(levels, (next) => ({ next }), { items: repeat(items, 0) }),
  /** A node is a record of nodes. */
  longKeys: (count = 2000) => {
    const leaves = Object.fromEntries(repeat(count, 0).map((_, index) => [`k${index}`, 0]));
    return nest(90, (inner, level) => ({ [`${level}`.padEnd(500, 'k')]: inner }), leaves);
  },
  /** A list of `{ kind: 'card', number: string } | { kind: 'bank', iban: string }`. */
  manyUnions: () => repeat(5000, { kind: 'bank', iban: 0 }),
  /** `{ kind: 'names', items: string[] } | { kind: 'sizes', items: number[] }` */
  wideUnion: () => ({ kind: 'sizes', items: repeat(10_000, true) }),
  /** A node is `string | node[]`. */
  deepUnion: () => nest(200, (inner) => [inner], repeat(1000, 0)),
};

export const listValidators = (folder) => readdirSync(folder).map((file) => file.slice(0, -3));

/** For each case: the validator alone, and each way through valingo, which gives a problem's JSON. */
export function* listCases({ schemas, inputs, fail, adapter, hasNoValidate }) {
  if (adapter) registerAdapter(adapter);
  for (const [name, build] of Object.entries(schemas)) {
    const [schema, input] = [build(), (inputs?.[name] ?? INPUTS[name])()];
    const own = async () => fail(schema, input);
    const handler = localizeHandler(async () => {
      throw await own();
    });
    const validateWith = (options) => async () => {
      const { issues } = await validate(schema, input, options);
      return { issues, body: JSON.stringify(toProblem(issues)) };
    };
    const ways = {
      handler: async () => ({
        body: await (await handler(new Request('http://localhost'))).text(),
      }),
      ...(!hasNoValidate && {
        'validate with maxIssues': validateWith({ maxIssues: 100 }),
        validate: validateWith(),
      }),
    };
    yield { name, own, ways };
  }
}
