import { type BranchIssue, MAX_UNION_DEPTH, rejectsTag } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { toBranchIssue } from './branch-issue.js';
import { branchNumber, type Failure, findHolder, isOpenUnion } from './failure.js';
import { findField } from './rules.js';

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
export function guessBranches(union: Failure, value: unknown): Issue[][] {
  const branches: Branch[] = [];
  if (!collect(union, value, 0, branches)) return [];
  const all = branches.map(({ issues }) => issues);
  const isUnsure = branches.some(({ isGuessed }) => isGuessed) && !isSettledByTag(all);
  return isUnsure || mayHideTags(all) ? [] : all;
}

/** Without `allErrors`, a branch stops at a missing or unknown key before it looks at any value. */
function mayHideTags(branches: Issue[][]): boolean {
  if (branches.some((issues) => issues.length > 1)) return false;
  const open = branches.flat().filter(({ rejectsKind }) => !rejectsKind);
  const isAboutKey = ({ raw, keys }: Issue): boolean => keys.length === 1 && !!findField(raw);
  const isChoice = ({ rule }: Issue): boolean => rule.code === 'value.notAllowed';
  const hasWrongValue = open.some((issue) => !isAboutKey(issue) && !isChoice(issue));
  const differ = new Set(open.map(({ keys }) => `${keys}`)).size > 1;
  // Where tags decide, a wrong value may be that of a branch which never came to its own.
  return differ && open.some(isAboutKey) && (!hasWrongValue || open.some(rejectsTag));
}

/**
 * Where a cut may be missing or misplaced, the branch that was meant may hide in another. So we
 * trust only a tag that each of the others refuses once.
 */
function isSettledByTag(branches: Issue[][]): boolean {
  const shaped = branches.filter(([first]) => !first?.rejectsKind);
  const tag = shaped.flat().find(rejectsTag)?.keys[0];
  const isTag = ({ keys, rule }: Issue): boolean =>
    keys[0] === tag && rule.code === 'value.notAllowed';
  const [meant, ...others] = shaped.filter((issues) => !issues.some(isTag));
  // A tag behind a `$ref` does not show whose it is.
  const isAdrift = (issue: Issue): boolean => isTag(issue) && !findOrigin(issue.raw, 1);
  if (shaped.flat().some(isAdrift)) return false;
  if (tag === undefined || !meant || others.length > 0) return false;
  if (meant.length === 1 && !meant.some(({ raw }) => findField(raw))) return true;
  // It may end in the start of the next. And without `allErrors`, each issue is another branch's.
  return meant === branches.at(-1) && shaped.every((issues) => issues.length > 1);
}

function collect(union: Failure, value: unknown, depth: number, found: Branch[]): boolean {
  const branches = cut(union, value);
  const [first] = branches;
  // A union behind a `$ref` takes the failures of the branches before it for its own.
  const hasTakenSiblings =
    first?.number === undefined && first?.issues.some(({ raw }) => isOpenUnion(raw));
  const hidesCut =
    branches.some(({ number }, index) => number !== undefined && number > index) ||
    (branches.length === 1 && (first?.isGuessed || hasTakenSiblings));
  for (const [index, branch] of branches.entries()) {
    // Ajv checks `type` and `required` first, so nothing of the next branch can come before them.
    const next = branches[index + 1]?.issues[0]?.raw;
    const opensNext = next && findHolder(next) === `${union.schemaPath}/${index + 1}`;
    if (opensNext && /^(type|required)$/.test(next.keyword)) branch.isGuessed = false;
  }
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

function cut(union: Failure, value: unknown): Branch[] {
  const branches: Branch[] = [];
  for (const raw of union.members) {
    const steps = pointerKeys(raw.pointer.slice(union.pointer.length));
    const issue = toBranchIssue(raw, union, value);
    const number = branchNumber(raw, union);
    const origin = number === undefined ? findOrigin(raw, steps.length) : undefined;
    const check = JSON.stringify([raw.schemaPath, issue.keys]);
    const isRecursion = raw.schemaPath === union.schemaPath && /^\d+$/.test(steps[0] ?? '');

    let branch = branches.at(-1);
    const continues =
      number === undefined
        ? branch && !branch.checks.has(check) && canFollow(branch, issue, origin)
        : branch && (branch.number ?? branches.length - 1) === number;
    if (!branch || !continues) {
      branch = { issues: [], number, origin, checks: new Set(), isGuessed: false };
      branches.push(branch);
    } else if (
      number === undefined &&
      !isRecursion &&
      (origin === '#' || !origin || !branch.origin)
    ) {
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
