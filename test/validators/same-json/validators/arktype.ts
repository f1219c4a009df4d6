import { type Type, type } from 'arktype';
import { fromArkType } from 'valingo/arktype';
import { AFTERNOON, type Differences, MIDNIGHT, THIRTY } from '../mistakes.js';

export const check = (field: Type | string, input: object) => fromArkType(type({ field })(input));

export const schemas = {
  text: 'string',
  nullableText: 'string | null',
  number: 'number',
  integer: 'number.integer',
  boolean: 'boolean',
  onlyNull: 'null',
  textMin3: 'string >= 3',
  textMax1: 'string <= 1',
  patternA: '/^a/',
  email: 'string.email',
  url: 'string.url',
  uuid: 'string.uuid',
  ipv4: 'string.ip.v4',
  ipv6: 'string.ip.v6',
  day: 'string.date.iso.date',
  timestamp: 'string.date.iso',
  base64: 'string.base64',
  atLeastTenThousandth: 'number >= 0.0001',
  atMost1000: 'number <= 1000',
  above0: 'number > 0',
  below5: 'number < 5',
  multipleOf5: 'number % 5',
  listMin2: 'unknown[] >= 2',
  nonEmptyList: 'unknown[] > 0',
  listMax1: 'unknown[] <= 1',
  listOfTexts: 'string[]',
  tupleOfOneNumber: type(['number']),
  objectWithTextA: type({ a: 'string' }),
  strictEmptyObject: type({ '+': 'reject' }),
  recordOfNumbers: 'Record<string, number>',
  recordWithKeysMin2: type({ '[string >= 2]': 'number', '+': 'reject' }),
  redOrBlue: "'red' | 'blue'",
  onlyTrue: 'true',
  literalAOr2: "'a' | 2",
  textOrNumber: 'string | number',
  numberOrSize: type('number').or({ w: 'number' }),
  payment: type({ type: "'card'", number: 'string' }).or({ type: "'bank'", iban: 'string' }),
};

export const lacks = ['domain', 'time'];

export const differences: Differences = {
  // ArkType sorts the branches of a union.
  'a wrong choice': ['value.notAllowed', { options: ['blue', 'red'] }],
  'a number for a choice': ['value.notAllowed', { options: ['blue', 'red'] }],
  'none of two literals': ['value.notAllowed', { options: [2, 'a'] }],
  'a wrong tag': ['value.notAllowed', { options: ['bank', 'card'] }, 'field.type'],
  'a long tuple': ['array.length', { length: 1 }],
  'a short key': ['object.unknownKey', undefined, 'field.a'],
};

export const wordings = {
  filled: 'string > 0',
  thirty: type.enumerated(...THIRTY),
  textOne: "'1'",
  halves: '1.5 | 2.5',
  password: type(/[A-Z]/).and(/\d/),
  letters: 'string.alpha',
  lettersAndDigits: 'string.alphanumeric',
  regex: 'string.regex',
  fromAfternoon: type.Date.atOrAfter(AFTERNOON),
  untilMidnight: type.Date.atOrBefore(MIDNIGHT),
  year: 'number >= 1900',
  contact: type({ email: 'string' }).or({ phone: 'string' }),
};
