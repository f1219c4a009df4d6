import { fromYup } from 'valingo/yup';
import { array, boolean, date, mixed, number, object, type Schema, string, tuple } from 'yup';
import { AFTERNOON, DELIVERY, type Differences, MIDNIGHT, THIRTY } from '../mistakes.js';

/** Strict, as Yup would otherwise cast `'1'` to a number. */
export const check = (field: Schema, input: object) =>
  object({ field: field.defined() })
    .validate(input, { abortEarly: false, strict: true })
    .then(() => [], fromYup);

export const schemas = {
  text: string(),
  nullableText: string().nullable(),
  number: number(),
  integer: number().integer(),
  boolean: boolean(),
  onlyNull: mixed().nullable().oneOf([null]),
  textMin3: string().min(3),
  textMax1: string().max(1),
  patternA: string().matches(/^a/),
  email: string().email(),
  url: string().url(),
  uuid: string().uuid(),
  timestamp: string().datetime(),
  atLeastTenThousandth: number().min(0.0001),
  atMost1000: number().max(1000),
  above0: number().positive(),
  below5: number().lessThan(5),
  listMin2: array().min(2),
  nonEmptyList: array().min(1),
  listMax1: array().max(1),
  listOfTexts: array(string()),
  tupleOfOneNumber: tuple([number()]),
  objectWithTextA: object({ a: string().required() }),
  strictEmptyObject: object().noUnknown(),
  redOrBlue: mixed().oneOf(['red', 'blue']),
  onlyTrue: boolean().isTrue(),
  literalAOr2: mixed().oneOf(['a', 2]),
};

// biome-ignore format: a list of names
export const lacks = [
  'ipv4', 'ipv6', 'domain', 'day', 'time', 'base64', 'multipleOf5',
  'recordOfNumbers', 'recordWithKeysMin2', 'textOrNumber', 'numberOrSize', 'payment',
];

export const differences: Differences = { 'null for text': ['required'] };

export const wordings = {
  filled: string().min(1),
  delivery: mixed().oneOf(DELIVERY),
  thirty: mixed().oneOf(THIRTY),
  textOne: mixed().oneOf(['1']),
  halves: mixed().oneOf([1.5, 2.5]),
  password: string().matches(/[A-Z]/).matches(/\d/),
  letters: string().matches(/^[a-z]+$/i),
  lettersAndDigits: string().matches(/^[a-zA-Z0-9]+$/),
  fromAfternoon: date().min(AFTERNOON),
  untilMidnight: date().max(MIDNIGHT),
  year: number().min(1900),
};
