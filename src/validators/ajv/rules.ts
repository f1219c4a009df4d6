import type { BuiltInCode } from '../../registry/built-in.js';
import { UNSEEN } from '../input.js';
import {
  boundRule,
  INVALID,
  NO_MATCH,
  optionsRule,
  REQUIRED,
  type Rule,
  rulesByName,
  ruleWith,
  UNKNOWN_KEY,
} from '../rule.js';
import type { Failure } from './failure.js';

/** `value` is what the failure is about, or `UNSEEN`. */
type Mapper = (params: Failure['params'], value: unknown) => Rule;

/** Says that a value is wrong, where to say what is right would show another field's value. */
export const WITHHELD: Rule = { code: 'value.excluded' };

const PLAIN = rulesByName({
  required: 'dependencies dependentRequired required',
  'array.contains': 'contains',
  'array.unique': 'uniqueItems',
  'object.unknownKey': 'additionalProperties propertyNames unevaluatedProperties',
  'string.pattern': 'pattern',
  'value.excluded': 'not',
  'value.noMatch': 'anyOf if oneOf',
});

const TYPES = rulesByName({
  'array.type': 'array',
  'boolean.type': 'boolean',
  'number.integer': 'integer',
  'number.type': 'number',
  'object.type': 'object',
  'string.type': 'string',
});

/** Any other format, such as `regex` or `json-pointer`, is `string.pattern`. */
const FORMATS = rulesByName({
  'number.type': 'double float',
  'string.base64': 'byte',
  'string.date': 'date',
  'string.dateTime': 'date-time iso-date-time',
  'string.domain': 'hostname idn-hostname',
  'string.duration': 'duration',
  'string.email': 'email idn-email',
  'string.ipv4': 'ipv4',
  'string.ipv6': 'ipv6',
  'string.time': 'iso-time time',
  'string.url': 'iri iri-reference uri uri-reference url',
  'string.uuid': 'uuid',
});

const typeRule: Mapper = ({ type }, value) => {
  if (type === undefined) return INVALID;
  // Allowing `null` only makes a value optional.
  const [name, ...others] = [type].flat().filter((each) => each !== 'null');
  if (name === undefined) return { code: 'value.forbidden' };
  if (others.length > 0) return NO_MATCH;
  const isNoNumber = name === 'integer' && value !== UNSEEN && typeof value !== 'number';
  return TYPES.get(isNoNumber ? 'number' : name) ?? INVALID;
};

const formatRule: Mapper = ({ format }, value) => {
  if (format !== 'int32' && format !== 'int64') {
    return FORMATS.get(format) ?? { code: 'string.pattern' };
  }
  if (format === 'int32' && typeof value !== 'number') return NO_MATCH;
  if (format === 'int64' || !Number.isInteger(value)) return { code: 'number.integer' };
  return (value as number) > 0
    ? boundRule('atMost', 2 ** 31 - 1)
    : boundRule('atLeast', -(2 ** 31));
};

const size =
  (code: BuiltInCode, param: string): Mapper =>
  ({ limit }) =>
    ruleWith(code, param, limit);

const bound =
  (kind: Parameters<typeof boundRule>[0]): Mapper =>
  ({ limit }) =>
    boundRule(kind, limit);

const tooManyItems = size('array.tooLong', 'max');

const MAPPERS = new Map(
  Object.entries<Mapper>({
    type: typeRule,
    format: formatRule,
    const: ({ allowedValue }) =>
      allowedValue === undefined ? WITHHELD : optionsRule([allowedValue]),
    enum: ({ allowedValues }) =>
      Array.isArray(allowedValues) ? optionsRule(allowedValues) : INVALID,
    'false schema': () => ({ code: 'value.forbidden' }),
    discriminator: ({ tagValue }) => (tagValue === undefined ? REQUIRED : NO_MATCH),

    minLength: size('string.tooShort', 'min'),
    maxLength: size('string.tooLong', 'max'),
    minItems: size('array.tooShort', 'min'),
    maxItems: tooManyItems,
    items: tooManyItems,
    additionalItems: tooManyItems,
    unevaluatedItems: tooManyItems,
    minProperties: size('object.tooFewKeys', 'min'),
    maxProperties: size('object.tooManyKeys', 'max'),

    minimum: bound('atLeast'),
    maximum: bound('atMost'),
    exclusiveMinimum: bound('above'),
    exclusiveMaximum: bound('below'),
    formatMinimum: bound('atLeast'),
    formatMaximum: bound('atMost'),
    formatExclusiveMinimum: bound('above'),
    formatExclusiveMaximum: bound('below'),
    multipleOf: ({ multipleOf }) => ruleWith('number.multipleOf', 'divisor', multipleOf),
  }),
);

/** The param that names a field, for the keywords that Ajv reports at the field's parent. */
const FIELD_PARAMS = new Map([
  ['required', 'missingProperty'],
  ['dependencies', 'missingProperty'],
  ['dependentRequired', 'missingProperty'],
  ['additionalProperties', 'additionalProperty'],
  ['unevaluatedProperties', 'unevaluatedProperty'],
  ['discriminator', 'tag'],
]);

export function findField({ keyword, params }: Failure): string | undefined {
  const param = FIELD_PARAMS.get(keyword);
  const field = param && params[param];
  return typeof field === 'string' ? field : undefined;
}

export function toRule(failure: Failure, value: unknown): Rule {
  const { keyword, params, isAboutName } = failure;
  if (FIELD_PARAMS.has(keyword) && findField(failure) === undefined) return INVALID;
  if (isAboutName && keyword === 'false schema') return UNKNOWN_KEY;
  const rule = PLAIN.get(keyword) ?? MAPPERS.get(keyword)?.(params, isAboutName ? UNSEEN : value);
  if (!rule) return INVALID;
  if (value === undefined && !isAboutName && !FIELD_PARAMS.has(keyword)) return REQUIRED;
  return failure.usesData && rule.params ? WITHHELD : rule;
}
