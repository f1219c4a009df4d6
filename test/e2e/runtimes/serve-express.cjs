// The CJS build, with a body that is read from the events of Node's own stream.
const express = require('express');
const v = require('valibot');
const { createLocalizer, currentLocale, setLocalizer } = require('valingo');
const { errorHandler, localeMiddleware } = require('valingo/express');

const load = (tag) => [tag, require(`valingo/locales/${tag}`).default];
setLocalizer(createLocalizer({ catalogs: Object.fromEntries(['de', 'fr', 'ja', 'pl'].map(load)) }));

const Guest = v.object({ name: v.pipe(v.string(), v.minLength(5)), email: v.string() });

const server = express()
  .use(localeMiddleware({ query: 'lang' }), express.json())
  .post('/', (request, response) => {
    v.parse(Guest, request.body);
    setTimeout(() => response.json({ locale: currentLocale() }));
  })
  .use(errorHandler())
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
