import { bindLocale, createLocalizer, localize } from 'valingo';
import { localizeHandler } from 'valingo/fetch';
import shipped from 'valingo/locales';
import { expect, it } from 'vitest';
import { fetchApp } from '../apps/fetch.js';
import { describeAdapter } from '../behaviours/index.js';

describeAdapter('Fetch', fetchApp);

const post = (body: string) => new Request('http://localhost/', { method: 'POST', body });

it('gives the handler its request, its further arguments and its this', async () => {
  const request = post('{}');
  const server = {
    fetch: localizeHandler(function (this: unknown, ...args: [Request, string]) {
      return [this, ...args];
    }),
  };
  const [self, given, env] = (await server.fetch(request, 'env')) as unknown[];
  expect(self).toBe(server);
  expect(given).toBe(request);
  expect(env).toBe('env');
});

it('throws again the error of reading a body twice', async () => {
  const handler = localizeHandler(async (request) => [await request.json(), await request.json()]);
  await expect(handler(post('{}'))).rejects.toThrow(TypeError);
});

it('answers a malformed body with 400 also where handlers are nested', async () => {
  const handler = localizeHandler(localizeHandler((request) => request.json()));
  expect((await handler(post('{'))).status).toBe(400);
});

it('keeps the scope in a stream whose pull is bound', async () => {
  function pull(controller: ReadableStreamDefaultController) {
    const [{ usedLanguage }] = localize([{ code: 'required', path: '' }]);
    controller.enqueue(new TextEncoder().encode(usedLanguage));
    controller.close();
  }
  const handler = localizeHandler(
    () => new Response(new ReadableStream({ pull: bindLocale(pull) }, { highWaterMark: 0 })),
    { locale: () => 'de', localizer: createLocalizer({ catalogs: shipped }) },
  );
  expect(await (await handler(post(''))).text()).toBe('de');
});

it('refuses options in the place of the handler', () => {
  expect(() => localizeHandler({ query: 'lang' } as never)).toThrow(
    'localizeHandler: expected a function to wrap, not an object.',
  );
});
