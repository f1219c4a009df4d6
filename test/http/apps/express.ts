import { createServer } from 'node:http';
import express, { type ErrorRequestHandler, type Request } from 'express';
import { errorHandler, localeMiddleware } from 'valingo/express';
import { type App, nodeInput } from './app.js';

export const expressApp: App<Request> = {
  header: (request, name) => request.get(name),
  start({ locale, errors, headers = {}, route, onPassedOn }) {
    const app = express();
    app.use((_request, response, next) => {
      response.set(headers);
      next();
    });
    if (locale !== false) app.use(localeMiddleware(locale));
    app.use(express.json());
    app.post('/', (request, response, next) => {
      const run = async () => route(nodeInput(request, request.body, request.query));
      run().then((result) => response.json(result), next);
    });
    app.use(errorHandler(errors));
    app.use(((error, _request, _response, next) => {
      onPassedOn(error);
      next(error);
    }) as ErrorRequestHandler);
    return createServer(app);
  },
};
