import { adonis } from './adonis.js';
import { express, fastify, fetch, hono, koa } from './frameworks.js';
import { nest } from './nest.js';
import type { Send } from './route.js';

const APPS = { express, fastify, koa, hono, nest, adonis, fetch };

const REQUESTS: Record<string, [path: string, headers: Record<string, string>, body?: string]> = {
  accepted: ['/guests', {}],
  header: ['/name', { 'x-lang': 'fr' }],
  cookie: ['/name', { 'x-lang': 'fr', cookie: 'lang=ja' }],
  query: ['/seats?lang=de', { cookie: 'lang=ja' }],
  locale: ['/opens?lang=de', { 'x-user': 'it' }],
  form: ['/name?lang=de', {}],
  malformed: ['/guests', {}, '{'],
  passedOn: ['/other', {}],
};

async function ask(send: Send) {
  const answers: Record<string, unknown> = {};
  for (const [name, [path, own, body = '{}']] of Object.entries(REQUESTS)) {
    const headers = { 'accept-language': 'pl-PL', 'content-type': 'application/json', ...own };
    const response = await send(path, { method: 'POST', headers, body });
    const type = response.headers.get('content-type');
    const text = await response.text();
    answers[name] = {
      status: response.status,
      type,
      language: response.headers.get('content-language'),
      vary: response.headers.get('vary'),
      body: type?.includes('problem+json') ? JSON.parse(text) : undefined,
    };
  }
  return answers;
}

export async function http() {
  const results: Record<string, unknown> = {};
  for (const [name, start] of Object.entries(APPS)) results[name] = await ask(await start());
  return results;
}
