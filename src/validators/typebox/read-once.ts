import { toFields } from '../adapter/index.js';
import { isEnumSchema } from './sinclair-rules.js';

const lists = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/**
 * The errors in a list or an iterator. An iterator of `@sinclair/typebox` can be read only once, but
 * the same error may be logged and then answered, so its items are kept with it.
 */
export function readOnce(errors: unknown): unknown[] {
  if (Array.isArray(errors)) return errors;
  if (typeof errors !== 'object' || errors === null || !(Symbol.iterator in errors)) return [];
  return remember(errors, () => errors as Iterable<unknown>);
}

export function remember(owner: object, iterate: () => Iterable<unknown>): unknown[] {
  const list = lists.get(owner) ?? Array.from(iterate(), dropLiterals);
  lists.set(owner, list);
  return list;
}

/** The error of an enum holds an iterator for each literal, and its schema says the same. */
function dropLiterals(error: unknown): unknown {
  const { errors, schema } = toFields(error);
  const isEnum = Array.isArray(errors) && errors.length > 0 && isEnumSchema(toFields(schema));
  return isEnum ? { ...toFields(error), errors: [] } : error;
}
