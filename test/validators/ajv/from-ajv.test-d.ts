import { Ajv } from 'ajv';
import type { FastifyError } from 'fastify';
import type { Issue } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { expectTypeOf, test } from 'vitest';

declare const fastifyError: FastifyError;
declare const thrown: InstanceType<typeof Ajv.ValidationError>;

test('takes the errors of Ajv, of an async schema and of Fastify as they are', () => {
  expectTypeOf(fromAjv(new Ajv().compile({}).errors, {})).toEqualTypeOf<Issue[]>();
  expectTypeOf(fromAjv(thrown.errors)).toEqualTypeOf<Issue[]>();
  expectTypeOf(fromAjv(fastifyError.validation)).toEqualTypeOf<Issue[]>();
});
