import { isRecord } from '../internal/is-record.js';
import { appendKey } from './path.js';

/** The keys that lead from one value to another inside it. */
export type KeyPath = readonly (string | number)[];

const isNamed = (key: unknown): key is string | number =>
  typeof key === 'string' || typeof key === 'number';

/** The keys of a validator's path, up to the first that has no name, such as a symbol. */
export function namedKeys(path: unknown): KeyPath {
  if (!Array.isArray(path)) return [];
  const end = path.findIndex((key) => !isNamed(key));
  return end < 0 ? path : path.slice(0, end);
}

/**
 * Makes an issue's path of a list of keys, or of Standard Schema's `{ key }` segments, below
 * `parent` if that is given. It ends before a key with no name. What is no list adds nothing.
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
