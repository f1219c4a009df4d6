import Fastify, { type FastifyInstance } from 'fastify';
import Fastify3 from 'fastify-3';
import * as v from 'valibot';
import { ValidationError } from 'valingo';
import { errorHandler, localePlugin } from 'valingo/fastify';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { fastifyApp } from '../apps/fastify.js';
import { describeAdapter } from '../behaviours/index.js';
import { listen } from '../client.js';
import { Guest, useLocalizer } from '../fixtures.js';

describeAdapter('Fastify', fastifyApp);
useLocalizer();

async function serve(addRoutes: (app: FastifyInstance) => void, handler = errorHandler()) {
  const app = Fastify().setErrorHandler(handler);
  app.register(localePlugin);
  addRoutes(app);
  await app.ready();
  return listen(app.server);
}

it('answers the errors of a route’s own schemas', async () => {
  const schema = {
    body: { type: 'object', required: ['name'] },
    querystring: { type: 'object', properties: { code: { type: 'string', minLength: 3 } } },
  };
  const post = await serve((app) => app.post('/', { schema }, async () => 'unreached'));
  const inBody = await post({ language: 'de' });
  expect(inBody.status).toBe(422);
  expect(inBody.json.errors).toMatchObject([{ pointer: '#/name', message: 'Pflichtfeld.' }]);
  const inQuery = await post({ language: 'de', path: '/?code=a', body: { name: 'Ada' } });
  expect(inQuery.json.errors).toMatchObject([{ path: 'code', message: 'Mindestens 3 Zeichen.' }]);
});

it('answers the error that a validator compiler returns', async () => {
  const post = await serve((app) => {
    app.setValidatorCompiler(
      ({ schema }) =>
        (data) =>
          (schema as z.ZodType).safeParse(data),
    );
    app.post('/', { schema: { body: z.object({ size: z.enum(['S']) }) } }, async () => 'unreached');
  });
  expect((await post({ language: 'fr' })).messages).toEqual(['Obligatoire.']);
});

it('answers the error that a validator compiler throws, though Fastify gives it a 500', async () => {
  const post = await serve((app) => {
    app.setValidatorCompiler(() => (data) => ({ value: v.parse(Guest, data) }));
    app.post('/', { schema: { body: {} } }, async () => 'unreached');
  });
  expect((await post({ language: 'fr' })).messages).toEqual(['Obligatoire.']);
});

it('answers with the issues that a schemaErrorFormatter has chosen', async () => {
  const schemaErrorFormatter = () => new ValidationError([{ code: 'required', path: 'own' }]);
  const schema = { body: { type: 'array' } };
  const post = await serve((app) => app.post('/', { schema, schemaErrorFormatter }, () => ''));
  expect((await post()).json.errors).toMatchObject([{ path: 'own' }]);
});

it('leaves a response that its serializer refuses to Fastify', async () => {
  const User = z.strictObject({ name: z.string() });
  const post = await serve((app) => {
    app.setSerializerCompiler(() => (data) => JSON.stringify(User.parse(data)));
    const schema = { response: { 200: {} } };
    app.post('/', { schema }, async () => ({ name: 'Ada', password_hash: 'x' }));
  });
  const { status, headers } = await post();
  expect([status, headers['content-type']]).toEqual([500, 'application/json; charset=utf-8']);
});

it.each(['one schema', 'a schema for each media type'])(
  'finds the branch of a union from the route’s validator, with %s',
  async (kind) => {
    const branch = (tag: string, field: string) => ({
      type: 'object',
      required: [field, 'kind'],
      properties: { [field]: { type: 'string' }, kind: { const: tag } },
    });
    const schema = { anyOf: [branch('card', 'number'), branch('bank', 'iban')] };
    const body = kind === 'one schema' ? schema : { content: { 'application/json': { schema } } };
    const post = await serve((app) => app.post('/', { schema: { body } }, () => 'unreached'));
    const { json } = await post({ body: { kind: 'bank' } });
    expect(json.errors).toMatchObject([{ path: 'iban', code: 'required' }]);
  },
);

it('answers an empty JSON body with a localized 400', async () => {
  const post = await serve((app) => app.post('/', async () => 'unreached'));
  const { status, messages } = await post({ language: 'fr', body: '' });
  expect([status, messages]).toEqual([400, ['Pas du JSON.']]);
});

it('sends the whole problem, whatever response schema the route has', async () => {
  const schema = { response: { '4xx': { type: 'object', properties: { message: {} } } } };
  const post = await serve((app) => app.post('/', { schema }, async () => v.parse(Guest, {})));
  expect((await post({ language: 'de' })).messages).toEqual(['Pflichtfeld.']);
});

it('keeps a thrown value that is no Error a failure', async () => {
  const post = await serve((app) => app.post('/', () => Promise.reject({ reason: 'down' })));
  expect((await post()).status).toBe(500);
});

it('hands other errors to next, where one is given', async () => {
  const handle = errorHandler();
  const post = await serve(
    (app) => app.post('/', () => Promise.reject(new Error('down'))),
    (error, request, reply) => handle(error, request, reply, () => reply.code(503).send('Later')),
  );
  const { status, text } = await post();
  expect([status, text]).toEqual([503, 'Later']);
});

it('answers on Fastify 3, whose route schemas run on Ajv 6', async () => {
  const app = Fastify3().register(localePlugin).setErrorHandler(errorHandler());
  const guests = { type: 'array', items: { type: 'object', required: ['name'] } };
  const schema = { body: { type: 'object', properties: { guests } } };
  app.post('/', { schema }, () => Promise.reject(new Error('down')));
  await app.ready();
  const post = await listen(app.server);
  const { json } = await post({ language: 'de', body: { guests: [{}] } });
  expect(json.errors).toMatchObject([{ pointer: '#/guests/0/name', message: 'Pflichtfeld.' }]);
  expect((await post()).status).toBe(500);
});
