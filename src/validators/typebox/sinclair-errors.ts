import { toFields } from '../../internal/is-record.js';
import { lookUp, type Table } from '../../internal/table.js';
import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  NO_MATCH,
  optionsRule,
  REQUIRED,
  type Rule,
  ruleWith,
  valueAt,
} from '../adapter/index.js';
import { findKeywordRule } from '../json-schema/keywords.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { findErrorMessage } from './authors-text.js';
import type { Branch, Failure, Fields } from './failure.js';
import { findFields } from './fields.js';
import { readOnce } from './read-once.js';
import { ERROR_TYPES } from './sinclair-types.js';

type Mapper = (schema: Fields, value: unknown) => Rule;

/** The types that JSON Schema lacks. Any other, such as `Promise`, is `value.type`. */
const TYPES: Table<BuiltInCode> = {
  Date: 'date.type',
  RegExp: 'string.type',
  undefined: 'value.forbidden',
  void: 'value.forbidden',
};

const typeRule: Mapper = (schema, value) => {
  const rule = findRule(TYPES, schema.type) ?? findKeywordRule('type', schema, value);
  return rule && rule !== INVALID ? rule : { code: 'value.type' };
};

const tupleRule: Mapper = ({ maxItems = 0 }, value) =>
  Array.isArray(value) && typeof maxItems === 'number' && value.length > maxItems
    ? ruleWith('array.tooLong', 'max', maxItems)
    : ruleWith('array.tooShort', 'min', maxItems);

/** An enum is a union of literals, which the schema shows also where the error lists no branches. */
const unionRule: Mapper = ({ anyOf }) => {
  const branches = Array.isArray(anyOf) ? Array.from(anyOf, toFields) : [];
  const choices = branches.filter(({ type }) => type !== 'null' && type !== 'undefined');
  const isEnum = choices.length > 0 && choices.every((branch) => 'const' in branch);
  return isEnum ? optionsRule(choices.map((branch) => branch.const)) : NO_MATCH;
};

const toDate = (time: unknown): Date | undefined =>
  typeof time === 'number' ? new Date(time) : undefined;

/** Where the schema's keyword is not JSON Schema's, or is not simply a limit. */
const MAPPERS: Table<Mapper> = {
  type: typeRule,
  const: (schema) => optionsRule([schema.const]),
  items: tupleRule,
  anyOf: unionRule,
  allOf: () => NO_MATCH,
  never: () => optionsRule([]),
  minContains: () => ({ code: 'array.contains' }),
  maxContains: () => ({ code: 'array.contains' }),
  minByteLength: ({ minByteLength }) => ruleWith('file.tooSmall', 'min', minByteLength),
  maxByteLength: ({ maxByteLength }) => ruleWith('file.tooLarge', 'max', maxByteLength),
  minimumTimestamp: (schema) => boundRule('atLeast', toDate(schema.minimumTimestamp)),
  maximumTimestamp: (schema) => boundRule('atMost', toDate(schema.maximumTimestamp)),
  exclusiveMinimumTimestamp: (schema) =>
    boundRule('above', toDate(schema.exclusiveMinimumTimestamp)),
  exclusiveMaximumTimestamp: (schema) =>
    boundRule('below', toDate(schema.exclusiveMaximumTimestamp)),
};

/** Reads the errors of `@sinclair/typebox`, each of which holds its schema and its value. */
export function readSinclairErrors(errors: readonly unknown[]): Failure[] {
  const missing = new Set<unknown>();
  return Array.from(errors, toFields).flatMap((error) => {
    const [keyword, text] = (typeof error.type === 'number' && ERROR_TYPES[error.type]) || [];
    const failure = toFailure(error, keyword, text);
    // An intersection's error only sums up those of its parts.
    if (keyword === 'allOf' && errors.length > 1 && failure.authored === undefined) return [];
    if (failure.rule !== REQUIRED) return [failure];
    // A missing field is reported again, as a value of the wrong type.
    return !missing.has(error.path) && missing.add(error.path) ? [failure] : [];
  });
}

function toFailure(error: Fields, keyword: string | undefined, defaultText = ''): Failure {
  const { path, message, errors: branches } = error;
  const schema = toFields(error.schema);
  const keys = typeof path === 'string' ? pointerKeys(path) : [];
  if (!keyword) return { rule: INVALID, keys };

  const rule = toRule(keyword, schema, error.value);
  // The error for an unknown key holds its parent's schema, whose text is about something else.
  const hasOwnSchema = rule.code !== 'object.unknownKey' || typeof schema.errorMessage === 'object';
  const ownText = typeof message === 'string' && !isDefaultText(message, defaultText) && message;
  const authored = ownText || (hasOwnSchema ? findErrorMessage(schema, keyword) : undefined);
  if (keyword === 'anyOf' && rule === NO_MATCH && Array.isArray(branches)) {
    const readBranches = (): Branch[] =>
      Array.from(branches, (inner, index) => ({
        failures: readSinclairErrors(readOnce(inner)),
        fields: findFields(valueAt(schema, ['anyOf', index]), error.value),
      }));
    return { rule, keys, authored, readBranches };
  }
  const isKindCheck = ['type', 'const', 'anyOf', 'never'].includes(keyword);
  const isFraction = rule.code === 'number.integer' && typeof error.value === 'number';
  return { rule, keys, authored, rejectsKind: isKindCheck && !isFraction };
}

function toRule(keyword: string, schema: Fields, value: unknown): Rule {
  const rule =
    lookUp(MAPPERS, keyword)?.(schema, value) ??
    findKeywordRule(keyword, { [keyword]: schema[keyword], limit: schema[keyword] }, value) ??
    INVALID;
  return value === undefined && rule.code !== 'object.unknownKey' ? REQUIRED : rule;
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
