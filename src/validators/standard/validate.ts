import type { ValidationIssueJson } from '../../issue/issue.js';
import { type LocalizeOptions, localize } from '../../localizer/localize.js';
import { run } from './run.js';
import type { AdaptedOutput, InferOutput, OldZodSchema, StandardSchema } from './schema.js';

/** What `validate` resolves to, and `validateSync` returns. */
export type ValidationResult<Output> =
  { success: true; value: Output } | { success: false; issues: ValidationIssueJson[] };

/**
 * Validates with a Standard Schema, and localizes the issues. Validators other than Valibot and Zod
 * need `registerAdapter` for that. The options are those of `localize`.
 *
 * @example
 * const result = await validate(Booking, body, { locale: 'de' });
 * return result.success ? book(result.value) : result.issues;
 */
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<InferOutput<Schema>>>;
/** With a schema of Zod before 3.24. */
export function validate<Output>(
  schema: OldZodSchema<unknown, Output>,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<Output>>;
/** With a schema that is no Standard Schema, and that a registered adapter can run. */
export function validate<Schema extends object>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<AdaptedOutput<Schema>>>;
export async function validate(
  schema: unknown,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<unknown>> {
  return run('validate', schema, input, { mode: 'async' }, (issues) => localize(issues, options));
}

/** `validate` with no promise. It throws a `TypeError` for a schema that is asynchronous. */
export function validateSync<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): ValidationResult<InferOutput<Schema>>;
/** With a schema of Zod before 3.24. */
export function validateSync<Output>(
  schema: OldZodSchema<unknown, Output>,
  input: unknown,
  options?: LocalizeOptions,
): ValidationResult<Output>;
/** With a schema that is no Standard Schema, and that a registered adapter can run. */
export function validateSync<Schema extends object>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): ValidationResult<AdaptedOutput<Schema>>;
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
