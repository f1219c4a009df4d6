import { type BranchIssue, rejectsTag } from '../adapter/index.js';
import { toRule } from './rules.js';
import { authorsText, toKeyPath, type ValibotIssue } from './valibot-issue.js';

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
 * Valibot lists the issues of all of a union's branches in one row, unmarked. This cuts the row
 * where it can. It gives no branches at all where any choice might blame the wrong one.
 */
export function splitBranches(union: ValibotIssue): Branch[] {
  const rows = cutWhereSure(union, []);
  const shaped = rows.filter(([first]) => !first?.rejectsKind);
  const [row = []] = shaped;
  const hasTag = (each: Branch): boolean => each.some(isTag);

  if (shaped.every(hasTag) && shaped.some((each) => each.length > 1)) return findTagged(shaped);
  // A union reports only when two branches or more failed, so a single row hides a cut.
  if (rows.length > 1 || row.length < 2) return rows;
  return row.length === 2 ? row.map((issue) => [issue]) : [];
}

/** Starts a row wherever the next issue cannot belong to the same branch. */
function cutWhereSure(union: ValibotIssue, rows: Branch[]): Branch[] {
  let row: Branch = [];
  // One branch visits a key once, and its issues there share one path item.
  let steps = new Map<unknown, unknown>();

  for (const raw of union.issues ?? []) {
    if (typeof raw !== 'object' || raw === null) continue;
    const step = raw.path?.[0];
    if (!step && isOpenUnion(raw)) {
      cutWhereSure(raw, rows);
      row = [];
      continue;
    }
    const rejectsKind = !step && raw.kind === 'schema';
    const last = row.at(-1);
    const revisits = !!step && step.key !== null && (steps.get(step.key) ?? step) !== step;
    if (!last || last.rejectsKind || rejectsKind || revisits) {
      row = [];
      rows.push(row);
      steps = new Map();
    }
    row.push({ raw, rule: toRule(raw), keys: toKeyPath(raw), rejectsKind });
    if (step) steps.set(step.key, step);
  }
  return rows;
}

/** A `true` that is refused is far more often a box left unticked than another branch's tag. */
function isTag(issue: BranchIssue<ValibotIssue>): boolean {
  return rejectsTag(issue) && issue.raw.expected !== 'true';
}

/**
 * Every row has a wrong tag, so the branch with the right one, if any, hides beside another.
 * The first issue is surely the first branch's, and the last the last's.
 */
function findTagged(rows: Branch[]): Branch[] {
  const issues = rows.flat();
  const [firstTag, lastTag] = [issues.findIndex(isTag), issues.findLastIndex(isTag)];
  const [head, tail] = [issues.slice(0, firstTag), issues.slice(lastTag + 1)];
  // Any other branch misses its own fields, so a wrong value says more than a missing one.
  const hasWrongValue = (part: Branch): boolean =>
    part.some(({ rule }) => rule.code !== 'required');
  const isOnlyTag = firstTag === lastTag;

  if (head.length === 0) return isOnlyTag ? [tail.slice(-1)] : [];
  if (tail.length === 0) return isOnlyTag ? [head.slice(0, 1)] : [];
  // With issues on both sides, we take a tag to be its branch's first field, as it mostly is.
  return isOnlyTag && hasWrongValue(tail) && !hasWrongValue(head) ? [tail.slice(-1)] : [head];
}
