import vine from '@vinejs/vine';
import type { SchemaTypes } from '@vinejs/vine/types';
import { type Issue, registerAdapter } from 'valingo';
import { validate } from 'valingo/standard';
import { vineAdapter } from 'valingo/vine';
import { DELIVERY, type Differences, THIRTY } from '../mistakes.js';

registerAdapter(vineAdapter);

export async function check(field: SchemaTypes, input: object): Promise<Issue[]> {
  const { issues } = await validate(vine.compile(vine.object({ field })), input);
  return issues.map(({ code, path, params }) => ({ code, path, params }));
}

const number = () => vine.number({ strict: true });
const anyList = () => vine.array(vine.any());
const isType = (name: string) => (value: { type?: unknown }) => value.type === name;

export const schemas = {
  text: vine.string(),
  nullableText: vine.string().nullable(),
  number: number(),
  integer: number().withoutDecimals(),
  boolean: vine.boolean(),
  textMin3: vine.string().minLength(3),
  textMax1: vine.string().maxLength(1),
  patternA: vine.string().regex(/^a/),
  email: vine.string().email(),
  url: vine.string().url(),
  uuid: vine.string().uuid(),
  ipv4: vine.string().ipAddress(4),
  ipv6: vine.string().ipAddress(6),
  atLeastTenThousandth: number().min(0.0001),
  atMost1000: number().max(1000),
  above0: number().positive(),
  listMin2: anyList().minLength(2),
  nonEmptyList: anyList().notEmpty(),
  listMax1: anyList().maxLength(1),
  listOfTexts: vine.array(vine.string()),
  objectWithTextA: vine.object({ a: vine.string() }),
  recordOfNumbers: vine.record(number()),
  redOrBlue: vine.enum(['red', 'blue']),
  onlyTrue: vine.literal(true),
  literalAOr2: vine.enum(['a', 2]),
  textOrNumber: vine.unionOfTypes([vine.string(), number()]),
  numberOrSize: vine.unionOfTypes([number(), vine.object({ w: number() })]),
  payment: vine
    .object({ type: vine.enum(['card', 'bank']) })
    .merge(
      vine.group([
        vine.group.if(isType('card'), { number: vine.string() }),
        vine.group.if(isType('bank'), { iban: vine.string() }),
        vine.group.else({}),
      ]),
    ),
};

export const lacks = [
  ...['onlyNull', 'domain', 'day', 'time', 'timestamp', 'base64', 'below5', 'multipleOf5'],
  ...['tupleOfOneNumber', 'strictEmptyObject', 'recordWithKeysMin2'],
];

export const differences: Differences = {
  'null for text': ['required'],
  // `true` counts as numeric when a branch is picked.
  'neither of two kinds': ['number.type'],
  'a bad IPv4 address': ['string.ip'],
  'a bad IPv6 address': ['string.ip'],
};

export const wordings = {
  filled: vine.string().minLength(1),
  delivery: vine.enum(DELIVERY),
  thirty: vine.enum(THIRTY),
  halves: vine.enum([1.5, 2.5]),
  password: vine.string().regex(/[A-Z]/).regex(/\d/).bail(false),
  letters: vine.string().alpha(),
  lettersAndDigits: vine.string().alphaNumeric(),
  year: number().min(1900),
  ftpUrl: vine.string().url({ protocols: ['ftp'] }),
};
