import { readdirSync } from 'node:fs';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { onError, os } from '@orpc/server';
import { RPCHandler } from '@orpc/server/fetch';
import {
  defineValidatedHandler,
  getValidatedQuery,
  getValidatedRouterParams,
  HTTPError,
  readBody,
  readValidatedBody,
} from 'h3';
import ts from 'typescript';
import { localizeHandler } from 'valingo/fetch';
import { localized } from 'valingo/standard';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { app as fastify } from './dist/fastify.ts';
import { addGuest, Guest } from './dist/guest.ts';
import { app as h3 } from './dist/h3.ts';
import { app as hono } from './dist/hono.ts';
import { server } from './dist/node.ts';
import { POST as orpc, toBadRequest } from './dist/orpc.ts';
import { POST as yoga } from './dist/yoga.ts';
import {
  BAD_GUEST,
  GERMAN_ERRORS,
  GUEST,
  listen,
  REFUSAL,
  REFUSED_GUEST,
  toInit,
} from './fixtures.js';

const here = import.meta.dirname;
const TITLE = 'Korrigieren Sie Ihre Angaben und versuchen Sie es erneut.';

it('has snippets that compile in strict mode, as do the type tests', () => {
  const files = readdirSync(`${here}/dist`).map((name) => `${here}/dist/${name}`);
  const program = ts.createProgram([...files, `${here}/trpc-types.ts`], {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  expect(errors).toEqual([]);
}, 120_000);

describe.each([
  [
    'Fastify',
    async (init) => fetch(`${await listen((await fastify.ready()).server)}/guests`, init),
  ],
  ['@hono/zod-openapi', (init) => hono.request('/guests', init)],
  ['h3', (init) => h3.request('/guests', init)],
  ['Node', async (init) => fetch(await listen(server), init)],
])('%s', (_, send) => {
  it('answers an invalid body with a localized problem', async () => {
    const response = await send(toInit(BAD_GUEST));
    const text = await response.text();
    expect([response.status, response.headers.get('content-language')]).toEqual([422, 'de']);
    expect(JSON.parse(text).errors).toMatchObject(GERMAN_ERRORS);
    expect(text).not.toContain('hunter2');
  });

  it('answers a ValidationError', async () => {
    expect((await (await send(toInit(REFUSED_GUEST))).json()).errors).toMatchObject(REFUSAL);
  });

  it('lets a valid body through', async () => {
    expect(await (await send(toInit(GUEST))).json()).toEqual(GUEST);
  });
});

const Wide = z.record(z.string(), z.array(z.string()));
const WIDE_INPUTS = [
  ['many issues', { tags: Array(10_000).fill(0) }],
  ['a long key', { ['k'.repeat(10_000)]: Array(10_000).fill(0) }],
];

async function expectBounded(response, getProblem) {
  const text = await response.text();
  const { errors, omitted } = getProblem(JSON.parse(text));
  expect(errors.length + omitted).toBe(10_000);
  expect(text.length).toBeLessThan(257_000);
}

describe('the helpers of h3', () => {
  let routes = 0;
  function send(route, init) {
    h3.post(`/${++routes}`, route);
    return h3.request(`/${routes}`, init);
  }

  it.each([
    ['a schema', Guest],
    ['a localized schema', localized(Guest)],
    ['a function that throws', Guest.parse],
    ['the app’s own call', (body) => body, Guest.parse],
  ])('give a localized problem for %s', async (_, check, then = undefined) => {
    const route = (event) => readValidatedBody(event, check).then(then);
    const response = await send(route, toInit(BAD_GUEST));
    expect([response.status, response.headers.get('content-language')]).toEqual([422, 'de']);
    expect((await response.json()).errors).toMatchObject(GERMAN_ERRORS);
  });

  it.each([
    ['a query', (event) => getValidatedQuery(event, Guest)],
    ['route params', (event) => getValidatedRouterParams(event, Guest)],
    ['a validated handler', defineValidatedHandler({ validate: { query: Guest }, handler() {} })],
  ])('give a localized problem for %s', async (_, route) => {
    const { errors } = await (await send(route, toInit({}))).json();
    expect(errors).toMatchObject(Array(2).fill({ code: 'required', usedLanguage: 'de' }));
  });

  it('give a localized problem for a ValidationError', async () => {
    const route = (event) => readValidatedBody(event, addGuest);
    const warn = vi.spyOn(console, 'warn');
    expect((await (await send(route, toInit(REFUSED_GUEST))).json()).errors).toMatchObject(REFUSAL);
    expect(warn).not.toHaveBeenCalled();
  });

  it.each([
    ['readBody', (event) => readBody(event)],
    ['readValidatedBody', (event) => readValidatedBody(event, Guest)],
    ['req.json', ({ req }) => req.json()],
  ])('give a localized 400 for malformed JSON in %s', async (_, route) => {
    const response = await send(route, { ...toInit({}), body: '{' });
    expect([response.status, (await response.json()).errors]).toMatchObject([
      400,
      [{ code: 'body.malformed', usedLanguage: 'de' }],
    ]);
  });

  it.each(WIDE_INPUTS)('give a bounded problem for %s', async (_, input) => {
    const route = (event) => readValidatedBody(event, localized(Wide, { maxIssues: 100 }));
    await expectBounded(await send(route, toInit(input)), (body) => body);
  });

  it.each([
    ['a function that returns false', (event) => readValidatedBody(event, () => false)],
    ['another error of a function', (event) => readValidatedBody(event, (body) => body.a.b)],
    [
      'the app’s own 400',
      () => Promise.reject(new HTTPError({ status: 400, data: { issues: [] } })),
    ],
  ])('leave %s to h3', async (_, route) => {
    const response = await send(route, toInit({}));
    expect([response.status, (await response.json()).errors]).toEqual([400, undefined]);
  });
});

describe('oRPC', () => {
  const headers = { 'accept-language': 'de' };
  const client = createORPCClient(new RPCLink({ url: 'http://127.0.0.1', headers, fetch: orpc }));

  it.each([
    ['an invalid input', BAD_GUEST, GERMAN_ERRORS],
    ['a ValidationError', REFUSED_GUEST, REFUSAL],
  ])('gives the client the localized errors of %s', async (_, guest, errors) => {
    const { code, message, data } = await client.addGuest(guest).catch((error) => error);
    expect([code, message]).toEqual(['BAD_REQUEST', TITLE]);
    expect(data).toMatchObject({ title: TITLE, status: 400, errors });
    expect(data).not.toHaveProperty('issues');
  });

  it('lets a valid input through', async () => {
    expect(await client.addGuest(GUEST)).toEqual(GUEST);
  });

  function call(procedure, json) {
    const handler = new RPCHandler({ procedure }, { interceptors: [onError(toBadRequest)] });
    const handle = localizeHandler(async (request) => (await handler.handle(request)).response);
    return handle(new Request('http://127.0.0.1/procedure', toInit({ json })));
  }

  it.each(WIDE_INPUTS)('gives a bounded problem for %s', async (_, input) => {
    const procedure = os.input(localized(Wide, { maxIssues: 100 })).handler(() => {});
    await expectBounded(await call(procedure, input), ({ json }) => json.data);
  });

  it('gives the same problem for a schema that is not localized', async () => {
    const response = await call(
      os.input(Guest).handler(() => {}),
      BAD_GUEST,
    );
    expect((await response.json()).json.data.errors).toMatchObject(GERMAN_ERRORS);
  });

  it.each([
    ['an invalid output', os.output(Guest).handler(() => BAD_GUEST)],
    ['a validator’s error in a handler', os.handler(() => Guest.parse(BAD_GUEST))],
  ])('leaves %s a 500', async (_, procedure) => {
    const { json } = await (await call(procedure)).json();
    expect([json.status, json.data]).toEqual([500, undefined]);
  });
});

describe('GraphQL Yoga', () => {
  const query = 'mutation ($name: String, $email: String) { addGuest(name: $name, email: $email) }';
  const ask = async (body) =>
    (await yoga(new Request('http://127.0.0.1/graphql', toInit(body)))).json();

  it.each([
    ['an invalid argument', BAD_GUEST, GERMAN_ERRORS],
    ['a ValidationError', REFUSED_GUEST, REFUSAL],
  ])('gives the localized errors of %s', async (_, variables, errors) => {
    const log = vi.spyOn(console, 'error');
    expect((await ask({ query, variables })).errors).toMatchObject([
      { path: ['addGuest'], extensions: { code: 'BAD_USER_INPUT', problem: { errors } } },
    ]);
    expect(log).not.toHaveBeenCalled();
  });

  it('gives each subscriber the errors of a stream in their own language', async () => {
    const query = 'subscription { checkNames(names: ["Ada", "Bob", "Cy", "root"]) }';
    const responses = await Promise.all(
      ['de', 'fr'].map((language) => {
        const init = toInit({ query });
        Object.assign(init.headers, { accept: 'text/event-stream', 'accept-language': language });
        return yoga(new Request('http://127.0.0.1/graphql', init));
      }),
    );
    const streams = await Promise.all(responses.map((response) => response.text()));
    expect(streams.map((text) => /"usedLanguage":"(\w+)"/.exec(text)?.[1])).toEqual(['de', 'fr']);
    expect(streams[0]).toContain('{"data":{"checkNames":"Cy"}}');
  });

  it('leaves valid and malformed queries to Yoga', async () => {
    expect(await ask({ query, variables: GUEST })).toEqual({ data: { addGuest: 'Ada' } });
    expect((await ask({ query: '{' })).errors[0].extensions.code).toBe('GRAPHQL_PARSE_FAILED');
  });
});
