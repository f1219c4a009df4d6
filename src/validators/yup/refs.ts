import { isRecord } from '../../internal/is-record.js';
import { type KeyPath, valueAt } from '../adapter/index.js';
import type { Params } from './yup-error.js';

/** The part of a schema that says where its limits come from. */
interface Schema {
  type?: string;
  conditions?: unknown[];
  fields?: Record<string, Schema | undefined>;
  innerType?: Schema;
  spec?: { types?: Schema[] };
  tests?: { OPTIONS: { name?: string; params?: Params } }[];
}

const LIMITS = ['min', 'max', 'more', 'less', 'length'];
const NEIGHBOUR_DEPTH = 4;

/**
 * Gives a function that says whether a test's limit is another field's value, as with
 * `min(ref('start'))`. An error holds only the value, so we ask the schema, or else guess.
 */
export function createRefDetector(
  input: unknown,
  schema: unknown,
): (test: unknown, params: Params, keys: KeyPath) => boolean {
  const countsByParent = new Map<object, Map<number, number>>();

  function isNeighboursValue(limit: unknown, value: unknown, keys: KeyPath): boolean {
    // These would match by chance far more often than by a ref.
    if (limit === 0 || limit === 1 || typeof value === 'string') return false;
    const parent = valueAt(input, keys.slice(0, -1));
    if (!isRecord(parent)) return false;
    const counts = countsByParent.get(parent) ?? countValues(parent, NEIGHBOUR_DEPTH, new Map());
    countsByParent.set(parent, counts);
    const wanted = toNumber(limit);
    return (counts.get(wanted) ?? 0) > (toNumber(value) === wanted ? 1 : 0);
  }

  return (test, params, keys) => {
    const name = LIMITS.find((each) => params[each] !== undefined);
    if (!name) return false;
    const declared = findSchema(schema as Schema | undefined, keys)?.tests?.find(
      ({ OPTIONS }) => OPTIONS.name === test,
    )?.OPTIONS.params?.[name];
    if (declared === undefined) return isNeighboursValue(params[name], params.value, keys);
    // A ref such as `$max` reads the app's context, and not the input.
    return isRecord(declared) && declared.__isYupRef === true && !declared.isContext;
  };
}

/** Gives up at `when` and `lazy`, as looking behind them would run their callbacks again. */
function findSchema(root: Schema | undefined, keys: KeyPath): Schema | undefined {
  let schema = root;
  for (const key of keys) {
    if (!schema || schema.conditions?.length) return undefined;
    const item = schema.type === 'tuple' ? schema.spec?.types?.[Number(key)] : schema.innerType;
    schema = item ?? schema.fields?.[key];
  }
  return schema?.conditions?.length ? undefined : schema;
}

function countValues(
  parent: object,
  depth: number,
  counts: Map<number, number>,
): Map<number, number> {
  for (const value of Object.values(parent)) {
    const number = toNumber(value);
    if (!Number.isNaN(number)) counts.set(number, (counts.get(number) ?? 0) + 1);
    if (depth > 1 && typeof value === 'object' && value) countValues(value, depth - 1, counts);
  }
  return counts;
}

/** What Yup would cast a value to as a number or a date. `validateSync` reports the input uncast. */
function toNumber(value: unknown): number {
  if (typeof value === 'number' || value instanceof Date) return Number(value);
  if (typeof value !== 'string') return Number.NaN;
  // To Yup, a day starts at local midnight.
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return Date.parse(`${value}T00:00`);
  const number = Number(value.replace(/\s/g, ''));
  return Number.isNaN(number) ? Date.parse(value) : number;
}
