import { type BuiltInCode, getBuiltInSource, listBuiltInCodes } from './built-in.js';
import type { KeyDefinition } from './key.js';

// Only translators read these. They stand apart from the messages so that bundles can drop them.
// biome-ignore format: a table, one key a row
const DESCRIPTIONS: Record<BuiltInCode, [description: string, params?: Record<string, string>]> = {
  required: ['A field that must have a value was left out.'],
  invalid: ['The value breaks a rule that has no wording of its own.'],

  'value.type': ['The value is of the wrong kind, and the right kind has no everyday name.'],
  'value.notAllowed': ['The value is not among the fixed choices. There may be only one choice.', { options: 'The choices, already joined with "or"' }],
  'value.excluded': ['This particular value is ruled out, such as a reserved user name.'],
  'value.forbidden': ['The field must not have a value.'],
  'value.noMatch': ['Several forms are accepted, such as an email address or a phone number, and the value fits none.'],
  'value.tooSmall': ['Text that is compared by order, such as a time of day, comes too early.', { min: 'First allowed value' }],
  'value.tooLarge': ['Text that is compared by order, such as a time of day, comes too late.', { max: 'Last allowed value' }],
  'value.notGreater': ['Text that is compared by order comes too early. The limit itself is not allowed.', { min: 'The value to come after' }],
  'value.notLess': ['Text that is compared by order comes too late. The limit itself is not allowed.', { max: 'The value to come before' }],

  'string.type': ['The value must be text, and is something else, such as a number.'],
  'string.empty': ['The text is empty.'],
  'string.tooShort': ['The text is too short.', { min: 'Minimum length' }],
  'string.tooLong': ['The text is too long.', { max: 'Maximum length' }],
  'string.length': ['The text must have one exact length, as a PIN does.', { length: 'Required length' }],
  'string.notLength': ['The text has the one length that is ruled out.'],
  'string.tooFewWords': ['The text has too few words.', { min: 'Fewest words allowed' }],
  'string.tooManyWords': ['The text has too many words.', { max: 'Most words allowed' }],
  'string.wordCount': ['The text must have an exact number of words, as a recovery phrase does.', { length: 'Required number of words' }],
  'string.tooFewBytes': ['The text is too short, measured in bytes of storage.', { min: 'Fewest bytes allowed' }],
  'string.tooManyBytes': ['The text is too long, measured in bytes of storage.', { max: 'Most bytes allowed' }],
  'string.byteCount': ['The text must have an exact size, measured in bytes of storage.', { length: 'Required number of bytes' }],
  'string.startsWith': ['The text must begin in a given way.', { prefix: 'Required beginning' }],
  'string.endsWith': ['The text must end in a given way.', { suffix: 'Required ending' }],
  'string.includes': ['The text lacks a required part.', { text: 'Required part' }],
  'string.excludes': ['The text has a part that is ruled out.', { text: 'Forbidden part' }],
  'string.lowercase': ['The text must be in lower case. Digits and signs are allowed.'],
  'string.uppercase': ['The text must be in upper case. Digits and signs are allowed.'],
  'string.trimmed': ['The text begins or ends with white space.'],
  'string.pattern': ['The text does not fit a format that has no everyday name.'],
  'string.digits': ['The text has something other than these digits.'],
  'string.decimal': ['A number typed as text. It needs a dot, also in languages that write a comma.'],
  'string.hexadecimal': ['The text must be a hexadecimal number. The letters are Latin ones.'],
  'string.slug': ['The text becomes part of a web address, as in "my-first-post". The letters are lowercase Latin ones.'],
  'string.emoji': ['The text has something other than emoji.'],
  'string.email': ['The text is not an email address.'],
  'string.url': ['The text is not a full web address.'],
  'string.domain': ['The text is not a domain or host name, such as example.com.'],
  'string.phone': ['The text is not a phone number in international form.'],
  'string.creditCard': ['The text is not the number of a credit or debit card.'],
  'string.iban': ['The text is not an international bank account number.'],
  'string.bic': ['The text is not a bank’s identifier, also known as its SWIFT code.'],
  'string.isbn': ['The text is not a book’s standard number.'],
  'string.uuid': ['The text is not an identifier of the kind called UUID or GUID.'],
  'string.id': ['The text is not a technical identifier of the required kind. It is not about identity documents.'],
  'string.token': ['The text is not a signed access token.'],
  'string.color': ['The text is not a color code such as #3366ff.'],
  'string.base64': ['The text is not in the encoding called Base64.'],
  'string.json': ['The text is not in the data format called JSON.'],
  'string.ip': ['The text is not a network address of either version.'],
  'string.ipv4': ['The text is not a network address of version 4.'],
  'string.ipv6': ['The text is not a network address of version 6.'],
  'string.ipRange': ['The text is not a block of network addresses, such as 10.0.0.0/8.'],
  'string.mac': ['The text is not a network device’s hardware address.'],
  'string.date': ['A date typed as text must look like 2030-01-15, in every language.'],
  'string.time': ['The text is not a time of day in the required form.'],
  'string.dateTime': ['The text is not a date with a time of day in the required form.'],
  'string.week': ['The text is not a calendar week, such as 2030-W03.'],
  'string.duration': ['The text is not a length of time in the required form.'],

  'number.type': ['The value must be a number, and is something else.'],
  'number.integer': ['The number must not have decimals.'],
  'number.tooSmall': ['The number is too small. The limit itself is allowed.', { min: 'Smallest allowed number' }],
  'number.tooLarge': ['The number is too large. The limit itself is allowed.', { max: 'Largest allowed number' }],
  'number.notGreater': ['The number is too small. The limit itself is not allowed.', { min: 'The number to exceed' }],
  'number.notLess': ['The number is too large. The limit itself is not allowed.', { max: 'The number to stay below' }],
  'number.multipleOf': ['The number must go in fixed steps, such as 5, 10, 15.', { divisor: 'Size of a step, which may have decimals' }],

  'boolean.type': ['The value must be a yes or a no, as from a checkbox.'],

  'date.type': ['The value is not a date.'],
  'date.tooEarly': ['The date is too early. The limit itself is allowed.', { min: 'Earliest allowed date' }],
  'date.tooLate': ['The date is too late. The limit itself is allowed.', { max: 'Latest allowed date' }],
  'date.notAfter': ['The date is too early. The limit itself is not allowed.', { min: 'The date to come after' }],
  'date.notBefore': ['The date is too late. The limit itself is not allowed.', { max: 'The date to come before' }],

  'array.type': ['The value must be a list of items, and is something else.'],
  'array.tooShort': ['A list, such as of guests or chosen options, has too few items.', { min: 'Fewest items allowed' }],
  'array.tooLong': ['A list has too many items.', { max: 'Most items allowed' }],
  'array.length': ['A list must have an exact number of items.', { length: 'Required number of items' }],
  'array.notLength': ['A list has the one number of items that is ruled out.'],
  'array.includes': ['A list lacks a required item.', { item: 'Required item' }],
  'array.excludes': ['A list has an item that is ruled out.', { item: 'Forbidden item' }],
  'array.unique': ['A list has the same item more than once.'],
  'array.contains': ['A list has too few or too many items that meet a certain rule.'],

  'object.type': ['The value must be made of named fields, as an address is, and is something else.'],
  'object.unknownKey': ['A field was sent that the form does not have.'],
  'object.tooFewKeys': ['A group has too few fields.', { min: 'Fewest fields allowed' }],
  'object.tooManyKeys': ['A group has too many fields.', { max: 'Most fields allowed' }],
  'object.keyCount': ['A group must have an exact number of fields.', { length: 'Required number of fields' }],
  'object.notKeyCount': ['A group has the one number of fields that is ruled out.'],

  'file.type': ['The value must be an uploaded file, and is something else.'],
  'file.mimeType': ['The file is of the wrong type. There may be only one allowed type.', { options: 'The types, such as image/png, already joined with "or"' }],
  'file.tooSmall': ['The file is too small.', { min: 'Smallest size, with its unit, such as 5 MB' }],
  'file.tooLarge': ['The file is too large.', { max: 'Largest size, with its unit, such as 5 MB' }],
  'file.size': ['The file must have one exact size.', { size: 'Required size, with its unit, such as 5 MB' }],
  'file.notSize': ['The file has the one size that is ruled out, as an empty file may.'],

  'field.unnamed': ['Not a sentence: stands in for a field’s name, where a message needs one and the field has none.'],
  'problem.title': ['The heading above all the errors of a form. There may be only one error.'],
  'body.malformed': ['The request could not be read at all. JSON is the name of a data format.'],
};

export function listBuiltInKeys(): KeyDefinition[] {
  return listBuiltInCodes().map((code) => {
    const { message, language, formats } = getBuiltInSource(code);
    const [description, params = {}] = DESCRIPTIONS[code];
    return { code, message, language, description, params, formats };
  });
}
