import type { Adapter, RunResult } from '../adapter/index.js';
import { recordAttempts } from './attempts.js';
import { convertJoi } from './from-joi.js';
import { isJoiError, type JoiError } from './joi-error.js';
import type { SchemaNode } from './schema.js';

interface JoiSchema extends SchemaNode {
  /** Since Joi 18. */
  isAsync?(): boolean;
  validate(input: unknown, options: object): { value: unknown; error?: JoiError };
  validateAsync(input: unknown, options: object): Promise<unknown>;
}

/**
 * Pass it to `registerAdapter`. `validate`, `localized` and the error handlers then support Joi.
 *
 * @example registerAdapter(joiAdapter);
 */
export const joiAdapter: Adapter = {
  vendor: 'joi',
  convert: convertJoi,
  readError: (error) => (isJoiError(error) ? [error] : undefined),
  isSchema: (schema) => Symbol.for('@hapi/joi/schema') in schema,
  // Joi's own Standard Schema issues have only a text and a path, and stop at the first.
  run(given, input, { libraryOptions }) {
    const schema = given as JoiSchema;
    const options = { abortEarly: false, ...libraryOptions };
    recordAttempts(schema);
    if (schema.isAsync?.()) return runAsync(schema, input, options);
    try {
      const { value, error } = schema.validate(input, options);
      return error ? { issues: [error] } : { value };
    } catch (error) {
      // Joi 17 has no other way to say that a schema is asynchronous.
      if (String(error).includes('must use validateAsync()'))
        return runAsync(schema, input, options);
      throw error;
    }
  },
};

async function runAsync(schema: JoiSchema, input: unknown, options: object): Promise<RunResult> {
  try {
    return { value: await schema.validateAsync(input, options) };
  } catch (error) {
    if (isJoiError(error)) return { issues: [error] };
    throw error;
  }
}
