import { createServer } from 'node:http';
import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import express from 'express';
import Fastify from 'fastify';
import Fastify3 from 'fastify-3';
import { Hono } from 'hono';
import * as v from 'valibot';
import { errorHandler } from 'valingo/express';
import * as fastify from 'valingo/fastify';
import * as hono from 'valingo/hono';
import * as trpc from 'valingo/trpc';
import { describe, expect, it, vi } from 'vitest';
import { serveFetch } from './apps/app.js';
import { listen } from './client.js';
import { Guest } from './fixtures.js';

// Each framework's middleware and error handler are also tested in behaviours/faults.ts.
// Vitest fails the run for an unhandled rejection.

it.each([
  ['locale', () => JSON.parse('hunter2'), '"locale" failed, and was skipped.'],
  ['localizer', () => ({ de: {} }), '"localizer" failed, and was skipped.'],
  ['timeZone', async () => 'UTC', '"timeZone" returned a promise.'],
  ['shouldHandle', async () => false, '"shouldHandle" returned a promise.'],
])('warns once that the error handler’s %s gave nothing to use', async (name, callback, text) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const app = express().use(() => v.parse(Guest, {}), errorHandler({ [name]: callback }));
  const post = await listen(createServer(app));
  expect([(await post()).status, (await post()).status]).toEqual([422, 422]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`errorHandler: ${text}`)]]);
  expect(String(warn.mock.calls)).not.toContain('hunter2');
});

function fail(): never {
  throw new Error('No user');
}

function serveTrpc(formatterOptions, middlewareOptions) {
  const t = initTRPC.create({ errorFormatter: trpc.errorFormatter(formatterOptions) });
  const { procedure } = t;
  const base = middlewareOptions
    ? procedure.use(trpc.localeMiddleware(middlewareOptions))
    : procedure;
  const router = t.router({ add: base.input(Guest).mutation(() => 'unreached') });
  return listen(createHTTPServer({ router, createContext: ({ req }) => ({ req }) }));
}

describe.each([
  ['throws', fail, 'failed, and was skipped'],
  ['rejects', async () => fail(), 'returned a promise'],
])('a callback that %s', (_, callback, warning) => {
  describe.each(['locale', 'localizer', 'timeZone', 'shouldHandle'])('as %s', (name) => {
    it('is skipped by Hono’s problemHook, with a warning', async () => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const hook = hono.problemHook({ [name]: callback });
      const post = await listen(serveFetch(new Hono().use(sValidator('json', Guest, hook)).fetch));
      expect((await post()).json).toMatchObject({ status: 422, errors: [{ code: 'required' }] });
      expect(warn.mock.calls).toEqual([
        [expect.stringContaining(`problemHook: "${name}" ${warning}`)],
      ]);
    });

    it('is skipped by tRPC’s errorFormatter, with a warning', async () => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const { status, json } = await (await serveTrpc({ [name]: callback }))({ path: '/add' });
      expect([status, json.error.data.problem.errors]).toMatchObject([400, [{ code: 'required' }]]);
      expect(warn.mock.calls).toEqual([
        [expect.stringContaining(`errorFormatter: "${name}" ${warning}`)],
      ]);
    });
  });

  describe.each(['locale', 'localizer', 'timeZone'])('as the middleware’s %s', (name) => {
    const cause = callback === fail ? 'No user' : `"${name}" returned a promise`;

    it('fails a tRPC call with one clear error', async () => {
      const { status, json } = await (await serveTrpc({}, { [name]: callback }))({ path: '/add' });
      expect([status, json.error.message]).toEqual([500, expect.stringContaining(cause)]);
    });

    it('fails a request to Fastify 3 with one clear error', async () => {
      const app = Fastify3().register(fastify.localePlugin, { [name]: callback });
      await app.post('/', async () => 'unreached').ready();
      const { status, json } = await (await listen(app.server))();
      expect([status, json.message]).toEqual([500, expect.stringContaining(cause)]);
    });
  });

  it.each([
    [3, Fastify3],
    [5, Fastify],
  ])('as `next` gives its error to Fastify %i', async (_, create) => {
    const handle = fastify.errorHandler();
    const app = create().setErrorHandler((...args) => handle(...args, callback));
    await app.post('/', () => Promise.reject(new Error('Down'))).ready();
    const { status, json } = await (await listen(app.server))();
    expect([status, json.message]).toEqual([500, 'No user']);
  });

  it('as `next` gives its error to the caller of a Hono app', async () => {
    const handle = hono.errorHandler();
    const app = new Hono().get('/', () => Promise.reject(new Error('Down')));
    app.onError((error, context) => handle(error, context, callback));
    await expect(app.request('/')).rejects.toThrow('No user');
  });
});
