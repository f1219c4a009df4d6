import { fromZod } from 'valingo/zod';
import * as z from 'zod';
import { AFTERNOON, DELIVERY, MIDNIGHT, THIRTY } from '../mistakes.js';

const anyList = z.array(z.unknown());

export const check = (field: z.ZodType, input: object) =>
  fromZod(z.object({ field }).safeParse(input).error?.issues, input);

export const schemas = {
  text: z.string(),
  nullableText: z.string().nullable(),
  number: z.number(),
  integer: z.int(),
  boolean: z.boolean(),
  onlyNull: z.null(),
  textMin3: z.string().min(3),
  textMax1: z.string().max(1),
  patternA: z.string().regex(/^a/),
  email: z.email(),
  url: z.url(),
  uuid: z.uuid(),
  ipv4: z.ipv4(),
  ipv6: z.ipv6(),
  domain: z.hostname(),
  day: z.iso.date(),
  time: z.iso.time(),
  timestamp: z.iso.datetime(),
  base64: z.base64(),
  atLeastTenThousandth: z.number().min(0.0001),
  atMost1000: z.number().max(1000),
  above0: z.number().positive(),
  below5: z.number().lt(5),
  multipleOf5: z.number().multipleOf(5),
  listMin2: anyList.min(2),
  nonEmptyList: anyList.nonempty(),
  listMax1: anyList.max(1),
  listOfTexts: z.array(z.string()),
  tupleOfOneNumber: z.tuple([z.number()]),
  objectWithTextA: z.object({ a: z.string() }),
  strictEmptyObject: z.strictObject({}),
  recordOfNumbers: z.record(z.string(), z.number()),
  recordWithKeysMin2: z.record(z.string().min(2), z.number()),
  redOrBlue: z.enum(['red', 'blue']),
  onlyTrue: z.literal(true),
  literalAOr2: z.union([z.literal('a'), z.literal(2)]),
  textOrNumber: z.union([z.string(), z.number()]),
  numberOrSize: z.union([z.number(), z.object({ w: z.number() })]),
  payment: z.discriminatedUnion('type', [
    z.object({ type: z.literal('card'), number: z.string() }),
    z.object({ type: z.literal('bank'), iban: z.string() }),
  ]),
};

export const wordings = {
  filled: z.string().min(1),
  delivery: z.enum(DELIVERY),
  thirty: z.enum(THIRTY),
  textOne: z.literal('1'),
  halves: z.literal([1.5, 2.5]),
  password: z.string().regex(/[A-Z]/).regex(/\d/),
  letters: z.string().regex(/^[a-z]+$/i),
  lettersAndDigits: z.string().regex(/^[a-zA-Z0-9]+$/),
  fromAfternoon: z.date().min(AFTERNOON),
  untilMidnight: z.date().max(MIDNIGHT),
  year: z.number().min(1900),
  shortKeys: z.record(z.string().max(3), z.string()),
  contact: z.xor([z.object({ email: z.string() }), z.object({ phone: z.string() })]),
  ftpUrl: z.url({ protocol: /^ftp$/ }),
  file: z.file().min(1),
};
