import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import * as v from 'valibot';
import { currentLocale, setLocale, ValidationError, withLocale } from 'valingo';
import { localized } from 'valingo/standard';
import { errorFormatter, localeMiddleware } from 'valingo/trpc';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Guest } from './dist/guest.ts';
import { router } from './dist/trpc.ts';
import { readFieldErrors } from './dist/trpc-client.ts';
import { BAD_GUEST, GERMAN_ERRORS, GUEST, listen, REFUSAL, REFUSED_GUEST } from './fixtures.js';

const headers = { 'accept-language': 'de' };
const createContext = ({ req }) => ({ req });
const t = initTRPC.create({ errorFormatter: errorFormatter(), isDev: true });
const scoped = t.procedure.use(localeMiddleware());
const createError = () => new ValidationError([{ code: 'invalid', path: 'name' }]);
const refuse = () => Promise.reject(createError());

async function connect(procedures, options) {
  const server = createHTTPServer({ router: t.router(procedures), createContext, ...options });
  return createTRPCClient({ links: [httpBatchLink({ url: await listen(server), headers })] });
}

const failure = async (procedure, input, options) =>
  (await connect({ procedure }, options)).procedure.query(input).catch((error) => error);

it('gives the client of the docs every field’s error, through the Fetch adapter', async () => {
  const fetch = (url, init) =>
    fetchRequestHandler({ endpoint: '', req: new Request(url, init), router, createContext });
  const link = httpBatchLink({ url: 'http://127.0.0.1', headers, fetch });
  const { addGuest } = createTRPCClient({ links: [link] });
  const [bad, refused, good] = await Promise.all(
    [BAD_GUEST, REFUSED_GUEST, GUEST].map((guest) =>
      addGuest.mutate(guest).catch((error) => error),
    ),
  );
  expect(Object.keys(readFieldErrors(bad))).toEqual(['name', 'email']);
  expect(bad.data.problem.errors).toMatchObject(GERMAN_ERRORS);
  expect(refused.data.problem.errors).toMatchObject(REFUSAL);
  expect(good).toEqual(GUEST);
});

describe.each([
  ['with the middleware', scoped],
  ['with the formatter alone', t.procedure],
])('%s', (_, procedure) => {
  const ValibotGuest = v.object({
    name: v.pipe(v.string(), v.minLength(2)),
    email: v.pipe(v.string(), v.email()),
  });

  it.each([
    ['Zod', Guest],
    ['Valibot', ValibotGuest],
    ['localized', localized(ValibotGuest)],
  ])('lists each error of an input of %s, and no submitted value', async (_, schema) => {
    const { shape } = await failure(
      procedure.input(schema).query(() => 1),
      BAD_GUEST,
    );
    expect(shape.data).toMatchObject({
      code: 'BAD_REQUEST',
      problem: { status: 400, errors: GERMAN_ERRORS },
    });
    expect(shape.data.problem.errors.map(({ path }) => path)).toEqual(['name', 'email']);
    expect(shape.message).toBe(shape.data.problem.title);
    expect(JSON.stringify(shape)).not.toContain('hunter2');
  });

  it('makes a ValidationError a client error', async () => {
    expect((await failure(procedure.query(refuse))).shape).toMatchObject({
      code: -32600,
      data: { code: 'BAD_REQUEST', httpStatus: 400, problem: { errors: REFUSAL } },
    });
  });

  it('keeps the code and message of the app’s own client error', async () => {
    const error = new TRPCError({ code: 'CONFLICT', message: 'Taken', cause: createError() });
    expect((await failure(procedure.query(() => Promise.reject(error)))).shape).toMatchObject({
      message: 'Taken',
      data: { code: 'CONFLICT', problem: { status: 409, errors: REFUSAL } },
    });
  });

  it.each([
    ['an invalid output', procedure.output(localized(Guest)).query(() => ({}))],
    ['a parse of the app’s own data', procedure.query(() => Guest.parse({}))],
    [
      'the app’s own 500',
      procedure.query(() =>
        Promise.reject(new TRPCError({ code: 'INTERNAL_SERVER_ERROR', cause: createError() })),
      ),
    ],
  ])('leaves %s a fault of the server', async (_, query) => {
    const { data } = await failure(query);
    expect([data.httpStatus, data.problem]).toEqual([500, undefined]);
  });
});

it('tells a missing field from a wrong one', async () => {
  const size = z.enum(['S']);
  const { data } = await failure(
    scoped.input(z.object({ a: size, b: size })).query(() => 1),
    { b: 'L' },
  );
  expect(data.problem.errors.map(({ code }) => code)).toEqual(['required', 'value.notAllowed']);
});

it('reports a ValidationError to onError as a client error', async () => {
  const codes = [];
  await failure(scoped.query(refuse), undefined, {
    onError: ({ error }) => codes.push(error.code),
  });
  expect(codes).toEqual(['BAD_REQUEST']);
});

it('keeps a language for each call of a batch', async () => {
  const client = await connect({
    refuse: scoped.input(z.string()).query(({ input }) => {
      setLocale(input);
      return refuse();
    }),
  });
  const tags = ['fr', 'ja', 'pl'];
  const errors = await Promise.all(
    tags.map((tag) => client.refuse.query(tag).catch((error) => error)),
  );
  expect(errors.map(({ data }) => data.problem.errors[0].usedLanguage)).toEqual(tags);
});

it('takes the language from the context, or with no request from the current scope', async () => {
  const procedure = t.procedure.use(localeMiddleware({ locale: ({ ctx }) => ctx.language }));
  const createCaller = t.createCallerFactory(t.router({ locale: procedure.query(currentLocale) }));
  const ask = (ctx) => withLocale('pl', () => createCaller(ctx).locale());
  expect([await ask({ language: 'fr' }), await ask({})]).toEqual(['fr', 'pl']);
  expect(await ask({ req: { headers } })).toBe('de');
});
