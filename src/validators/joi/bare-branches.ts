import { isRecord, MAX_UNION_DEPTH } from '../adapter/index.js';
import { type Found, isUnionAsBranch, readFound } from './branch-issue.js';
import { type Failure, isSamePlace } from './failure.js';
import { isWrongKind } from './joi-error.js';

/** The issues of a union's branches. There are none where we cannot be sure enough of them. */
export function guessBranches(union: Failure, depth: number): Found[][] {
  const { details } = union.context;
  if (!Array.isArray(details) || depth >= MAX_UNION_DEPTH) return [];
  if (union.type === 'alternatives.match') return splitRow(readRow(union, depth));
  if (union.type !== 'alternatives.any') return [];
  // Only with `match('one')` does Joi keep the branches apart.
  const branches = details.map((branch) => readFound(isRecord(branch) && branch.details, union));
  const opened = branches.map((branch) =>
    branch[0] && isUnionAsBranch(branch[0]) ? guessBranches(branch[0].raw, depth + 1) : [branch],
  );
  return opened.some(({ length }) => length === 0) || branches.flat().some(isOverride)
    ? []
    : opened.flat();
}

/** Joi lists the details of all branches in one row. */
function readRow(union: Failure, depth: number): Found[] {
  return readFound(union.context.details, union).flatMap((found) =>
    isUnionAsBranch(found) && found.raw.type === 'alternatives.match' && depth < MAX_UNION_DEPTH
      ? readRow(found.raw, depth + 1)
      : [found],
  );
}

/** Gives the branches that can be told apart in a row. */
function splitRow(row: Found[]): Found[][] {
  if (row.some(isOverride)) return [];
  const ofThisKind = row.filter(({ rejectsKind }) => !rejectsKind);
  const [first] = ofThisKind;
  if (!first) return row.map((found) => [found]);
  // Every branch has failed, so a field that is the only one named is at fault in them all.
  if (ofThisKind.every(({ raw }) => isSamePlace(raw, first.raw))) {
    return ofThisKind.map((found) => [found]);
  }
  // A branch that knows all of the value's keys, and misses none, is the one that was meant.
  const fitting = cutIntoRuns(ofThisKind).filter((run) => !run.some(mayMeanOtherBranch));
  const [only, ...rivals] = fitting.flat();
  return only && rivals.length === 0 && isUndisputed(only, ofThisKind) ? [[only]] : [];
}

/** A field that several branches declare is of the wrong type for some, though it is right. */
function isUndisputed(suspect: Found, row: Found[]): boolean {
  const others = row.filter((found) => found !== suspect && found.keys[0] === suspect.keys[0]);
  return others.length > 0 ? others.every(isUnknownKey) : !isWrongKind(suspect.raw.type);
}

/** A branch reports each field once, usually its tag first, and its unknown keys last. */
function cutIntoRuns(row: Found[]): Found[][] {
  const runs: Found[][] = [];
  let fields = new Set<unknown>();
  let previous: Found | undefined;
  for (const found of row) {
    const [field] = found.keys;
    const continuesField = field === previous?.keys[0] && found.keys.length > 1;
    const startsBranch =
      !previous ||
      mayBeTag(found) ||
      (fields.has(field) && !continuesField) ||
      (isUnknownKey(previous) && !isUnknownKey(found));
    if (startsBranch) {
      runs.push([]);
      fields = new Set();
    }
    runs.at(-1)?.push(found);
    fields.add(field);
    previous = found;
  }
  return runs;
}

/** An error of the author's own making, which has no path. */
const isOverride = ({ raw }: Found): boolean => raw.type === 'override';

const isAtField = ({ rule, keys }: Found, code: string): boolean =>
  keys.length === 1 && rule.code === code;
const isUnknownKey = (found: Found): boolean => isAtField(found, 'object.unknownKey');
const mayBeTag = (found: Found): boolean => isAtField(found, 'value.notAllowed');

const mayMeanOtherBranch = (found: Found): boolean =>
  mayBeTag(found) || isUnknownKey(found) || isAtField(found, 'required');
