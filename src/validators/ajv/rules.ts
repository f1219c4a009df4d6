import {
  boundRule,
  INVALID,
  lookUp,
  NO_MATCH,
  optionsRule,
  REQUIRED,
  type Rule,
  ruleWith,
  UNSEEN,
} from '../adapter/index.js';
import { findKeywordRule, type Mapper } from '../json-schema/keywords.js';
import type { Failure } from './failure.js';

const UNKNOWN_KEY: Rule = { code: 'object.unknownKey' };

/** Says that a value is wrong, where to say what is right would show another field's value. */
export const WITHHELD: Rule = { code: 'value.excluded' };

const tooManyItems: Mapper = ({ limit }) => ruleWith('array.tooLong', 'max', limit);

/** Where Ajv and its plugins go beyond the keywords that all validators share. */
const MAPPERS: Record<string, Mapper> = {
  const: ({ allowedValue }) =>
    allowedValue === undefined ? WITHHELD : optionsRule([allowedValue]),
  'false schema': () => ({ code: 'value.forbidden' }),
  discriminator: ({ tagValue }) => (tagValue === undefined ? REQUIRED : NO_MATCH),

  items: tooManyItems,
  additionalItems: tooManyItems,
  unevaluatedItems: tooManyItems,

  formatMinimum: ({ limit }) => boundRule('atLeast', limit),
  formatMaximum: ({ limit }) => boundRule('atMost', limit),
  formatExclusiveMinimum: ({ limit }) => boundRule('above', limit),
  formatExclusiveMaximum: ({ limit }) => boundRule('below', limit),
};

/** The param that names a field, for the keywords that Ajv reports at the field's parent. */
const FIELD_PARAMS: Record<string, string> = {
  required: 'missingProperty',
  dependencies: 'missingProperty',
  dependentRequired: 'missingProperty',
  additionalProperties: 'additionalProperty',
  unevaluatedProperties: 'unevaluatedProperty',
  discriminator: 'tag',
};

export function findField({ keyword, params }: Failure): string | undefined {
  const param = lookUp(FIELD_PARAMS, keyword);
  const field = param && params[param];
  return typeof field === 'string' ? field : undefined;
}

export function toRule(failure: Failure, value: unknown): Rule {
  const { keyword, params, isAboutName } = failure;
  if (lookUp(FIELD_PARAMS, keyword) && findField(failure) === undefined) return INVALID;
  if (isAboutName && keyword === 'false schema') return UNKNOWN_KEY;
  const checked = isAboutName ? UNSEEN : value;
  const rule =
    lookUp(MAPPERS, keyword)?.(params, checked) ?? findKeywordRule(keyword, params, checked);
  if (!rule) return INVALID;
  if (value === undefined && !isAboutName && !lookUp(FIELD_PARAMS, keyword)) return REQUIRED;
  return failure.usesData && rule.params ? WITHHELD : rule;
}
