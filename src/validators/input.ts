/** Stands for a value that we cannot see: no input was given, or the path leaves it. */
export const UNSEEN: unique symbol = /* @__PURE__ */ Symbol('unseen');

/** Passed as an adapter's input to say that it really was `undefined`, and not just left out. */
export const NO_VALUE: unique symbol = /* @__PURE__ */ Symbol('no value');

/** What an adapter's optional `input` argument says about the value at the root. */
export function rootValue(input: unknown): unknown {
  if (input === undefined) return UNSEEN;
  return input === NO_VALUE ? undefined : input;
}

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
