/** Marks an unknown value: no input was passed, or the path does not exist in the input. */
export const UNSEEN: unique symbol = /* @__PURE__ */ Symbol('unseen');

/**
 * Returns the value at `keys`. Returns `undefined` if only the last key is missing, and `UNSEEN` if
 * an earlier key is missing.
 */
export function valueAt(start: unknown, keys: readonly (string | number)[]): unknown {
  let value = start;
  try {
    for (const key of keys) {
      if (typeof value !== 'object' || value === null) return UNSEEN;
      value = value instanceof Map ? value.get(key) : (value as Record<string, unknown>)[key];
    }
  } catch {
    return UNSEEN; // A getter threw.
  }
  return value;
}
