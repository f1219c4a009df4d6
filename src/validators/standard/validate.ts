import type { ValidationIssueJson } from '../../issue/issue.js';
import { localize } from '../../localizer/localize.js';
import { toLocalizeOptions, type ValidateOptions } from './options.js';
import { type Outcome, run } from './run.js';
import type { AdaptedOutput, InferOutput, OldZodSchema, StandardSchema } from './schema.js';

/** What `validate` resolves to, and `validateSync` returns. */
export type ValidationResult<Output> = Outcome<Output, ValidationIssueJson>;

/**
 * Validates input with a Standard Schema, and localizes the issues. Validators other than Valibot
 * and Zod need `registerAdapter`. It takes the options of `localize`, and `maxIssues`.
 *
 * @example
 * const result = await validate(Booking, body, { locale: 'de' });
 * return result.success ? book(result.value) : result.issues;
 */
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
  options?: ValidateOptions,
): Promise<ValidationResult<InferOutput<Schema>>>;
/** Also accepts a schema of Zod before 3.24. */
export function validate<Output>(
  schema: OldZodSchema<unknown, Output>,
  input: unknown,
  options?: ValidateOptions,
): Promise<ValidationResult<Output>>;
/** Also accepts any other schema that a registered adapter can run. */
export function validate<Schema extends object>(
  schema: Schema,
  input: unknown,
  options?: ValidateOptions,
): Promise<ValidationResult<AdaptedOutput<Schema>>>;
export async function validate(
  schema: unknown,
  input: unknown,
  options?: ValidateOptions,
): Promise<ValidationResult<unknown>> {
  return runLocalized('validate', schema, input, 'async', options);
}

/** The synchronous version of `validate`. It throws a `TypeError` if the schema is asynchronous. */
export function validateSync<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
  options?: ValidateOptions,
): ValidationResult<InferOutput<Schema>>;
/** Also accepts a schema of Zod before 3.24. */
export function validateSync<Output>(
  schema: OldZodSchema<unknown, Output>,
  input: unknown,
  options?: ValidateOptions,
): ValidationResult<Output>;
/** Also accepts any other schema that a registered adapter can run. */
export function validateSync<Schema extends object>(
  schema: Schema,
  input: unknown,
  options?: ValidateOptions,
): ValidationResult<AdaptedOutput<Schema>>;
export function validateSync(
  schema: unknown,
  input: unknown,
  options?: ValidateOptions,
): ValidationResult<unknown> {
  const result = runLocalized('validateSync', schema, input, 'sync', options);
  if (!('then' in result)) return result;
  // Nobody will await it, and its rejection would end the process.
  result.catch(() => {});
  throw new TypeError('validateSync: the schema is asynchronous. Use "await validate()" for it.');
}

function runLocalized(
  caller: string,
  schema: unknown,
  input: unknown,
  mode: 'sync' | 'async',
  options: ValidateOptions | undefined,
): ValidationResult<unknown> | Promise<ValidationResult<unknown>> {
  const rest = toLocalizeOptions(caller, options);
  return run(
    caller,
    schema,
    input,
    { mode },
    (issues) => localize(issues, rest),
    options?.maxIssues,
  );
}
