import { INVALID, type Issue, toIssue, toPath } from '../adapter/index.js';
import { chooseBranch } from './branches.js';
import { type Failure, readFailures } from './failure.js';
import type { JoiError } from './joi-error.js';
import type { SchemaNode } from './schema.js';
import { reviewTuple } from './tuples.js';

/**
 * Turns Joi's error into issues for `localize`. None of them holds the submitted value.
 * Validate with `abortEarly: false` to get more than the first.
 *
 * @example localize(fromJoi(schema.validate(input, { abortEarly: false }).error))
 */
export function fromJoi(error: JoiError | undefined): Issue[] {
  return convertJoi(error, undefined);
}

export function convertJoi(error: JoiError | undefined, schema: SchemaNode | undefined): Issue[] {
  if (error === undefined || error === null) return [];
  if (!Array.isArray(error.details) || error.details.length === 0) {
    // The schema's `error(new Error(…))` takes the place of every detail.
    const { message } = error;
    return [toIssue(INVALID, '', (typeof message === 'string' && message) || undefined)];
  }
  const issues: Issue[] = [];
  const missing = new Set<string>();
  for (const failure of readFailures(error.details).flatMap((each) =>
    openUnion(each, !!schema, 0),
  )) {
    const { rule, keys, authored } = reviewTuple(failure, schema);
    const path = toPath(keys);
    // A field's own rule and those of its peers can each miss it.
    if (rule.code === 'required' && missing.has(path)) continue;
    if (rule.code === 'required') missing.add(path);
    issues.push(toIssue(rule, path, authored));
  }
  return issues;
}

function openUnion(failure: Failure, isOwnRun: boolean, depth: number): Failure[] {
  const match = chooseBranch(failure, isOwnRun, depth);
  if (!match) return [failure];
  return 'issues' in match
    ? match.issues.flatMap((inner) => openUnion(inner, isOwnRun, depth + 1))
    : [{ ...failure, rule: match.rule, keys: [...failure.keys, ...match.keys] }];
}
