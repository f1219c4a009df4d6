import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { createProject, ROOT } from '../../project';
import { requiring, translate } from '../schemas';

// biome-ignore format: frameworks, then validators
const PACKAGES = [
  'express', 'fastify', 'koa', 'hono', '@hono', '@nestjs', 'reflect-metadata', '@trpc',
  'zod', 'yup', 'joi', 'class-validator', 'arktype', '@vinejs', 'typebox',
];
const SCHEMA = 'const Guest = z.object({ name: z.string() });';
const REQUEST = `{ method: 'POST', body: '{}', headers: { 'content-type': 'application/json', 'accept-language': 'de' } }`;
const SHOW =
  '.then((response) => response.json()).then(({ errors }) => { console.log(errors[0].message); process.exit(); })';
const LISTEN = `const server = app.listen(0, '127.0.0.1', () => fetch('http://127.0.0.1:' + server.address().port, ${REQUEST})${SHOW});`;

/** Each app's code, with the printed steps pasted in by their number. */
const APPS = {
  express: (steps) => [
    'const app = express();',
    steps[1],
    "app.post('/', express.json(), (request) => Guest.parse(request.body));",
    steps[2],
    LISTEN,
  ],
  fastify: (steps) => [
    'const app = fastify();',
    steps[1],
    "app.post('/', async (request) => Guest.parse(request.body));",
    `app.listen({ host: '127.0.0.1', port: 0 }).then((url) => fetch(url, ${REQUEST}))${SHOW};`,
  ],
  koa: (steps) => ['const app = new koa();', steps[1], 'app.use(() => Guest.parse({}));', LISTEN],
  hono: (steps) => [
    'const app = new Hono();',
    steps[1],
    "import { zValidator } from '@hono/zod-validator';",
    steps[2].replace(/problemHook\(\)/, "app.post('/', zValidator('json', Guest, $&));"),
    `app.request('/', ${REQUEST})${SHOW};`,
  ],
  next: (steps) => [
    'const handler = async (request) => Guest.parse(await request.json());',
    steps[1],
    `POST(new Request('http://localhost', ${REQUEST}))${SHOW};`,
  ],
};

/** Runs `init`, rewords one message in the catalog that it made, and gives the printed code. */
function setUp(manifest, file) {
  const project = createProject({ 'package.json': manifest, [file]: '' }).link();
  for (const name of PACKAGES) {
    symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  }
  const { stdout } = project.run('init', '--locales', 'de');
  project.write('locales/de.json', { required: 'Eigener Text' });
  return { project, steps: readSteps(stdout) };
}

function readSteps(stdout) {
  const steps = stdout.split(/^\d\. /m).slice(1);
  return steps.map((step) => step.match(/^ {4}.*/gm).join('\n'));
}

function runNode({ cwd }, file) {
  const { stdout, stderr } = spawnSync(process.execPath, [file], {
    cwd,
    encoding: 'utf8',
    timeout: 50_000,
  });
  return stdout + stderr;
}

test.each([
  ['express', 'commonjs', 'js'],
  ['express', 'module', 'js'],
  ['express', 'commonjs', 'ts'],
  ['fastify', 'commonjs', 'js'],
  ['fastify', 'module', 'js'],
  ['koa', 'module', 'js'],
  ['hono', 'module', 'js'],
])('the printed code works for %s, as %s in %s', (framework, type, ending) => {
  const file = `src/app.${ending}`;
  const { project, steps } = setUp(
    { type, dependencies: { [framework]: '*', zod: '*', valingo: '*' } },
    file,
  );
  const load = (names, from) =>
    type === 'module' || ending === 'ts'
      ? `import ${names} from '${from}';`
      : `const ${names} = require('${from}');`;
  const imports = [
    load('{ z }', 'zod'),
    load(framework === 'hono' ? '{ Hono }' : framework, framework),
  ];
  project.write(file, [steps[0], ...imports, SCHEMA, ...APPS[framework](steps)].join('\n'));
  if (ending === 'ts')
    buildSync({ absWorkingDir: project.cwd, entryPoints: [file], outdir: 'src', format: 'cjs' });
  expect(runNode(project, 'src/app.js')).toBe('Eigener Text\n');
});

test('the printed code works in a bundle, which reads no files', () => {
  const { project, steps } = setUp(
    { dependencies: { next: '*', zod: '*', valingo: '*' } },
    'app/route.ts',
  );
  project.write('localizer.ts', steps[0]);
  project.write(
    'app/route.ts',
    ["import '../localizer';", "import { z } from 'zod';", SCHEMA, ...APPS.next(steps)].join('\n'),
  );
  buildSync({
    absWorkingDir: project.cwd,
    entryPoints: ['app/route.ts'],
    outfile: 'out.mjs',
    bundle: true,
    format: 'esm',
    platform: 'node',
    logLevel: 'error',
  });
  project.write('locales/de.json', {});
  expect(runNode(project, 'out.mjs')).toBe('Eigener Text\n');
});

test('the printed code answers with the app’s i18next texts, and with ours for the rest', () => {
  const texts = ['errors.name', 'forms:zip', 'errors.short', 'Pick a role'];
  const dependencies = { express: '*', i18next: '*', zod: '*', valingo: '*' };
  const project = createProject({
    'package.json': { type: 'module', dependencies },
    'src/form.js': requiring(...texts),
    'locales/de/translation.json': {
      errors: { name: 'Name fehlt', short_one: '{{count}} Zeichen' },
    },
    'locales/de/forms.json': { zip: 'PLZ fehlt' },
  }).link();
  for (const name of ['zod', 'express', 'i18next', 'i18next-fs-backend']) {
    symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  }
  const steps = readSteps(project.run('init').stdout);
  expect(project.json('package.json').valingo.i18nextDir).toBe('locales');
  expect(Object.keys(project.json('validation-locales/de.json'))).toEqual(['Pick a role']);
  translate(project, 'validation-locales/de.json', { 'Pick a role': 'Rolle fehlt' });
  expect(project.run('check', '--strict').status).toBe(0);

  const lines = [
    "import express from 'express';",
    "import i18next from 'i18next';",
    "import Backend from 'i18next-fs-backend';",
    "import { Form } from './form.js';",
    "await i18next.use(Backend).init({ preload: ['de'], ns: ['translation', 'forms'], showSupportNotice: false, backend: { loadPath: 'locales/{{lng}}/{{ns}}.json' } });",
    steps[0],
    'const app = express();',
    steps[1],
    "app.post('/', () => Form.parse({ f0: '', f1: '', f2: '', f3: '' }));",
    steps[2],
    LISTEN.replace('errors[0].message', 'errors.map(({ message }) => message).join()'),
  ];
  project.write('src/app.js', lines.join('\n'));
  expect(runNode(project, 'src/app.js')).toBe('Name fehlt,PLZ fehlt,1 Zeichen,Rolle fehlt\n');
});

test('the printed code works after safeParse', () => {
  const { project, steps } = setUp(
    { type: 'module', dependencies: { zod: '*', valingo: '*' } },
    'app.js',
  );
  const lines = [
    steps[0],
    "import { z } from 'zod';",
    SCHEMA,
    'const input = {}, schema = Guest, result = schema.safeParse(input);',
    steps[1],
    "console.log(localize(errors, { locale: 'de' })[0].message);",
  ];
  project.write('app.js', lines.join('\n'));
  expect(runNode(project, 'app.js')).toBe('Eigener Text\n');
});

test('the printed code works with tRPC', () => {
  const dependencies = { '@trpc/server': '*', zod: '*', valingo: '*' };
  const { project, steps } = setUp({ type: 'module', dependencies }, 'app.js');
  const lines = [
    steps[0],
    "import { initTRPC } from '@trpc/server';",
    "import { fetchRequestHandler } from '@trpc/server/adapters/fetch';",
    "import { z } from 'zod';",
    SCHEMA,
    steps[1].replace(/errorFormatter: .*/, 'const t = initTRPC.create({ $& });'),
    steps[2].replace(/t\.procedure.*/, 'const add = $&.input(Guest).mutation(() => 1);'),
    `const req = new Request('http://localhost/add', ${REQUEST}), router = t.router({ add });`,
    "const response = await fetchRequestHandler({ endpoint: '', req, router, createContext: () => ({ req }) });",
    'console.log((await response.json()).error.data.problem.errors[0].message);',
  ];
  project.write('app.js', lines.join('\n'));
  expect(runNode(project, 'app.js')).toBe('Eigener Text\n');
});

// biome-ignore format: a table, one validator a row
test.each([
  ['yup', "import { object, string } from 'yup'; const error = await object({ a: string().required() }).validate({}).catch((thrown) => thrown);"],
  ['joi', "import Joi from 'joi'; const result = Joi.object({ a: Joi.required() }).validate({});"],
  ['class-validator', "import { IsDefined, validate } from 'class-validator'; class Guest {} IsDefined()(Guest.prototype, 'a'); const result = await validate(new Guest());"],
  ['arktype', "import { type } from 'arktype'; const result = type({ a: 'string' })({});"],
  ['@vinejs/vine', "import vine from '@vinejs/vine'; const [error] = await vine.compile(vine.object({ a: vine.string() })).tryValidate({});"],
  ['typebox', "import Type from 'typebox'; import Value from 'typebox/value'; const input = {}, schema = Type.Object({ a: Type.String() });"],
])('the printed code works where %s has failed', (validator, code) => {
  const { project, steps } = setUp({ type: 'module', dependencies: { [validator]: '*', valingo: '*' } }, 'app.js');
  const show = "console.log(localize(errors, { locale: 'de' })[0].message);";
  project.write('app.js', [steps[0], steps[1], code, steps[2], show].join('\n'));
  expect(runNode(project, 'app.js')).toBe('Eigener Text\n');
});

test('the printed code registers every adapter for the error handler', () => {
  const { project, steps } = setUp(
    { type: 'module', dependencies: { express: '*', joi: '*', yup: '*', valingo: '*' } },
    'app.js',
  );
  const guest =
    'const Guest = { parse: (body) => Joi.attempt(body, Joi.object({ name: Joi.required() })) };';
  const imports = ["import express from 'express';", "import Joi from 'joi';"];
  project.write(
    'app.js',
    [steps[0], steps[3], ...imports, guest, ...APPS.express(steps)].join('\n'),
  );
  expect(runNode(project, 'app.js')).toBe('Eigener Text\n');
});

test("the printed code works with Nest's ValidationPipe", () => {
  const { project, steps } = setUp(
    { type: 'module', dependencies: { '@nestjs/core': '*', 'class-validator': '*', valingo: '*' } },
    'app.ts',
  );
  const lines = [
    "import 'reflect-metadata';",
    "import { Body, Controller, Module, Post, ValidationPipe } from '@nestjs/common';",
    "import { NestFactory } from '@nestjs/core';",
    "import { IsString } from 'class-validator';",
    steps[0],
    steps[2],
    'class Guest { @IsString() name; }',
    steps[3].replace(
      /exceptionFactory.*/,
      'const pipe = new ValidationPipe({ expectedType: Guest, $& });',
    ),
    '@Controller() class Guests { @Post() add(@Body(pipe) guest) {} }',
    '@Module({ controllers: [Guests] }) class App {}',
    'const app = await NestFactory.create(App, { logger: false });',
    steps[1],
    `await app.listen(0, '127.0.0.1'); fetch(await app.getUrl(), ${REQUEST})${SHOW};`,
  ];
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  project.write('app.js', transformSync(lines.join('\n'), { loader: 'ts', tsconfigRaw }).code);
  expect(runNode(project, 'app.js')).toBe('Eigener Text\n');
});

test('for AdonisJS, the adapter is all that VineJS needs', () => {
  const { steps } = setUp(
    { type: 'module', dependencies: { '@adonisjs/core': '*', '@vinejs/vine': '*', valingo: '*' } },
    'app.ts',
  );
  expect(
    steps
      .at(-1)
      .split('\n')
      .map((line) => line.trim()),
  ).toEqual([
    "import { registerAdapter } from 'valingo';",
    "import { vineAdapter } from 'valingo/vine';",
    'registerAdapter(vineAdapter);',
  ]);
});
