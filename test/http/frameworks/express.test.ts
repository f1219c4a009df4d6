import { createServer } from 'node:http';
import express from 'express';
import multer from 'multer';
import * as v from 'valibot';
import { currentLocale, setLocale, ValidationError, withLocale } from 'valingo';
import { errorHandler, localeMiddleware } from 'valingo/express';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { expressApp } from '../apps/express.js';
import { describeAdapter } from '../behaviours/index.js';
import { listen, upload } from '../client.js';
import { Guest, localizer, useLocalizer } from '../fixtures.js';

describeAdapter('Express', expressApp);
useLocalizer();

it('answers malformed JSON from a parser that runs before the locale middleware', async () => {
  const app = express().use(express.json(), localeMiddleware(), errorHandler());
  const post = await listen(createServer(app));
  const { status, messages } = await post({ language: 'de', body: '{' });
  expect([status, messages]).toEqual([400, ['Kein JSON.']]);
});

it('keeps the scope behind multer', async () => {
  const app = express().use(localeMiddleware(), multer().single('photo'), (request, response) => {
    response.json([request.file.size, currentLocale()]);
  });
  const post = await listen(createServer(app));
  expect((await post({ language: 'fr', ...(await upload('Ada')) })).json).toEqual([200_000, 'fr']);
});

it('answers in the request’s own language when called from the scope of another', async () => {
  const app = express().use(localeMiddleware(), (_request, _response, next) => {
    setLocale('fr');
    withLocale('en', () => next(new ValidationError([{ code: 'required', path: 'name' }])));
  });
  const post = await listen(createServer(app.use(errorHandler())));
  expect((await post({ language: 'de' })).messages).toEqual(['Obligatoire.']);
});

it('lets a second middleware add to what the first one found', async () => {
  const tenant = localizer.extend({ de: { required: 'Das fehlt noch.' } });
  const app = express().use(
    localeMiddleware({ cookie: 'lang', localizer: tenant }),
    localeMiddleware({ query: 'lang' }),
    () => v.parse(Guest, {}),
    errorHandler(),
  );
  const post = await listen(createServer(app));
  const headers = { cookie: 'lang=de' };
  const reply = await post({ headers });
  expect(reply.messages).toEqual(['Das fehlt noch.']);
  expect(reply.headers.vary).toBe('Accept-Language, Cookie');
  expect((await post({ headers, path: '/?lang=fr' })).messages).toEqual(['Obligatoire.']);
});

it('does not take a route param that Zod refused for a missing one', async () => {
  const Params = z.object({ size: z.enum(['s', 'l']) });
  const app = express().post('/shirts/:size', (request) => Params.parse(request.params));
  const post = await listen(createServer(app.use(errorHandler())));
  expect((await post({ path: '/shirts/xl' })).messages).toEqual([
    'Choose an allowed value: s or l.',
  ]);
});

it('passes on a body that is too large', async () => {
  const app = express().use(express.json({ limit: 10 }), errorHandler());
  const post = await listen(createServer(app));
  expect((await post({ body: { name: 'Ada Lovelace' } })).status).toBe(413);
});

it('passes on a validation error once the response has begun', async () => {
  const app = express().use((_request, response) => {
    response.write('Begun, ');
    v.parse(Guest, {});
  });
  app.use(errorHandler(), (error, _request, response, _next) => response.end(error.name));
  const post = await listen(createServer(app));
  expect((await post()).text).toBe('Begun, ValiError');
});

it.each(['locale', 'timeZone', 'localizer'])('fails clearly where %s rejects', async (name) => {
  const app = express().use(localeMiddleware({ [name]: async (request) => request.user.lang }));
  app.use((error, _request, response, _next) => response.end(error.message));
  const post = await listen(createServer(app));
  expect((await post()).text).toBe(
    `localeMiddleware: "${name}" returned a promise. Load what it needs in an earlier middleware.`,
  );
});
