import type { ValidationIssueJson } from '../../issue/issue.js';
import { type LocalizeOptions, localize } from '../../localizer/localize.js';
import { bindLocale } from '../../localizer/scope.js';
import { NO_VALUE } from '../input.js';
import { fromStandard } from './from-standard.js';
import type { StandardResult, StandardSchema } from './schema.js';

/** What `validate` resolves to. */
export type ValidationResult<Output> =
  { success: true; value: Output } | { success: false; issues: ValidationIssueJson[] };

type Standard = StandardSchema['~standard'];

/** Validates and localizes. The result is a promise only if the schema's own is. */
export function run(
  standard: Standard,
  input: unknown,
  options: LocalizeOptions | undefined,
  vendorOptions?: Parameters<Standard['validate']>[1],
): ValidationResult<unknown> | Promise<ValidationResult<unknown>> {
  function finish(result: StandardResult<unknown>): ValidationResult<unknown> {
    if (!result.issues) return { success: true, value: result.value };
    const issues = fromStandard(
      result.issues,
      input === undefined ? NO_VALUE : input,
      standard.vendor,
    );
    return { success: false, issues: localize(issues, options) };
  }
  const result = standard.validate(input, vendorOptions);
  // Without AsyncLocalStorage, as in browsers, the scope would end before the promise settles.
  return 'then' in result ? Promise.resolve(result).then(bindLocale(finish)) : finish(result);
}
