import { sValidator } from '@hono/standard-validator';
import { vValidator } from '@hono/valibot-validator';
import { zValidator } from '@hono/zod-validator';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { Hono as Hono3 } from 'hono-3';
import { Hono as Hono34 } from 'hono-3.4';
import * as v from 'valibot';
import { errorHandler, localeMiddleware, problemHook } from 'valingo/hono';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod-3.22';
import { serveFetch } from '../apps/app.js';
import { honoApp } from '../apps/hono.js';
import { describeAdapter } from '../behaviours/index.js';
import { listen } from '../client.js';
import { Guest, useLocalizer } from '../fixtures.js';

describeAdapter('Hono', honoApp());
describeAdapter('Hono 3', honoApp(Hono3));
useLocalizer();

const serve = (app: Hono) => listen(serveFetch(app.onError(errorHandler()).fetch));
const ZodGuest = z.object({ name: z.enum(['Ada']) });

describe.each([
  ['sValidator and Valibot', sValidator('json', Guest, problemHook())],
  ['sValidator and Zod', sValidator('json', ZodGuest, problemHook())],
  ['vValidator', vValidator('json', Guest, problemHook())],
  [
    'zValidator and Zod 3',
    zValidator('json', z3.object({ name: z3.enum(['Ada']) }), problemHook()),
  ],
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

it('says once that Hono before 3.5 is too old, and still answers', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const post = await serve(new Hono34().post('/', () => v.parse(Guest, {})));
  expect([(await post()).status, (await post()).status]).toEqual([422, 422]);
  expect(warn.mock.calls).toEqual([
    ['valingo: this Hono is too old. Upgrade to Hono 3.5 or later.'],
  ]);
});

it('hands the hook’s Zod 3 issues on without the submitted value', async () => {
  const schema = z3.object({ size: z3.enum(['S', 'L']) });
  const post = await serve(new Hono().post('/', zValidator('json', schema, problemHook())));
  const { json, text } = await post({ body: { size: 'hunter2' } });
  expect(json.errors).toMatchObject([
    { code: 'value.notAllowed', params: { options: ['S', 'L'] } },
  ]);
  expect(text).not.toContain('hunter2');
});
