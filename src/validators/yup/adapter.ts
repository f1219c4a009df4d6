import type { Adapter, RunResult } from '../adapter/index.js';
import { convertYup } from './from-yup.js';
import { isYupError } from './yup-error.js';

interface YupSchema {
  validate(input: unknown, options: object): Promise<unknown>;
  validateSync(input: unknown, options: object): unknown;
}

/**
 * Pass it to `registerAdapter`. `validate`, `localized` and the error handlers then support Yup.
 *
 * @example registerAdapter(yupAdapter);
 */
export const yupAdapter: Adapter = {
  vendor: 'yup',
  // The outermost error is the raw issue, as only it holds the input that refs point into.
  convert: convertYup,
  readError: (error) => (isYupError(error) ? [error] : undefined),
  isSchema: (schema) => '__isYupSchema__' in schema,
  // Yup's own Standard Schema issues have only a text and a path.
  run(given, input, { mode, libraryOptions }) {
    const schema = given as YupSchema;
    const options = { abortEarly: false, ...libraryOptions };
    // Only running a test shows whether it is asynchronous, and none may run twice.
    if (mode !== 'sync') {
      return schema.validate(input, options).then((value) => ({ value }), toFailure);
    }
    try {
      return { value: schema.validateSync(input, options) };
    } catch (error) {
      return toFailure(error);
    }
  },
};

function toFailure(error: unknown): RunResult {
  if (isYupError(error)) return { issues: [error] };
  throw error;
}
