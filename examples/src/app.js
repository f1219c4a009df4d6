import express from 'express';
import * as v from 'valibot';
import { createLocalizer } from 'valingo';
import { errorHandler, localeMiddleware } from 'valingo/express';
import shipped from 'valingo/locales';
import { loadCatalogs, watchCatalogs } from 'valingo/node';
import { SignUp } from './schema.js';

/** A sign-up API, whose own wording comes from the catalogs in `dir` and follows their changes. */
export async function createApp(dir = new URL('../locales', import.meta.url)) {
  const localizer = createLocalizer({ catalogs: shipped }).extend(await loadCatalogs(dir));
  watchCatalogs(dir, localizer.update);

  const app = express();
  app.use(localeMiddleware({ localizer }), express.json());
  app.post('/sign-up', (request, response) => {
    const { name } = v.parse(SignUp, request.body);
    response.status(201).json({ name });
  });
  app.use(errorHandler({ localizer }));
  return app;
}
