import type { BuiltInCode } from '../../registry/built-in.js';
import { namedKeys } from '../keys.js';
import {
  boundRule,
  INVALID,
  NO_MATCH,
  optionsRule,
  type Rule,
  rulesByName,
  ruleWith,
  UNKNOWN_KEY,
} from '../rule.js';
import { toArray, type ZodFields } from './zod-issue.js';

/** `value` is what the issue is about, or `UNSEEN`. */
type Mapper = (issue: ZodFields, value: unknown) => Rule;

const TYPES = rulesByName({
  'array.type': 'array set tuple',
  'boolean.type': 'boolean',
  'date.type': 'date Date',
  'file.type': 'file Blob File',
  'number.integer': 'bigint int',
  'number.type': 'number',
  'object.type': 'map object record',
  'string.type': 'string',
  'value.forbidden': 'never null undefined void',
});

/** Any other format, such as a regex or a hash, is `string.pattern`. */
const FORMATS = rulesByName({
  'string.base64': 'base64 base64url',
  'string.creditCard': 'credit_card',
  'string.date': 'date',
  'string.dateTime': 'datetime',
  'string.domain': 'hostname',
  'string.duration': 'duration',
  'string.email': 'email',
  'string.emoji': 'emoji',
  'string.hexadecimal': 'hex',
  'string.iban': 'iban',
  'string.id': 'cuid cuid2 ksuid nanoid ulid xid',
  'string.ipRange': 'cidrv4 cidrv6',
  'string.ipv4': 'ipv4',
  'string.ipv6': 'ipv6',
  'string.json': 'json_string',
  'string.lowercase': 'lowercase',
  'string.mac': 'mac',
  'string.phone': 'e164',
  'string.time': 'time',
  'string.token': 'jwt',
  'string.uppercase': 'uppercase',
  'string.url': 'url',
  'string.uuid': 'guid uuid',
});

type Sizes = [tooSmall: BuiltInCode, tooBig: BuiltInCode, exact: BuiltInCode, exactParam: string];

const LIST: Sizes = ['array.tooShort', 'array.tooLong', 'array.length', 'length'];

/** The origins whose limit is on a size, and not on the value itself. */
const SIZES = new Map<unknown, Sizes>([
  ['string', ['string.tooShort', 'string.tooLong', 'string.length', 'length']],
  ['file', ['file.tooSmall', 'file.tooLarge', 'file.size', 'size']],
  ['array', LIST],
  ['set', LIST],
  ['map', LIST],
]);

function limitRule({ origin, exact, inclusive }: ZodFields, limit: unknown, isMin: boolean): Rule {
  const sizes = SIZES.get(origin);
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
  return FORMATS.get(format) ?? { code: 'string.pattern' };
}

function choiceRule(values: unknown): Rule {
  if (!Array.isArray(values)) return INVALID;
  return optionsRule(values.filter((option) => option !== undefined));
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

/** Every issue code of Zod, with how to tell its rule. */
export const RULES: ReadonlyMap<unknown, Mapper> = new Map(
  Object.entries<Mapper>({
    invalid_type: ({ expected }) =>
      TYPES.get(expected) ?? (typeof expected === 'string' ? { code: 'value.type' } : INVALID),
    too_small: (issue) => limitRule(issue, issue.minimum, true),
    too_big: (issue) => limitRule(issue, issue.maximum, false),
    invalid_format: formatRule,
    not_multiple_of: ({ divisor }) => ruleWith('number.multipleOf', 'divisor', divisor),
    invalid_value: valueRule,
    invalid_union: ({ options }) => (toArray(options).length > 0 ? choiceRule(options) : NO_MATCH),
    unrecognized_keys: ({ keys }) => (namedKeys(keys).length > 0 ? UNKNOWN_KEY : INVALID),
    invalid_key: () => UNKNOWN_KEY,
    invalid_element: () => INVALID,
    custom: () => INVALID,
  }),
);
