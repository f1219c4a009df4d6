import { appendKey } from '../issue/path.js';

export type KeyPath = readonly (string | number)[];

export const isNamed = (key: unknown): key is string | number =>
  typeof key === 'string' || typeof key === 'number';

/** The keys of a validator's path, up to the first that has no name, such as a symbol. */
export function namedKeys(path: unknown): KeyPath {
  if (!Array.isArray(path)) return [];
  const end = path.findIndex((key) => !isNamed(key));
  return end < 0 ? path : path.slice(0, end);
}

/** Adds keys to a path. `base` is `undefined` at the root, and so is the result. */
export function extendPath(base: string | undefined, keys: KeyPath): string | undefined {
  let path = base;
  for (const key of keys) path = appendKey(path, key);
  return path;
}
