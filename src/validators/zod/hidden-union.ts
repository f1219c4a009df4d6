import { isRecord, type KeyPath, namedKeys, valueAt } from '../adapter/index.js';
import { hasOtherTag, listBranches, type Shape, toShape } from './branch-shapes.js';
import { findDefinition, mayHaveUnion } from './definition.js';
import { type Definition, findChild, findDefinitions, isPlainUnion, unfold } from './schema.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

/** How far above an issue to look for its union. Each level reads the rest of the path again. */
const MAX_LEVELS = 8;

const CHECK_CODE = /^(too_small|too_big|invalid_format|not_multiple_of)$/;

/** The checks of Zod 3 and 4 that are about a size or a number, and not about a format. */
const LIMIT = /^(min|max|length|size|int|multiple|finite|greater|less|number_format)/;

/**
 * Where a branch fails only a check, Zod reports that branch and not the union. If another branch
 * declares more of the value's keys and has no such check, this gives the keys that lead to the
 * union. What is wrong in that branch, Zod has thrown away.
 */
export function findHiddenUnion(
  issue: ZodFields,
  input: unknown,
  schema: unknown,
): KeyPath | undefined {
  try {
    if (!mayHaveUnion(schema) || !CHECK_CODE.test(`${issue.code}`)) return undefined;
    const keys = namedKeys(issue.path);
    const start = Math.max(keys.length - MAX_LEVELS, 0);
    let defs = findDefinitions(schema, keys.slice(0, start));
    for (let depth = start; depth < keys.length; depth++) {
      const [above, below] = [keys.slice(0, depth), keys.slice(depth)];
      if (hidesBranch(defs, valueAt(input, above), (own) => mayGive(own, below, issue)))
        return above;
      defs = unfold(defs.map((def) => findChild(def, keys[depth] as string)));
    }
  } catch {
    // A getter in the schema threw.
  }
  return undefined;
}

function hidesBranch(
  defs: Definition[],
  value: unknown,
  isReported: (defs: Definition[]) => boolean,
): boolean {
  const branches = listBranches(defs).filter((own) => !own.some(isPlainUnion));
  if (branches.length < 2 || !isRecord(value)) return false;
  const reported = branches.filter(isReported);
  const takesAnyKey = reported.flat().some(({ type }) => type === 'record');
  // A part of an intersection, or a later step of a pipe, is no branch at all.
  const inBranches = new Set(branches.flat());
  if (
    reported.length === 0 ||
    takesAnyKey ||
    isReported(defs.filter((def) => !inBranches.has(def)))
  )
    return false;

  const countKnown = (shape: Shape): number =>
    [...shape.keys()].filter((key) => key in value).length;
  const shapes = reported.map(toShape);
  const most = Math.max(...shapes.map(countKnown));
  return branches
    .map(toShape)
    .some((shape) => countKnown(shape) > most && !hasOtherTag(shape, shapes, value));
}

/** Whether the field that `keys` lead to has a check of the issue's kind. */
function mayGive(defs: Definition[], keys: KeyPath, { code }: ZodFields): boolean {
  let found = defs;
  for (const key of keys) found = unfold(found.map((def) => findChild(def, key)));
  return found.some((def) => {
    // A tuple, a refinement and a transform have no check that says what they report.
    if (/^(tuple|effects|transform)$/.test(def.type)) return true;
    const checks = [def, ...toArray(def.checks)].map(
      (each) => findDefinition(each) ?? toZodFields(each),
    );
    const names = checks.flatMap(({ check, kind = check }) => (kind ? `${kind}` : []));
    if (def.minLength || def.maxLength || def.exactLength || def.minSize || def.maxSize)
      names.push('size');
    return names.some(
      (name) => name === 'custom' || LIMIT.test(name) !== (code === 'invalid_format'),
    );
  });
}
