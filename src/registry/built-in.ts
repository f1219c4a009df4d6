import { lookUp } from '../internal/table.js';
import type { ParamFormat } from '../message/param-types.js';
import type { KeySource } from './key.js';

/** The keys of the first release. An app cannot define these codes. */
// biome-ignore format: a table, one key a row
const RESERVED = {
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
  'string.email': 'Enter an email address like name@example.com.',
  'string.url': 'Enter a full web address like https://example.com.',
  'string.domain': 'Enter a domain name like example.com.',
  'string.phone': 'Enter a phone number that starts with a plus sign and the country code, without spaces.',
  'string.creditCard': 'Enter the card number exactly as it appears on the card.',
  'string.iban': 'Check the IBAN. It starts with 2 letters for the country.',
  'string.bic': 'Check the BIC. It has 8 or 11 characters.',
  'string.isbn': 'Check the ISBN. It has 10 or 13 characters, not counting hyphens.',
  'string.uuid': 'Enter a valid UUID.',
  'string.id': 'Enter a valid identifier.',
  'string.token': 'Enter a valid token.',
  'string.color': 'Enter a color code like #3366ff.',
  'string.base64': 'Enter valid Base64 text.',
  'string.json': 'Enter valid JSON.',
  'string.ip': 'Enter an IP address like 192.0.2.1.',
  'string.ipv4': 'Enter an IPv4 address like 192.0.2.1.',
  'string.ipv6': 'Enter an IPv6 address like 2001:db8::1.',
  'string.ipRange': 'Enter a valid range of IP addresses.',
  'string.mac': 'Enter a valid MAC address.',
  'string.date': 'Enter a real date in the order year, month, day, like 2030-01-15.',
  'string.time': 'Enter a valid time.',
  'string.dateTime': 'Enter a valid date and time.',
  'string.week': 'Enter a year and a week number like 2030-W03.',
  'string.duration': 'Enter a duration in the ISO 8601 format, like PT2H30M.',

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

/** The keys that came later. An app may have defined one of these codes, and then its key wins. */
// biome-ignore format: a table, one key a row
const ADDED = {
  'value.notListed': 'Choose one of the allowed values.',
  'string.needsUppercase': 'Include a capital letter from A to Z.',
  'string.needsLowercase': 'Include a lowercase letter from a to z.',
  'string.needsLetter': 'Include a letter from A to Z.',
  'string.needsDigit': 'Include a digit from 0 to 9.',
  'string.needsSymbol': 'Include a symbol like “{symbol}”.',
  'string.onlyLetters': 'Use only letters.',
  'string.onlyLettersAndDigits': 'Use only letters and digits.',
  'string.onlyLatin': 'Use only the letters {letters}.',
  'string.onlyLatinAndDigits': 'Use only the letters {letters} and the digits 0 to 9.',
  'string.regexSyntax': 'Check the syntax of this regular expression.',
  'string.jsonPointer': 'Enter a JSON Pointer like /items/0.',
  'string.uriTemplate': 'Check the syntax of this URI template.',
  'string.urlOrPath': 'Enter a web address, or a path like /help.',
  'dateTime.tooEarly': 'Enter a date and time no earlier than {min, date, ::yMMMMdjmm}.',
  'dateTime.tooLate': 'Enter a date and time no later than {max, date, ::yMMMMdjmm}.',
  'dateTime.notAfter': 'Enter a date and time after {min, date, ::yMMMMdjmm}.',
  'dateTime.notBefore': 'Enter a date and time before {max, date, ::yMMMMdjmm}.',
  'object.needsOneOf': 'Fill in one of these fields: {fields}.',
  'object.onlyOneOf': 'Fill in only one of these fields: {fields}.',
  'file.isEmpty': 'Choose a file that is not empty.',
  'file.kind.image': 'an image',
  'file.kind.video': 'a video',
  'file.kind.audio': 'an audio file',
  'field.named': '{label}: {message}',
  'field.badName': 'Change the name of this field, not its value. {message}',

  'rule.mustMatch': 'Enter the same value as in “{other}”.',
  'rule.mustAccept': 'Accept this to continue.',
  'rule.taken': 'This is already in use. Choose a different one.',
  'rule.notFound': 'No match was found. Check this value.',
  'rule.between': 'Enter a number from {min, number} to {max, number}.',
  'rule.maxDecimals': 'Enter no more than {max, plural, one {# decimal place} other {# decimal places}}.',
  'rule.inPast': 'Enter a date in the past.',
  'rule.inFuture': 'Enter a date in the future.',
  'rule.afterField': 'Enter a date after the one in “{other}”.',
  'rule.beforeField': 'Enter a date before the one in “{other}”.',
  'rule.weakPassword': 'Choose a password that is longer and harder to guess.',
  'rule.wrongPassword': 'This is not your current password. Try again.',
  'rule.notImage': 'Choose an image.',
  'rule.imageTooSmall': 'Choose an image of at least {width, number} × {height, number} pixels.',
  'rule.imageTooLarge': 'Choose an image no larger than {width, number} × {height, number} pixels.',
  'rule.imageSize': 'Choose an image of exactly {width, number} × {height, number} pixels.',
  'rule.uploadFailed': 'The file could not be uploaded. Try again.',
};

const FORMATS: { [Code in BuiltInCode]?: Record<string, ParamFormat> } = {
  'value.notAllowed': { options: 'or' },
  'file.mimeType': { options: 'or' },
  'file.tooSmall': { min: 'bytes' },
  'file.tooLarge': { max: 'bytes' },
  'file.size': { size: 'bytes' },
  'object.needsOneOf': { fields: 'or' },
  'object.onlyOneOf': { fields: 'or' },
  'rule.mustMatch': { other: 'label' },
  'rule.afterField': { other: 'label' },
  'rule.beforeField': { other: 'label' },
};

/** The code of a key that comes with valingo. */
export type BuiltInCode = keyof typeof RESERVED | keyof typeof ADDED;

export const isReserved = (code: string): boolean => Object.hasOwn(RESERVED, code);

export const isBuiltIn = (code: string): code is BuiltInCode =>
  isReserved(code) || Object.hasOwn(ADDED, code);

export const listBuiltInCodes = (): BuiltInCode[] =>
  Object.keys({ ...RESERVED, ...ADDED }) as BuiltInCode[];

/** Our English for a code, if it is built in. */
export const findEnglish = (code: string): string | undefined =>
  lookUp(RESERVED, code) ?? lookUp(ADDED, code);

export function getBuiltInSource(code: BuiltInCode): KeySource {
  return { code, message: findEnglish(code) as string, language: 'en', formats: FORMATS[code] };
}
