import { sValidator } from '@hono/standard-validator';
import { Type } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { initTRPC } from '@trpc/server';
import { type } from 'arktype';
import { Hono } from 'hono';
import * as v from 'valibot';
import { localize, type ValidationIssueJson } from 'valingo';
import {
  type LocalizedSchema,
  localized,
  type ValidationResult,
  validate,
  validateSync,
} from 'valingo/standard';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

const Seats = v.object({ seats: v.pipe(v.string(), v.toNumber()) });

test('validate infers the output, for any vendor', async () => {
  const result = await validate(Seats, {});
  if (result.success) expectTypeOf(result.value).toEqualTypeOf<{ seats: number }>();
  else expectTypeOf(result.issues).toEqualTypeOf<ValidationIssueJson[]>();
  expectTypeOf(await validate(z.date(), 1)).toEqualTypeOf<ValidationResult<Date>>();
  expectTypeOf(await validate(type('string'), 1)).toEqualTypeOf<ValidationResult<string>>();
  // @ts-expect-error: a name is no schema
  validate('string', 1);
});

test('a generic schema keeps its output, and a class stands for its instances', () => {
  const check = <Output>(schema: z.ZodType<Output>): Promise<ValidationResult<Output>> =>
    validate(schema, 1);
  expectTypeOf(check(z.date())).resolves.toEqualTypeOf<ValidationResult<Date>>();
  class Guest {
    name = '';
  }
  expectTypeOf(validateSync(Guest, {})).toEqualTypeOf<ValidationResult<Guest>>();
  expectTypeOf(validateSync(TypeCompiler.Compile(Type.String()), 1)).toEqualTypeOf<
    ValidationResult<string>
  >();
  expectTypeOf(validateSync(Seats, {})).toEqualTypeOf<ValidationResult<{ seats: number }>>();
});

test('localized keeps the input and the output, for tRPC and Hono', () => {
  const schema = localized(Seats);
  expectTypeOf(schema).toEqualTypeOf<LocalizedSchema<{ seats: string }, { seats: number }>>();
  initTRPC
    .create()
    .procedure.input(schema)
    .query(({ input }) => expectTypeOf(input).toEqualTypeOf<{ seats: number }>());
  new Hono().post('/', sValidator('json', schema), (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<{ seats: number }>();
    return c.text('ok');
  });
});

test('localize takes the issues of localized', async () => {
  const { issues = [] } = await localized(Seats)['~standard'].validate({});
  expectTypeOf(localize(issues)).toEqualTypeOf<ValidationIssueJson[]>();
});
