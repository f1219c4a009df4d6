// A CJS program that puts each entry point to work. Each function gives what a user would see.
const { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { once } = require('node:events');
const { createServer, get } = require('node:http');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { text } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');
const v = require('valibot');
const valingo = require('valingo');

const { createLocalizer, localize, setLocalizer, withLocale } = valingo;
const POLISH = 'Wpisz co najmniej 22 znaki.';
const ISSUE = { code: 'string.tooShort', path: '', params: { min: 22 } };
const HEADERS = { 'accept-language': 'pl' };
const Password = v.pipe(v.string(), v.minLength(22));

setLocalizer(createLocalizer({ catalogs: require('valingo/locales') }));

const inPolish = (issues, localizer) => localize(issues, { locale: 'pl', localizer })[0].message;
const fail = () => v.parse(Password, 'x');
const readProblem = (body) => JSON.parse(body).errors[0].message;

async function ask(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    const url = `http://127.0.0.1:${server.address().port}`;
    const [response] = await once(get(url, { headers: HEADERS, agent: false }), 'response');
    return readProblem(await text(response));
  } finally {
    server.close();
  }
}

async function inProject(use) {
  const cwd = mkdtempSync(join(tmpdir(), 'valingo-uses-'));
  mkdirSync(join(cwd, 'locales'));
  try {
    return await use(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Extracts a key, and takes it to a translator and back. */
const translateIn = (format) =>
  inProject(async (cwd) => {
    const { check, exportCatalog, extract, importCatalog } = require('valingo/tools');
    const options = { cwd, include: [join(__dirname, 'keys.cjs')] };
    await extract({ ...options, locales: ['pl'] });
    const file = join(cwd, 'locales/pl.json');
    writeFileSync(file, readFileSync(file, 'utf8').replace('""', '"Stare"'));
    const exported = await exportCatalog({ ...options, locale: 'pl', format });
    writeFileSync(join(cwd, `pl.${format}`), exported.text.replace('Stare', POLISH));
    await importCatalog({ ...options, file: `pl.${format}` });
    const { ok } = await check({ ...options, strict: true });
    return ok && JSON.parse(readFileSync(file, 'utf8')).own.message;
  });

const libraries = {
  root: () =>
    withLocale('pl', async () => {
      await sleep(1);
      return localize([ISSUE])[0].message;
    }),
  'locales/pl': () =>
    inPolish([ISSUE], createLocalizer({ catalogs: { pl: require('valingo/locales/pl') } })),
  valibot: () =>
    inPolish(require('valingo/valibot').fromValibot(v.safeParse(Password, 'x').issues)),
  zod() {
    const { error } = require('zod').string().min(22).safeParse('x');
    return inPolish(require('valingo/zod').fromZod(error.issues, 'x'));
  },
  ajv() {
    const check = new (require('ajv'))().compile({ type: 'string', minLength: 22 });
    check('x');
    return inPolish(require('valingo/ajv').fromAjv(check.errors, 'x'));
  },
  async standard() {
    const { issues } = await require('valingo/standard').validate(Password, 'x', { locale: 'pl' });
    return issues[0].message;
  },
  async i18next() {
    const i18next = require('i18next').createInstance();
    const validation = { 'string.tooShort': 'Wpisz co najmniej {{min}} znaki.' };
    await i18next.init({ resources: { pl: { translation: { validation } } } });
    return inPolish([ISSUE], require('valingo/i18next').i18nextLocalizer(i18next));
  },
  'node, loading': () =>
    inProject(async (cwd) => {
      writeFileSync(join(cwd, 'locales/pl.json'), JSON.stringify({ own: POLISH }));
      return (await require('valingo/node').loadCatalogs(join(cwd, 'locales'))).pl.own;
    }),
  'node, watching': () =>
    inProject(async (cwd) => {
      let seen;
      const stop = require('valingo/node').watchCatalogs(join(cwd, 'locales'), ({ pl }) => {
        seen = pl.own;
      });
      writeFileSync(join(cwd, 'locales/pl.json'), JSON.stringify({ own: POLISH }));
      for (let tries = 0; !seen && tries < 200; tries++) await sleep(50);
      stop();
      return seen;
    }),
  'tools, PO': () => translateIn('po'),
  'tools, XLIFF': () => translateIn('xliff'),
  'tools, CSV': () => translateIn('csv'),
  'tools, HTML of an imported module': () =>
    inProject(async (cwd) => {
      const options = { cwd, include: ['none'], import: join(__dirname, 'keys.cjs') };
      writeFileSync(join(cwd, 'locales/pl.json'), JSON.stringify({ own: POLISH }));
      const page = await require('valingo/tools').exportCatalog({
        ...options,
        locale: 'pl',
        format: 'html',
      });
      return page.text.includes('Own text') && page.text.match(POLISH)?.[0];
    }),
};

const servers = {
  express() {
    const { errorHandler, localeMiddleware } = require('valingo/express');
    return ask(require('express')().use(localeMiddleware(), fail, errorHandler()));
  },
  koa() {
    const { errorHandler, localeMiddleware } = require('valingo/koa');
    const app = new (require('koa'))();
    return ask(app.use(localeMiddleware()).use(errorHandler()).use(fail).callback());
  },
  async fastify() {
    const { errorHandler, localePlugin } = require('valingo/fastify');
    const app = require('fastify')().register(localePlugin).setErrorHandler(errorHandler());
    await app.get('/', fail).ready();
    return ask(app.routing);
  },
  async hono() {
    const { errorHandler, localeMiddleware } = require('valingo/hono');
    const app = new (require('hono').Hono)().use(localeMiddleware()).onError(errorHandler());
    const response = await app.get('/', fail).request('/', { headers: HEADERS });
    return readProblem(await response.text());
  },
  async fetch() {
    const handler = require('valingo/fetch').localizeHandler(fail);
    const response = await handler(new Request('http://localhost/', { headers: HEADERS }));
    return readProblem(await response.text());
  },
  async nest() {
    const { Controller, Get, Module } = require('@nestjs/common');
    const { errorHandler, localeMiddleware } = require('valingo/nest');
    class Routes {}
    class App {}
    Routes.prototype.fail = fail;
    Get()(Routes.prototype, 'fail', { value: fail });
    Controller()(Routes);
    Module({ controllers: [Routes] })(App);
    const app = await require('@nestjs/core').NestFactory.create(App, { logger: false });
    await app.use(localeMiddleware()).useGlobalFilters(errorHandler()).init();
    return ask(app.getHttpAdapter().getInstance());
  },
  // AdonisJS itself is ESM only, so no CJS program can start it. Its middleware needs only this.
  adonis() {
    const Middleware = require('valingo/adonis').localeMiddleware();
    return ask((request, response) =>
      new Middleware().handle({ request: { request } }, () =>
        response.end(JSON.stringify(valingo.toProblem([ISSUE]))),
      ),
    );
  },
};

module.exports = { POLISH, libraries, servers };
