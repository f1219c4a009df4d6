import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  lookUp,
  NO_MATCH,
  optionsRule,
  REQUIRED,
  type Rule,
  reuseList,
  ruleWith,
} from '../adapter/index.js';
import { type Fields, isStructuralPredicate } from './ark-error.js';
import { type Cases, parseExpected } from './expected.js';
import { findKeywordRule } from './keywords.js';

type Mapper = (error: Fields) => Rule;

const UNKNOWN_KEY: Rule = { code: 'object.unknownKey' };

/** By the name of a domain or a class. Any other is `value.type`. */
const KINDS: Record<string, BuiltInCode> = {
  bigint: 'number.integer',
  boolean: 'boolean.type',
  number: 'number.type',
  object: 'object.type',
  string: 'string.type',
  Array: 'array.type',
  Blob: 'file.type',
  Date: 'date.type',
  File: 'file.type',
  Map: 'object.type',
  Set: 'array.type',
};

const kindRule = (name: unknown): Rule => findRule(KINDS, name) ?? { code: 'value.type' };

// In both of these, to allow `null` or `undefined` only makes a value optional.

function kindsRule(kinds: readonly unknown[]): Rule {
  const [kind, ...others] = kinds.filter((each) => each !== 'null' && each !== 'undefined');
  if (kind === undefined) return optionsRule([]);
  return others.length > 0 ? NO_MATCH : kindRule(kind);
}

export function valuesRule(values: readonly unknown[]): Rule {
  // Each error of an enum lists all its values, and to search them is much quicker than to copy.
  const isOptional = values.includes(null) || values.includes(undefined);
  const options = isOptional
    ? values.filter((each) => each !== null && each !== undefined)
    : values;
  const isBoolean = options.length === 2 && options.includes(true) && options.includes(false);
  return isBoolean ? kindRule('boolean') : optionsRule(reuseList(options));
}

const casesRule = (cases: Cases | undefined): Rule | undefined =>
  cases && ('kinds' in cases ? kindsRule(cases.kinds) : valuesRule(cases.values));

function lengthRule(
  error: Fields,
  forText: BuiltInCode,
  forList: BuiltInCode,
  param: string,
): Rule {
  return ruleWith(typeof error.data === 'string' ? forText : forList, param, error.rule);
}

/** ArkType turns `>` and `<` into `>=` and `<=` by moving the date a millisecond. This moves it back. */
function exclusiveDateRule(
  bound: 'above' | 'below',
  limit: unknown,
  shift: number,
): Rule | undefined {
  const written = limit instanceof Date ? new Date(limit.getTime() + shift) : undefined;
  return written?.getUTCMilliseconds() === 0 ? boundRule(bound, written) : undefined;
}

const predicateRule: Mapper = (error) => {
  if (!isStructuralPredicate(error)) return findKeywordRule(error) ?? INVALID;
  const { expected } = error;
  if (expected === 'removed') return UNKNOWN_KEY;
  if (error.actual === 'undefined') return REQUIRED;
  return casesRule(parseExpected(expected)) ?? findKeywordRule(error) ?? NO_MATCH;
};

/** A union as a whole. It lists no errors when the value is of none of its kinds. */
const unionRule: Mapper = (error) => {
  const keywordRule = findKeywordRule(error);
  if (keywordRule) return typeof error.data === 'string' ? keywordRule : kindRule('string');
  if (error.expected === 'never') return optionsRule([]);
  return casesRule(parseExpected(error.expected)) ?? NO_MATCH;
};

const MAPPERS: Record<string, Mapper> = {
  required: () => REQUIRED,
  undeclared: () => UNKNOWN_KEY,
  domain: ({ domain }) => kindRule(domain),
  proto: ({ proto }) => kindRule(typeof proto === 'function' && proto.name),
  unit: ({ unit }) => valuesRule([unit]),
  union: unionRule,
  intersection: () => NO_MATCH,
  discriminant({ absent, cases, discriminantKind }) {
    if (absent) return REQUIRED;
    if (!Array.isArray(cases)) return INVALID;
    return discriminantKind === 'domain' ? kindsRule(cases) : valuesRule(cases);
  },
  pattern: (error) => findKeywordRule(error) ?? { code: 'string.pattern' },
  predicate: predicateRule,

  minLength: (error) => lengthRule(error, 'string.tooShort', 'array.tooShort', 'min'),
  maxLength: (error) => lengthRule(error, 'string.tooLong', 'array.tooLong', 'max'),
  exactLength: (error) => lengthRule(error, 'string.length', 'array.length', 'length'),
  notEqualLength: ({ data }) => ({
    code: typeof data === 'string' ? 'string.notLength' : 'array.notLength',
  }),

  min: ({ rule, exclusive }) => boundRule(exclusive ? 'above' : 'atLeast', rule),
  max: ({ rule, exclusive }) => boundRule(exclusive ? 'below' : 'atMost', rule),
  after: ({ rule }) => exclusiveDateRule('above', rule, -1) ?? boundRule('atLeast', rule),
  before: ({ rule }) => exclusiveDateRule('below', rule, 1) ?? boundRule('atMost', rule),
  notEqual: () => ({ code: 'value.excluded' }),
  divisor: ({ rule }) =>
    rule === 1 ? { code: 'number.integer' } : ruleWith('number.multipleOf', 'divisor', rule),
};

export function toRule(error: Fields): Rule {
  const rule = lookUp(MAPPERS, error.code)?.(error) ?? INVALID;
  const isAbsent = 'data' in error && error.data === undefined;
  return isAbsent && rule !== UNKNOWN_KEY && rule !== INVALID ? REQUIRED : rule;
}
