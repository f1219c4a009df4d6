import { lookUp } from '../adapter/index.js';
import type { Meta, Report } from './vine-error.js';

/** What VineJS says after "The {field} field", by rule. */
const ENDINGS: Record<string, string> = {
  required: 'must be defined',
  string: 'must be a string',
  email: 'must be a valid email address',
  mobile: 'must be a valid mobile phone number',
  creditCard: 'must be a valid {providersList} card number',
  passport: 'must be a valid passport number',
  postalCode: 'must be a valid postal code',
  regex: 'format is invalid',
  ascii: 'must only contain ASCII characters',
  iban: 'must be a valid IBAN number',
  jwt: 'must be a valid JWT token',
  coordinates: 'must contain latitude and longitude coordinates',
  url: 'must be a valid URL',
  activeUrl: 'must be a valid URL',
  alpha: 'must contain only letters',
  alphaNumeric: 'must contain only letters and numbers',
  minLength: 'must have at least {min} characters',
  maxLength: 'must not be greater than {max} characters',
  fixedLength: 'must be {size} characters long',
  endsWith: 'must end with {substring}',
  startsWith: 'must start with {substring}',
  sameAs: 'and {otherField} field must be the same',
  notSameAs: 'and {otherField} field must be different',
  ipAddress: 'must be a valid IP address',
  vat: 'must be a valid VAT number',
  uuid: 'must be a valid UUID',
  ulid: 'must be a valid ULID',
  hexCode: 'must be a valid hex color code',
  number: 'must be a number',
  min: 'must be at least {min}',
  max: 'must not be greater than {max}',
  range: 'must be between {min} and {max}',
  positive: 'must be positive',
  negative: 'must be negative',
  nonNegative: 'must be positive or zero',
  nonPositive: 'must be negative or zero',
  decimal: 'must have {digits} decimal places',
  withoutDecimals: 'must be an integer',
  accepted: 'must be accepted',
  literal: 'must be {expectedValue}',
  object: 'must be an object',
  array: 'must be an array',
  'array.minLength': 'must have at least {min} items',
  'array.maxLength': 'must not have more than {max} items',
  'array.fixedLength': 'must contain {size} items',
  notEmpty: 'must not be empty',
  distinct: 'has duplicate values',
  record: 'must be an object',
  'record.minLength': 'must have at least {min} items',
  'record.maxLength': 'must not have more than {max} items',
  'record.fixedLength': 'must contain {size} items',
  tuple: 'must be an array',
  date: 'must be a datetime value',
  'date.equals': 'must be a date equal to {expectedValue}',
  'date.after': 'must be a date after {expectedValue}',
  'date.before': 'must be a date before {expectedValue}',
  'date.afterOrEqual': 'must be a date after or equal to {expectedValue}',
  'date.beforeOrEqual': 'must be a date before or equal to {expectedValue}',
  'date.sameAs': 'and {otherField} field must be the same',
  'date.notSameAs': 'and {otherField} field must be different',
  'date.afterField': 'must be a date after {otherField}',
  'date.afterOrSameAs': 'must be a date after or same as {otherField}',
  'date.beforeField': 'must be a date before {otherField}',
  'date.beforeOrSameAs': 'must be a date before or same as {otherField}',
  'date.weekend': 'is not a weekend',
  'date.weekday': 'is not a weekday',
  nativeFile: 'must be a valid file',
  'nativeFile.minSize': 'must be at least {min} bytes in size',
  'nativeFile.maxSize': 'must not exceed {max} bytes in size',
  confirmed: 'and {otherField} field must be the same',
};

/** The texts that begin in another way. `file` is a rule of AdonisJS. */
const SENTENCES: Record<string, string[]> = {
  confirmed: ['The {originalField} field and {otherField} field must be the same'],
  in: ['The selected {field} is invalid', 'The selected {field} is not in {values}'],
  notIn: ['The selected {field} is invalid'],
  boolean: ['The value must be a boolean'],
  enum: ['The selected {field} is invalid'],
  union: ['Invalid value provided for {field} field'],
  unionGroup: ['Invalid value provided for {field} field'],
  unionOfTypes: ['Invalid value provided for {field} field'],
  'nativeFile.mimeTypes': ['The {field} mime type is invalid'],
  file: ['The {field} must be a file'],
};

/** AdonisJS's body parser writes these. They go on to quote the upload's extension, or an error. */
const BEGINNINGS: Record<string, string> = {
  'file.extname': 'Invalid file extension ',
  'file.size': 'File size should be less than ',
  'file.fatal': '',
};

/**
 * A report does not say who wrote its message, so we compare it with VineJS's whole text for the
 * rule. A match gives the `name` by which that text calls the field, if it does.
 */
export function matchDefaultText({ rule, message, meta }: Report): { name?: string } | undefined {
  const beginning = lookUp(BEGINNINGS, rule);
  if (beginning !== undefined) return message.startsWith(beginning) ? {} : undefined;

  const ending = lookUp(ENDINGS, rule);
  const others = lookUp(SENTENCES, rule) ?? [];
  for (const template of ending ? [`The {field} field ${ending}`, ...others] : others) {
    const [before = '', after] = template.split('{field}').map((part) => fillIn(part, meta));
    if (after === undefined) {
      if (message === before) return {};
    } else if (message.startsWith(before) && message.endsWith(after)) {
      return { name: message.slice(before.length, -after.length) };
    }
  }
  return undefined;
}

function fillIn(template: string, meta: Meta): string {
  try {
    return template.replace(/\{(\w+)\}/g, (_, name: string) => String(meta[name]));
  } catch {
    return template; // VineJS cannot have printed that value either.
  }
}
