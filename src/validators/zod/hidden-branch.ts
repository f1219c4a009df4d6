import { isRecord, type KeyPath, namedKeys, valueAt } from '../adapter/index.js';
import { type Definition, findUnions, isRequired, listChoices, unfold } from './schema.js';
import { toArray, type ZodFields } from './zod-issue.js';

type Shape = Map<string, unknown>;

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
  const branches = listBranches(schema, namedKeys(issue.path));
  const shapes: Shape[] = branches.map(
    (defs) => new Map(defs.flatMap(({ shape }) => Object.entries(shape ?? {}))),
  );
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

/** The definitions of each branch. Each option of a discriminated union counts as one. */
function listBranches(schema: unknown, keys: KeyPath): Definition[][] {
  try {
    const options = new Set(findUnions(schema, keys).flatMap((union) => toArray(union.options)));
    return [...options].flatMap((option) => {
      const defs = unfold([option], false);
      const tagged = defs.find(({ discriminator }) => discriminator);
      return tagged ? toArray(tagged.options).map((each) => unfold([each])) : [defs];
    });
  } catch {
    return []; // A getter in the schema threw.
  }
}

/** Without the value, any choice that two branches have may be such a tag. */
function hasOtherTag(shape: Shape, all: Shape[], value: unknown): boolean {
  return [...shape].some(([key, field]) => {
    const [own, given] = [listChoices(field), valueAt(value, [key])];
    if (!own || own.includes(given)) return false;
    return all.some((other) => {
      const choices = other !== shape && listChoices(other.get(key));
      return choices && (!isRecord(value) || choices.includes(given));
    });
  });
}
