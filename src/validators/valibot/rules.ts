import { type Table, toTable } from '../../internal/table.js';
import { warnUnsupported } from '../../internal/unsupported.js';
import {
  type BuiltInCode,
  boundRule,
  INVALID,
  NO_MATCH,
  optionsRule,
  patternRule,
  REQUIRED,
  type Rule,
  ruleWith,
} from '../adapter/index.js';
import { parseOptions } from './expected.js';
import { isOldValibotIssue, type ValibotIssue } from './valibot-issue.js';

type Mapper = (issue: ValibotIssue) => Rule;

/** The issue types that always mean one code, with no params. */
const TYPES_BY_CODE: Partial<Record<BuiltInCode, string>> = {
  invalid:
    'check check_items custom every_item guard partial_check raw_check raw_transform some_item',
  'array.type': 'array loose_tuple set tuple tuple_with_rest',
  'boolean.type': 'boolean parse_boolean',
  'date.type': 'date to_date',
  'file.type': 'blob file',
  'number.integer': 'bigint integer to_bigint',
  'number.type': 'finite number to_number',
  'object.notKeyCount': 'not_entries',
  'object.type': 'loose_object map object object_with_rest record',
  'string.base64': 'base64',
  'string.bic': 'bic',
  'string.color': 'hex_color',
  'string.creditCard': 'credit_card',
  'string.date': 'iso_date',
  'string.dateTime': 'iso_date_time iso_date_time_second iso_timestamp',
  'string.decimal': 'decimal',
  'string.digits': 'digits',
  'string.domain': 'domain',
  'string.email': 'email rfc_email',
  'string.emoji': 'emoji',
  'string.hexadecimal': 'hexadecimal',
  'string.id': 'cuid2 imei isrc ksuid nanoid ulid',
  'string.ip': 'ip',
  'string.ipv4': 'ipv4',
  'string.ipv6': 'ipv6',
  'string.isbn': 'isbn',
  'string.json': 'parse_json',
  'string.mac': 'mac mac48 mac64',
  'string.notLength': 'not_bytes not_code_points not_graphemes not_words',
  'string.pattern': 'hash non_trimmed octal',
  'string.slug': 'slug',
  'string.time': 'iso_time iso_time_second',
  'string.token': 'jws_compact',
  'string.trimmed': 'trimmed',
  'string.type': 'string to_string',
  'string.url': 'url',
  'string.uuid': 'uuid',
  'string.week': 'iso_week',
  'value.excluded': 'not_value not_values',
  'value.forbidden': 'empty never null undefined void',
  'value.noMatch': 'intersect union',
  'value.type':
    'function instance nan non_nullable non_nullish non_optional promise stringify_json symbol',
};

const plain = (code: BuiltInCode): Mapper => {
  const rule = { code };
  return () => rule;
};

/** Passes on the action's requirement as `param`. */
const requiring =
  (code: BuiltInCode, param: string): Mapper =>
  ({ requirement }) =>
    ruleWith(code, param, requirement);

const textOrList =
  (forText: Mapper, forList: Mapper): Mapper =>
  (issue) =>
    (typeof issue.input === 'string' ? forText : forList)(issue);

// Sets and Maps have a size too, and only they have `has`.
const fileOrList =
  (forFile: Mapper, forList: Mapper): Mapper =>
  (issue) =>
    ((issue.input as Partial<Set<unknown>> | undefined)?.has ? forList : forFile)(issue);

const oneOfExpected: Mapper = ({ expected }) => {
  const options = parseOptions(expected);
  return options ? optionsRule(options) : NO_MATCH;
};

/** Every issue type of Valibot, with how to tell its rule. */
export function buildMappers(): Table<Mapper> {
  const textTooShort = requiring('string.tooShort', 'min');
  const textTooLong = requiring('string.tooLong', 'max');
  const textLength = requiring('string.length', 'length');
  const listTooShort = requiring('array.tooShort', 'min');
  const listTooLong = requiring('array.tooLong', 'max');
  const listLength = requiring('array.length', 'length');

  const mappers: Record<string, Mapper> = {
    min_length: textOrList(textTooShort, listTooShort),
    max_length: textOrList(textTooLong, listTooLong),
    length: textOrList(textLength, listLength),
    not_length: textOrList(plain('string.notLength'), plain('array.notLength')),
    non_empty: textOrList(plain('string.empty'), () => ruleWith('array.tooShort', 'min', 1)),
    min_graphemes: textTooShort,
    max_graphemes: textTooLong,
    graphemes: textLength,
    min_code_points: textTooShort,
    max_code_points: textTooLong,
    code_points: textLength,
    min_words: requiring('string.tooFewWords', 'min'),
    max_words: requiring('string.tooManyWords', 'max'),
    words: requiring('string.wordCount', 'length'),
    min_bytes: requiring('string.tooFewBytes', 'min'),
    max_bytes: requiring('string.tooManyBytes', 'max'),
    bytes: requiring('string.byteCount', 'length'),
    min_entries: requiring('object.tooFewKeys', 'min'),
    max_entries: requiring('object.tooManyKeys', 'max'),
    entries: requiring('object.keyCount', 'length'),
    min_size: fileOrList(requiring('file.tooSmall', 'min'), listTooShort),
    max_size: fileOrList(requiring('file.tooLarge', 'max'), listTooLong),
    size: fileOrList(requiring('file.size', 'size'), listLength),
    not_size: fileOrList(plain('file.notSize'), plain('array.notLength')),
    regex: ({ requirement }) => patternRule(requirement),
    mime_type: requiring('file.mimeType', 'options'),

    starts_with: requiring('string.startsWith', 'prefix'),
    ends_with: requiring('string.endsWith', 'suffix'),
    includes: textOrList(requiring('string.includes', 'text'), requiring('array.includes', 'item')),
    excludes: textOrList(requiring('string.excludes', 'text'), requiring('array.excludes', 'item')),

    min_value: ({ requirement }) => boundRule('atLeast', requirement),
    gt_value: ({ requirement }) => boundRule('above', requirement),
    max_value: ({ requirement }) => boundRule('atMost', requirement),
    lt_value: ({ requirement }) => boundRule('below', requirement),
    multiple_of: requiring('number.multipleOf', 'divisor'),
    safe_integer: ({ input }) => {
      if (!Number.isInteger(input)) return { code: 'number.integer' };
      return (input as number) > 0
        ? boundRule('atMost', Number.MAX_SAFE_INTEGER)
        : boundRule('atLeast', Number.MIN_SAFE_INTEGER);
    },

    value: ({ requirement }) => optionsRule([requirement]),
    values: ({ requirement }) => (Array.isArray(requirement) ? optionsRule(requirement) : INVALID),
    enum: oneOfExpected,
    literal: oneOfExpected,
    picklist: oneOfExpected,
    variant: (issue) =>
      issue.expected === 'Object' ? { code: 'object.type' } : oneOfExpected(issue),

    strict_object: ({ expected }) => ({
      code: expected === 'never' ? 'object.unknownKey' : 'object.type',
    }),
    strict_tuple: (issue) =>
      isExtraItem(issue)
        ? ruleWith('array.tooLong', 'max', issue.path?.at(-1)?.key)
        : { code: 'array.type' },
  };
  for (const [code, types] of Object.entries(TYPES_BY_CODE)) {
    for (const type of types.split(' ')) mappers[type] = plain(code as BuiltInCode);
  }
  return toTable(Object.entries(mappers));
}

/** Built on first use, so that importing does no work. */
let mappersByType: Table<Mapper> | undefined;

/** Valibot reports a tuple that is too long at its first extra item. */
export function isExtraItem({ type, expected }: ValibotIssue): boolean {
  return type === 'strict_tuple' && expected === 'never';
}

export function toRule(issue: ValibotIssue): Rule {
  mappersByType ??= buildMappers();
  const mapper = typeof issue.type === 'string' && mappersByType[issue.type];
  if (!mapper) {
    if (isOldValibotIssue(issue)) warnUnsupported('Valibot', '0.31');
    return INVALID;
  }
  const isAbsent = issue.input === undefined && issue.kind === 'schema' && !isExtraItem(issue);
  return isAbsent ? REQUIRED : mapper(issue);
}
