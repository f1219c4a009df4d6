import {
  type BuiltInCode,
  findRule,
  lookUp,
  patternRule,
  type Rule,
  toFields,
} from '../adapter/index.js';
import type { Fields } from './ark-error.js';

/** A keyword also stands for those below it. Any other string keyword is `string.pattern`. */
const CODES: Record<string, BuiltInCode> = {
  'string.base64': 'string.base64',
  'string.creditCard': 'string.creditCard',
  'string.date': 'date.type',
  'string.date.iso': 'string.dateTime',
  'string.date.iso.date': 'string.date',
  'string.digits': 'string.digits',
  'string.email': 'string.email',
  'string.hex': 'string.hexadecimal',
  'string.integer': 'number.integer',
  'string.ip': 'string.ip',
  'string.ip.v4': 'string.ipv4',
  'string.ip.v6': 'string.ipv6',
  'string.json': 'string.json',
  'string.lower': 'string.lowercase',
  'string.nonblank': 'string.empty',
  'string.numeric': 'string.decimal',
  'string.trim': 'string.trimmed',
  'string.upper': 'string.uppercase',
  'string.url': 'string.url',
  'string.uuid': 'string.uuid',
  string: 'string.pattern',
};

/** ArkType 2 does not name a keyword, but it describes each in words of its own. */
const KEYWORDS_BY_DESCRIPTION: Record<string, string> = {
  'base64-encoded': 'string.base64',
  'base64url-encoded': 'string.base64',
  'a credit card number': 'string.creditCard',
  'a parsable date': 'string.date',
  'an ISO 8601 (YYYY-MM-DDTHH:mm:ss.sssZ) date': 'string.date.iso',
  'only digits 0-9': 'string.digits',
  'an email address': 'string.email',
  'hex characters only': 'string.hex',
  'a well-formed integer string': 'string.integer',
  'an integer in the range Number.MIN_SAFE_INTEGER to Number.MAX_SAFE_INTEGER': 'string.integer',
  'an IP address': 'string.ip',
  'an IPv4 address': 'string.ip.v4',
  'an IPv6 address': 'string.ip.v6',
  'a JSON string': 'string.json',
  'only lowercase letters': 'string.lower',
  'a well-formed numeric string': 'string.numeric',
  'a regex pattern': 'string.regex',
  trimmed: 'string.trim',
  'only uppercase letters': 'string.upper',
  'a URL string': 'string.url',
  'a UUID': 'string.uuid',
};

/** The rule of the string keyword, such as `string.email`, that a check is a part of. */
export function findKeywordRule(error: Fields): Rule | undefined {
  const keyword = findKeyword(error);
  const names = typeof keyword === 'string' ? keyword.split('.') : [];
  for (; names.length > 0; names.pop()) {
    const rule = findRule(CODES, names.join('.'));
    if (rule) return rule;
  }
  return undefined;
}

/** Says what a failed pattern asks for. `string.alpha` and its like are patterns too. */
export function describePattern(rule: Rule, error: Fields): Rule {
  if (rule.code !== 'string.pattern') return rule;
  if (findKeyword(error) === 'string.regex') return { ...rule, params: { format: 'regexSyntax' } };
  const { code, rule: source, flags = '' } = error;
  return code === 'pattern'
    ? patternRule(source instanceof RegExp ? source : { source, flags })
    : rule;
}

const findKeyword = (error: Fields): unknown =>
  toFields(error.meta).keyword ?? findByDescription(error);

function findByDescription({ meta, expected }: Fields): string | undefined {
  const { description = expected } = toFields(meta);
  if (typeof description !== 'string') return undefined;
  return lookUp(KEYWORDS_BY_DESCRIPTION, description.replace(/^(a UUID)v\d$/, '$1'));
}
