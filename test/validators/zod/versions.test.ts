import { defineIssue } from 'valingo';
import { localized, validate } from 'valingo/standard';
import { asError, asIssue, fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as mini40 from 'zod-4.0/mini';
import { ZOD_3, ZOD_4 } from './versions.js';

const DAY = new Date('2030-01-15');
const seats = defineIssue('seats', 'Only {left, number} left');
const refuse = () => false;

describe.each([...ZOD_3, ...ZOD_4])('Zod %s', (_, z) => {
  const parse = (schema, a) => z.object({ a: schema }).safeParse({ a }).error.issues;
  const convert = (schema, a) => fromZod(parse(schema, a), { a });
  // An issue of Zod 3 does not hold its pattern.
  const needsDigit = '_zod' in z.string() ? { format: 'needsDigit' } : undefined;
  const tagged = [z.object({ t: z.literal('x'), n: z.number() }), z.object({ t: z.literal('y') })];

  // biome-ignore format: a table, one rule a row
  test.each([
    ['required', z.string(), undefined],
    ['required', z.enum(['S']), undefined],
    ['required', z.literal(1), undefined],
    ['required', z.coerce.number(), undefined],
    ['required', z.coerce.date(), undefined],
    ['required', z.instanceof(File), undefined],
    ['required', z.string().or(z.number()), undefined],
    ['string.type', z.string(), null, { empty: true }],
    ['string.tooShort', z.string().min(8), 'secret', { min: 8 }],
    ['string.tooLong', z.string().max(1), 'secret', { max: 1 }],
    ['string.length', z.string().length(2), 'secret', { length: 2 }],
    ['string.email', z.string().email(), 'secret'],
    ['string.pattern', z.string().regex(/\d/), 'secret', needsDigit],
    ['string.startsWith', z.string().startsWith('a'), 'secret', { prefix: 'a' }],
    ['string.endsWith', z.string().endsWith('a'), 'secret', { suffix: 'a' }],
    ['string.includes', z.string().includes('a', { position: 1 }), 'secret', { text: 'a' }],
    ['number.type', z.number(), Number.NaN],
    ['number.type', z.number().finite(), Infinity],
    ['number.integer', z.number().int().min(5), 1.5],
    ['number.tooSmall', z.number().min(5), 1, { min: 5 }],
    ['number.tooLarge', z.number().max(0), 1, { max: 0 }],
    ['number.notGreater', z.number().positive(), 0, { min: 0 }],
    ['number.notLess', z.bigint().lt(5n), 5n, { max: 5n }],
    ['number.tooSmall', z.bigint().min(5n), 1n, { min: 5n }],
    ['number.multipleOf', z.number().multipleOf(2), 1, { divisor: 2 }],
    ['boolean.type', z.boolean(), 1],
    ['date.type', z.date(), new Date('x')],
    ['date.tooEarly', z.date().min(DAY), new Date(0), { min: DAY }],
    ['date.tooLate', z.date().max(DAY), new Date('2031'), { max: DAY }],
    ['array.tooShort', z.array(z.any()).nonempty(), [], { min: 1 }],
    ['array.length', z.array(z.any()).length(2), [], { length: 2 }],
    ['array.tooLong', z.tuple([z.number()]), [1, 2, 3], { max: 1 }],
    ['array.tooShort', z.set(z.any()).min(1), new Set(), { min: 1 }],
    ['object.type', z.object({}), []],
    ['file.type', z.instanceof(File), 1],
    ['value.forbidden', z.never(), 1],
    ['value.notAllowed', z.enum(['S', 'L']), 'secret', { options: ['S', 'L'] }],
    ['value.notAllowed', z.enum(["it's", 'a | b']), 1, { options: ["it's", 'a | b'] }],
    ['value.notAllowed', z.nativeEnum({ A: -1, B: 2 }), true, { options: [-1, 2] }],
    ['value.notAllowed', z.literal(true), 'secret', { options: [true] }],
    ['value.notAllowed', z.literal('S').or(z.literal('L')), 'secret', { options: ['S', 'L'] }],
    ['value.noMatch', z.string().or(z.number()), true],
    ['invalid', z.string().refine(refuse), 'secret'],
  ])('gives %s, and not Zod’s text (%#)', (code, schema, input, params) => {
    expect(convert(schema, input)).toEqual([{ code, path: 'a', params }]);
  });

  test('names an unknown key, and the field in the right branch of nested unions', () => {
    expect(convert(z.object({}).strict(), { b: 1 })).toEqual([
      { code: 'object.unknownKey', path: 'a.b' },
    ]);
    const nested = z.union([z.string(), z.object({ a: z.union(tagged) })]);
    expect(convert(nested, { a: { t: 'x', n: '' } })).toEqual([
      { code: 'number.type', path: 'a.a.n' },
    ]);
  });

  test('opens a union that went through JSON, and whose path an app has prefixed', () => {
    const sent = JSON.parse(JSON.stringify(parse(z.union(tagged), { t: 'x', n: '' })));
    const prefixed = sent.map((issue) => ({ ...issue, path: ['body', ...issue.path] }));
    expect(fromZod(prefixed)).toEqual([{ code: 'number.type', path: 'body.a.n' }]);
  });

  const addIssue = (message) =>
    z.any().superRefine((_, context) => context.addIssue({ code: 'custom', message }));

  // biome-ignore format: a table, one text a row
  test.each([
    ['Name is required', (text) => z.string().min(1, text), '', 'string.tooShort', { min: 1 }],
    ['Required', (text) => z.string().min(1, text), '', 'string.tooShort', { min: 1 }],
    ['Required field', (message) => z.string().min(1, { message }), '', 'string.tooShort', { min: 1 }],
    ['Invalid email address.', (text) => z.string().email(text), '', 'string.email'],
    ['Invalid email address', (text) => z.string().regex(/@/, text), '', 'string.pattern'],
    ['Invalid regex', (text) => z.string().regex(/@/, text), '', 'string.pattern'],
    ['Invalid string: must have a digit', (text) => z.string().regex(/\d/, text), '', 'string.pattern', needsDigit],
    ['Invalid date of birth', (text) => z.date().max(DAY, text), new Date('2031'), 'date.tooLate', { max: DAY }],
    ['Too small: expected an adult', (text) => z.number().min(18, text), 1, 'number.tooSmall', { min: 18 }],
    ['Number must be greater than your age', (text) => z.number().min(18, text), 1, 'number.tooSmall', { min: 18 }],
    ['String must contain at least 1 digit', (text) => z.string().min(1, text), '', 'string.tooShort', { min: 1 }],
    ['Invalid input: expected a weekday', (text) => z.any().refine(refuse, text), '', 'invalid'],
    ['Invalid date', (text) => z.any().refine(refuse, text), '', 'invalid'],
    ['Invalid option: expected a size', addIssue, '', 'invalid'],
  ])('keeps the author’s text "%s"', (message, build, input, code, params) => {
    expect(convert(build(message), input)).toEqual([{ code, path: 'a', params, message }]);
  });

  test('validate and localized run it, and list the tags of a discriminated union', async () => {
    const schema = z.discriminatedUnion('t', tagged);
    const issue = {
      code: 'value.notAllowed',
      params: { options: ['x', 'y'] },
      message: 'Choose an allowed value: x or y.',
    };
    expect(await validate(schema, { t: 'y' })).toEqual({ success: true, value: { t: 'y' } });
    expect((await validate(schema, { t: 'z' })).issues).toMatchObject([{ ...issue, path: 't' }]);
    expect(localized(schema)['~standard'].validate({ t: 'z' }).issues).toMatchObject([
      { ...issue, path: ['t'] },
    ]);
  });

  test('validate waits for an async schema, and passes on what a callback throws', async () => {
    const { issues } = await validate(
      z.string().refine(async () => false, 'Taken'),
      '',
    );
    expect(issues).toEqual([{ code: 'invalid', path: '', message: 'Taken' }]);
    const broken = z.string().refine(() => JSON.parse('{'));
    await expect(validate(broken, '')).rejects.toThrow(SyntaxError);
  });

  // biome-ignore format: a table, one place a row
  test.each([
    ['a schema', z.string(asError(seats, { left: 3 }))],
    ['params from the input', z.string(asError(seats, ({ input }) => ({ left: input - 2 })))],
    ['a union', z.union([z.string(), z.null()], asError(seats, { left: 3 }))],
    ['refine', z.number().refine(refuse, asError(seats, ({ input }) => ({ left: input - 2 })))],
    ['superRefine', z.number().superRefine((_, context) => context.addIssue(asIssue(seats, { left: 3 })))],
  ])('attaches a key to %s', (_, schema) => {
    expect(convert(schema, 5)).toEqual([{ code: 'seats', path: 'a', params: { left: 3 } }]);
  });

  test('keeps a key inside a union', () => {
    const schema = z.union([z.string(), z.object({ n: z.null(asError(seats, { left: 3 })) })]);
    expect(convert(schema, { n: 1 })).toEqual([
      { code: 'seats', path: 'a.n', params: { left: 3 } },
    ]);
  });
});

describe.each(ZOD_4)('Zod %s alone', (_, z) => {
  test('attaches a key to a built-in check', () => {
    const schema = z.object({
      a: z.number().max(
        3,
        asError(seats, (issue) => ({ left: issue.maximum })),
      ),
    });
    expect(fromZod(schema.safeParse({ a: 5 }).error.issues)).toEqual([
      { code: 'seats', path: 'a', params: { left: 3 } },
    ]);
  });

  test('keeps a text for a choice that starts like Zod’s', () => {
    const message = 'Invalid input: expected yes';
    expect(fromZod(z.literal('y', message).safeParse('n').error.issues)).toMatchObject([
      { message },
    ]);
  });
});

test('Zod Mini 4.0 runs through validate', async () => {
  const schema = mini40.discriminatedUnion('t', [mini40.object({ t: mini40.literal('x') })]);
  expect((await validate(schema, { t: 1 })).issues).toMatchObject([
    { code: 'value.notAllowed', params: { options: ['x'] } },
  ]);
});
