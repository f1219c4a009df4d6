import { assertOptions } from '../../internal/arguments.js';
import { LOCALIZE_TYPES, type LocalizeOptions } from '../../localizer/localize.js';
import { assertCount } from '../adapter/limit.js';

export interface ValidateOptions extends LocalizeOptions {
  /**
   * The maximum number of issues to list, at least 1. The rest are only counted, which is much
   * faster.
   */
  maxIssues?: number | undefined;
}

/** Checks `maxIssues`, and gives the options that are for `localize`. */
export function toLocalizeOptions(
  caller: string,
  options: ValidateOptions | undefined,
): LocalizeOptions | undefined {
  if (typeof options !== 'object' || !options || !('maxIssues' in options)) return options;
  assertOptions(caller, options, { ...LOCALIZE_TYPES, maxIssues: 'number' });
  const { maxIssues, ...rest } = options;
  // Standard Schema's consumers take an empty list for success.
  assertCount(caller, 'maxIssues', maxIssues, 1);
  return rest;
}
