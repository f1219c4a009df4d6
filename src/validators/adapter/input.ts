/** Stands for a value that we cannot see: no input was given, or the path leaves it. */
export const UNSEEN: unique symbol = /* @__PURE__ */ Symbol('unseen');

/** The value that `keys` lead to: `undefined` where only the last is absent, else `UNSEEN`. */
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
