import { type Context, Hono } from 'hono';
import { errorHandler, localeMiddleware } from 'valingo/hono';
import { type App, serveFetch, webInput } from './app.js';

export const honoApp = (Class = Hono): App<Context> => ({
  header: (context, name) => context.req.header(name),
  start({ locale, errors, headers = {}, route, onPassedOn }) {
    const app = new Class();
    app.use(async (context, next) => {
      for (const [name, value] of Object.entries(headers)) context.header(name, value);
      await next();
    });
    if (locale !== false) app.use(localeMiddleware(locale));
    app.post('/', async ({ req, json }) => json(await route(await webInput(req.raw, req))));
    const handle = errorHandler(errors);
    app.onError((error, context) =>
      handle(error, context, () => {
        onPassedOn(error);
        return context.text('Failed', 500);
      }),
    );
    return serveFetch(app.fetch);
  },
});
