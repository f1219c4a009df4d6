import { createServer } from 'node:http';
import { AppFactory } from '@adonisjs/core/factories/app';
import { BodyParserMiddlewareFactory } from '@adonisjs/core/factories/bodyparser';
import { ServerFactory } from '@adonisjs/core/factories/http';
import { ExceptionHandler } from '@adonisjs/core/http';
import VineJSProvider from '@adonisjs/core/providers/vinejs_provider';
import vine from '@vinejs/vine';
import { createLocalizer, registerAdapter } from 'valingo';
import { errorHandler, localeMiddleware } from 'valingo/adonis';
import { vineAdapter } from 'valingo/vine';
import { expect, test } from 'vitest';
import de from '../../../locales/de.json';
import { listen, upload } from '../../http/client.js';

registerAdapter(vineAdapter);

async function serve(listFields: () => object) {
  const app = new AppFactory().create(new URL('./', import.meta.url), () => {});
  await app.init();
  new VineJSProvider(app).boot();
  const validator = vine.compile(vine.object(listFields()));
  const parser = new BodyParserMiddlewareFactory().create();
  const localizer = createLocalizer({ catalogs: { de } });

  const server = new ServerFactory().merge({ app }).create();
  server.errorHandler(async () => ({ default: errorHandler()(ExceptionHandler) }));
  server.use([async () => ({ default: localeMiddleware({ localizer }) })]);
  server
    .getRouter()
    .post('/', ({ request }) => request.validateUsing(validator))
    .use(parser.handle.bind(parser));
  await server.boot();
  return listen(createServer(server.handle.bind(server)));
}

test('request.validateUsing gives a localized problem', async () => {
  const post = await serve(() => ({
    name: vine.string(),
    password: vine.string().minLength(12),
    stars: vine.number().range([1, 5]),
  }));
  const reply = await post({ language: 'de', body: { password: 'hunter2', stars: 6 } });

  expect(reply.status).toBe(422);
  expect(reply.headers['content-type']).toContain('application/problem+json');
  expect(reply.json.errors).toMatchObject([
    { path: 'name', code: 'required', usedLanguage: 'de' },
    { path: 'password', code: 'string.tooShort', params: { min: 12 }, usedLanguage: 'de' },
    { path: 'stars', code: 'number.tooLarge', params: { max: 5 }, usedLanguage: 'de' },
  ]);
  expect(reply.text).not.toContain('hunter2');
  expect((await post({ body: { name: 'Ada', password: 'x'.repeat(12), stars: 5 } })).status).toBe(
    200,
  );
});

test("the rules of vine.file have codes, and do not quote the upload's extension", async () => {
  const post = await serve(() => ({
    name: vine.file(),
    photo: vine.file({ size: '1.5kb', extnames: ['pdf'] }),
  }));
  const reply = await post({ ...(await upload('Ada')), language: 'de' });

  expect(reply.json.errors).toMatchObject([
    { path: 'name', code: 'file.type', usedLanguage: 'de' },
    { path: 'photo', code: 'file.mimeType', params: { options: ['pdf'] }, usedLanguage: 'de' },
    { path: 'photo', code: 'file.tooLarge', params: { max: 1536 }, usedLanguage: 'de' },
  ]);
  expect(reply.text).not.toContain('png');
});
