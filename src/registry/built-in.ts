import type { ParamFormat } from '../message/param-types.js';
import type { KeyDefinition } from './key.js';

type Row = [
  message: string,
  description: string,
  params?: Record<string, string>,
  formats?: Record<string, ParamFormat>,
];

const counted = (param: string, noun: string): string =>
  `{${param}, plural, one {# ${noun}} other {# ${noun}s}}`;

// biome-ignore format: a table, one key a row
const ROWS = {
  required: ['Fill in this field.', 'A field that must have a value was left out.'],
  invalid: ['Enter a valid value.', 'The value breaks a rule that has no wording of its own.'],

  'value.type': ['Enter a different kind of value.', 'The value is of the wrong kind, and the right kind has no everyday name.'],
  'value.notAllowed': ['Choose an allowed value: {options}.', 'The value is not among the fixed choices. There may be only one choice.', { options: 'The choices, already joined with "or"' }, { options: 'or' }],
  'value.excluded': ['Choose a different value.', 'This particular value is ruled out, such as a reserved user name.'],
  'value.forbidden': ['Leave this field empty.', 'The field must not have a value.'],
  'value.noMatch': ['Enter a value in one of the accepted forms.', 'Several forms are accepted, such as an email address or a phone number, and the value fits none.'],
  'value.tooSmall': ['Enter {min} or a value that comes after it.', 'Text that is compared by order, such as a time of day, comes too early.', { min: 'First allowed value' }],
  'value.tooLarge': ['Enter {max} or a value that comes before it.', 'Text that is compared by order, such as a time of day, comes too late.', { max: 'Last allowed value' }],
  'value.notGreater': ['Enter a value that comes after {min}.', 'Text that is compared by order comes too early. The limit itself is not allowed.', { min: 'The value to come after' }],
  'value.notLess': ['Enter a value that comes before {max}.', 'Text that is compared by order comes too late. The limit itself is not allowed.', { max: 'The value to come before' }],

  'string.type': ['Enter text.', 'The value must be text, and is something else, such as a number.'],
  'string.empty': ['Do not leave this field empty.', 'The text is empty.'],
  'string.tooShort': [`Enter at least ${counted('min', 'character')}.`, 'The text is too short.', { min: 'Minimum length' }],
  'string.tooLong': [`Enter no more than ${counted('max', 'character')}.`, 'The text is too long.', { max: 'Maximum length' }],
  'string.length': [`Enter exactly ${counted('length', 'character')}.`, 'The text must have one exact length, as a PIN does.', { length: 'Required length' }],
  'string.notLength': ['Make this text longer or shorter.', 'The text has the one length that is ruled out.'],
  'string.tooFewWords': [`Enter at least ${counted('min', 'word')}.`, 'The text has too few words.', { min: 'Fewest words allowed' }],
  'string.tooManyWords': [`Enter no more than ${counted('max', 'word')}.`, 'The text has too many words.', { max: 'Most words allowed' }],
  'string.wordCount': [`Enter exactly ${counted('length', 'word')}.`, 'The text must have an exact number of words, as a recovery phrase does.', { length: 'Required number of words' }],
  'string.tooFewBytes': [`Lengthen this text to at least ${counted('min', 'byte')}.`, 'The text is too short, measured in bytes of storage.', { min: 'Fewest bytes allowed' }],
  'string.tooManyBytes': [`Shorten this text to no more than ${counted('max', 'byte')}.`, 'The text is too long, measured in bytes of storage.', { max: 'Most bytes allowed' }],
  'string.byteCount': [`Enter text that takes up exactly ${counted('length', 'byte')}.`, 'The text must have an exact size, measured in bytes of storage.', { length: 'Required number of bytes' }],
  'string.startsWith': ['Enter text that starts with “{prefix}”.', 'The text must begin in a given way.', { prefix: 'Required beginning' }],
  'string.endsWith': ['Enter text that ends with “{suffix}”.', 'The text must end in a given way.', { suffix: 'Required ending' }],
  'string.includes': ['Enter text that contains “{text}”.', 'The text lacks a required part.', { text: 'Required part' }],
  'string.excludes': ['Enter text that does not contain “{text}”.', 'The text has a part that is ruled out.', { text: 'Forbidden part' }],
  'string.lowercase': ['Do not use capital letters.', 'The text must be in lower case. Digits and signs are allowed.'],
  'string.uppercase': ['Do not use lowercase letters.', 'The text must be in upper case. Digits and signs are allowed.'],
  'string.trimmed': ['Remove any spaces at the start and end.', 'The text begins or ends with white space.'],
  'string.pattern': ['Use the required format.', 'The text does not fit a format that has no everyday name.'],
  'string.digits': ['Use only the digits 0 to 9.', 'The text has something other than these digits.'],
  'string.decimal': ['Enter a number, using a dot for any decimals.', 'A number typed as text. It needs a dot, also in languages that write a comma.'],
  'string.hexadecimal': ['Use only the digits 0 to 9 and the letters A to F.', 'The text must be a hexadecimal number. The letters are Latin ones.'],
  'string.slug': ['Use only the letters a to z and digits, with single hyphens or underscores between them.', 'The text becomes part of a web address, as in "my-first-post". The letters are lowercase Latin ones.'],
  'string.emoji': ['Use only emoji.', 'The text has something other than emoji.'],
  'string.email': ['Enter a valid email address.', 'The text is not an email address.'],
  'string.url': ['Enter a valid URL.', 'The text is not a full web address.'],
  'string.domain': ['Enter a valid domain name.', 'The text is not a domain or host name, such as example.com.'],
  'string.phone': ['Enter a phone number that starts with a plus sign and the country code, without spaces.', 'The text is not a phone number in international form.'],
  'string.creditCard': ['Enter a valid card number.', 'The text is not the number of a credit or debit card.'],
  'string.iban': ['Enter a valid IBAN.', 'The text is not an international bank account number.'],
  'string.bic': ['Enter a valid BIC.', 'The text is not a bank’s identifier, also known as its SWIFT code.'],
  'string.isbn': ['Enter a valid ISBN.', 'The text is not a book’s standard number.'],
  'string.uuid': ['Enter a valid UUID.', 'The text is not an identifier of the kind called UUID or GUID.'],
  'string.id': ['Enter a valid identifier.', 'The text is not a technical identifier of the required kind. It is not about identity documents.'],
  'string.token': ['Enter a valid token.', 'The text is not a signed access token.'],
  'string.color': ['Enter a valid hex color code.', 'The text is not a color code such as #3366ff.'],
  'string.base64': ['Enter valid Base64 text.', 'The text is not in the encoding called Base64.'],
  'string.json': ['Enter valid JSON.', 'The text is not in the data format called JSON.'],
  'string.ip': ['Enter a valid IP address.', 'The text is not a network address of either version.'],
  'string.ipv4': ['Enter a valid IPv4 address.', 'The text is not a network address of version 4.'],
  'string.ipv6': ['Enter a valid IPv6 address.', 'The text is not a network address of version 6.'],
  'string.ipRange': ['Enter a valid range of IP addresses.', 'The text is not a block of network addresses, such as 10.0.0.0/8.'],
  'string.mac': ['Enter a valid MAC address.', 'The text is not a network device’s hardware address.'],
  'string.date': ['Enter a valid date in the order year, month, day, with hyphens between them.', 'A date typed as text must look like 2030-01-15, in every language.'],
  'string.time': ['Enter a valid time.', 'The text is not a time of day in the required form.'],
  'string.dateTime': ['Enter a valid date and time.', 'The text is not a date with a time of day in the required form.'],
  'string.week': ['Enter a valid year and week number.', 'The text is not a calendar week, such as 2030-W03.'],
  'string.duration': ['Enter a valid duration.', 'The text is not a length of time in the required form.'],

  'number.type': ['Enter a number.', 'The value must be a number, and is something else.'],
  'number.integer': ['Enter a whole number.', 'The number must not have decimals.'],
  'number.tooSmall': ['Enter a number that is at least {min, number}.', 'The number is too small. The limit itself is allowed.', { min: 'Smallest allowed number' }],
  'number.tooLarge': ['Enter a number that is no more than {max, number}.', 'The number is too large. The limit itself is allowed.', { max: 'Largest allowed number' }],
  'number.notGreater': ['Enter a number greater than {min, number}.', 'The number is too small. The limit itself is not allowed.', { min: 'The number to exceed' }],
  'number.notLess': ['Enter a number less than {max, number}.', 'The number is too large. The limit itself is not allowed.', { max: 'The number to stay below' }],
  'number.multipleOf': ['Enter a multiple of {divisor, number}.', 'The number must go in fixed steps, such as 5, 10, 15.', { divisor: 'Size of a step, which may have decimals' }],

  'boolean.type': ['Choose yes or no.', 'The value must be a yes or a no, as from a checkbox.'],

  'date.type': ['Enter a valid date.', 'The value is not a date.'],
  'date.tooEarly': ['Enter a date on or after {min, date, long}.', 'The date is too early. The limit itself is allowed.', { min: 'Earliest allowed date' }],
  'date.tooLate': ['Enter a date on or before {max, date, long}.', 'The date is too late. The limit itself is allowed.', { max: 'Latest allowed date' }],
  'date.notAfter': ['Enter a date after {min, date, long}.', 'The date is too early. The limit itself is not allowed.', { min: 'The date to come after' }],
  'date.notBefore': ['Enter a date before {max, date, long}.', 'The date is too late. The limit itself is not allowed.', { max: 'The date to come before' }],

  'array.type': ['Provide a list.', 'The value must be a list of items, and is something else.'],
  'array.tooShort': [`Include at least ${counted('min', 'item')}.`, 'A list, such as of guests or chosen options, has too few items.', { min: 'Fewest items allowed' }],
  'array.tooLong': [`Include no more than ${counted('max', 'item')}.`, 'A list has too many items.', { max: 'Most items allowed' }],
  'array.length': [`Include exactly ${counted('length', 'item')}.`, 'A list must have an exact number of items.', { length: 'Required number of items' }],
  'array.notLength': ['Add or remove an item.', 'A list has the one number of items that is ruled out.'],
  'array.includes': ['Add “{item}” to the list.', 'A list lacks a required item.', { item: 'Required item' }],
  'array.excludes': ['Remove “{item}” from the list.', 'A list has an item that is ruled out.', { item: 'Forbidden item' }],
  'array.unique': ['Remove the duplicate items.', 'A list has the same item more than once.'],
  'array.contains': ['Include the right number of items of the required kind.', 'A list has too few or too many items that meet a certain rule.'],

  'object.type': ['Provide a group of fields.', 'The value must be made of named fields, as an address is, and is something else.'],
  'object.unknownKey': ['Remove this field.', 'A field was sent that the form does not have.'],
  'object.tooFewKeys': [`Fill in at least ${counted('min', 'field')}.`, 'A group has too few fields.', { min: 'Fewest fields allowed' }],
  'object.tooManyKeys': [`Fill in no more than ${counted('max', 'field')}.`, 'A group has too many fields.', { max: 'Most fields allowed' }],
  'object.keyCount': [`Fill in exactly ${counted('length', 'field')}.`, 'A group must have an exact number of fields.', { length: 'Required number of fields' }],
  'object.notKeyCount': ['Add or remove a field.', 'A group has the one number of fields that is ruled out.'],

  'file.type': ['Choose a file.', 'The value must be an uploaded file, and is something else.'],
  'file.mimeType': ['Choose a file of an allowed type: {options}.', 'The file is of the wrong type. There may be only one allowed type.', { options: 'The types, such as image/png, already joined with "or"' }, { options: 'or' }],
  'file.tooSmall': ['Choose a file of at least {min}.', 'The file is too small.', { min: 'Smallest size, with its unit, such as 5 MB' }, { min: 'bytes' }],
  'file.tooLarge': ['Choose a file no larger than {max}.', 'The file is too large.', { max: 'Largest size, with its unit, such as 5 MB' }, { max: 'bytes' }],
  'file.size': ['Choose a file of exactly {size}.', 'The file must have one exact size.', { size: 'Required size, with its unit, such as 5 MB' }, { size: 'bytes' }],
  'file.notSize': ['Choose a file of a different size.', 'The file has the one size that is ruled out, as an empty file may.'],

  'field.unnamed': ['This field', 'Not a sentence: stands in for a field’s name, where a message needs one and the field has none.'],
  'problem.title': ['Correct the errors and try again.', 'The heading above all the errors of a form. There may be only one error.'],
  'body.malformed': ['Send the data as valid JSON.', 'The request could not be read at all. JSON is the name of a data format.'],
} satisfies Record<string, Row>;

export type BuiltInCode = keyof typeof ROWS;

export const isBuiltIn = (code: string): code is BuiltInCode => Object.hasOwn(ROWS, code);

export const BUILT_IN_KEYS: readonly KeyDefinition[] = Object.entries<Row>(ROWS).map(
  ([code, [message, description, params = {}, formats]]) => ({
    code,
    message,
    language: 'en',
    description,
    params,
    formats,
  }),
);
