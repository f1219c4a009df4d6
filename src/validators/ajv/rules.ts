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
  UNSEEN,
} from '../adapter/index.js';
import type { Failure } from './failure.js';

const UNKNOWN_KEY: Rule = { code: 'object.unknownKey' };

/** `value` is what the failure is about, or `UNSEEN`. */
type Mapper = (params: Failure['params'], value: unknown) => Rule;

/** Says that a value is wrong, where to say what is right would show another field's value. */
export const WITHHELD: Rule = { code: 'value.excluded' };

const PLAIN: Table<BuiltInCode> = {
  dependencies: 'required',
  dependentRequired: 'required',
  required: 'required',
  contains: 'array.contains',
  uniqueItems: 'array.unique',
  additionalProperties: 'object.unknownKey',
  propertyNames: 'object.unknownKey',
  unevaluatedProperties: 'object.unknownKey',
  pattern: 'string.pattern',
  not: 'value.excluded',
  anyOf: 'value.noMatch',
  if: 'value.noMatch',
  oneOf: 'value.noMatch',
};

const TYPES: Table<BuiltInCode> = {
  array: 'array.type',
  boolean: 'boolean.type',
  integer: 'number.integer',
  number: 'number.type',
  object: 'object.type',
  string: 'string.type',
};

/** Any other format, such as `regex` or `json-pointer`, is `string.pattern`. */
const FORMATS: Table<BuiltInCode> = {
  double: 'number.type',
  float: 'number.type',
  byte: 'string.base64',
  date: 'string.date',
  'date-time': 'string.dateTime',
  'iso-date-time': 'string.dateTime',
  hostname: 'string.domain',
  'idn-hostname': 'string.domain',
  duration: 'string.duration',
  email: 'string.email',
  'idn-email': 'string.email',
  ipv4: 'string.ipv4',
  ipv6: 'string.ipv6',
  'iso-time': 'string.time',
  time: 'string.time',
  iri: 'string.url',
  'iri-reference': 'string.url',
  uri: 'string.url',
  'uri-reference': 'string.url',
  url: 'string.url',
  uuid: 'string.uuid',
};

const typeRule: Mapper = ({ type }, value) => {
  if (type === undefined) return INVALID;
  // Allowing `null` only makes a value optional.
  const [name, ...others] = [type].flat().filter((each) => each !== 'null');
  if (name === undefined) return { code: 'value.forbidden' };
  if (others.length > 0) return NO_MATCH;
  const isNoNumber = name === 'integer' && value !== UNSEEN && typeof value !== 'number';
  return findRule(TYPES, isNoNumber ? 'number' : name) ?? INVALID;
};

const formatRule: Mapper = ({ format }, value) => {
  if (format !== 'int32' && format !== 'int64') {
    return findRule(FORMATS, format) ?? { code: 'string.pattern' };
  }
  if (format === 'int32' && typeof value !== 'number') return NO_MATCH;
  if (format === 'int64' || !Number.isInteger(value)) return { code: 'number.integer' };
  return (value as number) > 0
    ? boundRule('atMost', 2 ** 31 - 1)
    : boundRule('atLeast', -(2 ** 31));
};

const tooManyItems: Mapper = ({ limit }) => ruleWith('array.tooLong', 'max', limit);

const MAPPERS: Table<Mapper> = {
  type: typeRule,
  format: formatRule,
  const: ({ allowedValue }) =>
    allowedValue === undefined ? WITHHELD : optionsRule([allowedValue]),
  enum: ({ allowedValues }) =>
    Array.isArray(allowedValues) ? optionsRule(allowedValues) : INVALID,
  'false schema': () => ({ code: 'value.forbidden' }),
  discriminator: ({ tagValue }) => (tagValue === undefined ? REQUIRED : NO_MATCH),

  minLength: ({ limit }) => ruleWith('string.tooShort', 'min', limit),
  maxLength: ({ limit }) => ruleWith('string.tooLong', 'max', limit),
  minItems: ({ limit }) => ruleWith('array.tooShort', 'min', limit),
  maxItems: tooManyItems,
  items: tooManyItems,
  additionalItems: tooManyItems,
  unevaluatedItems: tooManyItems,
  minProperties: ({ limit }) => ruleWith('object.tooFewKeys', 'min', limit),
  maxProperties: ({ limit }) => ruleWith('object.tooManyKeys', 'max', limit),

  minimum: ({ limit }) => boundRule('atLeast', limit),
  maximum: ({ limit }) => boundRule('atMost', limit),
  exclusiveMinimum: ({ limit }) => boundRule('above', limit),
  exclusiveMaximum: ({ limit }) => boundRule('below', limit),
  formatMinimum: ({ limit }) => boundRule('atLeast', limit),
  formatMaximum: ({ limit }) => boundRule('atMost', limit),
  formatExclusiveMinimum: ({ limit }) => boundRule('above', limit),
  formatExclusiveMaximum: ({ limit }) => boundRule('below', limit),
  multipleOf: ({ multipleOf }) => ruleWith('number.multipleOf', 'divisor', multipleOf),
};

/** The param that names a field, for the keywords that Ajv reports at the field's parent. */
const FIELD_PARAMS: Table<string> = {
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
  const rule =
    findRule(PLAIN, keyword) ?? lookUp(MAPPERS, keyword)?.(params, isAboutName ? UNSEEN : value);
  if (!rule) return INVALID;
  if (value === undefined && !isAboutName && !lookUp(FIELD_PARAMS, keyword)) return REQUIRED;
  return failure.usesData && rule.params ? WITHHELD : rule;
}
