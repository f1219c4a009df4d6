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
  warnUnsupported,
} from '../adapter/index.js';
import { parseOptions } from './expected.js';
import { isOldValibotIssue, type ValibotIssue } from './valibot-issue.js';

type Mapper = (issue: ValibotIssue) => Rule;

/** The formats whose code is `string.` and their own name. */
const SAME_NAMES =
  'base64 bic decimal digits domain emoji hexadecimal ip ipv4 ipv6 isbn slug trimmed url uuid';

/** The other issue types that always mean one code, with no params. */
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
  'string.color': 'hex_color',
  'string.creditCard': 'credit_card',
  'string.date': 'iso_date',
  'string.dateTime': 'iso_date_time iso_date_time_second iso_timestamp',
  'string.email': 'email rfc_email',
  'string.id': 'cuid2 imei isrc ksuid nanoid ulid',
  'string.json': 'parse_json',
  'string.mac': 'mac mac48 mac64',
  'string.notLength': 'not_bytes not_code_points not_graphemes not_words',
  'string.pattern': 'hash non_trimmed octal',
  'string.time': 'iso_time iso_time_second',
  'string.token': 'jws_compact',
  'string.type': 'string to_string',
  'string.week': 'iso_week',
  'value.excluded': 'not_value not_values',
  'value.forbidden': 'empty never null undefined void',
  'value.noMatch': 'intersect union',
  'value.type':
    'function instance nan non_nullable non_nullish non_optional promise stringify_json symbol',
};

/** With `param`, it passes on the action's requirement under that name. */
function mapTo(code: BuiltInCode, param?: string): Mapper {
  const rule = { code };
  return param ? ({ requirement }) => ruleWith(code, param, requirement) : () => rule;
}

/** The three actions that count a `unit`, such as `min_words`, `max_words` and `words`. */
const counting = (unit: string, tooFew: BuiltInCode, tooMany: BuiltInCode, exact: BuiltInCode) => ({
  [`min_${unit}`]: mapTo(tooFew, 'min'),
  [`max_${unit}`]: mapTo(tooMany, 'max'),
  [unit]: mapTo(exact, 'length'),
});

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
export function buildMappers(): Record<string, Mapper> {
  const listTooShort = mapTo('array.tooShort', 'min');
  const listTooLong = mapTo('array.tooLong', 'max');
  const listLength = mapTo('array.length', 'length');

  const mappers: Record<string, Mapper> = {
    // So that `constructor` is a type like any other.
    __proto__: null as never,
    min_length: textOrList(mapTo('string.tooShort', 'min'), listTooShort),
    max_length: textOrList(mapTo('string.tooLong', 'max'), listTooLong),
    length: textOrList(mapTo('string.length', 'length'), listLength),
    not_length: textOrList(mapTo('string.notLength'), mapTo('array.notLength')),
    non_empty: textOrList(mapTo('string.empty'), () => ruleWith('array.tooShort', 'min', 1)),
    ...counting('graphemes', 'string.tooShort', 'string.tooLong', 'string.length'),
    ...counting('code_points', 'string.tooShort', 'string.tooLong', 'string.length'),
    ...counting('words', 'string.tooFewWords', 'string.tooManyWords', 'string.wordCount'),
    ...counting('bytes', 'string.tooFewBytes', 'string.tooManyBytes', 'string.byteCount'),
    ...counting('entries', 'object.tooFewKeys', 'object.tooManyKeys', 'object.keyCount'),
    min_size: fileOrList(mapTo('file.tooSmall', 'min'), listTooShort),
    max_size: fileOrList(mapTo('file.tooLarge', 'max'), listTooLong),
    size: fileOrList(mapTo('file.size', 'size'), listLength),
    not_size: fileOrList(mapTo('file.notSize'), mapTo('array.notLength')),
    regex: ({ requirement }) => patternRule(requirement),
    mime_type: mapTo('file.mimeType', 'options'),

    starts_with: mapTo('string.startsWith', 'prefix'),
    ends_with: mapTo('string.endsWith', 'suffix'),
    includes: textOrList(mapTo('string.includes', 'text'), mapTo('array.includes', 'item')),
    excludes: textOrList(mapTo('string.excludes', 'text'), mapTo('array.excludes', 'item')),

    min_value: ({ requirement }) => boundRule('atLeast', requirement),
    gt_value: ({ requirement }) => boundRule('above', requirement),
    max_value: ({ requirement }) => boundRule('atMost', requirement),
    lt_value: ({ requirement }) => boundRule('below', requirement),
    multiple_of: mapTo('number.multipleOf', 'divisor'),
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
    for (const type of types.split(' ')) mappers[type] = mapTo(code as BuiltInCode);
  }
  for (const type of SAME_NAMES.split(' ')) mappers[type] = mapTo(`string.${type}` as BuiltInCode);
  return mappers;
}

/** Built on first use, so that importing does no work. */
let mappersByType: Record<string, Mapper> | undefined;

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
