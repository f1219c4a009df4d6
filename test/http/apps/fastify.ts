import Fastify, { type FastifyRequest } from 'fastify';
import { errorHandler, localePlugin } from 'valingo/fastify';
import { type App, nodeInput, UNPARSED } from './app.js';

export const fastifyApp: App<FastifyRequest> = {
  header: (request, name) => request.headers[name] as string | undefined,
  async start({ locale, errors, headers = {}, route, onPassedOn }) {
    const app = Fastify();
    app.addContentTypeParser([UNPARSED, 'multipart/form-data'], (_request, _body, done) =>
      done(null),
    );
    app.addHook('onRequest', async (_request, reply) => {
      reply.headers(headers);
    });
    if (locale !== false) app.register(localePlugin, locale ?? {});
    app.setErrorHandler(async (error) => {
      onPassedOn(error);
      throw error;
    });
    app.register(async (api) => {
      api.setErrorHandler(errorHandler(errors));
      api.post('/', async ({ raw, body, query }) => route(nodeInput(raw, body, query)));
    });
    await app.ready();
    return app.server;
  },
};
