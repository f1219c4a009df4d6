import { Type as SinclairType } from '@sinclair/typebox';
import { Value as SinclairValue } from '@sinclair/typebox/value';
import vine from '@vinejs/vine';
import { type } from 'arktype';
import Type from 'typebox';
import Value from 'typebox/value';
import { registerAdapter } from 'valingo';
import { arkTypeAdapter } from 'valingo/arktype';
import { typeBoxAdapter } from 'valingo/typebox';
import { vineAdapter } from 'valingo/vine';
import { describe, expect, test } from 'vitest';
import { adonisApp } from '../http/apps/adonis.js';
import { expressApp } from '../http/apps/express.js';
import { fastifyApp } from '../http/apps/fastify.js';
import { fetchApp } from '../http/apps/fetch.js';
import { honoApp } from '../http/apps/hono.js';
import { koaApp } from '../http/apps/koa.js';
import { nestApp } from '../http/apps/nest.js';
import { start, useLocalizer } from '../http/fixtures.js';

useLocalizer();
for (const adapter of [arkTypeAdapter, vineAdapter, typeBoxAdapter]) registerAdapter(adapter);

const APPS = {
  Express: expressApp,
  Fastify: fastifyApp,
  Koa: koaApp,
  Hono: honoApp(),
  Nest: nestApp('Express'),
  Adonis: adonisApp,
  fetch: fetchApp,
};

const buildUser = (T) => T.Object({ name: T.String(), password: T.String({ minLength: 8 }) });
const vineUser = vine.create({ name: vine.string(), password: vine.string().minLength(8) });

describe.each([
  ['ArkType', (body) => type({ name: 'string', password: 'string >= 8' }).assert(body)],
  ['VineJS', (body) => vineUser.validate(body)],
  ['typebox', (body) => Value.Assert(buildUser(Type), body)],
  ['@sinclair/typebox', (body) => SinclairValue.Assert(buildUser(SinclairType), body)],
])('the error of %s', (_, parse) => {
  test.each(Object.entries(APPS))('is answered in German by %s', async (_, app) => {
    const post = await start(app, { route: ({ body }) => parse(body) });
    const reply = await post({ language: 'de', body: { password: 'hunter2' } });

    expect(reply.status).toBe(422);
    expect(reply.messages).toEqual(['Pflichtfeld.', 'Mindestens 8 Zeichen.']);
    expect(reply.text).not.toContain('hunter2');
  });
});
