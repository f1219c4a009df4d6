import { readdirSync } from 'node:fs';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { readValidatedBody } from 'h3';
import ts from 'typescript';
import { localized } from 'valingo/standard';
import { describe, expect, it, vi } from 'vitest';
import { app as fastify } from './dist/fastify.ts';
import { Guest } from './dist/guest.ts';
import { app as h3 } from './dist/h3.ts';
import { app as hono } from './dist/hono.ts';
import { server } from './dist/node.ts';
import { POST as orpc } from './dist/orpc.ts';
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

it('localizes the issues of h3’s readValidatedBody', async () => {
  h3.post('/checked', (event) => readValidatedBody(event, localized(Guest)));
  const response = await h3.request('/checked', toInit(BAD_GUEST));
  expect([response.status, (await response.json()).data.issues]).toMatchObject([
    400,
    GERMAN_ERRORS,
  ]);
});

describe('oRPC', () => {
  const headers = { 'accept-language': 'de' };
  const client = createORPCClient(new RPCLink({ url: 'http://127.0.0.1', headers, fetch: orpc }));

  it.each([
    ['an invalid input', BAD_GUEST, { issues: GERMAN_ERRORS }],
    ['a ValidationError', REFUSED_GUEST, { errors: REFUSAL }],
  ])('gives the client the localized errors of %s', async (_, guest, data) => {
    await expect(client.addGuest(guest)).rejects.toMatchObject({ code: 'BAD_REQUEST', data });
  });

  it('lets a valid input through', async () => {
    expect(await client.addGuest(GUEST)).toEqual(GUEST);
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
