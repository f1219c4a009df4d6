export { isRecord, toFields } from '../../internal/is-record.js';
export { lookUp } from '../../internal/table.js';
export { warnUnsupported } from '../../internal/unsupported.js';
export type { Issue } from '../../issue/issue.js';
export { type KeyPath, namedKeys, toPath } from '../../issue/key-path.js';
export { appendKey } from '../../issue/path.js';
export type { BuiltInCode } from '../../registry/built-in.js';
export type { IssueKey, WithParams } from '../../registry/key.js';
export type { Adapter, ConvertContext, RunContext, RunResult } from './adapter.js';
export { type Attachment, bindKey } from './attach.js';
export { UNSEEN, valueAt } from './input.js';
export { patternRule } from './pattern.js';
export { refineRule } from './refine.js';
export { withoutRepeats } from './repeats.js';
export { reuseList } from './reuse-list.js';
export {
  boundRule,
  fieldsRule,
  findRule,
  INVALID,
  NO_MATCH,
  optionsRule,
  REQUIRED,
  type Rule,
  ruleWith,
  toIssue,
} from './rule.js';
export { ANY_TEXT, matchesText } from './text-pattern.js';
export {
  type BranchFields,
  type BranchIssue,
  MAX_UNION_DEPTH,
  matchUnion,
  rejectsTag,
  type UnionMatch,
} from './union.js';
