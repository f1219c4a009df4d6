import type { KeyPath } from './path.js';
import { NO_MATCH, optionsRule, type Rule } from './rule.js';

/** One issue of a union's branch, seen from the union. */
export interface BranchIssue<Raw> {
  raw: Raw;
  rule: Rule;
  /** The keys from the union to the issue. */
  keys: KeyPath;
  /** The branch is for another kind of value altogether. */
  rejectsKind: boolean;
}

/** The issues of the closest branch, or one issue that stands for the tied ones. */
export type UnionMatch<Raw> = { issues: Raw[] } | { rule: Rule; keys: KeyPath };

const UNDECIDED = { rule: NO_MATCH, keys: [] } satisfies UnionMatch<never>;

/** How many unions deep an adapter looks. Any deeper could overflow the stack. */
export const MAX_UNION_DEPTH = 1000;

/**
 * Decides what to tell a person whose value fits no branch of a union. It looks at the branches'
 * own issues only, never into a union below them, so that deep unions take linear time.
 */
export function matchUnion<Raw>(
  branches: readonly (readonly BranchIssue<Raw>[])[],
): UnionMatch<Raw> {
  let tied: (readonly BranchIssue<Raw>[])[] = [];
  let best = Infinity;
  for (const branch of branches) {
    if (branch.length === 0) continue;
    const distance = measureDistance(branch);
    if (distance < best) [best, tied] = [distance, []];
    if (distance === best) tied.push(branch);
  }
  const [closest] = tied;
  if (!closest) return UNDECIDED;
  if (tied.length === 1) return { issues: closest.map(({ raw }) => raw) };

  const leads = tied.map((branch) => (branch.find(rejectsTag) ?? branch[0]) as BranchIssue<Raw>);
  const first = leads[0] as BranchIssue<Raw>;
  const place = JSON.stringify(first.keys);
  const agree = leads.every(
    ({ rule, keys }) => rule.code === first.rule.code && JSON.stringify(keys) === place,
  );
  if (!agree) return UNDECIDED;
  if (first.rule.code === 'value.notAllowed') {
    return { rule: optionsRule(leads.flatMap(({ rule }) => getOptions(rule))), keys: first.keys };
  }
  const sameParams = leads.every(({ rule }) =>
    Object.entries(rule.params ?? {}).every(([name, value]) => first.rule.params?.[name] === value),
  );
  return sameParams ? { issues: [first.raw] } : UNDECIDED;
}

/** Whether an issue says that the value's tag, such as `type: 'card'`, is another branch's. */
export function rejectsTag({ rule, keys }: BranchIssue<unknown>): boolean {
  return keys.length === 1 && rule.code === 'value.notAllowed' && getOptions(rule).length === 1;
}

const getOptions = (rule: Rule): unknown[] => rule.params?.options as unknown[];

// Each step outweighs any number of the ones below it.
const WRONG_SHAPE = 1e6;
const WRONG_TAG = 1e13;
const WRONG_KIND = 2e13;
const ONLY_NULL = 4e13;

function measureDistance(branch: readonly BranchIssue<unknown>[]): number {
  let distance = 0;
  for (const issue of branch) {
    const { code } = issue.rule;
    // A branch for `null` only makes the value optional. It is never what a person aimed at.
    if (issue.rejectsKind) return code === 'value.forbidden' ? ONLY_NULL : WRONG_KIND;
    if (rejectsTag(issue)) return WRONG_TAG;
    distance += code === 'required' || code === 'object.unknownKey' ? WRONG_SHAPE : 1;
  }
  return distance;
}
