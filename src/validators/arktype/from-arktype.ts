import { type Issue, toIssue, toPath } from '../adapter/index.js';
import type { ArkError } from './ark-error.js';
import { type Failure, readFailures } from './failures.js';

/**
 * Turns ArkType's errors, or their `issues`, into issues for `localize`. None of them holds the
 * submitted value.
 *
 * @example if (out instanceof type.errors) return localize(fromArkType(out));
 */
export function fromArkType(
  errors: { readonly issues: readonly ArkError[] } | readonly ArkError[] | undefined,
): Issue[] {
  return toIssues(readFailures(errors));
}

export const toIssues = (failures: Failure[]): Issue[] =>
  failures.map(({ rule, keys, authored }) => toIssue(rule, toPath(keys), authored));
