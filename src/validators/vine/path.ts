import { appendKey, isRecord, toPath, valueAt } from '../adapter/index.js';

/** A request chooses its keys, so the search for one is bounded. */
const MAX_DOTS_IN_KEY = 16;

/**
 * VineJS joins keys with dots and escapes none. A dot is taken as part of a key where that is
 * evident: from `name`, the last key as the message gives it, or from the input.
 */
export function splitField(field: string, name: string | undefined, input: unknown): string[] {
  if (field === '') return [];
  if (field === name) return [name];
  if (!name || !field.endsWith(`.${name}`)) return joinByInput(field.split('.'), input);
  return [...joinByInput(field.slice(0, -name.length - 1).split('.'), input), name];
}

/** Like `toPath`, but the paths of neighbours share their parent's, which may be long. */
export function createPathBuilder(): (keys: string[]) => string {
  let parentKeys: string[] = [];
  let parent: string | undefined;
  return (keys) => {
    const last = keys.at(-1);
    if (last === undefined || keys.length === 1) return toPath(keys);
    const isNeighbour =
      keys.length === parentKeys.length + 1 &&
      parentKeys.every((key, index) => key === keys[index]);
    if (!isNeighbour) {
      parentKeys = keys.slice(0, -1);
      parent = toPath(parentKeys);
    }
    return appendKey(parent, last);
  };
}

function joinByInput(parts: string[], input: unknown): string[] {
  const keys: string[] = [];
  let parent = input;
  for (let start = 0; start < parts.length; ) {
    const length = isRecord(parent) ? countKeyParts(parent, parts, start) : 1;
    const key = parts.slice(start, start + length).join('.');
    keys.push(key);
    parent = valueAt(parent, [key]);
    start += length;
  }
  return keys;
}

/** How many parts make up the shortest key of `parent` that the path can go through. */
function countKeyParts(parent: object, parts: string[], start: number): number {
  const last = Math.min(parts.length, start + 1 + MAX_DOTS_IN_KEY);
  for (let end = start + 1; end <= last; end++) {
    const key = parts.slice(start, end).join('.');
    if (!Object.hasOwn(parent, key)) continue;
    if (end === parts.length || typeof valueAt(parent, [key]) === 'object') return end - start;
  }
  return 1;
}
