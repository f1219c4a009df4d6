import { lookUp } from '../internal/table.js';

/** What followed "Enter a valid" in version 0.1.0, for the built-in keys that have other words now. */
const EARLIER_ENGLISH = {
  'string.email': 'email address',
  'string.url': 'URL',
  'string.domain': 'domain name',
  'string.creditCard': 'card number',
  'string.iban': 'IBAN',
  'string.bic': 'BIC',
  'string.isbn': 'ISBN',
  'string.color': 'hex color code',
  'string.ip': 'IP address',
  'string.ipv4': 'IPv4 address',
  'string.ipv6': 'IPv6 address',
  'string.date': 'date in the order year, month, day, with hyphens between them',
  'string.week': 'year and week number',
  'string.duration': 'duration',
};

/** Whether a text is what an earlier release had for a code. It says the same in other words. */
export const isEarlierEnglish = (code: string, text: unknown): boolean =>
  text === `Enter a valid ${lookUp(EARLIER_ENGLISH, code)}.`;
