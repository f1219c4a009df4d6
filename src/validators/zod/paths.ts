import { appendKey, type KeyPath, toPath } from '../adapter/index.js';

/** Up to this many keys, joining them again is as quick as comparing them. */
const SHALLOW = 4;

export type PathWriter = (keys: KeyPath, parent: string | undefined) => string | undefined;

/** Like `toPath`, but escapes and joins the start of a path once for all that share it in a row. */
export function createPathWriter(): PathWriter {
  let last: { keys: KeyPath; parent: string | undefined; start: string } | undefined;
  return (keys, parent) => {
    if (keys.length === 1) return appendKey(parent, keys[0] as string | number);
    if (keys.length <= SHALLOW) return keys.length > 0 ? toPath(keys, parent) : parent;
    if (!last || last.parent !== parent || !areSiblings(keys, last.keys)) {
      last = { keys, parent, start: toPath(keys.slice(0, -1), parent) };
    }
    return `${last.start}.${toPath(keys.slice(-1))}`;
  };
}

function areSiblings(keys: KeyPath, others: KeyPath): boolean {
  if (keys.length !== others.length) return false;
  for (let index = keys.length - 2; index >= 0; index--) {
    if (keys[index] !== others[index]) return false;
  }
  return true;
}
