import { Type, TypeBoxValidatorCompiler } from '@fastify/type-provider-typebox';
import Fastify from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import { validatorCompiler as oldCompiler } from 'fastify-type-provider-zod-4';
import { createLocalizer, defineIssue } from 'valingo';
import { errorHandler } from 'valingo/fastify';
import { asMessage } from 'valingo/typebox';
import { asError } from 'valingo/zod';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';

const seatsLeft = defineIssue('seats.left', 'Only {left} left.');
const localizer = createLocalizer({ catalogs: { de: { 'seats.left': 'Nur noch {left}.' } } });

async function post(compiler, schema, payload, url = '/') {
  const app = Fastify().setValidatorCompiler(compiler).setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(errorHandler({ localizer }));
  app.post('/', { schema }, async () => ({ password_hash: 1 }));
  const headers = { 'accept-language': 'de' };
  const response = await app.inject({ method: 'POST', url, headers, payload });
  return { status: response.statusCode, text: response.body, errors: response.json().errors };
}

describe.each([
  ['7, on Zod 4', validatorCompiler, z],
  ['4, on Zod 3', oldCompiler, z3],
])('fastify-type-provider-zod %s', (_, compiler, z) => {
  it('gives codes, params and inline texts', async () => {
    const body = z.object({
      size: z.enum(['S', 'L']),
      guests: z.array(z.object({ name: z.string().min(2) })),
      note: z.string().max(3, 'Keep it short'),
    });
    const { errors, text } = await post(
      compiler,
      { body },
      { guests: [{ name: 'A' }], note: 'hunter2' },
    );
    expect(errors).toMatchObject([
      { path: 'size', code: 'required' },
      { path: 'guests.0.name', code: 'string.tooShort', params: { min: 2 } },
      { path: 'note', code: 'string.tooLong', message: 'Keep it short' },
    ]);
    expect(text).not.toContain('hunter2');
  });

  it('keeps a key that has a slash whole, and an error of the root at the root', async () => {
    const body = z.record(z.string(), z.object({ size: z.number() }));
    const { errors } = await post(compiler, { body }, { image: { size: 1 }, 'image/png': {} });
    expect(errors).toMatchObject([{ pointer: '#/image~1png/size', code: 'required' }]);
    expect((await post(compiler, { body }, [])).errors).toMatchObject([{ pointer: '#' }]);
  });

  it('keeps a missing key that has a slash whole', async () => {
    const texts = z.object({ 'text/plain': z.string(), text: z.object({ html: z.string() }) });
    const body = z.object({ parts: z.array(texts.optional()), 'a/b/c': z.number() });
    const { errors } = await post(compiler, { body }, { parts: [{ text: {} }] });
    expect(errors.map(({ path, pointer, code }) => [path, pointer, code])).toEqual([
      ['parts.0.text/plain', '#/parts/0/text~1plain', 'required'],
      ['parts.0.text.html', '#/parts/0/text/html', 'required'],
      ['a/b/c', '#/a~1b~1c', 'required'],
    ]);
  });

  it('finds the branch of a union, and runs no callback twice', async () => {
    let calls = 0;
    const card = z.object({ kind: z.literal('card'), number: z.string() });
    const bank = z.object({ kind: z.literal('bank'), iban: z.string() });
    const body = z.object({ note: z.string().refine(() => ++calls), pay: z.union([card, bank]) });
    const { errors } = await post(compiler, { body }, { note: '', pay: { kind: 'bank' } });
    expect([errors, calls]).toMatchObject([[{ path: 'pay.iban', code: 'required' }], 1]);
  });

  it('reads the errors of a query', async () => {
    const querystring = z.object({ sort: z.enum(['new']), view: z.enum(['list']) });
    const { errors } = await post(compiler, { querystring }, {}, '/?sort=best');
    expect(errors.map(({ code }) => code)).toEqual(['value.notAllowed', 'required']);
  });
});

it.each([
  ['a record’s list of keys', z.record(z.enum(['a/b']), z.string()), {}, '#/x/a~1b'],
  ['a default', z.object({ 'a/b': z.string() }).prefault({}), undefined, '#/x/a~1b'],
  ['nested keys', z.object({ a: z.object({ b: z.string() }).prefault({}) }), {}, '#/x/a/b'],
])('reads a path that the input does not have, from %s', async (_, schema, x, pointer) => {
  const { errors } = await post(validatorCompiler, { body: z.object({ x: schema }) }, { x });
  expect(errors).toMatchObject([{ pointer, code: 'required' }]);
});

it('translates a key of a Zod schema', async () => {
  const body = z.object({ seats: z.number().max(3, asError(seatsLeft, { left: 3 })) });
  const { errors } = await post(validatorCompiler, { body }, { seats: 4 });
  expect(errors).toMatchObject([{ path: 'seats', code: 'seats.left', message: 'Nur noch 3.' }]);
});

it('leaves a response that Zod refuses a 500', async () => {
  const response = { 200: z.object({ password_hash: z.string() }) };
  const { status, text } = await post(validatorCompiler, { response }, {});
  expect(status).toBe(500);
  expect(text).not.toContain('password_hash');
});

describe('TypeBoxValidatorCompiler', () => {
  it('gives codes and keys, with no adapter registered', async () => {
    const body = Type.Object({
      name: Type.String(),
      email: Type.String({ format: 'email' }),
      seats: Type.Number({ maximum: 3, errorMessage: asMessage(seatsLeft, { left: 3 }) }),
    });
    const { errors } = await post(TypeBoxValidatorCompiler, { body }, { email: 'x', seats: 4 });
    expect(errors).toMatchObject([
      { path: 'name', code: 'required' },
      { path: 'email', code: 'string.email' },
      { path: 'seats', message: 'Nur noch 3.' },
    ]);
  });

  it('finds the branch of a union', async () => {
    const body = Type.Union([
      Type.Object({ kind: Type.Literal('card'), number: Type.String() }),
      Type.Object({ kind: Type.Literal('bank'), iban: Type.String() }),
    ]);
    const { errors } = await post(TypeBoxValidatorCompiler, { body }, { kind: 'bank' });
    expect(errors).toMatchObject([{ path: 'iban', code: 'required' }]);
  });
});
