import {
  type BuiltInCode,
  boundRule,
  findRule,
  INVALID,
  lookUp,
  NO_MATCH,
  namedKeys,
  optionsRule,
  type Rule,
  ruleWith,
} from '../adapter/index.js';
import { readNote } from './path-note.js';
import { toArray, type ZodFields } from './zod-issue.js';

/** `value` is what the issue is about, or `UNSEEN`. */
type Mapper = (issue: ZodFields, value: unknown) => Rule;

export const UNKNOWN_KEY: Rule = { code: 'object.unknownKey' };

const TYPES: Record<string, BuiltInCode> = {
  array: 'array.type',
  set: 'array.type',
  tuple: 'array.type',
  boolean: 'boolean.type',
  date: 'date.type',
  Date: 'date.type',
  file: 'file.type',
  Blob: 'file.type',
  File: 'file.type',
  bigint: 'number.integer',
  int: 'number.integer',
  number: 'number.type',
  map: 'object.type',
  object: 'object.type',
  record: 'object.type',
  string: 'string.type',
  never: 'value.forbidden',
  null: 'value.forbidden',
  undefined: 'value.forbidden',
  void: 'value.forbidden',
};

/** Any other format, such as a regex or a hash, is `string.pattern`. */
const FORMATS: Record<string, BuiltInCode> = {
  base64: 'string.base64',
  base64url: 'string.base64',
  credit_card: 'string.creditCard',
  date: 'string.date',
  datetime: 'string.dateTime',
  hostname: 'string.domain',
  duration: 'string.duration',
  email: 'string.email',
  emoji: 'string.emoji',
  hex: 'string.hexadecimal',
  iban: 'string.iban',
  cuid: 'string.id',
  cuid2: 'string.id',
  ksuid: 'string.id',
  nanoid: 'string.id',
  ulid: 'string.id',
  xid: 'string.id',
  cidrv4: 'string.ipRange',
  cidrv6: 'string.ipRange',
  ipv4: 'string.ipv4',
  // Our name for Zod 3's `ip`, whose issue does not give the version.
  ipv4_or_ipv6: 'string.ip',
  ipv6: 'string.ipv6',
  json_string: 'string.json',
  lowercase: 'string.lowercase',
  mac: 'string.mac',
  e164: 'string.phone',
  time: 'string.time',
  jwt: 'string.token',
  uppercase: 'string.uppercase',
  url: 'string.url',
  guid: 'string.uuid',
  uuid: 'string.uuid',
};

type Sizes = [tooSmall: BuiltInCode, tooBig: BuiltInCode, exact: BuiltInCode, exactParam: string];

const LIST: Sizes = ['array.tooShort', 'array.tooLong', 'array.length', 'length'];

/** The origins whose limit is on a size, and not on the value itself. */
const SIZES: Record<string, Sizes> = {
  string: ['string.tooShort', 'string.tooLong', 'string.length', 'length'],
  file: ['file.tooSmall', 'file.tooLarge', 'file.size', 'size'],
  object: ['object.tooFewKeys', 'object.tooManyKeys', 'object.keyCount', 'length'],
  array: LIST,
  set: LIST,
  map: LIST,
};

function limitRule({ origin, exact, inclusive }: ZodFields, limit: unknown, isMin: boolean): Rule {
  const sizes = lookUp(SIZES, origin);
  if (sizes) {
    if (exact) return ruleWith(sizes[2], sizes[3], limit);
    return isMin ? ruleWith(sizes[0], 'min', limit) : ruleWith(sizes[1], 'max', limit);
  }
  const bound = origin === 'date' && typeof limit === 'number' ? new Date(limit) : limit;
  if (inclusive === false) return boundRule(isMin ? 'above' : 'below', bound);
  return boundRule(isMin ? 'atLeast' : 'atMost', bound);
}

function formatRule({ format, prefix, suffix, includes }: ZodFields): Rule {
  if (format === 'starts_with') return ruleWith('string.startsWith', 'prefix', prefix);
  if (format === 'ends_with') return ruleWith('string.endsWith', 'suffix', suffix);
  if (format === 'includes') return ruleWith('string.includes', 'text', includes);
  return findRule(FORMATS, format) ?? { code: 'string.pattern' };
}

function choiceRule(values: unknown): Rule {
  if (!Array.isArray(values)) return INVALID;
  return optionsRule(
    values.includes(undefined) ? values.filter((each) => each !== undefined) : values,
  );
}

// Zod reports a file of the wrong type exactly as it does a wrong choice.
function valueRule({ values, expected }: ZodFields, value: unknown): Rule {
  if (expected === 'stringbool') return { code: 'boolean.type' };
  const isMimeType = (option: unknown): boolean =>
    typeof option === 'string' && option.includes('/');
  return typeof value === 'object' && value instanceof Blob && toArray(values).some(isMimeType)
    ? ruleWith('file.mimeType', 'options', values)
    : choiceRule(values);
}

/** Every issue code of Zod 4, with how to tell its rule. */
export const RULES: Record<string, Mapper> = {
  invalid_type: ({ expected }) =>
    findRule(TYPES, expected) ?? (typeof expected === 'string' ? { code: 'value.type' } : INVALID),
  too_small: (issue) => limitRule(issue, issue.minimum, true),
  too_big: (issue) => limitRule(issue, issue.maximum, false),
  invalid_format: formatRule,
  not_multiple_of: ({ divisor }) => ruleWith('number.multipleOf', 'divisor', divisor),
  invalid_value: valueRule,
  invalid_union: ({ path, options = readNote(path)?.options }) =>
    toArray(options).length > 0 ? choiceRule(options) : NO_MATCH,
  unrecognized_keys: ({ keys }) => (namedKeys(keys).length > 0 ? UNKNOWN_KEY : INVALID),
  invalid_key: () => UNKNOWN_KEY,
  invalid_element: () => INVALID,
  custom: () => INVALID,
};
