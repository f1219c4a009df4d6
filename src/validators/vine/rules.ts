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
  ruleWith,
} from '../adapter/index.js';
import { readByteLimit, readDateLimit } from './limits.js';
import type { Meta, Report } from './vine-error.js';

/** `value` is what the report is about, or `UNSEEN`. */
type Mapper = (meta: Meta, value: unknown) => Rule;

/** Says that a value is wrong, where we cannot say what is right. */
export const EXCLUDED: Rule = { code: 'value.excluded' };

const PLAIN: Record<string, BuiltInCode> = {
  required: 'required',

  array: 'array.type',
  boolean: 'boolean.type',
  date: 'date.type',
  file: 'file.type',
  nativeFile: 'file.type',
  number: 'number.type',
  object: 'object.type',
  record: 'object.type',
  string: 'string.type',
  tuple: 'array.type',

  activeUrl: 'string.url',
  alpha: 'string.pattern',
  alphaNumeric: 'string.pattern',
  ascii: 'string.pattern',
  coordinates: 'string.pattern',
  creditCard: 'string.creditCard',
  email: 'string.email',
  hexCode: 'string.color',
  iban: 'string.iban',
  ipAddress: 'string.ip',
  jwt: 'string.token',
  // It may be limited to a region, and needs no plus sign. Its report does not say.
  mobile: 'string.pattern',
  passport: 'string.id',
  postalCode: 'string.pattern',
  regex: 'string.pattern',
  ulid: 'string.id',
  url: 'string.url',
  uuid: 'string.uuid',
  vat: 'string.id',

  distinct: 'array.unique',
  notIn: 'value.excluded',
  withoutDecimals: 'number.integer',
  'date.weekday': 'value.excluded',
  'date.weekend': 'value.excluded',
  'file.fatal': 'invalid',

  // To say what is right would show another field's value.
  confirmed: 'value.excluded',
  notSameAs: 'value.excluded',
  sameAs: 'value.excluded',
  'date.afterField': 'value.excluded',
  'date.afterOrSameAs': 'value.excluded',
  'date.beforeField': 'value.excluded',
  'date.beforeOrSameAs': 'value.excluded',
  'date.notSameAs': 'value.excluded',
  'date.sameAs': 'value.excluded',
};

/** `in` reports a function as it is, and not the choices that it gave. */
const choicesRule: Mapper = ({ choices, values = choices }) =>
  Array.isArray(values) ? optionsRule(values) : EXCLUDED;

const unionRule: Mapper = (_, value) => (value === undefined ? REQUIRED : NO_MATCH);

/** Only the value tells which end of the range it missed. */
const rangeRule: Mapper = ({ min, max }, value) => {
  const number = typeof value === 'string' ? Number(value) : value;
  if (typeof number !== 'number') return INVALID;
  if (typeof min === 'number' && number < min) return boundRule('atLeast', min);
  return typeof max === 'number' && number > max ? boundRule('atMost', max) : INVALID;
};

/** No code says that a number needs a least count of decimals. */
const decimalRule: Mapper = ({ digits }) => {
  const [match, most = '0'] = (typeof digits === 'string' && /^0(?:-(\d+))?$/.exec(digits)) || [];
  if (!match) return INVALID;
  if (most === '0') return { code: 'number.integer' };
  return ruleWith('number.multipleOf', 'divisor', Number(`1e-${most}`));
};

function dateRule(bound: Parameters<typeof boundRule>[0] | 'equal', meta: Meta): Rule {
  const limit = readDateLimit(meta);
  if (limit === undefined) return EXCLUDED;
  return bound === 'equal' ? optionsRule([limit]) : boundRule(bound, limit);
}

const MAPPERS: Record<string, Mapper> = {
  accepted: () => optionsRule([true]),
  enum: choicesRule,
  in: choicesRule,
  literal: ({ expectedValue }) =>
    expectedValue === undefined ? INVALID : optionsRule([expectedValue]),
  union: unionRule,
  unionGroup: () => NO_MATCH,
  unionOfTypes: unionRule,

  minLength: ({ min }) => ruleWith('string.tooShort', 'min', min),
  maxLength: ({ max }) => ruleWith('string.tooLong', 'max', max),
  fixedLength: ({ size }) => ruleWith('string.length', 'length', size),
  startsWith: ({ substring }) => ruleWith('string.startsWith', 'prefix', substring),
  endsWith: ({ substring }) => ruleWith('string.endsWith', 'suffix', substring),

  min: ({ min }) => boundRule('atLeast', min),
  max: ({ max }) => boundRule('atMost', max),
  range: rangeRule,
  decimal: decimalRule,
  positive: () => boundRule('above', 0),
  negative: () => boundRule('below', 0),
  nonNegative: () => boundRule('atLeast', 0),
  nonPositive: () => boundRule('atMost', 0),

  'date.equals': (meta) => dateRule('equal', meta),
  'date.after': (meta) => dateRule('above', meta),
  'date.afterOrEqual': (meta) => dateRule('atLeast', meta),
  'date.before': (meta) => dateRule('below', meta),
  'date.beforeOrEqual': (meta) => dateRule('atMost', meta),

  notEmpty: () => ruleWith('array.tooShort', 'min', 1),
  'array.minLength': ({ min }) => ruleWith('array.tooShort', 'min', min),
  'array.maxLength': ({ max }) => ruleWith('array.tooLong', 'max', max),
  'array.fixedLength': ({ size }) => ruleWith('array.length', 'length', size),
  'record.minLength': ({ min }) => ruleWith('object.tooFewKeys', 'min', min),
  'record.maxLength': ({ max }) => ruleWith('object.tooManyKeys', 'max', max),
  'record.fixedLength': ({ size }) => ruleWith('object.keyCount', 'length', size),

  'nativeFile.minSize': ({ min }) => ruleWith('file.tooSmall', 'min', min),
  'nativeFile.maxSize': ({ max }) => ruleWith('file.tooLarge', 'max', max),
  'nativeFile.mimeTypes': ({ mimeTypes }) => ruleWith('file.mimeType', 'options', mimeTypes),
  'file.size': ({ size }) => ruleWith('file.tooLarge', 'max', readByteLimit(size)),
  'file.extname': ({ extnames }) => ruleWith('file.mimeType', 'options', extnames),
};

export function toRule({ rule, meta }: Report, value: unknown): Rule {
  return findRule(PLAIN, rule) ?? lookUp(MAPPERS, rule)?.(meta, value) ?? INVALID;
}
