export const ABSENT = Symbol('absent');

/** What the schemas in each validator's `wordings` are built from. */
export const DELIVERY = ['home_delivery', 'PICKUP_POINT'] as const;
export const THIRTY = Array.from({ length: 30 }, (_, index) => `C${index}`);
export const AFTERNOON = new Date('2030-06-01T14:00Z');
export const MIDNIGHT = new Date('2030-06-01T00:00Z');

export const JSON_SCHEMA_WORDINGS = {
  filled: { minLength: 1 },
  delivery: { enum: DELIVERY },
  thirty: { enum: THIRTY },
  textOne: { const: '1' },
  halves: { enum: [1.5, 2.5] },
  pairs: {
    enum: [
      [1, 2],
      [3, 4],
    ],
  },
  password: { allOf: [{ pattern: '[A-Z]' }, { pattern: '\\d' }] },
  letters: { pattern: '^[a-zA-Z]+$' },
  lettersAndDigits: { pattern: '^[a-zA-Z0-9]+$' },
  year: { minimum: 1900 },
  shortKeys: { propertyNames: { maxLength: 3 } },
  contact: { oneOf: [{ required: ['email'] }, { required: ['phone'] }] },
  regex: { format: 'regex' },
  pointer: { format: 'json-pointer' },
  template: { format: 'uri-template' },
  reference: { format: 'uri-reference' },
};

/** The one issue that a mistake gives. Its path is `field` unless it says otherwise. */
export type Expected = [code: string, params?: object | undefined, path?: string];

/** The name of a schema that each validator's file defines, and a value that breaks it. */
type Mistake = [schema: string, value: unknown, ...Expected];

// biome-ignore format: a table, one mistake a row
export const MISTAKES = {
  'absent text': ['text', ABSENT, 'required'],
  'undefined text': ['text', undefined, 'required'],
  'an absent choice': ['redOrBlue', ABSENT, 'required'],
  'an absent union': ['textOrNumber', ABSENT, 'required'],
  'an absent inner field': ['objectWithTextA', {}, 'required', undefined, 'field.a'],
  'null for text': ['text', null, 'string.type', { empty: true }],
  'a number for nullable text': ['nullableText', 1, 'string.type'],
  'text for a number': ['number', '1', 'number.type'],
  'text for a whole number': ['integer', 'x', 'number.type'],
  'a fraction': ['integer', 1.5, 'number.integer'],
  'text for a boolean': ['boolean', 'yes', 'boolean.type'],
  'text for a list': ['listMin2', 'x', 'array.type'],
  'text for an object': ['objectWithTextA', 'x', 'object.type'],
  'a value for null': ['onlyNull', 1, 'value.forbidden'],
  'short text': ['textMin3', 'ab', 'string.tooShort', { min: 3 }],
  'long text': ['textMax1', 'ab', 'string.tooLong', { max: 1 }],
  'a missed pattern': ['patternA', 'b', 'string.pattern'],
  'a bad email address': ['email', 'x', 'string.email'],
  'a bad URL': ['url', 'x', 'string.url'],
  'a bad UUID': ['uuid', 'x', 'string.uuid'],
  'a bad IPv4 address': ['ipv4', 'x', 'string.ipv4'],
  'a bad IPv6 address': ['ipv6', 'x', 'string.ipv6'],
  'a bad domain': ['domain', '!', 'string.domain'],
  'a bad day': ['day', 'x', 'string.date'],
  'a bad time': ['time', 'x', 'string.time'],
  'a bad timestamp': ['timestamp', 'x', 'string.dateTime'],
  'bad Base64': ['base64', '!', 'string.base64'],
  'a small number': ['atLeastTenThousandth', 0, 'number.tooSmall', { min: 0.0001 }],
  'a large number': ['atMost1000', 1001, 'number.tooLarge', { max: 1000 }],
  'a number on an open lower limit': ['above0', 0, 'number.notGreater', { min: 0 }],
  'a number on an open upper limit': ['below5', 5, 'number.notLess', { max: 5 }],
  'a number between steps': ['multipleOf5', 7, 'number.multipleOf', { divisor: 5 }],
  'a short list': ['listMin2', [1], 'array.tooShort', { min: 2 }],
  'an empty list': ['nonEmptyList', [], 'array.tooShort', { min: 1 }],
  'a long list': ['listMax1', [1, 2], 'array.tooLong', { max: 1 }],
  'a long tuple': ['tupleOfOneNumber', [1, 2], 'array.tooLong', { max: 1 }],
  'a wrong item': ['listOfTexts', ['a', 1], 'string.type', undefined, 'field.1'],
  'a wrong choice': ['redOrBlue', 'green', 'value.notAllowed', { options: ['red', 'blue'] }],
  'a number for a choice': ['redOrBlue', 1, 'value.notAllowed', { options: ['red', 'blue'] }],
  'a wrong literal': ['onlyTrue', false, 'value.notAllowed', { options: [true] }],
  'none of two literals': ['literalAOr2', 'b', 'value.notAllowed', { options: ['a', 2] }],
  'neither of two kinds': ['textOrNumber', true, 'value.noMatch'],
  'a slip in the closest branch': ['numberOrSize', { w: 'x' }, 'number.type', undefined, 'field.w'],
  'a gap in the closest branch': ['numberOrSize', {}, 'required', undefined, 'field.w'],
  'a wrong tag': ['payment', { type: 'cash' }, 'value.notAllowed', { options: ['card', 'bank'] }, 'field.type'],
  'an absent tag': ['payment', {}, 'required', undefined, 'field.type'],
  'a gap under the right tag': ['payment', { type: 'bank' }, 'required', undefined, 'field.iban'],
  'text for a tagged union': ['payment', 'card', 'object.type'],
  'an unknown key': ['strictEmptyObject', { x: 1 }, 'object.unknownKey', undefined, 'field.x'],
  'a wrong value under an odd key': ['recordOfNumbers', { 'a.b/~1\\': 'x' }, 'number.type', undefined, 'field.a\\.b/~1\\\\'],
  'a short key': ['recordWithKeysMin2', { a: 1 }, 'string.tooShort', { min: 2, inKey: true }, 'field.a'],
} satisfies Record<string, Mistake>;

/** What a validator gives instead, for each mistake where it truly differs. */
export type Differences = { [Name in keyof typeof MISTAKES]?: Expected };
