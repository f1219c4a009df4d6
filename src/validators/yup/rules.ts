import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  isRecord,
  lookUp,
  optionsRule,
  patternRule,
  REQUIRED,
  type Rule,
  reuseList,
  ruleWith,
} from '../adapter/index.js';
import type { Params } from './yup-error.js';

/** For a rule that compares with another field, whose value must stay out of the issue. */
export const DEPENDS_ON_REF: Rule = { code: 'value.excluded' };

/** The tests that always mean one code, with no params. */
export const CODES: Record<string, BuiltInCode> = {
  required: 'required',
  defined: 'required',
  optionality: 'required',
  nullable: 'required',
  notOneOf: 'value.excluded',
  email: 'string.email',
  url: 'string.url',
  uuid: 'string.uuid',
  datetime: 'string.dateTime',
  datetime_offset: 'string.dateTime',
  datetime_precision: 'string.dateTime',
  trim: 'string.trimmed',
  integer: 'number.integer',
  noUnknown: 'object.unknownKey',
  exact: 'object.unknownKey',
};

const TYPE_CODES: Record<string, BuiltInCode> = {
  string: 'string.type',
  number: 'number.type',
  boolean: 'boolean.type',
  date: 'date.type',
  array: 'array.type',
  tuple: 'array.type',
  object: 'object.type',
};

/** The tests whose rule depends on their params. Text, lists, numbers and dates share names. */
const MAPPERS: Record<string, (params: Params, message: string) => Rule> = {
  typeError: toTypeRule,
  matches: ({ regex }) => patternRule(regex),
  oneOf: toOptionsRule,
  string_case: toCaseRule,
  // Here `value` is not the submitted one: the test replaces it with the one that it wants.
  'is-value': ({ value }) =>
    value === 'true' || value === 'false' ? optionsRule([value === 'true']) : INVALID,
  length: ({ value, length }) =>
    ruleWith(Array.isArray(value) ? 'array.length' : 'string.length', 'length', length),
  min({ value, min, more }) {
    if (typeof value === 'string') return ruleWith('string.tooShort', 'min', min);
    if (Array.isArray(value)) return ruleWith('array.tooShort', 'min', min);
    return more === undefined
      ? boundRule('atLeast', toLimit(min, value))
      : boundRule('above', more);
  },
  max({ value, max, less }) {
    if (typeof value === 'string') return ruleWith('string.tooLong', 'max', max);
    if (Array.isArray(value)) return ruleWith('array.tooLong', 'max', max);
    return less === undefined ? boundRule('atMost', toLimit(max, value)) : boundRule('below', less);
  },
};

export function toRule(test: unknown, params: Params, message: string): Rule {
  // `matches` takes a name of the author's choice.
  const name = params.regex instanceof RegExp && !findRule(CODES, test) ? 'matches' : test;
  return findRule(CODES, name) ?? lookUp(MAPPERS, name)?.(params, message) ?? INVALID;
}

function toTypeRule({ type, value, originalValue, spec }: Params): Rule {
  // Yup 0.32 reports as a wrong type what later versions report as `nullable`.
  if (originalValue === null) return REQUIRED;
  if (type === 'tuple' && Array.isArray(value) && isRecord(spec) && Array.isArray(spec.types)) {
    const { length } = spec.types;
    return value.length < length
      ? ruleWith('array.tooShort', 'min', length)
      : ruleWith('array.tooLong', 'max', length);
  }
  return findRule(TYPE_CODES, type) ?? { code: 'value.type' };
}

/** `values` prints a ref by its name, where `resolved` has its value. */
function toOptionsRule({ values, resolved }: Params): Rule {
  if (typeof values !== 'string' || !Array.isArray(resolved)) return INVALID;
  if (/(^|, )Ref\(/.test(values)) return DEPENDS_ON_REF;
  return optionsRule(
    reuseList(resolved.filter((option) => option !== null && option !== undefined)),
  );
}

/** `lowercase` and `uppercase` share a name. Only Yup's text or the value tells them apart. */
function toCaseRule({ value }: Params, message: string): Rule {
  if (message.endsWith(' a lowercase string')) return { code: 'string.lowercase' };
  if (message.endsWith(' a upper case string')) return { code: 'string.uppercase' };
  if (typeof value !== 'string') return INVALID;
  if (value === value.toUpperCase()) return { code: 'string.lowercase' };
  return { code: value === value.toLowerCase() ? 'string.uppercase' : 'string.pattern' };
}

/** A date's limit is reported as the author wrote it, which may be a timestamp or any date text. */
function toLimit(limit: unknown, value: unknown): unknown {
  if (!(value instanceof Date)) return limit;
  const isLoose =
    typeof limit === 'number' || (typeof limit === 'string' && !/^\d{4}-/.test(limit));
  return isLoose ? new Date(limit) : limit;
}
