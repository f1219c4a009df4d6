import { fileURLToPath } from 'node:url';
import express from 'express';

const serve = (folder, base = import.meta.url) =>
  express.static(fileURLToPath(new URL(folder, base)));

/** Serves the form and the modules that it imports. An import map takes the place of a bundler. */
export function servePage(app) {
  app.use(serve('../page'));
  app.use('/src', serve('.'));
  app.use('/locales', serve('../locales'));
  for (const name of ['valibot', 'valingo'])
    app.use(`/modules/${name}`, serve('.', import.meta.resolve(name)));
}
