import { lookUp } from '../adapter/index.js';
import { quotesInput } from './v3-texts.js';
import { toArray, type ZodFields } from './zod-issue.js';

/** What Zod's English calls a format, where that is not the format's own name. */
const FORMAT_NOUNS: Record<string, string> = {
  base64: 'base64-encoded string',
  base64url: 'base64url-encoded string',
  cidrv4: 'IPv4 range',
  cidrv6: 'IPv6 range',
  credit_card: 'credit card number',
  currency_code: 'currency code',
  date: 'ISO date',
  datetime: 'ISO datetime',
  duration: 'ISO duration',
  e164: 'E.164 number',
  email: 'email address',
  guid: 'GUID',
  iban: 'IBAN',
  ipv4: 'IPv4 address',
  ipv6: 'IPv6 address',
  json_string: 'JSON string',
  jwt: 'JWT',
  ksuid: 'KSUID',
  mac: 'MAC address',
  template_literal: 'input',
  time: 'ISO time',
  ulid: 'ULID',
  url: 'URL',
  uuid: 'UUID',
  xid: 'XID',
};

const SIZE =
  /^Too (big|small): expected \w+ to (have ([<>]=?|exactly )\S+ \w+|be ([<>]=?|exactly )(\S+|.* GMT[+-]\d{4}.*))$/;

/** The English texts of Zod 4, by issue code. Each is matched whole, and under its own code only. */
const DEFAULT_TEXTS: Record<string, RegExp | ((issue: ZodFields) => string | undefined)> = {
  invalid_type: /^Invalid input: expected \S*, received .*$/s,
  too_small: SIZE,
  too_big: SIZE,
  invalid_format: writeFormatText,
  not_multiple_of: /^Invalid number: must be a multiple of \S+$/,
  invalid_value: writeChoiceText,
  invalid_union:
    /^Invalid (input: more than one option matched|discriminator value\. Expected '.*')$/s,
  // Zod 3 has the same issue, under the second text.
  unrecognized_keys: /^Unrecognized key(s?: ".*"|\(s\) in object: '.*')$/s,
  invalid_key: /^Invalid key in (record|map)$/,
  invalid_element: /^Invalid value in (map|set)$/,
};

/** The text that the schema's author wrote, if any. Zod does not mark its own, so we compare the words. */
export function authorsText(issue: ZodFields): string | undefined {
  const { code, message, isUpgraded } = issue;
  if (typeof message !== 'string' || message === '' || quotesInput(message)) return undefined;
  if (issue.isAuthored) return message;
  const known = lookUp(DEFAULT_TEXTS, code);
  // An app on Zod 4 may add an issue in the shape of Zod 3, and leave its text to Zod.
  if (typeof known === 'object' && known.test(message)) return undefined;
  if (isUpgraded) return message;
  // With no locale loaded, as in Zod Mini, this is the text of every issue.
  if (message === 'Invalid input') return undefined;
  return typeof known === 'function' && known(issue) === message ? undefined : message;
}

function writeFormatText(issue: ZodFields): string | undefined {
  const { format, prefix, suffix, includes, pattern } = issue;
  if (format === 'starts_with') return `Invalid string: must start with ${quote(prefix)}`;
  if (format === 'ends_with') return `Invalid string: must end with ${quote(suffix)}`;
  if (format === 'includes') return `Invalid string: must include ${quote(includes)}`;
  if (format === 'regex') {
    return `Invalid string: must match pattern ${typeof pattern === 'string' ? pattern : undefined}`;
  }
  return typeof format === 'string'
    ? `Invalid ${lookUp(FORMAT_NOUNS, format) ?? format}`
    : undefined;
}

let lastJoined: { options: readonly unknown[]; text: string } | undefined;

/** The rows of a list have the same options, and comparing those is quicker than joining them. */
function joinOptions(options: readonly unknown[]): string {
  const last = lastJoined;
  const isSame =
    last?.options.length === options.length &&
    options.every((option, index) => option === last.options[index]);
  if (isSame) return last.text;
  lastJoined = { options: [...options], text: options.map(quote).join('|') };
  return lastJoined.text;
}

function writeChoiceText({ values }: ZodFields): string {
  const options = toArray(values);
  const start = options.length === 1 ? 'input: expected' : 'option: expected one of';
  return `Invalid ${start} ${joinOptions(options)}`;
}

function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'object' && value !== null ? '[object Object]' : String(value);
}
