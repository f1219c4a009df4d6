import { type BranchIssue, rejectsTag } from '../union.js';
import { ruleOf } from './rules.js';
import { authorsText, keysOf, type ValibotIssue } from './valibot-issue.js';

type Branch = BranchIssue<ValibotIssue>[];

/** Whether an issue is a union's, with branches to choose from and no text of the author's. */
export function isOpenUnion(issue: ValibotIssue): boolean {
  return (
    issue.type === 'union' &&
    issue.input !== undefined &&
    Array.isArray(issue.issues) &&
    authorsText(issue) === undefined
  );
}

/**
 * Valibot lists the issues of all of a union's branches in one row, unmarked.
 * This cuts the row wherever the next issue cannot belong to the same branch.
 */
export function branchesOf(union: ValibotIssue, branches: Branch[] = []): Branch[] {
  const before = branches.length;
  let branch: Branch = [];
  // One branch visits a key once, and its issues there share one path item.
  let steps = new Map<unknown, unknown>();

  for (const raw of union.issues ?? []) {
    if (typeof raw !== 'object' || raw === null) continue;
    const step = raw.path?.[0];
    if (!step && isOpenUnion(raw)) {
      branchesOf(raw, branches);
      branch = [];
      continue;
    }
    const rejectsKind = !step && raw.kind === 'schema';
    const issue = { raw, rule: ruleOf(raw), keys: keysOf(raw), rejectsKind };
    const last = branch.at(-1);
    const revisits = !!step && step.key !== null && (steps.get(step.key) ?? step) !== step;
    if (!last || last.rejectsKind || rejectsKind || revisits || rejectsTag(issue)) {
      branch = [];
      branches.push(branch);
      steps = new Map();
    }
    branch.push(issue);
    if (step) steps.set(step.key, step);
  }

  // A union reports only when two branches or more failed, so a single row hides a cut.
  if (branches.length === before + 1 && branch.length > 1) {
    branches.splice(before, 1, ...cutBlindly(branch));
  }
  return branches;
}

function cutBlindly(row: Branch): Branch[] {
  const [first] = row;
  // The last issue is surely the last branch's. Where the first is for another tag, that one fits.
  if (row.length === 2 || (first && rejectsTag(first))) return [row.slice(0, -1), row.slice(-1)];
  return [];
}
