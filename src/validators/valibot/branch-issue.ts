import { type BranchIssue, NO_MATCH, namedKeys, optionsRule, type Rule } from '../adapter/index.js';
import { parseOptions } from './expected.js';
import { toRule } from './rules.js';
import type { SchemaNode } from './schema.js';
import { guessAuthorsText, type ValibotIssue } from './valibot-issue.js';

/** An issue, and the schema that its path starts at if we know it. */
export type Located = [issue: ValibotIssue, schema: SchemaNode | undefined];

export type Branch = BranchIssue<Located>[];

/** Whether an issue is a union's, with branches to choose from and no text of the author's. */
export function isOpenUnion(issue: ValibotIssue): boolean {
  return (
    issue.type === 'union' &&
    issue.input !== undefined &&
    Array.isArray(issue.issues) &&
    !(issue.isAuthored ?? guessAuthorsText(issue))
  );
}

export function toBranchIssue(issue: ValibotIssue, schema?: SchemaNode): BranchIssue<Located> {
  const first = issue.path?.[0];
  return {
    raw: [issue, schema],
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
