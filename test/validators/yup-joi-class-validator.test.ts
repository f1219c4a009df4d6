import * as c from 'class-validator';
import Joi from 'joi';
import { registerAdapter } from 'valingo';
import { classValidatorAdapter } from 'valingo/class-validator';
import { joiAdapter } from 'valingo/joi';
import { localized, validate, validateSync } from 'valingo/standard';
import { yupAdapter } from 'valingo/yup';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { adonisApp } from '../http/apps/adonis.js';
import { expressApp } from '../http/apps/express.js';
import { fastifyApp } from '../http/apps/fastify.js';
import { fetchApp } from '../http/apps/fetch.js';
import { honoApp } from '../http/apps/hono.js';
import { koaApp } from '../http/apps/koa.js';
import { nestApp } from '../http/apps/nest.js';
import { start, useLocalizer } from '../http/fixtures.js';
import { defineClass } from './class-validator/define-class.js';

useLocalizer();
for (const adapter of [yupAdapter, joiAdapter, classValidatorAdapter]) registerAdapter(adapter);

const APPS = {
  Express: expressApp,
  Fastify: fastifyApp,
  Koa: koaApp,
  Hono: honoApp(),
  Nest: nestApp('Express'),
  Adonis: adonisApp,
  fetch: fetchApp,
};

const YupUser = yup.object({ name: yup.string().required(), password: yup.string().min(8) });
const JoiUser = Joi.object({ name: Joi.string().required(), password: Joi.string().min(8) });
const User = defineClass({ name: [c.IsString()], password: [c.MinLength(8)] });
const ALL = { abortEarly: false };
const WRONG = { password: 'hunter2' };
const MESSAGES = ['Pflichtfeld.', 'Mindestens 8 Zeichen.'];
const GERMAN = { locale: 'de' };

describe.each([
  {
    name: 'Yup',
    schema: YupUser,
    parse: (body) => YupUser.validate(body, ALL),
    withAsyncRule: (isFree) => yup.object({ name: yup.string().test('free', 'Taken', isFree) }),
  },
  {
    name: 'Joi',
    schema: JoiUser,
    parse: (body) => JoiUser.validateAsync(body, ALL),
    withAsyncRule: (isFree) =>
      Joi.object({
        name: Joi.any().external(async (name, { message }) =>
          (await isFree()) ? name : message({ external: 'Taken' }),
        ),
      }),
  },
  {
    name: 'class-validator',
    schema: User,
    // Hono passes only an `Error` to its handler, and this rejects with a list.
    unansweredOn: 'Hono',
    parse: (body) => c.validateOrReject(Object.assign(new User(), body)),
    withAsyncRule: (isFree) =>
      defineClass({
        name: [
          ({ constructor: target }, propertyName) =>
            c.registerDecorator({
              target,
              propertyName,
              async: true,
              options: { message: 'Taken' },
              validator: { validate: isFree },
            }),
        ],
      }),
  },
])('$name, once registered', ({ schema, parse, withAsyncRule, unansweredOn }) => {
  test('gives every issue through validate, validateSync and localized', async () => {
    const results = [
      await validate(schema, WRONG, GERMAN),
      validateSync(schema, WRONG, GERMAN),
      await localized(schema, GERMAN)['~standard'].validate(WRONG),
    ];
    for (const { issues } of results)
      expect(issues.map(({ message }) => message)).toEqual(MESSAGES);
  });

  test('gives the value of valid input', async () => {
    const value = { name: 'Ada', password: 'long enough' };
    expect(await validate(schema, value)).toEqual({ success: true, value });
    expect(validateSync(schema, value)).toEqual({ success: true, value });
  });

  test('refuses input that is no object', () => {
    expect(validateSync(schema, [7]).issues).toMatchObject([{ code: 'object.type', path: '' }]);
  });

  test('runs an asynchronous rule once, and validateSync does not skip it', async () => {
    const isFree = vi.fn(async () => false);
    const { issues } = await validate(withAsyncRule(isFree), { name: 'Ada' });
    expect(issues).toMatchObject([{ path: 'name', code: 'invalid', message: 'Taken' }]);
    expect(isFree).toHaveBeenCalledOnce();
    expect(() => validateSync(withAsyncRule(isFree), { name: 'Ada' })).toThrow(/synchronous/);
  });

  test('passes on what a rule throws', async () => {
    const failing = withAsyncRule(() => Promise.reject(new Error('No database')));
    await expect(validate(failing, { name: 'Ada' })).rejects.toThrow('No database');
  });

  const apps = Object.entries(APPS).filter(([name]) => name !== unansweredOn);

  test.each(apps)('has its error answered on %s', async (_, app) => {
    const post = await start(app, { route: ({ body }) => parse(body) });
    const { status, messages, text } = await post({ language: 'de', body: WRONG });
    expect([status, messages]).toEqual([422, MESSAGES]);
    expect(text).not.toContain('hunter2');
  });
});

test('with the schema of Yup at hand, a ref is told from a limit that is alike', () => {
  const row = yup.object({
    a: yup.number(),
    b: yup.number().min(5),
    c: yup.string().min(yup.ref('a')),
  });
  const { issues } = validateSync(yup.array(row), [{ a: 5, b: 2, c: 'x' }]);
  expect(issues.map(({ code, params }) => [code, params])).toEqual([
    ['number.tooSmall', { min: 5 }],
    ['value.excluded', undefined],
  ]);
});
