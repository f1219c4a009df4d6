import {
  type ConvertContext,
  INVALID,
  type Issue,
  refineRule,
  toFields,
  toIssue,
  toPath,
  UNSEEN,
  valueAt,
} from '../adapter/index.js';
import { chooseBranch } from './branches.js';
import { type Failure, readFailures } from './failure.js';
import { refineFailure } from './finer-params.js';
import type { JoiError } from './joi-error.js';
import type { SchemaNode } from './schema.js';
import { reviewTuple } from './tuples.js';

/**
 * Converts Joi's error to issues for `localize`. They do not contain the submitted value. Validate
 * with `abortEarly: false` to get all issues.
 *
 * @example localize(fromJoi(schema.validate(input, { abortEarly: false }).error))
 */
export function fromJoi(error: JoiError | undefined): Issue[] {
  return error === undefined || error === null ? [] : convertJoi([error], { input: UNSEEN });
}

export function convertJoi(errors: readonly unknown[], context: ConvertContext): Issue[] {
  const { omitIfFull } = context;
  const schema = context.schema as SchemaNode | undefined;
  const issues: Issue[] = [];
  const missing = new Set<string>();

  function add(found: Failure, depth: number): void {
    if (omitIfFull?.(issues)) return;
    const match = chooseBranch(found, !!schema, depth);
    if (match && 'issues' in match) {
      for (const inner of match.issues) add(inner, depth + 1);
      return;
    }
    const { rule, keys } = match
      ? {
          rule: refineRule(match.rule, valueAt(found.context.value, match.keys)),
          keys: [...found.keys, ...match.keys],
        }
      : { rule: refineFailure(reviewTuple(found, schema), found), keys: found.keys };
    const path = toPath(keys);
    // A field's own rule and those of its peers can each miss it.
    if (rule.code === 'required' && missing.has(path)) return;
    if (rule.code === 'required') missing.add(path);
    issues.push(toIssue(rule, path, found.authored));
  }

  for (const error of errors) {
    const { details, message } = toFields(error);
    if (Array.isArray(details) && details.length > 0) {
      for (const failure of readFailures(details)) add(failure, 0);
    } else {
      // The schema's `error(new Error(…))` takes the place of every detail.
      issues.push(toIssue(INVALID, '', (typeof message === 'string' && message) || undefined));
    }
  }
  return issues;
}
