import { INVALID, NO_MATCH, REQUIRED, toFields, valueAt } from '../adapter/index.js';
import { mayBeNextItem, pointerKeys, readPointer } from '../json-schema/pointer.js';
import { findErrorMessage } from './authors-text.js';
import type { Branch, Failure, Fields, OmitRest } from './failure.js';
import { findFields } from './fields.js';
import { readOnce } from './read-once.js';
import { toRule } from './sinclair-rules.js';
import { ERROR_TYPES } from './sinclair-types.js';

/** How many of a branch's errors are read in any case. */
const SAMPLE = 32;

/** How many missing fields to remember. One that is forgotten is still dropped as a repeat. */
const MAX_MISSING = 1000;

/** Reads the errors of `@sinclair/typebox`, each of which holds its schema and its value. */
export function* readSinclairErrors(
  errors: readonly unknown[],
  omit: OmitRest,
): Generator<Failure> {
  const read = createReader(errors.length);
  for (const [index, error] of errors.entries()) {
    if (omit(() => countIssues(errors, index))) return;
    const failure = read(toFields(error));
    if (failure) yield failure;
  }
}

/** Gives a function that takes a list's errors in order, and skips those that add nothing. */
function createReader(total: number): (error: Fields) => Failure | undefined {
  const missing = new Set<string>();
  return (error) => {
    const [keyword, text] = findType(error) ?? [];
    const failure = toFailure(error, keyword, text);
    // An intersection's error only sums up those of its parts.
    if (keyword === 'allOf' && total > 1 && failure.authored === undefined) return undefined;
    if (failure.rule !== REQUIRED) return failure;
    // A missing field is reported again, as a value of the wrong type.
    const path = readPointer(error.path);
    if (missing.size >= MAX_MISSING) missing.clear();
    return !missing.has(path) && missing.add(path) ? failure : undefined;
  };
}

const findType = ({ type }: Fields) => (typeof type === 'number' ? ERROR_TYPES[type] : undefined);

function countIssues(errors: readonly unknown[], start: number): number {
  let count = 0;
  for (let index = start; index < errors.length; index++) {
    const error = toFields(errors[index]);
    const keyword = findType(error)?.[0];
    if (keyword === 'required' || (keyword !== 'allOf' && error.value !== undefined)) count++;
  }
  return count;
}

/**
 * A list's items fail the same schemas again and again, with paths of about one length. That
 * does not help to choose a branch, so such errors are left unread behind the failure before them.
 */
function readBranch(errors: readonly unknown[]): Failure[] {
  const read = createReader(errors.length);
  const failures: Failure[] = [];
  const lengths = new Map<unknown, number>();
  let rest: unknown[] | undefined;
  for (const given of errors) {
    const error = toFields(given);
    const length = typeof error.path === 'string' ? error.path.length : 0;
    const isRepetition = mayBeNextItem(length, lengths.get(error.schema));
    lengths.set(error.schema, length);
    if (rest && isRepetition) {
      rest.push(error);
      continue;
    }
    const failure = read(error);
    if (!failure || failures.push(failure) < SAMPLE) continue;
    const unread: unknown[] = [];
    failure.readRest = (omit) => readSinclairErrors(unread, omit);
    rest = unread;
  }
  return failures;
}

function toFailure(error: Fields, keyword: string | undefined, defaultText = ''): Failure {
  const { path, message, value, errors: branches } = error;
  const schema = toFields(error.schema);
  const keys = pointerKeys(readPointer(path));
  if (!keyword) return { rule: INVALID, keys };

  const rule = toRule(keyword, schema, value);
  // The error for an unknown key holds its parent's schema, whose text is about something else.
  const hasOwnSchema = rule.code !== 'object.unknownKey' || typeof schema.errorMessage === 'object';
  const ownText = typeof message === 'string' && !isDefaultText(message, defaultText) && message;
  const authored = ownText || (hasOwnSchema ? findErrorMessage(schema, keyword) : undefined);
  if (keyword === 'anyOf' && rule === NO_MATCH && Array.isArray(branches)) {
    const readBranches = (): Branch[] =>
      Array.from(branches, (inner, index) => ({
        failures: readBranch(readOnce(inner)),
        fields: findFields(valueAt(schema, ['anyOf', index]), value),
      }));
    return { rule, keys, value, authored, readBranches };
  }
  const isKindCheck = ['type', 'const', 'anyOf', 'never'].includes(keyword);
  const isFraction = rule.code === 'number.integer' && typeof value === 'number';
  // `Type.RegExp` has no `pattern`, and has a `source` and `flags` itself.
  const params =
    keyword === 'pattern' ? { pattern: schema.pattern ?? schema } : { format: schema.format };
  return { rule, keys, value, params, authored, rejectsKind: isKindCheck && !isFraction };
}

/** A limit or a literal as TypeBox prints it, or a name or a pattern between its quotes. */
const PRINTED = /^(?:[-+.\de]+|-?Infinity|true|false|'.*')$/s;

/** Any other text comes from the app's `SetErrorFunction`. */
function isDefaultText(message: string, template: string): boolean {
  const [before = '', after] = template.replace("'{}'", '{}').split('{}');
  if (after === undefined) return message === before;
  const printed = message.slice(before.length, message.length - after.length);
  return message === before + printed + after && PRINTED.test(printed);
}
