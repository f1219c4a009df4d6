import { type Adapter, toFields } from '../adapter/index.js';
import { pointerKeys, readPointer } from '../json-schema/pointer.js';
import { type Compiled, isCompiled, listErrors, toSubject } from './compiled.js';
import type { Fields } from './failure.js';
import { convertTypeBox } from './from-typebox.js';
import { remember } from './read-once.js';
import { readRoute } from './schema-path.js';

function isTypeBoxError(error: unknown): boolean {
  const { type, schema, path, keyword, schemaPath, instancePath } = toFields(error);
  if (typeof type === 'number') return schema !== undefined && typeof path === 'string';
  if (typeof keyword !== 'string' || typeof instancePath !== 'string') return false;
  if (typeof schemaPath !== 'string') return false;
  // Ajv's errors look the same, but its schema path goes on to the keyword.
  return readRoute(schemaPath).keyword !== keyword;
}

/** An error from encoding is left alone: it is about the app's data, and not the request's. */
function findThrownErrors(error: Fields): unknown {
  const { source, errors } = toFields(error.cause);
  if (source === 'Assert' || source === 'Parse' || source === 'Decode') return errors;
  // The `ParseError` of `typebox/schema`.
  if ('schema' in error && 'value' in error && Array.isArray(error.errors)) return error.errors;

  // `@sinclair/typebox` keeps the first error as `error`, and only `AssertError` has the rest.
  if (!isTypeBoxError(error.error)) return undefined;
  // Not sooner: Zod prints all its issues when its `message` is read, which can be slow or throw.
  const { Errors, message } = error;
  if (typeof Errors === 'function') return remember(error, () => Errors.call(error));
  return typeof message === 'string' && message.startsWith('Unable to decode') && [error.error];
}

/** Pass it to `registerAdapter`. `validate` and `localized` then accept a compiled schema. */
export const typeBoxAdapter: Adapter<unknown, Compiled> = {
  vendor: 'typebox',
  convert: (errors, { input, schema, omitIfFull }) =>
    convertTypeBox(errors, toSubject(input, schema), omitIfFull),
  readError(error) {
    const errors = findThrownErrors(error as Fields);
    return Array.isArray(errors) && errors.some(isTypeBoxError) ? errors : undefined;
  },
  readPath(error) {
    const { instancePath } = toFields(error);
    return typeof instancePath === 'string' ? pointerKeys(readPointer(instancePath)) : [];
  },
  isIssue: isTypeBoxError,
  isSchema: isCompiled,
  run: (compiled, input) =>
    compiled.Check(input) ? { value: input } : { issues: listErrors(compiled, input) },
};
