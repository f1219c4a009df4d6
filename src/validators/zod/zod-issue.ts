import type { Attachment } from '../attach.js';
import { lookUp, type Table } from '../table.js';

/** What every issue of Zod has. */
export interface ZodIssue {
  readonly code?: string | undefined;
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** A Zod issue as we read it: nothing about its fields is taken on trust. */
export interface ZodFields {
  readonly [field: string]: unknown;
  /** Left by `asError` and `asIssue`. Zod copies no symbols, so this has a name. */
  readonly valingo?: Attachment | undefined;
}

const DEFAULT_TEXT =
  /^(Invalid (input($|: expected |: more than one)|option: expected |string: must |number: must |(key|value) in (record|map|set)$|discriminator value\. )|Too (big|small): expected |Unrecognized keys?: ")/;

/** What Zod's English calls a format, where that is not the format's own name. */
const FORMAT_NOUNS: Table<string> = {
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
  time: 'ISO time',
  ulid: 'ULID',
  url: 'URL',
  uuid: 'UUID',
  xid: 'XID',
};

/** The text that the schema's author wrote, if any. Zod does not mark its own, so we know it by sight. */
export function authorsText({ message, format }: ZodFields): string | undefined {
  if (typeof message !== 'string' || message === '' || DEFAULT_TEXT.test(message)) return undefined;
  const isDefault =
    typeof format === 'string' && message === `Invalid ${lookUp(FORMAT_NOUNS, format) ?? format}`;
  return isDefault ? undefined : message;
}

export function toFields(issue: unknown): ZodFields {
  return typeof issue === 'object' && issue !== null ? (issue as ZodFields) : {};
}

export function toArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}
