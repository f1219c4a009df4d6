import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  lookUp,
  NO_MATCH,
  optionsRule,
  type Rule,
  ruleWith,
  UNSEEN,
} from '../adapter/index.js';

/** `params` are named as Ajv and TypeBox name them. `value` is what failed, or `UNSEEN`. */
export type Mapper = (params: Readonly<Record<string, unknown>>, value: unknown) => Rule;

const PLAIN: Record<string, BuiltInCode> = {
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

const TYPES: Record<string, BuiltInCode> = {
  array: 'array.type',
  bigint: 'number.integer',
  boolean: 'boolean.type',
  integer: 'number.integer',
  number: 'number.type',
  object: 'object.type',
  string: 'string.type',
};

/** Any other format, such as `regex` or `json-pointer`, is `string.pattern`. */
const FORMATS: Record<string, BuiltInCode> = {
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
  const [name, ...others] = (Array.isArray(type) ? type : [type]).filter((each) => each !== 'null');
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

const MAPPERS: Record<string, Mapper> = {
  type: typeRule,
  format: formatRule,
  const: ({ allowedValue }) => (allowedValue === undefined ? INVALID : optionsRule([allowedValue])),
  enum: ({ allowedValues }) =>
    Array.isArray(allowedValues) ? optionsRule(allowedValues) : INVALID,

  minLength: ({ limit }) => ruleWith('string.tooShort', 'min', limit),
  maxLength: ({ limit }) => ruleWith('string.tooLong', 'max', limit),
  minItems: ({ limit }) => ruleWith('array.tooShort', 'min', limit),
  maxItems: ({ limit }) => ruleWith('array.tooLong', 'max', limit),
  minProperties: ({ limit }) => ruleWith('object.tooFewKeys', 'min', limit),
  maxProperties: ({ limit }) => ruleWith('object.tooManyKeys', 'max', limit),

  minimum: ({ limit }) => boundRule('atLeast', limit),
  maximum: ({ limit }) => boundRule('atMost', limit),
  exclusiveMinimum: ({ limit }) => boundRule('above', limit),
  exclusiveMaximum: ({ limit }) => boundRule('below', limit),
  multipleOf: ({ multipleOf }) => ruleWith('number.multipleOf', 'divisor', multipleOf),
};

/** The rule behind a keyword of JSON Schema itself, whichever validator ran it. */
export function findKeywordRule(
  keyword: unknown,
  params: Parameters<Mapper>[0],
  value: unknown,
): Rule | undefined {
  return findRule(PLAIN, keyword) ?? lookUp(MAPPERS, keyword)?.(params, value);
}
