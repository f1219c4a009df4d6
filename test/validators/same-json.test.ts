import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import * as v from 'valibot';
import { createLocalizer, localize } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import de from '../../locales/de.json';

type Schemas = [valibot: v.GenericSchema, zod: z.ZodType, ajv: object];
type Row = [
  mistake: string,
  ...Schemas,
  value: unknown,
  code: string,
  params?: object,
  at?: string,
];

const ABSENT = Symbol('absent');
const text = (action: v.GenericValidation<string>) => v.pipe(v.string(), action);
const number = (action: v.GenericValidation<number>) => v.pipe(v.number(), action);
const list = (action: v.GenericValidation<unknown[]>) => v.pipe(v.array(v.unknown()), action);
const anyList = z.array(z.unknown());
const STRING = { type: 'string' };
const NUMBER = { type: 'number' };
const format = (name: string) => ({ type: 'string', format: name });
const object = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
});

const size: Schemas = [
  v.union([v.number(), v.object({ w: v.number() })]),
  z.union([z.number(), z.object({ w: z.number() })]),
  { anyOf: [NUMBER, object({ w: NUMBER })] },
];
const payment: Schemas = [
  v.variant('type', [
    v.object({ type: v.literal('card'), number: v.string() }),
    v.object({ type: v.literal('bank'), iban: v.string() }),
  ]),
  z.discriminatedUnion('type', [
    z.object({ type: z.literal('card'), number: z.string() }),
    z.object({ type: z.literal('bank'), iban: z.string() }),
  ]),
  {
    oneOf: [
      object({ type: { const: 'card' }, number: STRING }),
      object({ type: { const: 'bank' }, iban: STRING }),
    ],
  },
];
const color: Schemas = [
  v.picklist(['red', 'blue']),
  z.enum(['red', 'blue']),
  { type: 'string', enum: ['red', 'blue'] },
];
const stringOrNumber: Schemas = [
  v.union([v.string(), v.number()]),
  z.union([z.string(), z.number()]),
  { anyOf: [STRING, NUMBER] },
];
const integer: Schemas = [number(v.integer()), z.int(), { type: 'integer' }];

// biome-ignore format: a table, one mistake a row
const ROWS: Row[] = [
  ['absent text', v.string(), z.string(), STRING, ABSENT, 'required'],
  ['undefined text', v.string(), z.string(), STRING, undefined, 'required'],
  ['an absent choice', ...color, ABSENT, 'required'],
  ['an absent union', ...stringOrNumber, ABSENT, 'required'],
  ['an absent inner field', v.object({ a: v.string() }), z.object({ a: z.string() }), object({ a: STRING }), {}, 'required', undefined, 'field.a'],
  ['null for text', v.string(), z.string(), STRING, null, 'string.type'],
  ['a number for nullable text', v.nullable(v.string()), z.string().nullable(), { type: ['string', 'null'] }, 1, 'string.type'],
  ['text for a number', v.number(), z.number(), NUMBER, '1', 'number.type'],
  ['text for a whole number', ...integer, 'x', 'number.type'],
  ['a fraction', ...integer, 1.5, 'number.integer'],
  ['text for a boolean', v.boolean(), z.boolean(), { type: 'boolean' }, 'yes', 'boolean.type'],
  ['text for a list', v.array(v.string()), z.array(z.string()).min(3), { type: 'array' }, 'x', 'array.type'],
  ['text for an object', v.object({}), z.object({}), { type: 'object' }, 'x', 'object.type'],
  ['a value for null', v.null(), z.null(), { type: 'null' }, 1, 'value.forbidden'],
  ['short text', text(v.minLength(3)), z.string().min(3), { ...STRING, minLength: 3 }, 'ab', 'string.tooShort', { min: 3 }],
  ['long text', text(v.maxLength(1)), z.string().max(1), { ...STRING, maxLength: 1 }, 'ab', 'string.tooLong', { max: 1 }],
  ['a missed pattern', text(v.regex(/^a/)), z.string().regex(/^a/), { ...STRING, pattern: '^a' }, 'b', 'string.pattern'],
  ['a bad email address', text(v.email()), z.email(), format('email'), 'x', 'string.email'],
  ['a bad URL', text(v.url()), z.url(), format('uri'), 'x', 'string.url'],
  ['a bad UUID', text(v.uuid()), z.uuid(), format('uuid'), 'x', 'string.uuid'],
  ['a bad IPv4 address', text(v.ipv4()), z.ipv4(), format('ipv4'), 'x', 'string.ipv4'],
  ['a bad IPv6 address', text(v.ipv6()), z.ipv6(), format('ipv6'), 'x', 'string.ipv6'],
  ['a bad domain', text(v.domain()), z.hostname(), format('hostname'), '!', 'string.domain'],
  ['a bad day', text(v.isoDate()), z.iso.date(), format('date'), 'x', 'string.date'],
  ['a bad time', text(v.isoTime()), z.iso.time(), format('time'), 'x', 'string.time'],
  ['a bad timestamp', text(v.isoTimestamp()), z.iso.datetime(), format('date-time'), 'x', 'string.dateTime'],
  ['bad Base64', text(v.base64()), z.base64(), format('byte'), '!', 'string.base64'],
  ['a small number', number(v.minValue(0.0001)), z.number().min(0.0001), { ...NUMBER, minimum: 0.0001 }, 0, 'number.tooSmall', { min: 0.0001 }],
  ['a large number', number(v.maxValue(1000)), z.number().max(1000), { ...NUMBER, maximum: 1000 }, 1001, 'number.tooLarge', { max: 1000 }],
  ['a number on an open lower limit', number(v.gtValue(0)), z.number().positive(), { ...NUMBER, exclusiveMinimum: 0 }, 0, 'number.notGreater', { min: 0 }],
  ['a number on an open upper limit', number(v.ltValue(5)), z.number().lt(5), { ...NUMBER, exclusiveMaximum: 5 }, 5, 'number.notLess', { max: 5 }],
  ['a number between steps', number(v.multipleOf(5)), z.number().multipleOf(5), { ...NUMBER, multipleOf: 5 }, 7, 'number.multipleOf', { divisor: 5 }],
  ['a short list', list(v.minLength(2)), anyList.min(2), { type: 'array', minItems: 2 }, [1], 'array.tooShort', { min: 2 }],
  ['an empty list', list(v.nonEmpty()), anyList.nonempty(), { type: 'array', minItems: 1 }, [], 'array.tooShort', { min: 1 }],
  ['a long list', list(v.maxLength(1)), anyList.max(1), { type: 'array', maxItems: 1 }, [1, 2], 'array.tooLong', { max: 1 }],
  ['a long tuple', v.strictTuple([v.number()]), z.tuple([z.number()]), { type: 'array', prefixItems: [NUMBER], items: false }, [1, 2], 'array.tooLong', { max: 1 }],
  ['a wrong item', v.array(v.string()), z.array(z.string()), { type: 'array', items: STRING }, ['a', 1], 'string.type', undefined, 'field.1'],
  ['a wrong choice', ...color, 'green', 'value.notAllowed', { options: ['red', 'blue'] }],
  ['a number for a choice', ...color, 1, 'value.notAllowed', { options: ['red', 'blue'] }],
  ['a wrong literal', v.literal(true), z.literal(true), { const: true }, false, 'value.notAllowed', { options: [true] }],
  ['none of two literals', v.union([v.literal('a'), v.literal(2)]), z.union([z.literal('a'), z.literal(2)]), { anyOf: [{ ...STRING, const: 'a' }, { ...NUMBER, const: 2 }] }, 'b', 'value.notAllowed', { options: ['a', 2] }],
  ['neither of two kinds', ...stringOrNumber, true, 'value.noMatch'],
  ['a slip in the closest branch', ...size, { w: 'x' }, 'number.type', undefined, 'field.w'],
  ['a gap in the closest branch', ...size, {}, 'required', undefined, 'field.w'],
  ['a wrong tag', ...payment, { type: 'cash' }, 'value.notAllowed', { options: ['card', 'bank'] }, 'field.type'],
  ['an absent tag', ...payment, {}, 'required', undefined, 'field.type'],
  ['a gap under the right tag', ...payment, { type: 'bank' }, 'required', undefined, 'field.iban'],
  ['text for a tagged union', ...payment, 'card', 'object.type'],
  ['an unknown key', v.strictObject({}), z.strictObject({}), { type: 'object', additionalProperties: false }, { x: 1 }, 'object.unknownKey', undefined, 'field.x'],
  ['a wrong value under an odd key', v.record(v.string(), v.number()), z.record(z.string(), z.number()), { type: 'object', additionalProperties: NUMBER }, { 'a.b/~1\\': 'x' }, 'number.type', undefined, 'field.a\\.b/~1\\\\'],
  ['a short key', v.record(text(v.minLength(2)), v.number()), z.record(z.string().min(2), z.number()), { type: 'object', propertyNames: { minLength: 2 } }, { a: 1 }, 'string.tooShort', { min: 2 }, 'field.a'],
];

const ajv = addFormats(new Ajv2020({ allErrors: true, strict: false }));
const localizer = createLocalizer({ catalogs: { de } });

describe('Valibot, Zod and Ajv give the same JSON', () => {
  test.each(ROWS)('for %s', (_, valibot, zod, jsonSchema, value, code, params, path = 'field') => {
    const input = value === ABSENT ? {} : { field: value };
    const check = ajv.compile(object({ field: jsonSchema }));
    check(input);
    const [first, ...others] = [
      fromValibot(v.safeParse(v.object({ field: valibot }), input).issues),
      fromZod(z.object({ field: zod }).safeParse(input).error?.issues, input),
      fromAjv(check.errors, input),
    ].map((issues) => JSON.stringify(localize(issues, { localizer, locale: 'de' })));

    expect(JSON.parse(first as string)).toEqual([
      {
        path,
        code,
        params,
        message: expect.any(String),
        usedLanguage: 'de',
        expectedLanguage: 'de',
      },
    ]);
    expect(others).toEqual([first, first]);
  });
});
