import { sValidator } from '@hono/standard-validator';
import vine from '@vinejs/vine';
import { type } from 'arktype';
import { Hono } from 'hono';
import Joi from 'joi';
import * as v from 'valibot';
import { registerAdapter, toProblem } from 'valingo';
import { localizeHandler } from 'valingo/fetch';
import { problemHook } from 'valingo/hono';
import { fromStandard, localized, validate, validateSync } from 'valingo/standard';
import { afterEach, beforeEach, describe, expect, type MockInstance, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';

let warn: MockInstance;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => globalThis[Symbol.for('valingo.adapters')]?.clear());

const answer = (route) => localizeHandler(route)(new Request('http://localhost/'));
const refuseAll = (issues) => issues.map(() => ({ code: 'value.forbidden', path: '' }));

describe('registerAdapter', () => {
  test.each([
    [undefined, 'expected an adapter with a "vendor" name, not undefined.'],
    [{ vendor: 'a' }, '"convert" of "a" must be a function, not undefined.'],
    [
      { vendor: 'a', convert() {}, isIssue: true },
      '"isIssue" of "a" must be a function, not true.',
    ],
    [
      { vendor: 'a', convert() {}, isSchema() {} },
      '"run" of "a" must be a function, not undefined.',
    ],
  ])('refuses %o', (adapter, message) => {
    expect(() => registerAdapter(adapter)).toThrow(`registerAdapter: ${message}`);
  });

  test('replaces the adapter of the same vendor, for every copy of the package', async () => {
    registerAdapter({ vendor: 'zod', convert: () => [] });
    vi.resetModules();
    (await import('valingo')).registerAdapter({ vendor: 'zod', convert: refuseAll });
    expect(validateSync(z.string(), 1).issues).toMatchObject([{ code: 'value.forbidden' }]);
    await expect(answer(() => z.string().parse(1))).rejects.toThrow(z.ZodError);
  });

  test('teaches Hono’s hook', async () => {
    registerAdapter({ vendor: 'yup', convert: refuseAll, isIssue: () => true });
    const app = new Hono().get('/', sValidator('query', yup.string(), problemHook()));
    expect((await (await app.request('/')).json()).errors).toMatchObject([
      { code: 'value.forbidden' },
    ]);
  });

  const quote = (given) => {
    throw new Error(JSON.stringify(given));
  };
  test.each([
    ['throws', quote],
    ['rejects', async (issues) => quote(issues)],
    ['gives no issues', () => [null]],
  ])('an adapter that %s gives invalid, and leaks nothing', async (_, convert) => {
    registerAdapter({ vendor: 'yup', convert });
    const result = await validate(yup.object({ pin: yup.number() }), { pin: 'hunter2' });
    expect(result.issues).toMatchObject([{ code: 'invalid', path: 'pin' }]);
    expect(JSON.stringify([result, warn.mock.calls])).not.toContain('hunter2');
  });

  test('an adapter that cannot read an error leaves it to the others', async () => {
    registerAdapter({ vendor: 'broken', convert: refuseAll, readError: quote });
    expect((await answer(() => v.parse(v.string(), 1))).status).toBe(422);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"broken" threw'));
  });
});

describe.each([
  ['yup', 'yupAdapter', yup.number(), (schema) => schema.validate('x')],
  ['joi', 'joiAdapter', Joi.number(), (schema) => schema.validateAsync('x')],
  ['arktype', 'arkTypeAdapter', type('number'), (schema) => schema.assert('x')],
  ['vine', 'vineAdapter', vine.compile(vine.number()), (schema) => schema.validate('x')],
])('with %s not registered', (entry, name, schema, parse) => {
  const advice = expect.stringContaining(`Import ${name} from "valingo/${entry}"`);

  test('issues keep their text, and one warning names the adapter', async () => {
    const [{ message }] = (await schema['~standard'].validate('x')).issues;
    await validate(schema, 'x');
    expect((await validate(schema, 'x')).issues).toMatchObject([{ code: 'invalid', message }]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(advice);
  });

  test('its error is passed on, and one warning names the adapter', async () => {
    for (const _ of [1, 2]) await expect(answer(() => parse(schema))).rejects.toThrow();
    expect(warn).toHaveBeenCalledExactlyOnceWith(advice);
  });
});

test.each([
  [vine.object({ a: vine.array(vine.object({ b: vine.string() })) }), { a: [{}] }, 'a.0.b'],
  [vine.array(vine.string()), [1], '0'],
  [vine.string(), 1, ''],
])('an issue of VineJS keeps its path with no adapter, case %#', async (schema, input, path) => {
  expect((await validate(vine.compile(schema), input)).issues).toMatchObject([
    { code: 'invalid', path },
  ]);
});

test('validateSync names an asynchronous schema, and leaves no rejection unhandled', async () => {
  const schema = v.pipeAsync(
    v.string(),
    v.checkAsync(() => Promise.reject(new Error('down'))),
  );
  expect(() => validateSync(schema, '')).toThrow('the schema is asynchronous');
  await new Promise((resolve) => setTimeout(resolve));
});

test('the issues of localized keep their paths, in fromStandard and in toProblem', () => {
  const schema = localized(v.object({ 'a.b': v.array(v.string()) }));
  const { issues } = schema['~standard'].validate({ 'a.b': [1] });
  const expected = [{ path: 'a\\.b.0', pointer: '#/a.b/0', code: 'string.type' }];
  expect(toProblem(fromStandard(issues)).errors).toMatchObject(expected);
  expect(toProblem(issues).errors).toMatchObject(expected);
});
