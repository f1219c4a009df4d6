import Joi from 'joi';
import { fromJoi } from 'valingo/joi';
import { AFTERNOON, DELIVERY, type Differences, MIDNIGHT, THIRTY } from '../mistakes.js';

const OPTIONS = { abortEarly: false, convert: false, presence: 'required' } as const;

export const check = (field: Joi.Schema, input: object) =>
  fromJoi(Joi.object({ field }).validate(input, OPTIONS).error);

export const schemas = {
  text: Joi.string(),
  nullableText: Joi.string().allow(null),
  number: Joi.number(),
  integer: Joi.number().integer(),
  boolean: Joi.boolean(),
  onlyNull: Joi.valid(null),
  textMin3: Joi.string().min(3),
  textMax1: Joi.string().max(1),
  patternA: Joi.string().pattern(/^a/),
  email: Joi.string().email(),
  url: Joi.string().uri(),
  uuid: Joi.string().uuid(),
  ipv4: Joi.string().ip({ version: 'ipv4' }),
  ipv6: Joi.string().ip({ version: 'ipv6' }),
  domain: Joi.string().domain(),
  day: Joi.string().isoDate(),
  base64: Joi.string().base64(),
  atLeastTenThousandth: Joi.number().min(0.0001),
  atMost1000: Joi.number().max(1000),
  above0: Joi.number().positive(),
  below5: Joi.number().less(5),
  multipleOf5: Joi.number().multiple(5),
  listMin2: Joi.array().min(2),
  nonEmptyList: Joi.array().min(1),
  listMax1: Joi.array().max(1),
  listOfTexts: Joi.array().items(Joi.string()),
  tupleOfOneNumber: Joi.array().ordered(Joi.number()),
  objectWithTextA: Joi.object({ a: Joi.string() }),
  strictEmptyObject: Joi.object({}),
  recordOfNumbers: Joi.object().pattern(Joi.string(), Joi.number()),
  recordWithKeysMin2: Joi.object().pattern(Joi.string().min(2), Joi.number()),
  redOrBlue: Joi.string().valid('red', 'blue'),
  onlyTrue: Joi.valid(true),
  literalAOr2: Joi.alternatives(Joi.valid('a'), Joi.valid(2)),
  textOrNumber: Joi.alternatives(Joi.string(), Joi.number()),
  numberOrSize: Joi.alternatives(Joi.number(), Joi.object({ w: Joi.number() })),
  // Without `match`, Joi does not say which branch a detail is from.
  payment: Joi.alternatives(
    Joi.object({ type: 'card', number: Joi.string() }),
    Joi.object({ type: 'bank', iban: Joi.string() }),
  ).match('one'),
};

export const lacks = ['time', 'timestamp'];

export const differences: Differences = {
  'a short key': ['object.unknownKey', undefined, 'field.a'],
};

export const wordings = {
  filled: Joi.string(),
  delivery: Joi.valid(...DELIVERY),
  thirty: Joi.valid(...THIRTY),
  textOne: Joi.valid('1'),
  halves: Joi.valid(1.5, 2.5),
  password: Joi.string().pattern(/[A-Z]/).pattern(/\d/, 'digit'),
  letters: Joi.string().pattern(/^[a-z]+$/i),
  lettersAndDigits: Joi.string().alphanum(),
  fromAfternoon: Joi.date().min(AFTERNOON),
  untilMidnight: Joi.date().max(MIDNIGHT),
  year: Joi.number().min(1900),
  contact: Joi.object().xor('email', 'phone'),
  ftpUrl: Joi.string().uri({ scheme: 'ftp' }),
};
