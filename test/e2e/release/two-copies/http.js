import { once } from 'node:events';
import express from 'express';

/** The answer of an app with the middleware and the error of `maker`, and the handler of `user`. */
export async function observeHttp(maker, user) {
  const { localeMiddleware } = await maker.load('express');
  const { errorHandler } = await user.load('express');
  const localizer = maker.createLocalizer({ catalogs: { it: { required: 'Manca' } } });
  // Bound out here, it loses the async context, so the scope must come from the request.
  const outsideScope = maker.bindLocale((callback) => callback());

  let inRoute;
  const app = express().set('env', 'test');
  app.use(localeMiddleware({ header: 'X-Lang', localizer }));
  app.use((_request, _response, next) => {
    inRoute = user.currentLocale();
    outsideScope(() => next(new maker.ValidationError([{ code: 'required', path: 'name' }])));
  });
  app.use(errorHandler());

  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const response = await fetch(url, { headers: { 'x-lang': 'it' } });
  const { errors } = await response.json().catch(() => ({}));
  server.close().closeAllConnections();
  const { status, headers } = response;
  return { inRoute, status, vary: headers.get('vary'), message: errors?.[0].message };
}
