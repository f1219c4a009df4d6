import { assertOptions } from '../internal/arguments.js';
import { LOCALIZE_TYPES } from '../localizer/localize.js';
import { MALFORMED_BODY } from './failure.js';
import {
  assertShape,
  type Problem,
  type ProblemOptions,
  SHAPE_TYPES,
  toProblem,
} from './problem.js';
import { readIssues } from './thrown.js';

export interface ReadProblemOptions extends ProblemOptions {
  /**
   * The validated input, or an object that contains it. Zod's issues do not always show that a
   * value was missing.
   */
  input?: unknown;
}

/**
 * Returns the localized problem for a thrown value, or `undefined` if an error handler would pass
 * it on. Use it where errors have their own format, as in GraphQL.
 *
 * @example const problem = readProblem(error.originalError);
 */
export function readProblem(error: unknown, options: ReadProblemOptions = {}): Problem | undefined {
  assertOptions('readProblem', options, { ...SHAPE_TYPES, ...LOCALIZE_TYPES, input: 'any' });
  assertShape('readProblem', options);
  const { input, ...rest } = options;
  const issues = readIssues(error, { body: input }, rest);
  return issues && toProblem(issues, issues === MALFORMED_BODY ? { ...rest, status: 400 } : rest);
}
