import { MAX_UNION_DEPTH } from '../adapter/index.js';
import { authorsText } from './authors-text.js';
import { toArray, toZodFields, type ZodFields } from './zod-issue.js';

/** Whether an issue is about a value that was left out. `value` is what the input has there. */
export function isAbsent(issue: ZodFields, value: unknown): boolean {
  const { code } = issue;
  if (code !== 'invalid_type' && code !== 'invalid_value' && code !== 'invalid_union') return false;
  // The issue comes first: after a transform, its path no longer leads through the input.
  return saysAbsent(issue, 0) ?? value === undefined;
}

function saysAbsent(issue: ZodFields, depth: number): boolean | undefined {
  if (issue.isUpgraded && 'input' in issue) return issue.input === undefined;
  if (issue.code === 'invalid_union') return unionSaysAbsent(issue, depth);
  if (issue.expected === 'nonoptional') return true;
  // Coercion makes NaN or an invalid date of `undefined`, and only then is `received` set.
  if (issue.received !== undefined) return undefined;
  if ('input' in issue) return issue.input === undefined;
  const { message } = issue;
  if (issue.code !== 'invalid_type' || typeof message !== 'string') return undefined;
  if (!message.startsWith('Invalid input: expected ') || authorsText(issue)) return undefined;
  return message.endsWith(', received undefined');
}

/** The branches all saw the same value, so the first that says anything speaks for them. */
function unionSaysAbsent(union: ZodFields, depth: number): boolean | undefined {
  if (depth >= MAX_UNION_DEPTH) return undefined;
  for (const branch of toArray(union.errors)) {
    const issue = toZodFields(toArray(branch)[0]);
    const answer = toArray(issue.path).length > 0 ? false : saysAbsent(issue, depth + 1);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
