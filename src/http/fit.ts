import type { ValidationIssueJson } from '../issue/issue.js';
import { toPath } from '../issue/key-path.js';
import { splitPath } from '../issue/path.js';
import { toPointer } from './pointer.js';

type Listed = ValidationIssueJson & { pointer: string };

/** No message is cut below this length. */
const SHORT_MESSAGE = 100;

/** Drops the errors that make a problem's JSON larger than `maxBytes`. The first is only cut. */
export function fitErrors(
  problem: { type: string; title: string; errors: Listed[] },
  maxBytes: number,
): void {
  const { errors, type, title } = problem;
  let most = estimateBytes({ type, title });
  const surelyFits = (error: Listed): boolean => {
    most += estimateBytes(error);
    return most <= maxBytes;
  };
  if (maxBytes === Infinity || errors.every(surelyFits)) return;
  let room = maxBytes - countBytes({ ...problem, errors: [], omitted: Number.MAX_SAFE_INTEGER });
  if (errors[0]) shorten(errors[0], room);
  const end = errors.findIndex((error) => {
    room -= countBytes(error) + 1;
    return room < 0;
  });
  if (end >= 0) errors.length = end || 1;
}

function shorten(error: Listed, room: number): void {
  if (countBytes(error) <= room) return;
  delete error.params;
  delete error.source;
  while (countBytes(error) > room) {
    const { path, message } = error;
    if (message.length > Math.max(path.length, SHORT_MESSAGE)) {
      // The pattern keeps a surrogate pair whole.
      error.message = message.slice(0, message.length / 2).replace(/.$/su, '…');
    } else if (path) {
      // Whole keys, so that it still leads to a value that holds the fault.
      const keys = splitPath(path);
      error.path = toPath(keys.slice(0, keys.length / 2));
      error.pointer = toPointer(error.path);
    } else return;
  }
}

const countBytes = (value: unknown): number =>
  new TextEncoder().encode(JSON.stringify(value)).length;

/** Never too low, and much quicker than counting: JSON spells a character in 6 bytes at most. */
function estimateBytes(value: unknown): number {
  if (typeof value === 'string') return value.length * 6 + 3;
  let bytes = 32;
  for (const name in value as object) {
    bytes += name.length * 6 + 3 + estimateBytes((value as Record<string, unknown>)[name]);
  }
  return bytes;
}
