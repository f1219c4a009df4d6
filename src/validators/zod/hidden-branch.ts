import { isRecord, type KeyPath, namedKeys } from '../adapter/index.js';
import { hasOtherTag, listBranches, type Shape, toShape } from './branch-shapes.js';
import { type Definition, findDefinitions, isRequired } from './schema.js';
import type { ZodFields } from './zod-issue.js';

/**
 * Where a strict branch fails only for its unknown keys, Zod reports that branch and not the
 * union, even if another branch declares those keys. This finds such a branch, and gives the fields
 * that it misses. What else is wrong in it, Zod has thrown away.
 */
export function findMissingInHiddenBranch(
  issue: ZodFields,
  value: unknown,
  schema: unknown,
): KeyPath | undefined {
  const branches = findBranches(schema, namedKeys(issue.path));
  const shapes = branches.map(toShape);
  const unknownKeys = namedKeys(issue.keys);
  const keys = isRecord(value) ? Object.keys(value) : unknownKeys;
  const countKnown = (shape: Shape): number => keys.filter((key) => shape.has(`${key}`)).length;
  const better = shapes.filter(
    (shape) =>
      countKnown(shape) > keys.length - unknownKeys.length && !hasOtherTag(shape, shapes, value),
  );
  const [best, second] = better.sort((a, b) => countKnown(b) - countKnown(a));
  if (!best) {
    const hasRecord = branches.flat().some(({ type }) => type === 'record');
    return hasRecord && keys.length === unknownKeys.length ? [] : undefined;
  }
  if (!isRecord(value) || (second && countKnown(second) === countKnown(best))) return [];
  return [...best.keys()].filter((key) => !(key in value) && isRequired(best.get(key)));
}

function findBranches(schema: unknown, keys: KeyPath): Definition[][] {
  try {
    return listBranches(findDefinitions(schema, keys));
  } catch {
    return []; // A getter in the schema threw.
  }
}
