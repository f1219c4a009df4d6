import { type BranchIssue, namedKeys } from '../adapter/index.js';
import { toRule } from './rules.js';
import type { SchemaNode } from './schema.js';
import { authorsText, type ValibotIssue } from './valibot-issue.js';

/** An issue, and the schema that its path starts at if we know it. */
export type Located = [issue: ValibotIssue, schema: SchemaNode | undefined];

export type Branch = BranchIssue<Located>[];

/** Whether an issue is a union's, with branches to choose from and no text of the author's. */
export function isOpenUnion(issue: ValibotIssue): boolean {
  return (
    issue.type === 'union' &&
    issue.input !== undefined &&
    Array.isArray(issue.issues) &&
    authorsText(issue) === undefined
  );
}

export function toBranchIssue(issue: ValibotIssue, schema?: SchemaNode): BranchIssue<Located> {
  return {
    raw: [issue, schema],
    rule: toRule(issue),
    keys: namedKeys(Array.isArray(issue.path) && issue.path.map((step) => step?.key)),
    rejectsKind: !issue.path && issue.kind === 'schema',
  };
}
