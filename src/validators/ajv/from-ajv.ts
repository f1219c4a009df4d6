import { type ConvertContext, type Issue, UNSEEN } from '../adapter/index.js';
import { Conversion } from './conversion.js';
import type { AjvError } from './failure.js';
import { readCompiled } from './schema.js';

/**
 * Converts Ajv's errors to issues for `localize`. Pass `input` if you have it. It distinguishes a
 * fraction from a value that is not a number, and keeps a `const` from `$data` out of the message.
 * Pass `compiled`, the function that produced the errors, for exact results with unions and
 * `$data`.
 *
 * @example if (!validate(input)) return localize(fromAjv(validate.errors, input, validate));
 */
export function fromAjv(
  errors: readonly AjvError[] | null | undefined,
  input: unknown = UNSEEN,
  compiled?: unknown,
): Issue[] {
  return convertAjv(Array.isArray(errors) ? errors : [], { input, schema: compiled });
}

export function convertAjv(errors: readonly AjvError[], context: ConvertContext): Issue[] {
  const compiled = readCompiled(context.schema);
  try {
    return new Conversion(errors, compiled, context).run();
  } catch (error) {
    // A reference that is no URL, say. The errors still speak for themselves.
    if (compiled) return new Conversion(errors, undefined, context).run();
    throw error;
  }
}
