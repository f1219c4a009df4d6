import type { LocalizeOptions } from '../../localizer/localize.js';
import { run, type ValidationResult } from './run.js';
import { assertSchema, type OutputOf, type StandardSchema } from './schema.js';

/**
 * Validates with any Standard Schema, and localizes the issues. The options are those of `localize`.
 *
 * @example
 * const result = await validate(Booking, body, { locale: 'de' });
 * return result.success ? book(result.value) : result.issues;
 */
export async function validate<Schema extends StandardSchema>(
  schema: Schema,
  input: unknown,
  options?: LocalizeOptions,
): Promise<ValidationResult<OutputOf<Schema>>> {
  assertSchema('validate', schema);
  return run(schema['~standard'], input, options);
}
