import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { fromAjv } from 'valingo/ajv';
import { JSON_SCHEMA_WORDINGS } from '../mistakes.js';

const ajv = addFormats(new Ajv2020({ allErrors: true, strict: false }));
const STRING = { type: 'string' };
const NUMBER = { type: 'number' };
const format = (name: string) => ({ type: 'string', format: name });
const object = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});

export function check(field: object, input: object) {
  const validate = ajv.compile(object({ field }));
  validate(input);
  return fromAjv(validate.errors, input);
}

export const schemas = {
  text: STRING,
  nullableText: { type: ['string', 'null'] },
  number: NUMBER,
  integer: { type: 'integer' },
  boolean: { type: 'boolean' },
  onlyNull: { type: 'null' },
  textMin3: { ...STRING, minLength: 3 },
  textMax1: { ...STRING, maxLength: 1 },
  patternA: { ...STRING, pattern: '^a' },
  email: format('email'),
  url: format('uri'),
  uuid: format('uuid'),
  ipv4: format('ipv4'),
  ipv6: format('ipv6'),
  domain: format('hostname'),
  day: format('date'),
  time: format('time'),
  timestamp: format('date-time'),
  base64: format('byte'),
  atLeastTenThousandth: { ...NUMBER, minimum: 0.0001 },
  atMost1000: { ...NUMBER, maximum: 1000 },
  above0: { ...NUMBER, exclusiveMinimum: 0 },
  below5: { ...NUMBER, exclusiveMaximum: 5 },
  multipleOf5: { ...NUMBER, multipleOf: 5 },
  listMin2: { type: 'array', minItems: 2 },
  nonEmptyList: { type: 'array', minItems: 1 },
  listMax1: { type: 'array', maxItems: 1 },
  listOfTexts: { type: 'array', items: STRING },
  tupleOfOneNumber: { type: 'array', prefixItems: [NUMBER], items: false },
  objectWithTextA: object({ a: STRING }),
  strictEmptyObject: { type: 'object', additionalProperties: false },
  recordOfNumbers: { type: 'object', additionalProperties: NUMBER },
  recordWithKeysMin2: { type: 'object', propertyNames: { minLength: 2 } },
  redOrBlue: { ...STRING, enum: ['red', 'blue'] },
  onlyTrue: { const: true },
  literalAOr2: {
    anyOf: [
      { ...STRING, const: 'a' },
      { ...NUMBER, const: 2 },
    ],
  },
  textOrNumber: { anyOf: [STRING, NUMBER] },
  numberOrSize: { anyOf: [NUMBER, object({ w: NUMBER })] },
  payment: {
    oneOf: [
      object({ type: { const: 'card' }, number: STRING }),
      object({ type: { const: 'bank' }, iban: STRING }),
    ],
  },
};

export const wordings = JSON_SCHEMA_WORDINGS;
