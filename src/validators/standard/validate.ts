import type { ValidationIssueJson } from '../../issue/issue.js';
import { type LocalizeOptions, localize } from '../../localizer/localize.js';
import { run } from './run.js';
import type { InferOutput } from './schema.js';

/** What `validate` resolves to, and `validateSync` returns. */
export type ValidationResult<Output> =
  { success: true; value: Output } | { success: false; issues: ValidationIssueJson[] };

/**
 * Validates, and localizes the issues. It takes a Standard Schema, or a schema that a registered
 * adapter can run. The options are those of `localize`.
 *
 * @example
 * const result = await validate(Booking, body, { locale: 'de' });
 * return result.success ? book(result.value) : result.issues;
 */
export function validate<Schema extends object>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<InferOutput<Schema>>>;
export async function validate(
  schema: unknown,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<unknown>> {
  return run('validate', schema, input, { mode: 'async' }, (issues) => localize(issues, options));
}

/** `validate` with no promise. It throws a `TypeError` for a schema that is asynchronous. */
export function validateSync<Schema extends object>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): ValidationResult<InferOutput<Schema>>;
export function validateSync(
  schema: unknown,
  input: unknown,
  options?: LocalizeOptions,
): ValidationResult<unknown> {
  const result = run('validateSync', schema, input, { mode: 'sync' }, (issues) =>
    localize(issues, options),
  );
  if (!('then' in result)) return result;
  // Nobody will await it, and its rejection would end the process.
  result.catch(() => {});
  throw new TypeError('validateSync: the schema is asynchronous. Use "await validate()" for it.');
}
