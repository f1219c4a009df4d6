import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { type } from 'arktype';
import { Hono } from 'hono';
import * as v from 'valibot';
import { createLocalizer, localize, withLocale } from 'valingo';
import { localized, validate } from 'valingo/standard';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { fromStandard } from '../../../src/validators/standard/from-standard.js';

const localizer = createLocalizer({
  catalogs: { de: { required: 'Pflichtfeld' }, fr: { required: 'Obligatoire' } },
});
const Guests = v.object({ guests: v.array(v.object({ name: v.string() })) });
const ZodGuests = z.object({ guests: z.array(z.object({ name: z.string() })) });
const INPUT = { guests: [{}] };
const GERMAN = {
  path: 'guests.0.name',
  code: 'required',
  message: 'Pflichtfeld',
  usedLanguage: 'de',
  expectedLanguage: 'de',
};
const run = (schema, input) => schema['~standard'].validate(input);

describe('validate', () => {
  test('resolves to the schema’s output', async () => {
    expect(await validate(z.string().trim(), ' a ')).toEqual({ success: true, value: 'a' });
  });

  test.each([
    ['Valibot', Guests],
    ['Zod', ZodGuests],
    [
      'an async schema',
      v.pipeAsync(
        Guests,
        v.checkAsync(async () => true),
      ),
    ],
    ['a localized schema', localized(Guests)],
  ])('localizes the issues of %s', async (_, schema) => {
    expect(await validate(schema, INPUT, { localizer, locale: 'de' })).toEqual({
      success: false,
      issues: [GERMAN],
    });
  });

  test('knows that an undefined input is missing', async () => {
    expect((await validate(z.enum(['a']), undefined)).issues[0].code).toBe('required');
  });

  test('keeps the message and path of an unknown vendor, under invalid', async () => {
    const schema = type({ 'a.b': 'number[]' });
    const input = { 'a.b': ['x'] };
    expect((await validate(schema, input)).issues).toEqual([
      { path: 'a\\.b.0', code: 'invalid', message: run(schema, input).issues[0].message },
    ]);
  });

  test('rejects what is no schema, and says what to do', async () => {
    await expect(validate({ type: 'string' }, '')).rejects.toThrow(
      'validate: expected a Standard Schema, such as a Valibot or Zod schema, not an object.',
    );
  });
});

describe('localized', () => {
  test('answers at once, in the scope’s language, with keys for a path', () => {
    const result = withLocale({ localizer, locale: 'de' }, () => run(localized(Guests), INPUT));
    expect(result).toEqual({
      issues: [{ ...GERMAN, path: ['guests', 0, 'name'], vendor: 'valingo' }],
    });
  });

  test('gives issues that localize rewrites in another language, at their paths', () => {
    const { issues } = run(localized(Guests, { localizer, locale: 'fr' }), INPUT);
    expect(localize(issues, { localizer, locale: 'de' })).toEqual([GERMAN]);
  });

  test('keeps digits that are the key of an object as text', () => {
    const { issues } = run(localized(z.record(z.string(), z.number())), { 7: '', 'a.b': '' });
    expect(issues.map(({ path }) => path)).toEqual([['7'], ['a.b']]);
  });

  test('passes on the output', () => {
    expect(run(localized(z.coerce.number()), '5')).toEqual({ value: 5 });
  });

  test('takes the options of localize', () => {
    const { issues } = run(localized(Guests, { localizer, locale: 'fr' }), INPUT);
    expect(issues[0].message).toBe('Obligatoire');
  });

  test('keeps the vendor’s JSON Schema', () => {
    const { jsonSchema } = localized(z.string())['~standard'];
    expect(jsonSchema.input({ target: 'draft-07' })).toMatchObject({ type: 'string' });
  });

  test('refuses a wrong schema or option at set-up', () => {
    expect(() => localized(undefined)).toThrow('localized: expected a Standard Schema');
    expect(() => localized(Guests, { lang: 'de' })).toThrow('there is no option "lang"');
  });

  test('gives each of two concurrent tRPC calls its own language', async () => {
    const t = initTRPC.create();
    const schema = localized(
      v.pipeAsync(
        Guests,
        v.checkAsync(async () => true),
      ),
    );
    const caller = t
      .router({ book: t.procedure.input(schema).mutation(() => 'ok') })
      .createCaller({});
    const errors = await Promise.all(
      ['de', 'fr'].map((locale) =>
        withLocale({ localizer, locale }, () => caller.book(INPUT).catch((error) => error)),
      ),
    );
    expect(errors).toMatchObject([
      { code: 'BAD_REQUEST', message: 'Pflichtfeld', cause: { issues: [{ code: 'required' }] } },
      { code: 'BAD_REQUEST', message: 'Obligatoire' },
    ]);
  });

  test('answers through Hono’s validator in the request’s language', async () => {
    const app = new Hono()
      .use((c, next) => withLocale({ localizer, locale: c.req.header('accept-language') }, next))
      .post('/', sValidator('json', localized(ZodGuests)), (c) => c.text('ok'));
    const response = await app.request('/', {
      method: 'POST',
      headers: { 'accept-language': 'de', 'content-type': 'application/json' },
      body: JSON.stringify(INPUT),
    });
    expect(response.status).toBe(400);
    expect((await response.json()).error).toMatchObject([
      { code: 'required', message: 'Pflichtfeld' },
    ]);
  });
});

describe('fromStandard', () => {
  test('tells the vendors apart by the shape of each issue', () => {
    const schemas = [Guests, ZodGuests, localized(Guests), type({ other: 'string' })];
    const issues = schemas.flatMap((schema) => [...run(schema, INPUT).issues]);
    expect(localize(fromStandard(issues), { localizer, locale: 'de' })).toEqual([
      GERMAN,
      GERMAN,
      GERMAN,
      { path: 'other', code: 'invalid', message: issues[3].message, expectedLanguage: 'de' },
    ]);
  });

  test('keeps the code beside an author’s text from a localized schema', () => {
    const { issues } = run(localized(z.email('Your email?')), 'x');
    expect(localize(fromStandard(JSON.parse(JSON.stringify(issues))))).toEqual([
      { path: '', code: 'string.email', message: 'Your email?' },
    ]);
  });

  test('makes a malformed issue invalid at the best path known', () => {
    expect(fromStandard([null, { message: 1, path: [{ key: 'a' }, Symbol('s'), 'b'] }])).toEqual([
      { code: 'invalid', path: '' },
      { code: 'invalid', path: 'a' },
    ]);
  });
});
