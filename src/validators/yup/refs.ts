import { isRecord } from '../../internal/is-record.js';
import { type KeyPath, valueAt } from '../adapter/index.js';
import { findChild, type Schema } from './schema.js';
import type { Params } from './yup-error.js';

const LIMITS = ['min', 'max', 'more', 'less', 'length'];
const NEIGHBOUR_DEPTH = 8;

/** No number or date is written longer. */
const MAX_TEXT_LENGTH = 100;

/**
 * Gives a function that says whether a test's limit is another field's value, as with
 * `min(ref('start'))`. An error holds only the value, so we ask the schema, or else guess.
 */
export function createRefDetector(
  input: unknown,
  schema: Schema | undefined,
): (test: unknown, params: Params, keys: KeyPath) => boolean {
  const countsByParent = new Map<object, Map<number, number>>();

  function isNeighboursValue(limit: unknown, value: unknown, keys: KeyPath): boolean {
    // These would match by chance far more often than by a ref.
    if (limit === 0 || limit === 1) return false;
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
    const field = keys.reduce(findChild, schema);
    const tests = field?.conditions?.length ? undefined : field?.tests;
    const declared = tests?.find(({ OPTIONS }) => OPTIONS.name === test)?.OPTIONS.params?.[name];
    if (declared === undefined) {
      const limit = params[name];
      return isMisfit(limit, params.value) || isNeighboursValue(limit, params.value, keys);
    }
    // A ref such as `$max` reads the app's context, and not the input.
    return isRecord(declared) && declared.__isYupRef === true && !declared.isContext;
  };
}

/** A ref gives whatever its field holds, where an author writes a number or a date. */
const isMisfit = (limit: unknown, value: unknown): boolean =>
  Number.isNaN(toNumber(limit)) || (typeof limit === 'string' && !(value instanceof Date));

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
  if (typeof value !== 'string' || value.length > MAX_TEXT_LENGTH) return Number.NaN;
  // To Yup, a day starts at local midnight.
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return Date.parse(`${value}T00:00`);
  const number = Number(value.replace(/\s/g, ''));
  return Number.isNaN(number) ? Date.parse(value) : number;
}
