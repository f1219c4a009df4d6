import {
  type BranchFields,
  MAX_UNION_DEPTH,
  matchUnion,
  toFields,
  type UnionMatch,
} from '../adapter/index.js';
import { groupByAttempt } from './attempts.js';
import { guessBranches } from './bare-branches.js';
import { type Found, isUnion, isUnionAsBranch, readFound } from './branch-issue.js';
import type { Failure } from './failure.js';
import { readFields } from './schema.js';

interface Branch {
  issues: Found[];
  fields: BranchFields;
}

/** What to say in the place of a failure that has others inside. `isOwnRun` if we ran the schema. */
export function chooseBranch(
  failure: Failure,
  isOwnRun: boolean,
  depth: number,
): UnionMatch<Failure> | undefined {
  if (failure.authored !== undefined || depth >= MAX_UNION_DEPTH) return undefined;
  if (failure.type === 'alternatives.all') return joinParts(failure);
  if (!isUnion(failure)) return undefined;
  const recorded = isOwnRun ? readRecorded(failure, depth) : undefined;
  const branches = recorded?.map(({ issues }) => issues) ?? guessBranches(failure, depth);
  const fields = recorded?.map((branch) => branch.fields);
  return branches.length > 0 ? matchUnion(branches, fields) : undefined;
}

/** With `match('all')` every part must pass, so what each one found stands. */
function joinParts(failure: Failure): UnionMatch<Failure> | undefined {
  const issues = readFound(listDetails(failure), failure).map(({ raw }) => raw);
  return issues.length > 0 && issues.every(({ type }) => type !== 'override')
    ? { issues }
    : undefined;
}

function readRecorded(union: Failure, depth: number): Branch[] | undefined {
  const groups = depth < MAX_UNION_DEPTH ? groupByAttempt(listDetails(union)) : undefined;
  if (!groups?.size) return undefined;
  return [...groups].flatMap(([{ branch, value, links }, details]) => {
    const issues = readFound(details, union);
    const [only] = issues.length === 1 ? issues : [];
    const isOpen = only && isUnionAsBranch(only) && only.raw.authored === undefined;
    const inner = isOpen ? readRecorded(only.raw, depth + 1) : undefined;
    return inner ?? [{ issues, fields: readFields(branch, value, links) }];
  });
}

/** With a `match` mode, Joi has a list of details for each branch. */
function listDetails({ type, context: { details } }: Failure): unknown[] {
  if (!Array.isArray(details)) return [];
  return type === 'alternatives.match'
    ? details
    : details.flatMap((part) => toFields(part).details);
}
