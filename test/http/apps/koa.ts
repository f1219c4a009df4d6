import { createServer } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import Koa, { type ParameterizedContext } from 'koa';
import { errorHandler, localeMiddleware } from 'valingo/koa';
import { type App, nodeInput } from './app.js';

export const koaApp: App<ParameterizedContext> = {
  header: (context, name) => context.get(name),
  start({ locale, errors, headers = {}, route, onPassedOn }) {
    const app = new Koa();
    app.on('error', onPassedOn);
    app.use((context, next) => {
      context.set(headers);
      return next();
    });
    app.use(errorHandler(errors));
    if (locale !== false) app.use(localeMiddleware(locale));
    app.use(bodyParser());
    app.use(async (context) => {
      context.body = await route(nodeInput(context.req, context.request.body, context.query));
    });
    return createServer(app.callback());
  },
};
