import { toFields } from '../../internal/is-record.js';
import type { Adapter } from '../adapter/index.js';
import type { ArkError, Fields } from './ark-error.js';
import { readFailures } from './failures.js';
import { toIssues } from './from-arktype.js';
import { reviewUnions } from './review-unions.js';

/** For `registerAdapter`. Error handlers then answer the `TraversalError` that `assert` throws. */
export const arkTypeAdapter: Adapter<ArkError> = {
  vendor: 'arktype',
  convert: (errors, { input, schema }) =>
    toIssues(reviewUnions(readFailures(errors), schema, input)),
  readError(error) {
    const { name, arkErrors } = error as Fields;
    const issues = name === 'TraversalError' && (arkErrors as Fields | undefined)?.issues;
    return Array.isArray(issues) ? issues : undefined;
  },
  isIssue: (issue) => typeof toFields(issue).code === 'string' && 'propString' in issue,
};
