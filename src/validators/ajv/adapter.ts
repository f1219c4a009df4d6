import type { Adapter } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { type AjvError, toFailure } from './failure.js';
import { convertAjv } from './from-ajv.js';

export const ajvAdapter: Adapter<AjvError> = {
  vendor: 'ajv',
  convert: convertAjv,
  readError: ({ ajv, errors }: Record<string, unknown>) =>
    ajv === true && Array.isArray(errors) ? errors : undefined,
  readPath: (error) => pointerKeys(toFailure(error).pointer),
};
