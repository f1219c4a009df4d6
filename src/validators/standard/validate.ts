import type { LocalizeOptions } from '../../localizer/localize.js';
import { requireProps } from './props.js';
import { run, type ValidationResult } from './run.js';
import type { OldZodSchema, OutputOf, StandardSchema } from './schema.js';

/** Validates with a schema of Zod before 3.24, and localizes the issues. */
export function validate<Output>(
  schema: OldZodSchema<unknown, Output>,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<Output>>;
/**
 * Validates with any Standard Schema, and localizes the issues. The options are those of `localize`.
 *
 * @example
 * const result = await validate(Booking, body, { locale: 'de' });
 * return result.success ? book(result.value) : result.issues;
 */
export function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<OutputOf<Schema>>>;
export async function validate(
  schema: unknown,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<unknown>> {
  return run(requireProps('validate', schema), input, options);
}
