import * as v from 'valibot';
import { fromValibot } from 'valingo/valibot';
import { AFTERNOON, DELIVERY, MIDNIGHT, THIRTY } from '../mistakes.js';

const text = (action: v.GenericValidation<string>) => v.pipe(v.string(), action);
const number = (action: v.GenericValidation<number>) => v.pipe(v.number(), action);
const list = (action: v.GenericValidation<unknown[]>) => v.pipe(v.array(v.unknown()), action);

export const check = (field: v.GenericSchema, input: object) =>
  fromValibot(v.safeParse(v.object({ field }), input).issues);

export const schemas = {
  text: v.string(),
  nullableText: v.nullable(v.string()),
  number: v.number(),
  integer: number(v.integer()),
  boolean: v.boolean(),
  onlyNull: v.null(),
  textMin3: text(v.minLength(3)),
  textMax1: text(v.maxLength(1)),
  patternA: text(v.regex(/^a/)),
  email: text(v.email()),
  url: text(v.url()),
  uuid: text(v.uuid()),
  ipv4: text(v.ipv4()),
  ipv6: text(v.ipv6()),
  domain: text(v.domain()),
  day: text(v.isoDate()),
  time: text(v.isoTime()),
  timestamp: text(v.isoTimestamp()),
  base64: text(v.base64()),
  atLeastTenThousandth: number(v.minValue(0.0001)),
  atMost1000: number(v.maxValue(1000)),
  above0: number(v.gtValue(0)),
  below5: number(v.ltValue(5)),
  multipleOf5: number(v.multipleOf(5)),
  listMin2: list(v.minLength(2)),
  nonEmptyList: list(v.nonEmpty()),
  listMax1: list(v.maxLength(1)),
  listOfTexts: v.array(v.string()),
  tupleOfOneNumber: v.strictTuple([v.number()]),
  objectWithTextA: v.object({ a: v.string() }),
  strictEmptyObject: v.strictObject({}),
  recordOfNumbers: v.record(v.string(), v.number()),
  recordWithKeysMin2: v.record(text(v.minLength(2)), v.number()),
  redOrBlue: v.picklist(['red', 'blue']),
  onlyTrue: v.literal(true),
  literalAOr2: v.union([v.literal('a'), v.literal(2)]),
  textOrNumber: v.union([v.string(), v.number()]),
  numberOrSize: v.union([v.number(), v.object({ w: v.number() })]),
  payment: v.variant('type', [
    v.object({ type: v.literal('card'), number: v.string() }),
    v.object({ type: v.literal('bank'), iban: v.string() }),
  ]),
};

export const wordings = {
  filled: text(v.minLength(1)),
  delivery: v.picklist(DELIVERY),
  thirty: v.picklist(THIRTY),
  textOne: v.literal('1'),
  halves: v.picklist([1.5, 2.5]),
  password: v.pipe(v.string(), v.regex(/[A-Z]/), v.regex(/\d/)),
  letters: text(v.regex(/^[a-z]+$/i)),
  lettersAndDigits: text(v.regex(/^[a-zA-Z0-9]+$/)),
  fromAfternoon: v.pipe(v.date(), v.minValue(AFTERNOON)),
  untilMidnight: v.pipe(v.date(), v.maxValue(MIDNIGHT)),
  year: number(v.minValue(1900)),
  shortKeys: v.record(text(v.maxLength(3)), v.string()),
  file: v.pipe(v.file(), v.minSize(1)),
};
