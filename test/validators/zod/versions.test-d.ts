import { defineIssue, type Issue } from 'valingo';
import { type LocalizedSchema, localized, type ValidationResult, validate } from 'valingo/standard';
import { asError, asIssue, fromZod } from 'valingo/zod';
import { expectTypeOf, test } from 'vitest';
import { z as zodV3 } from 'zod/v3';
import { z as zod322 } from 'zod-3.22';
import * as zod40 from 'zod-4.0';

const seats = defineIssue('seats', '{left, number} left');
const closed = defineIssue('closed', 'Closed');

test('a key fits the schemas and refinements of Zod 3, but no built-in check', () => {
  zod322
    .number(asError(closed))
    .refine(() => true, asIssue(closed))
    .refine(() => true, { ...asError(closed), path: ['a'] })
    .superRefine((left, context) => context.addIssue({ ...asIssue(seats, { left }), path: [0] }));
  zodV3.enum(['S'], asError(seats, { left: 3 })).refine(() => true, asIssue(closed));
  // @ts-expect-error: a check of Zod 3 takes only text
  zod322.number().max(3, asError(closed));
  // @ts-expect-error: the same
  zodV3.number().max(3, asError(closed));
});

test('a key fits the checks of Zod 4.0', () => {
  zod40.number(asError(closed)).max(
    3,
    asError(seats, (issue) => ({ left: issue.maximum })),
  );
});

test('a schema of Zod 3.22 keeps its types, though it is no Standard Schema', () => {
  const schema = zod322.string().transform((text) => text.length);
  expectTypeOf(validate(schema, '')).toEqualTypeOf<Promise<ValidationResult<number>>>();
  expectTypeOf(localized(schema)).toEqualTypeOf<LocalizedSchema<string, number>>();
  expectTypeOf(validate(zodV3.string(), '')).toEqualTypeOf<Promise<ValidationResult<string>>>();
  expectTypeOf(fromZod(new zod322.ZodError([]).issues)).toEqualTypeOf<Issue[]>();
});
