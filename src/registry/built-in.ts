import type { ParamFormat } from '../message/param-types.js';
import type { KeySource } from './key.js';

// biome-ignore format: a table, one key a row
const MESSAGES = {
  required: 'Fill in this field.',
  invalid: 'Enter a valid value.',

  'value.type': 'Enter a different kind of value.',
  'value.notAllowed': 'Choose an allowed value: {options}.',
  'value.excluded': 'Choose a different value.',
  'value.forbidden': 'Leave this field empty.',
  'value.noMatch': 'Enter a value in one of the accepted forms.',
  'value.tooSmall': 'Enter {min} or a value that comes after it.',
  'value.tooLarge': 'Enter {max} or a value that comes before it.',
  'value.notGreater': 'Enter a value that comes after {min}.',
  'value.notLess': 'Enter a value that comes before {max}.',

  'string.type': 'Enter text.',
  'string.empty': 'Do not leave this field empty.',
  'string.tooShort': 'Enter at least {min, plural, one {# character} other {# characters}}.',
  'string.tooLong': 'Enter no more than {max, plural, one {# character} other {# characters}}.',
  'string.length': 'Enter exactly {length, plural, one {# character} other {# characters}}.',
  'string.notLength': 'Make this text longer or shorter.',
  'string.tooFewWords': 'Enter at least {min, plural, one {# word} other {# words}}.',
  'string.tooManyWords': 'Enter no more than {max, plural, one {# word} other {# words}}.',
  'string.wordCount': 'Enter exactly {length, plural, one {# word} other {# words}}.',
  'string.tooFewBytes': 'Lengthen this text to at least {min, plural, one {# byte} other {# bytes}}.',
  'string.tooManyBytes': 'Shorten this text to no more than {max, plural, one {# byte} other {# bytes}}.',
  'string.byteCount': 'Enter text that takes up exactly {length, plural, one {# byte} other {# bytes}}.',
  'string.startsWith': 'Enter text that starts with “{prefix}”.',
  'string.endsWith': 'Enter text that ends with “{suffix}”.',
  'string.includes': 'Enter text that contains “{text}”.',
  'string.excludes': 'Enter text that does not contain “{text}”.',
  'string.lowercase': 'Do not use capital letters.',
  'string.uppercase': 'Do not use lowercase letters.',
  'string.trimmed': 'Remove any spaces at the start and end.',
  'string.pattern': 'Use the required format.',
  'string.digits': 'Use only the digits 0 to 9.',
  'string.decimal': 'Enter a number, using a dot for any decimals.',
  'string.hexadecimal': 'Use only the digits 0 to 9 and the letters A to F.',
  'string.slug': 'Use only the letters a to z and digits, with single hyphens or underscores between them.',
  'string.emoji': 'Use only emoji.',
  'string.email': 'Enter a valid email address.',
  'string.url': 'Enter a valid URL.',
  'string.domain': 'Enter a valid domain name.',
  'string.phone': 'Enter a phone number that starts with a plus sign and the country code, without spaces.',
  'string.creditCard': 'Enter a valid card number.',
  'string.iban': 'Enter a valid IBAN.',
  'string.bic': 'Enter a valid BIC.',
  'string.isbn': 'Enter a valid ISBN.',
  'string.uuid': 'Enter a valid UUID.',
  'string.id': 'Enter a valid identifier.',
  'string.token': 'Enter a valid token.',
  'string.color': 'Enter a valid hex color code.',
  'string.base64': 'Enter valid Base64 text.',
  'string.json': 'Enter valid JSON.',
  'string.ip': 'Enter a valid IP address.',
  'string.ipv4': 'Enter a valid IPv4 address.',
  'string.ipv6': 'Enter a valid IPv6 address.',
  'string.ipRange': 'Enter a valid range of IP addresses.',
  'string.mac': 'Enter a valid MAC address.',
  'string.date': 'Enter a valid date in the order year, month, day, with hyphens between them.',
  'string.time': 'Enter a valid time.',
  'string.dateTime': 'Enter a valid date and time.',
  'string.week': 'Enter a valid year and week number.',
  'string.duration': 'Enter a valid duration.',

  'number.type': 'Enter a number.',
  'number.integer': 'Enter a whole number.',
  'number.tooSmall': 'Enter a number that is at least {min, number}.',
  'number.tooLarge': 'Enter a number that is no more than {max, number}.',
  'number.notGreater': 'Enter a number greater than {min, number}.',
  'number.notLess': 'Enter a number less than {max, number}.',
  'number.multipleOf': 'Enter a multiple of {divisor, number}.',

  'boolean.type': 'Choose yes or no.',

  'date.type': 'Enter a valid date.',
  'date.tooEarly': 'Enter a date on or after {min, date, long}.',
  'date.tooLate': 'Enter a date on or before {max, date, long}.',
  'date.notAfter': 'Enter a date after {min, date, long}.',
  'date.notBefore': 'Enter a date before {max, date, long}.',

  'array.type': 'Provide a list.',
  'array.tooShort': 'Include at least {min, plural, one {# item} other {# items}}.',
  'array.tooLong': 'Include no more than {max, plural, one {# item} other {# items}}.',
  'array.length': 'Include exactly {length, plural, one {# item} other {# items}}.',
  'array.notLength': 'Add or remove an item.',
  'array.includes': 'Add “{item}” to the list.',
  'array.excludes': 'Remove “{item}” from the list.',
  'array.unique': 'Remove the duplicate items.',
  'array.contains': 'Include the right number of items of the required kind.',

  'object.type': 'Provide a group of fields.',
  'object.unknownKey': 'Remove this field.',
  'object.tooFewKeys': 'Fill in at least {min, plural, one {# field} other {# fields}}.',
  'object.tooManyKeys': 'Fill in no more than {max, plural, one {# field} other {# fields}}.',
  'object.keyCount': 'Fill in exactly {length, plural, one {# field} other {# fields}}.',
  'object.notKeyCount': 'Add or remove a field.',

  'file.type': 'Choose a file.',
  'file.mimeType': 'Choose a file of an allowed type: {options}.',
  'file.tooSmall': 'Choose a file of at least {min}.',
  'file.tooLarge': 'Choose a file no larger than {max}.',
  'file.size': 'Choose a file of exactly {size}.',
  'file.notSize': 'Choose a file of a different size.',

  'field.unnamed': 'This field',
  'problem.title': 'Correct the errors and try again.',
  'body.malformed': 'Send the data as valid JSON.',
};

const FORMATS: { [Code in BuiltInCode]?: Record<string, ParamFormat> } = {
  'value.notAllowed': { options: 'or' },
  'file.mimeType': { options: 'or' },
  'file.tooSmall': { min: 'bytes' },
  'file.tooLarge': { max: 'bytes' },
  'file.size': { size: 'bytes' },
};

export type BuiltInCode = keyof typeof MESSAGES;

export const isBuiltIn = (code: string): code is BuiltInCode => Object.hasOwn(MESSAGES, code);

export const listBuiltInCodes = (): BuiltInCode[] => Object.keys(MESSAGES) as BuiltInCode[];

export function getBuiltInSource(code: BuiltInCode): KeySource {
  return { code, message: MESSAGES[code], language: 'en', formats: FORMATS[code] };
}
