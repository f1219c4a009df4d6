import { defineIssue, type Issue } from 'valingo';
import { asError, asIssue, fromZod } from 'valingo/zod';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';

const seats = defineIssue('seats', '{left, number} left');
const closed = defineIssue('closed', 'Closed');

test('a key fits wherever Zod takes an error', () => {
  const schema = z
    .number(asError(closed))
    .max(3, asError(seats, { left: 3 }))
    .refine(() => true, { ...asError(closed), path: ['a'] })
    .superRefine((left, context) => context.addIssue({ ...asIssue(seats, { left }), path: [0] }));
  mini.string().check(mini.minLength(1, asError(closed)));
  expectTypeOf<z.output<typeof schema>>().toEqualTypeOf<number>();
});

test('a function of the issue sees the issue of its check', () => {
  z.number().max(
    3,
    asError(seats, (issue) => ({ left: issue.maximum })),
  );
  z.number().max(
    3,
    // @ts-expect-error: the origin is text
    asError(seats, (issue) => ({ left: issue.origin })),
  );
});

test('params must fit the key', () => {
  // @ts-expect-error: missing
  asError(seats);
  // @ts-expect-error: misspelt
  asError(seats, { lefts: 3 });
  // @ts-expect-error: wrongly typed
  asIssue(seats, { left: '3' });
  // @ts-expect-error: the key has none
  asIssue(closed, { left: 3 });
});

test('fromZod takes the issues of a result as they are', () => {
  expectTypeOf(fromZod(z.string().safeParse(1).error?.issues)).toEqualTypeOf<Issue[]>();
  expectTypeOf(fromZod(mini.string().safeParse(1).error?.issues, 1)).toEqualTypeOf<Issue[]>();
});
