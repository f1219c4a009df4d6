import { isRecord } from '../internal/is-record.js';
import { appendKey } from './path.js';

/** A path as a list of keys. */
export type KeyPath = readonly (string | number)[];

/** An issue of a `localized` schema has its path as a list of keys. */
export type WithAnyPath<Found> = Omit<Found, 'path'> & { path: string | KeyPath };

const isNamed = (key: unknown): key is string | number =>
  typeof key === 'string' || typeof key === 'number';

/**
 * Returns the keys of a validator's path. It stops before the first key that is not a string or a
 * number, such as a symbol.
 */
export function namedKeys(path: unknown): KeyPath {
  if (!Array.isArray(path)) return [];
  const end = path.findIndex((key) => !isNamed(key));
  return end < 0 ? path : path.slice(0, end);
}

/**
 * Builds an issue's path from a list of keys or of Standard Schema's `{ key }` segments. The path
 * starts with `parent`, if you pass it. It stops before a key that is not a string or a number. If
 * `keys` is not a list, it adds nothing.
 *
 * @example toPath(['guests', 0, 'email']) // 'guests.0.email'
 */
export function toPath(keys: unknown, parent?: string): string {
  const segments = parent === undefined ? [] : [parent];
  for (const step of Array.isArray(keys) ? keys : []) {
    const key = isRecord(step) ? step.key : step;
    if (!isNamed(key)) break;
    segments.push(appendKey(undefined, key));
  }
  // Text that grows key by key keeps every step in memory, which for a deep path is ten times its size.
  return segments.length === 1 ? (segments[0] as string) : segments.join('.');
}
