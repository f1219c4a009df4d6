// Unions as API descriptions have them, unlike those of ../unions/generate.ts: trees, tuples, tags
// that are nested or boolean, inherited fields, nullable values, and valid rows beside the bad one.

// biome-ignore lint/suspicious/noExplicitAny: any JSON
type Json = any;

/** A schema with a valid value, and the ways to break exactly one field of that value. */
interface Model {
  schema: Json;
  value: Json;
  mistakes: Mistake[];
}

interface Mistake {
  keys: (string | number)[];
  /** What to put there. `undefined` removes the field. */
  value: Json;
  code: string;
}

export interface JsonCase {
  schema: Json;
  input: unknown;
  path: string;
  code: string;
}

// biome-ignore format: a table
const LEAVES: [schema: Json, valid: Json, broken: Json, code: string][] = [
  [{ type: 'string', maxLength: 5 }, 'abc', 'abcdefg', 'string.tooLong'],
  [{ type: 'string', pattern: '^[a-z]+$' }, 'abc', 'A1', 'string.pattern'],
  [{ type: 'integer', maximum: 9 }, 4, 12, 'number.tooLarge'],
  [{ type: 'integer' }, 4, 4.5, 'number.integer'],
  [{ type: 'boolean' }, false, 'no', 'boolean.type'],
  [{ enum: ['eur', 'usd', 'chf'] }, 'usd', 'xxx', 'value.notAllowed'],
  [{ anyOf: [{ type: 'string', minLength: 2 }, { type: 'null' }] }, 'abc', 'a', 'string.tooShort'],
  [{ type: 'array', items: { type: 'number' }, minItems: 1 }, [1], [], 'array.tooShort'],
];

const NAMES = ['amount', 'a/b', 'note', 'x~y', 'owner', 'limit', 'code', 'tags', 'when', 'id'];

const below = (key: string | number, { mistakes }: Model): Mistake[] =>
  mistakes.map((mistake) => ({ ...mistake, keys: [key, ...mistake.keys] }));

const fixed = (value: Json): Model => ({ schema: { const: value }, value, mistakes: [] });

function toObject(fields: Record<string, Model>): Model {
  const entries = Object.entries(fields);
  const collect = (part: 'schema' | 'value') =>
    Object.fromEntries(entries.map(([key, field]) => [key, field[part]]));
  return {
    schema: { type: 'object', required: Object.keys(fields), properties: collect('schema') },
    value: collect('value'),
    mistakes: entries.flatMap(([key, field]) =>
      field.mistakes.length > 0
        ? [...below(key, field), { keys: [key], value: undefined, code: 'required' }]
        : [],
    ),
  };
}

/** The same cases for the same seed. With `usesRefs`, shared and recursive parts are in `$defs`. */
export function generateJsonCases(count: number, usesRefs: boolean, seed = 7): JsonCase[] {
  let state = seed;
  let $defs: Record<string, Json> = {};
  /** From 0 to 999. */
  function roll(): number {
    state = (state * 48_271) % 2_147_483_647;
    return state % 1000;
  }
  const pick = <Item>(items: readonly Item[]): Item => items[roll() % items.length];

  function define(schema: Json): Json {
    if (!usesRefs) return schema;
    const name = `Model${Object.keys($defs).length}`;
    $defs[name] = schema;
    return { $ref: `#/$defs/${name}` };
  }

  function makeField(depth: number): Model {
    if (depth < 2 && roll() < 120) return makeUnion(depth + 1);
    const [schema, value, broken, code] = pick(LEAVES);
    return { schema, value, mistakes: [{ keys: [], value: broken, code }] };
  }

  const makeFields = (depth: number, suffix = '') =>
    Object.fromEntries([0, 1, 2].map(() => [pick(NAMES) + suffix, makeField(depth)]));

  function makeBranches(depth: number): Model[] {
    const numbers = pick([
      [0, 1],
      [0, 1, 2],
      [0, 1, 2, 3, 4],
    ]);
    const base = toObject({ created: makeField(2), by: makeField(2) });
    const baseSchema = define(base.schema);
    return pick<() => Model[]>([
      () => [true, false].map((ok) => toObject({ ...makeFields(depth), ok: fixed(ok) })),
      () => numbers.map((n) => toObject({ ...makeFields(depth), meta: toObject({ v: fixed(n) }) })),
      () =>
        numbers.map((n) => toObject({ event: fixed(`e${n}`), data: toObject(makeFields(depth)) })),
      () =>
        numbers.map((n) => toObject({ [`via${n}`]: makeField(2), ...makeFields(depth, `${n}`) })),
      () =>
        numbers.map((n) => {
          const own = toObject({ ...makeFields(depth), kind: fixed(`k${n}`) });
          return {
            schema: { allOf: [baseSchema, own.schema] },
            value: { ...base.value, ...own.value },
            mistakes: [...base.mistakes, ...own.mistakes],
          };
        }),
      () =>
        numbers.map((n) => {
          const argument = makeField(depth);
          const items = [{ const: `op${n}` }, argument.schema];
          return {
            schema: { type: 'array', items, minItems: 2, maxItems: 2, additionalItems: false },
            value: [`op${n}`, argument.value],
            mistakes: below(1, argument),
          };
        }),
    ])();
  }

  function makeUnion(depth: number): Model {
    const branches = makeBranches(depth);
    const schemas = branches.map(({ schema }) => define(schema));
    if (roll() < 200) schemas.unshift({ type: 'null' });
    return { ...pick(branches), schema: { [pick(['anyOf', 'oneOf'])]: schemas } };
  }

  /** A filter, whose `all` holds more filters. */
  function makeTree(): Model {
    const leaf = toObject({ op: fixed('is'), ...makeFields(1) });
    const self = { $ref: '#/$defs/Filter' };
    const group = toObject({ all: fixed([]), op: fixed('and') }).schema;
    group.properties.all = { type: 'array', items: self };
    $defs.Filter = { oneOf: [define(group), define(leaf.schema)] };
    let tree = { ...leaf, schema: self };
    for (let level = pick([1, 2, 4]); level > 0; level--) {
      const list = { ...tree, mistakes: below(1, tree) };
      const value = { op: 'and', all: [leaf.value, tree.value, leaf.value] };
      tree = { schema: self, value, mistakes: below('all', list) };
    }
    return tree;
  }

  const cases: JsonCase[] = [];
  while (cases.length < count) {
    $defs = {};
    const row = usesRefs && roll() < 200 ? makeTree() : makeUnion(0);
    const schema = { type: 'array', items: row.schema, $defs };
    const { keys, value, code } = pick(below(1, row));
    const input = JSON.parse(JSON.stringify([row.value, row.value, row.value]));
    const parent = keys.slice(0, -1).reduce((inner, key) => inner[key], input);
    const last = keys.at(-1) as string;
    if (value === undefined) delete parent[last];
    else parent[last] = value;
    cases.push({ schema, input, path: keys.join('.'), code });
  }
  return cases;
}
