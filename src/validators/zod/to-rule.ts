import { INVALID, lookUp, REQUIRED, type Rule, UNSEEN } from '../adapter/index.js';
import { isAbsent } from './absence.js';
import { findAttachment } from './attachment.js';
import { authorsText } from './authors-text.js';
import { RULES } from './rules.js';
import { toArray, type ZodFields } from './zod-issue.js';

export function toRule(issue: ZodFields, value: unknown): Rule {
  return isAbsent(issue, value) ? REQUIRED : (lookUp(RULES, issue.code)?.(issue, value) ?? INVALID);
}

/** Whether an issue only wraps others, with no key or text of the author's to stand for them. */
export function isOpen(issue: ZodFields): boolean {
  const { code } = issue;
  const wraps = code === 'invalid_key' || code === 'invalid_element';
  const inner = code === 'invalid_union' ? issue.errors : wraps && issue.issues;
  return (
    toArray(inner).length > 0 && !findAttachment(issue, UNSEEN) && authorsText(issue) === undefined
  );
}
