import { isRecord } from '../../internal/is-record.js';
import {
  type ConvertContext,
  INVALID,
  type Issue,
  type KeyPath,
  REQUIRED,
  toIssue,
  toPath,
  UNSEEN,
  valueAt,
  withoutRepeats,
} from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { chooseBranch } from './branches.js';
import { findHolders, gives } from './claims.js';
import { type AjvError, type Failure, isData, isOpenUnion, toFailure } from './failure.js';
import { nest } from './nest.js';
import { findField, toRule, WITHHELD } from './rules.js';
import { readCompiled, type Subschema } from './schema.js';

/**
 * Turns Ajv's errors into issues for `localize`. Pass `input` where you have it: it tells a
 * fraction from what is no number, and keeps a `const` from `$data` out of the message.
 * Pass `compiled`, the function that gave the errors, to make unions exact.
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

export function convertAjv(
  errors: readonly AjvError[],
  { input, schema }: ConvertContext,
): Issue[] {
  const compiled = readCompiled(schema);
  try {
    return convertAll(errors, input, compiled);
  } catch (error) {
    // A reference that is no URL, say. The errors still speak for themselves.
    if (compiled) return convertAll(errors, input, undefined);
    throw error;
  }
}

function convertAll(
  errors: readonly AjvError[],
  root: unknown,
  schema: Subschema | undefined,
): Issue[] {
  const isFromInput = copyFinder(root);
  const converted: Issue[] = [];
  // A stack, with the next failure last, so that no depth of unions overflows the real one.
  const pending = nest(errors, root, schema).reverse();

  for (let failure = pending.pop(); failure; failure = pending.pop()) {
    const keys = pointerKeys(failure.pointer);
    const value = valueAt(root, keys);
    if (isOpenUnion(failure) && toRule(failure, value) !== REQUIRED) {
      const match = chooseBranch(failure, value);
      if ('issues' in match) for (const inner of match.issues.reverse()) pending.push(inner);
      else converted.push(toIssue(match.rule, toPath([...keys, ...match.keys])));
    } else if (
      failure.keyword === 'const' &&
      (usesData(failure, schema) ?? isFromInput(keys, failure.params.allowedValue))
    ) {
      converted.push(toIssue(WITHHELD, toPath(keys)));
    } else {
      converted.push(convert(failure, keys, value));
    }
  }
  return withoutRepeats(converted);
}

function convert(failure: Failure, keys: KeyPath, value: unknown): Issue {
  const { keyword, params, message } = failure;
  // The plugin ajv-errors replaces errors with one that has the author's text, and lists them.
  const isAuthors = keyword === 'errorMessage' && Array.isArray(params.errors);
  const [replaced, ...others] = isAuthors ? (params.errors as unknown[]).map(toFailure) : [];
  const cause = replaced?.pointer === failure.pointer && others.length === 0 ? replaced : failure;
  const field = findField(cause);
  const path = toPath(field === undefined ? keys : [...keys, field]);
  const rule = toRule(cause, value);
  if (isAuthors) return toIssue(rule, path, message);
  if (rule !== INVALID || !message) return toIssue(rule, path);
  // An app's own keyword names its key by giving the code as its message.
  const named = toIssue(Object.keys(params).length > 0 ? { ...rule, params } : rule, path, message);
  return named.code === message ? named : toIssue(rule, path);
}

/** Whether a failure's limit comes from `$data`, if `verbose` or the schema says. */
function usesData(failure: Failure, schema: Subschema | undefined): boolean | undefined {
  if (failure.usesData !== undefined || !schema) return failure.usesData;
  const holders = findHolders(schema, failure).filter((holder) => gives(holder, failure));
  if (holders.length === 0) return undefined;
  return holders.some(({ keywords }) => isData(keywords[failure.keyword]));
}

/**
 * `const: { $data: '1/password' }` reports the password as the allowed value, and nothing in the
 * error says where it came from. So we ask whether the input holds the same text anywhere, or the
 * same number in a field next to it.
 */
function copyFinder(root: unknown): (keys: KeyPath, allowed: unknown) => boolean {
  const siblings = new Map<object, Set<unknown>>();
  let everything: Set<unknown> | undefined;
  return (keys, allowed) => {
    if (typeof allowed === 'string') {
      everything ??= valuesIn(root);
      return everything.has(allowed);
    }
    const parent = valueAt(root, keys.slice(0, -1));
    if (typeof allowed !== 'number' || keys.length === 0 || !isRecord(parent)) return false;
    const values = siblings.get(parent) ?? new Set(Object.values(parent));
    siblings.set(parent, values);
    return values.has(allowed);
  };
}

function valuesIn(root: unknown): Set<unknown> {
  const values = new Set([root]);
  for (const value of values) {
    if (typeof value === 'object' && value)
      for (const child of Object.values(value)) values.add(child);
  }
  return values;
}
