import { createServer } from 'node:http';
import { AppFactory } from '@adonisjs/application/factories';
import { BodyParserMiddlewareFactory } from '@adonisjs/bodyparser/factories';
import { ExceptionHandler, type HttpContext } from '@adonisjs/http-server';
import { ServerFactory } from '@adonisjs/http-server/factories';
import { errorHandler, localeMiddleware } from 'valingo/adonis';
import { type App, nodeInput } from './app.js';

export async function createAdonis() {
  const app = new AppFactory().create(new URL('./', import.meta.url), () => {});
  await app.init();
  const server = new ServerFactory().merge({ app }).create();
  // Multipart bodies are left to multer.
  const parser = new BodyParserMiddlewareFactory()
    .merge({ multipart: { autoProcess: false } })
    .create();
  return { server, parseBody: parser.handle.bind(parser) };
}

export const adonisApp: App<HttpContext> = {
  header: (context, name) => context.request.header(name),
  async start({ locale, errors, headers = {}, route, onPassedOn }) {
    const { server, parseBody } = await createAdonis();
    class Reporter extends ExceptionHandler {
      protected override debug = false;
      override async report(error: unknown) {
        onPassedOn(error);
      }
    }
    server.errorHandler(async () => ({ default: errorHandler(errors)(Reporter) }));
    if (locale !== false) {
      const middleware = localeMiddleware(locale);
      server.use([async () => ({ default: middleware })]);
    }
    server
      .getRouter()
      .post('/', ({ request, response }) => {
        for (const [name, value] of Object.entries(headers)) response.header(name, value);
        return route(nodeInput(request.request, request.body(), request.qs()));
      })
      .use(parseBody);
    await server.boot();
    return createServer(server.handle.bind(server));
  },
};
