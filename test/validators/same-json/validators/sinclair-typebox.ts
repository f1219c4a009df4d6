import { FormatRegistry, type TSchema, Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import Format from 'typebox/format';
import { fromTypeBox } from 'valingo/typebox';
import { listSchemas } from '../../typebox/schemas.js';
import { AFTERNOON, DELIVERY, MIDNIGHT, THIRTY } from '../mistakes.js';

// This package leaves it to the app to say what each format is.
for (const [name, isValid] of Format.Entries()) FormatRegistry.Set(name, isValid);

export const check = (field: TSchema, input: object) =>
  fromTypeBox(Value.Errors(Type.Object({ field }), input));

export const schemas = listSchemas(Type);

export const lacks = ['base64', 'recordWithKeysMin2'];

const literals = (values: readonly (string | number)[]) =>
  Type.Union(values.map((value) => Type.Literal(value)));

export const wordings = {
  filled: Type.String({ minLength: 1 }),
  delivery: literals(DELIVERY),
  thirty: literals(THIRTY),
  textOne: Type.Literal('1'),
  halves: literals([1.5, 2.5]),
  password: Type.Intersect([Type.String({ pattern: '[A-Z]' }), Type.String({ pattern: '\\d' })]),
  letters: Type.RegExp(/^[a-z]+$/i),
  lettersAndDigits: Type.String({ pattern: '^[a-zA-Z0-9]+$' }),
  fromAfternoon: Type.Date({ minimumTimestamp: +AFTERNOON }),
  untilMidnight: Type.Date({ maximumTimestamp: +MIDNIGHT }),
  year: Type.Number({ minimum: 1900 }),
  pointer: Type.String({ format: 'json-pointer' }),
  contact: Type.Union([
    Type.Object({ email: Type.String() }),
    Type.Object({ phone: Type.String() }),
  ]),
};
