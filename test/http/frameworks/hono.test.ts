import { sValidator } from '@hono/standard-validator';
import { vValidator } from '@hono/valibot-validator';
import { zValidator } from '@hono/zod-validator';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import * as v from 'valibot';
import { errorHandler, localeMiddleware, problemHook } from 'valingo/hono';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { serveFetch } from '../apps/app.js';
import { honoApp } from '../apps/hono.js';
import { describeAdapter } from '../behaviours/index.js';
import { listen } from '../client.js';
import { Guest, useLocalizer } from '../fixtures.js';

describeAdapter('Hono', honoApp);
useLocalizer();

const serve = (app: Hono) => listen(serveFetch(app.onError(errorHandler()).fetch));
const ZodGuest = z.object({ name: z.enum(['Ada']) });

describe.each([
  ['sValidator and Valibot', sValidator('json', Guest, problemHook())],
  ['sValidator and Zod', sValidator('json', ZodGuest, problemHook())],
  ['vValidator', vValidator('json', Guest, problemHook())],
  ['zValidator', zValidator('json', ZodGuest, problemHook())],
])('problemHook with %s', (_, validator) => {
  const app = new Hono()
    .use(localeMiddleware({ query: 'lang' }))
    .post('/', validator, (context) => context.json(context.req.valid('json')));

  it('answers with a problem that does not repeat the body', async () => {
    const post = await serve(app);
    const reply = await post({ path: '/?lang=de', body: { password: 'hunter2' } });
    expect([reply.status, reply.messages]).toEqual([422, ['Pflichtfeld.']]);
    expect(reply.headers['content-language']).toBe('de');
    expect(reply.text).not.toContain('hunter2');
  });

  it('lets valid data through', async () => {
    const post = await serve(app);
    expect((await post({ body: { name: 'Ada' } })).json).toEqual({ name: 'Ada' });
  });

  it('leaves malformed JSON to the error handler', async () => {
    const post = await serve(app);
    const { status, messages } = await post({ language: 'fr', body: '{' });
    expect([status, messages]).toEqual([400, ['Pas du JSON.']]);
  });
});

it('keeps the headers of the CORS middleware', async () => {
  const origin = 'http://localhost';
  const post = await serve(new Hono().use(cors({ origin })).post('/', () => v.parse(Guest, {})));
  const { headers } = await post({ headers: { origin } });
  expect(headers['access-control-allow-origin']).toBe(origin);
  expect(headers.vary?.split(', ').sort()).toEqual(['Accept-Language', 'Origin']);
});

it('answers other errors as Hono does by default', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const fault = new Error('The database is down');
  const post = await serve(
    new Hono()
      .post('/denied', () => Promise.reject(new HTTPException(403, { message: 'Denied' })))
      .post('/', () => Promise.reject(fault)),
  );
  expect(await post({ path: '/denied' })).toMatchObject({ status: 403, text: 'Denied' });
  expect(await post()).toMatchObject({ status: 500, text: 'Internal Server Error' });
  expect(log.mock.calls).toEqual([[fault]]);
});

it('does not blame a body that was read as text for another error', async () => {
  const post = await serve(
    new Hono().post('/', async ({ req }) => v.parse(Guest, { text: await req.text() })),
  );
  expect((await post({ body: 'plain' })).status).toBe(422);
});

it('answers an error where no route matches', async () => {
  const post = await serve(new Hono().notFound(() => v.parse(Guest, {})));
  expect((await post()).status).toBe(422);
});
