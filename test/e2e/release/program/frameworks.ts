import { sValidator } from '@hono/standard-validator';
import createExpress from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import * as v from 'valibot';
import * as forExpress from 'valingo/express';
import * as forFastify from 'valingo/fastify';
import { localizeHandler } from 'valingo/fetch';
import * as forHono from 'valingo/hono';
import * as forKoa from 'valingo/koa';
import { refuse, type Send, SHAPE, SOURCES, serve } from './route.js';

const Guest = v.object({ name: v.string() });

export function express(): Promise<Send> {
  const app = createExpress().set('env', 'test');
  app.use(forExpress.localeMiddleware({ ...SOURCES, locale: (request) => request.get('x-user') }));
  app.post('/guests', createExpress.json(), (request) => v.parse(Guest, request.body));
  app.post('/:kind', (request) => refuse(request.params.kind));
  app.use(forExpress.errorHandler(SHAPE));
  return serve(app);
}

export async function fastify(): Promise<Send> {
  const app = Fastify();
  app.register(forFastify.localePlugin, { ...SOURCES, locale: ({ headers }) => headers['x-user'] });
  const handle = forFastify.errorHandler(SHAPE);
  app.setErrorHandler((error, request, reply) =>
    handle(error, request, reply, () => reply.code(503).send()),
  );
  app.post('/guests', { schema: { body: { type: 'object', required: ['name'] } } }, () => '');
  app.post<{ Params: { kind: string } }>('/:kind', (request) => refuse(request.params.kind));
  await app.ready();
  return serve(app.routing);
}

export function koa(): Promise<Send> {
  const app = new Koa();
  app.silent = true;
  app.use(forKoa.errorHandler(SHAPE));
  app.use(forKoa.localeMiddleware({ ...SOURCES, locale: (context) => context.get('x-user') }));
  app.use(({ path }) => (path === '/guests' ? v.parse(Guest, {}) : refuse(path.slice(1))));
  return serve(app.callback());
}

export function hono(): Send {
  const app = new Hono();
  const handle = forHono.errorHandler(SHAPE);
  app.use(forHono.localeMiddleware({ ...SOURCES, locale: ({ req }) => req.header('x-user') }));
  app.onError((error, c) => handle(error, c, () => c.body(null, 503)));
  app.post('/guests', sValidator('json', Guest, forHono.problemHook(SHAPE)), (c) => c.body(null));
  app.post('/:kind', (c) => refuse(c.req.param('kind')));
  return app.request;
}

export function fetch(): Send {
  const handler = localizeHandler(
    async (request: Request, kind: string) =>
      kind === 'guests' ? Response.json(v.parse(Guest, await request.json())) : refuse(kind),
    {
      ...SOURCES,
      ...SHAPE,
      locale: ({ headers }) => headers.get('x-user'),
      localizer: () => SOURCES.localizer,
      timeZone: () => SOURCES.timeZone,
    },
  );
  return (path, init) => {
    const url = new URL(path, 'http://app.invalid');
    const answer = handler(new Request(url, init), url.pathname.slice(1));
    return answer.catch(() => new Response(null, { status: 503 }));
  };
}
