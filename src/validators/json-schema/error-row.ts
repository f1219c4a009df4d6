import { toFields } from '../adapter/index.js';

// Ajv and TypeBox give one row of errors, in which a union's own comes after its branches'. A row
// can be far larger than its input, so what is here reads as few pointers as it can.
import { readPointer, SHORT_POINTER } from './pointer.js';

export type Row = readonly unknown[];

/** The pointer of an error, of which only the length is free to read. Ajv 6 and 7 have a `dataPath`. */
export function peekPointer(error: unknown): string {
  const { instancePath, dataPath } = toFields(error);
  const pointer = instancePath ?? dataPath;
  return typeof pointer === 'string' ? pointer : '';
}

/** Whether an error stands for those before it that lie within its value. */
export function isEnclosing(error: unknown): boolean {
  const { keyword } = toFields(error);
  return keyword === 'anyOf' || keyword === 'oneOf' || keyword === 'contains';
}

/** Whether a pointer is, or may lie below, that of an error. */
export function liesWithin(pointer: string, error: unknown): boolean {
  const parent = readPointer(peekPointer(error));
  return pointer.startsWith(parent) && '/.['.includes(pointer.charAt(parent.length));
}

/** About how many issues a part of a row would give. A union counts as one. */
export function countIssues(
  errors: Row,
  start: number,
  end: number,
  weigh: (error: Readonly<Record<string, unknown>>) => number,
): number {
  let count = 0;
  for (let index = end - 1; index >= start; index--) {
    const error = toFields(errors[index]);
    count += weigh(error);
    if (isEnclosing(error)) {
      while (index > start && isMember(errors[index - 1], error)) index--;
    } else if (index > start && (error.keyword === 'enum' || error.keyword === 'const')) {
      // A choice of another type fails twice.
      const before = errors[index - 1];
      if (toFields(before).keyword === 'type' && isMember(before, error)) index--;
    }
  }
  return count;
}

function isMember(error: unknown, union: unknown): boolean {
  const pointer = peekPointer(error);
  const { length } = peekPointer(union);
  if (pointer.length <= SHORT_POINTER) return liesWithin(pointer, union);
  return pointer.length > length || (pointer.length === length && !isEnclosing(error));
}
