import type { Adapter } from '../adapter/index.js';
import { isClassValidatorError } from './class-validator-error.js';
import { convertClassValidator } from './from-class-validator.js';
import { importTransformer } from './instance.js';
import { appliesTo, listDecorations } from './metadata.js';
import { runClass } from './run.js';

/**
 * Pass it to `registerAdapter`. Error handlers then handle the errors of `validateOrReject`, and
 * `validate` and `localized` accept a decorated class as the schema.
 *
 * @example registerAdapter(classValidatorAdapter);
 */
export const classValidatorAdapter: Adapter = {
  vendor: 'class-validator',
  convert: convertClassValidator,
  readError: (error) =>
    Array.isArray(error) && error.length > 0 && error.every(isClassValidatorError)
      ? error
      : undefined,
  isSchema(schema) {
    if (typeof schema !== 'function' || !schema.prototype) return false;
    const blank = Object.create(schema.prototype);
    return listDecorations().some((decoration) => appliesTo(decoration, blank));
  },
  // `registerAdapter` reads this, so that in a bundle the import ends before the first validation.
  get run() {
    void importTransformer();
    return runClass;
  },
};
