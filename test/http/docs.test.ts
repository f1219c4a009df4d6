import 'reflect-metadata';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import express from 'express';
import * as v from 'valibot';
import { errorHandler } from 'valingo/express';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createAdonis } from './apps/adonis.js';
import { serveFetch } from './apps/app.js';
import { listen } from './client.js';
import { compileSnippets } from './snippets.js';

const page = readFileSync('docs/http.md', 'utf8');
// Inside the repository, so that the snippets find its packages.
const scratch = mkdtempSync(`${import.meta.dirname}/snippets-`);
// Git and the linter pass over a folder of this name.
const folder = `${scratch}/dist`;
const load = (name: string) => import(`${folder}/${name}.js`);

let typeErrors: string[];
beforeAll(() => {
  typeErrors = compileSnippets(page, folder);
}, 120_000);
afterAll(() => rmSync(scratch, { recursive: true }));

const SERVERS: Record<string, () => Promise<Server>> = {
  Express: async () => createServer((await load('express')).app),
  Fastify: async () => (await (await load('fastify')).app.ready()).server,
  Koa: async () => createServer((await load('koa')).app.callback()),
  Hono: async () => serveFetch((await load('hono')).app.fetch),
  NestJS: async () => (await load('nest')).app.listen(0, '127.0.0.1'),
  Fetch: async () => serveFetch((await load('route')).POST),
  async AdonisJS() {
    const { Guest } = await load('guest');
    const { server, parseBody } = await createAdonis();
    server.use([() => load('app/middleware/locale_middleware')]);
    server.errorHandler(() => load('app/exceptions/handler'));
    const router = server.getRouter();
    router.post('/guests', ({ request }) => v.parse(Guest, request.body())).use(parseBody);
    await server.boot();
    return createServer(server.handle.bind(server));
  },
};

it('has snippets that compile in strict mode', () => {
  expect(typeErrors).toEqual([]);
});

it.each(Object.keys(SERVERS))('shows the response that the snippet for %s gives', async (name) => {
  const [, head = '', body = ''] = /^```http\n(.*?)\n\n(.*?)^```/ms.exec(page) ?? [];
  const [statusLine, ...headers] = head.split('\n');
  const post = await listen(await SERVERS[name]());

  const reply = await post({ path: '/guests', language: 'de' });
  expect(statusLine).toContain(` ${reply.status} `);
  for (const [header, value] of headers.map((line) => line.split(': '))) {
    expect(reply.headers[header.toLowerCase()]).toBe(value);
  }
  expect(reply.json).toEqual(JSON.parse(body));
  expect((await post({ path: '/guests', body: { name: 'Ada' } })).json).toEqual({ name: 'Ada' });
});

it('gives a tenant its own wording', async () => {
  const [{ middleware }, { Guest }] = [await load('tenants'), await load('guest')];
  const app = express().use(middleware, () => v.parse(Guest, {}), errorHandler());
  const post = await listen(createServer(app));
  const reply = await post({ path: '/?lang=de', headers: { host: 'inn.example' } });
  expect(reply.messages).toEqual(['Das fehlt noch.']);
});

it('makes a problem without an adapter', async () => {
  expect((await load('seats')).answer()).toMatchObject({
    status: 409,
    errors: [{ pointer: '#/show', message: 'This show is sold out.' }],
  });
});
