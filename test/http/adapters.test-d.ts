import type { HttpContext, Server } from '@adonisjs/http-server';
import { sValidator } from '@hono/standard-validator';
import { vValidator } from '@hono/valibot-validator';
import { zValidator } from '@hono/zod-validator';
import type { ExceptionFilter, PipeTransform } from '@nestjs/common';
import type { Request as ExpressRequest } from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import * as adonis from '../../src/http/frameworks/adonis.js';
import { localePlugin } from '../../src/http/frameworks/fastify.js';
import { localizeHandler } from '../../src/http/frameworks/fetch.js';
import * as hono from '../../src/http/frameworks/hono.js';
import * as koa from '../../src/http/frameworks/koa.js';
import * as nest from '../../src/http/frameworks/nest.js';

it('gives the options of the Fastify plugin its request', () => {
  Fastify().register(localePlugin, {
    timeZone(request) {
      expectTypeOf(request).toEqualTypeOf<FastifyRequest>();
      return 'UTC';
    },
  });
  // @ts-expect-error: the name of a parameter is a string
  Fastify().register(localePlugin, { query: true });
});

it('fits a Koa app that has its own state', () => {
  const app = new Koa<{ tenant: string }>().use(koa.errorHandler()).use(koa.localeMiddleware());
  app.use((context) => expectTypeOf(context.state.tenant).toBeString());
});

it('keeps the types of Hono’s validators and variables', () => {
  const Valibot = v.object({ name: v.string() });
  const Zod = z.object({ name: z.string() });
  new Hono<{ Variables: { tenant: string } }>()
    .use(hono.localeMiddleware())
    .onError(hono.errorHandler())
    .post(
      '/',
      sValidator('json', Valibot, hono.problemHook()),
      vValidator('query', Valibot, hono.problemHook()),
      zValidator('form', Zod, hono.problemHook()),
      (context) => {
        expectTypeOf(context.req.valid('json')).toEqualTypeOf<{ name: string }>();
        expectTypeOf(context.req.valid('query')).toEqualTypeOf<{ name: string }>();
        expectTypeOf(context.req.valid('form')).toEqualTypeOf<{ name: string }>();
        expectTypeOf(context.var.tenant).toBeString();
        return context.body(null);
      },
    );
});

it('fits the interfaces of Nest, and takes the request of its platform', () => {
  const filter = nest.errorHandler({ locale: (request: ExpressRequest) => request.get('x-lang') });
  expectTypeOf(filter).toExtend<ExceptionFilter>();
  expectTypeOf(nest.validationPipe(z.string())).toExtend<PipeTransform>();
});

it('fits the server of AdonisJS, and takes its context', () => {
  const own = adonis.localeMiddleware({
    locale: ({ request }: HttpContext) => request.cookie('a'),
  });
  const plain = adonis.localeMiddleware();
  expectTypeOf([async () => ({ default: own }), async () => ({ default: plain })]).toExtend<
    Parameters<Server['use']>[0]
  >();
});

it('keeps the parameters of a Fetch handler', () => {
  const handler = localizeHandler(
    async (_request: Request, _env: { db: string }) => new Response(),
  );
  expectTypeOf(handler).toEqualTypeOf<
    (request: Request, env: { db: string }) => Promise<Response>
  >();
});
