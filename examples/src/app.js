import express from 'express';
import * as v from 'valibot';
import { createLocalizer, ValidationError } from 'valingo';
import { errorHandler, localeMiddleware } from 'valingo/express';
import { taken } from 'valingo/keys';
import shipped from 'valingo/locales';
import { loadCatalogs, watchCatalogs } from 'valingo/node';
import { SignUp } from './schema.js';

/** A sign-up API, whose own wording comes from the catalogs in `dir` and follows their changes. */
export async function createApp(dir = new URL('../locales', import.meta.url)) {
  const localizer = createLocalizer({ catalogs: shipped }).extend(await loadCatalogs(dir));
  watchCatalogs(dir, localizer.update);

  const emails = new Set(['ada@example.com']);
  const app = express();
  app.use(localeMiddleware({ localizer }), express.json());
  app.post('/sign-up', (request, response) => {
    const { name, email } = v.parse(SignUp, request.body);
    // Only the server can know this, so it is not in the schema.
    if (emails.has(email)) throw new ValidationError([taken.create('email')]);
    emails.add(email);
    response.status(201).json({ name });
  });
  app.use(errorHandler({ localizer }));
  return app;
}
