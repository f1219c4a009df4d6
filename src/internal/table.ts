/** A map by name. V8 finds a name that stands in the code twice as fast in this as in a `Map`. */
export type Table<Value> = Record<string, Value>;

/** It has no prototype, so `constructor` and `__proto__` are names like any other. */
export function toTable<Value>(entries: Iterable<readonly [string, Value]> = []): Table<Value> {
  const table: Table<Value> = Object.create(null);
  for (const [name, value] of entries) table[name] = value;
  return table;
}

/** Returns a table's own entry, or `undefined`. `name` can be any value, such as `constructor`. */
export function lookUp<Value>(
  table: Readonly<Record<string, Value>>,
  name: unknown,
): Value | undefined {
  return typeof name === 'string' && Object.hasOwn(table, name) ? table[name] : undefined;
}
