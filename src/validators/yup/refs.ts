import { isRecord, type KeyPath, valueAt } from '../adapter/index.js';
import { findChild, type Schema } from './schema.js';
import type { Params } from './yup-error.js';

const LIMITS = ['min', 'max', 'more', 'less', 'length'];

/**
 * Gives a function that says whether a test's limit is another field's value, as with
 * `min(ref('start'))`. An error holds only the value, so we ask the schema. Without it, a limit
 * that merely equals a field is taken as fixed, since most limits are.
 */
export function createRefDetector(
  input: unknown,
  schema: Schema | undefined,
): (test: unknown, params: Params, keys: KeyPath) => boolean {
  /** The very same `Date` cannot be in the input by chance. */
  function isNeighboursDate(limit: unknown, keys: KeyPath): boolean {
    const parent = limit instanceof Date && valueAt(input, keys.slice(0, -1));
    return isRecord(parent) && Object.values(parent).includes(limit);
  }

  /** `when('password', ([password], s) => s.oneOf([password]))` leaves no sign of the other field. */
  function isNeighboursText({ resolved }: Params, keys: KeyPath): boolean {
    const [only, other] = Array.isArray(resolved) ? resolved.filter(Boolean) : [];
    if (typeof only !== 'string' || other !== undefined) return false;
    const field = keys.reduce(findChild, schema);
    if (field?.tests && !field.conditions?.length) return false;
    const parent = valueAt(input, keys.slice(0, -1));
    return isRecord(parent) && Object.values(parent).includes(only);
  }

  return (test, params, keys) => {
    const name = LIMITS.find((each) => params[each] !== undefined);
    if (!name) return isNeighboursText(params, keys);
    const field = keys.reduce(findChild, schema);
    const tests = field?.conditions?.length ? undefined : field?.tests;
    const declared = tests?.find(({ OPTIONS }) => OPTIONS.name === test)?.OPTIONS.params?.[name];
    if (declared === undefined) {
      const limit = params[name];
      return isMisfit(limit, params.value) || isNeighboursDate(limit, keys);
    }
    // A ref such as `$max` reads the app's context, and not the input.
    return isRecord(declared) && declared.__isYupRef === true && !declared.isContext;
  };
}

/** A ref gives whatever its field holds, where an author writes a number or a date. */
function isMisfit(limit: unknown, value: unknown): boolean {
  if (typeof limit === 'number' || limit instanceof Date) return Number.isNaN(Number(limit));
  return typeof limit !== 'string' || !(value instanceof Date) || Number.isNaN(Date.parse(limit));
}
