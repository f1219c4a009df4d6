import { type Adapter, toFields } from '../adapter/index.js';
import type { ArkError, Fields } from './ark-error.js';
import { listEntries } from './failures.js';
import { toIssues } from './from-arktype.js';
import { reviewUnions } from './review-unions.js';

/**
 * Pass it to `registerAdapter`. Error handlers then handle the `TraversalError` that `assert`
 * throws.
 */
export const arkTypeAdapter: Adapter<ArkError> = {
  vendor: 'arktype',
  convert: (errors, { input, schema, omitIfFull }) =>
    toIssues(reviewUnions(listEntries(errors), schema, input), omitIfFull),
  readError(error) {
    const { name, arkErrors } = error as Fields;
    const issues = name === 'TraversalError' && (arkErrors as Fields | undefined)?.issues;
    return Array.isArray(issues) ? issues : undefined;
  },
  isIssue: (issue) => typeof toFields(issue).code === 'string' && 'propString' in issue,
};
