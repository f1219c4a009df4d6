import Fastify from 'fastify';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { registerAdapter } from 'valingo';
import { errorHandler } from 'valingo/fastify';
import { typeBoxAdapter } from 'valingo/typebox';
import { expect, test } from 'vitest';

registerAdapter(typeBoxAdapter);

function compileWithTypeBox({ schema }) {
  const compiled = Compile(schema);
  return (value: unknown) =>
    compiled.Check(value) ? { value } : { error: compiled.Errors(value) };
}

test.each([
  ['TypeBox', compileWithTypeBox],
  ['Ajv', undefined],
])("a route's schema that %s runs names a missing field", async (_, validatorCompiler) => {
  const app = Fastify().setErrorHandler(errorHandler());
  const body = Type.Object({ name: Type.String() });
  app.post('/', { schema: { body }, validatorCompiler }, () => 'ok');

  const reply = await app.inject({ method: 'POST', url: '/', payload: {} });
  expect(reply.json().errors).toMatchObject([{ code: 'required', path: 'name' }]);
});
