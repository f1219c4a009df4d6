import { type BranchIssue, MAX_UNION_DEPTH, rejectsTag, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { branchNumber, type Failure, findHolder, isUnion } from './failure.js';
import { findField, toRule } from './rules.js';

type Issue = BranchIssue<Failure>;

interface Branch {
  issues: Issue[];
  /** Its place in the union, once one of its failures shows it. */
  number: number | undefined;
  /** The referenced schema that it stands for, once one of its failures shows it. */
  origin: string | undefined;
  /** The checks that have failed in it. No check runs twice in one branch. */
  checks: Set<string>;
  /** Whether a failure was put here only because it came next. */
  isGuessed: boolean;
}

const SAME_VALUE = /(\/(allOf\/\d+|then|else))+$/;
const INNER_VALUE =
  /\/((patternP|p)roperties\/[^/]*|(prefixI|i)tems(\/\d+)?|(additional|unevaluated)(Properties|Items)|propertyNames)$/;

/** A union's failures by branch, or nothing if they cannot be told apart with confidence. */
export function splitBranches(union: Failure, value: unknown): Issue[][] {
  const branches: Branch[] = [];
  if (!collect(union, value, 0, branches)) return [];
  // After a wrong tag, the failures of the branch with the right one may follow unmarked.
  const mayHideMatch = branches.some(
    ({ isGuessed, issues }) => isGuessed && issues.some(rejectsTag),
  );
  const fits = ({ issues }: Branch): boolean =>
    !issues.some((issue) => issue.rejectsKind || rejectsTag(issue));
  return mayHideMatch && !branches.some(fits) ? [] : branches.map(({ issues }) => issues);
}

function collect(union: Failure, value: unknown, depth: number, found: Branch[]): boolean {
  const branches = cut(union, value);
  const [first] = branches;
  const hidesCut =
    branches.some(({ number }, index) => number !== undefined && number > index) ||
    (branches.length === 1 && first?.isGuessed);
  if (hidesCut || depth >= MAX_UNION_DEPTH) return false;
  return branches.every((branch) => {
    const only = branch.issues.length === 1 ? branch.issues[0]?.raw : undefined;
    if (only && isOpenUnion(only) && only.pointer === union.pointer) {
      return collect(only, value, depth + 1, found);
    }
    found.push(branch);
    return true;
  });
}

/** Whether no branch of a union passed. A `oneOf` also fails when two of them do. */
export function isOpenUnion(failure: Failure): boolean {
  return isUnion(failure) && !failure.params.passingSchemas;
}

function cut(union: Failure, value: unknown): Branch[] {
  const branches: Branch[] = [];
  for (const raw of union.members) {
    const steps = pointerKeys(raw.pointer.slice(union.pointer.length));
    const issue = toBranchIssue(raw, steps, valueAt(value, steps));
    const number = branchNumber(raw, union);
    const origin = number === undefined ? findOrigin(raw, steps.length) : undefined;
    const check = JSON.stringify([raw.schemaPath, issue.keys]);

    let branch = branches.at(-1);
    const continues =
      number === undefined
        ? branch && !branch.checks.has(check) && canFollow(branch, issue, origin)
        : branch && (branch.number ?? branches.length - 1) === number;
    if (!branch || !continues) {
      branch = { issues: [], number, origin, checks: new Set(), isGuessed: false };
      branches.push(branch);
    } else if (number === undefined && (origin === undefined || origin === '#')) {
      branch.isGuessed = true;
    }
    branch.issues.push(issue);
    branch.checks.add(check);
    branch.number ??= number;
    branch.origin ??= origin;
  }
  return branches;
}

function canFollow(branch: Branch, issue: Issue, origin: string | undefined): boolean {
  const last = branch.issues.at(-1) as Issue;
  if (last.rejectsKind || issue.rejectsKind) return false;
  if (origin === undefined) return true;
  if (branch.number !== undefined || (branch.origin ?? origin) !== origin) return false;
  if (issue.raw.isOld) return true;
  // Every schema with references of its own is called `#`. Each checks `required` before its fields.
  return !(issue.raw.schemaPath === '#/required' && last.raw.pointer !== issue.raw.pointer);
}

/** The schema that was applied to the union's value, found by walking `depth` values back up. */
function findOrigin(failure: Failure, depth: number): string | undefined {
  let path = findHolder(failure).replace(SAME_VALUE, '');
  for (let step = 0; step < depth; step++) {
    if (!INNER_VALUE.test(path)) return undefined;
    path = path.replace(INNER_VALUE, '').replace(SAME_VALUE, '');
  }
  return path;
}

function toBranchIssue(raw: Failure, steps: string[], value: unknown): Issue {
  const rule = toRule(raw, value);
  const field = findField(raw);
  const isOtherKind =
    raw.keyword === 'type'
      ? rule.code !== 'number.integer' || typeof value !== 'number'
      : ['const', 'enum', 'false schema'].includes(raw.keyword);
  return {
    raw,
    rule,
    keys: field === undefined ? steps : [...steps, field],
    rejectsKind: steps.length === 0 && isOtherKind,
  };
}
