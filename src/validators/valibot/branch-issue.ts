import { type BranchIssue, NO_MATCH, namedKeys, optionsRule, type Rule } from '../adapter/index.js';
import { parseOptions } from './expected.js';
import { toRule } from './rules.js';
import type { SchemaNode } from './schema.js';
import { guessAuthorsText, type ValibotIssue } from './valibot-issue.js';

/** Issues of one branch, and the schema that their paths start at if we know it. */
export type Located = [issues: [ValibotIssue, ...ValibotIssue[]], schema: SchemaNode | undefined];

export type Branch = BranchIssue<Located>[];

/** Up to this index, items may be a tuple's, and the next branch may go on where the last stopped. */
const FEW_ITEMS = 8;
/** `matchUnion` compares no more issues of a branch. */
const MAX_COMPARED = 200;

/** Whether an issue is a union's, with branches to choose from and no text of the author's. */
export function isOpenUnion(issue: ValibotIssue): boolean {
  return (
    issue.type === 'union' &&
    issue.input !== undefined &&
    Array.isArray(issue.issues) &&
    !(issue.isAuthored ?? guessAuthorsText(issue))
  );
}

/** In a long row, an issue that continues the one before only joins it. A list may give 100,000. */
export function toBranch(issues: readonly ValibotIssue[], schema?: SchemaNode): Branch {
  const branch: Branch = [];
  issues.forEach((issue, index) => {
    if (index > MAX_COMPARED && continues(issues[index - 1], issue))
      branch.at(-1)?.raw[0].push(issue);
    else branch.push(toBranchIssue(issue, schema));
  });
  return branch;
}

/** Whether an issue is surely of the same branch as the one before. */
export function continues(
  last: ValibotIssue | undefined,
  { path, expected }: ValibotIssue,
): boolean {
  const [before, step] = [last?.path?.[0], path?.[0]];
  if (!before || !step) return false;
  // Valibot makes one step for all the issues of a field.
  if (before === step) return true;
  return (
    Number.isInteger(before.key) &&
    (before.key as number) > FEW_ITEMS &&
    (step.key as number) > (before.key as number) &&
    expected === last?.expected
  );
}

function toBranchIssue(issue: ValibotIssue, schema?: SchemaNode): BranchIssue<Located> {
  const first = issue.path?.[0];
  return {
    raw: [[issue], schema],
    rule: isOpenUnion(issue) ? readInnerUnion(issue) : toRule(issue),
    keys: namedKeys(Array.isArray(issue.path) && issue.path.map((step) => step?.key)),
    // Valibot takes a list for an object that lacks its fields.
    rejectsKind: first
      ? first.type === 'object' && Array.isArray(first.input)
      : issue.kind === 'schema',
  };
}

/** A union of literals is a choice. Any other gets params that tell it from another branch's union. */
function readInnerUnion({ expected, issues = [] }: ValibotIssue): Rule {
  const options = parseOptions(expected);
  return options
    ? optionsRule(options)
    : { ...NO_MATCH, params: { expected, count: issues.length } };
}
