import { createLocalizer, defineIssue, localize } from 'valingo';
import { asError, asIssue, fromZod } from 'valingo/zod';
import { expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';

const seats = defineIssue('seats', 'Only {left, number} left');
const closed = defineIssue('closed', 'We are closed');
const readIssues = (schema, input) => fromZod(schema.safeParse(input).error?.issues, input);
const refuse = () => false;

// biome-ignore format: a table, one place a row
test.each([
  ['a built-in check', z.number().max(3, asError(seats, { left: 3 }))],
  ['a check of Zod Mini', mini.number().check(mini.lte(3, asError(seats, { left: 3 })))],
  ['params from the issue', z.number().max(3, asError(seats, (issue) => ({ left: issue.maximum })))],
  ['a schema', z.string(asError(seats, { left: 3 }))],
  ['a union', z.union([z.string(), z.null()], asError(seats, { left: 3 }))],
  ['refine', z.number().refine(refuse, asError(seats, { left: 3 }))],
  ['superRefine', z.number().superRefine((_, context) => context.addIssue(asIssue(seats, { left: 3 })))],
  ['transform', z.number().transform((_, context) => context.addIssue(asIssue(seats, { left: 3 })))],
])('attaches a key to %s', (_, schema) => {
  expect(readIssues(schema, 5)).toEqual([{ code: 'seats', path: '', params: { left: 3 } }]);
  expect(schema.safeParse(5).error.issues[0].message).toBe('Only 3 left');
});

test('takes Zod’s other options beside the key', () => {
  const schema = z
    .object({})
    .refine(refuse, { ...asError(closed), path: ['day'] })
    .superRefine((_, context) => context.addIssue({ ...asIssue(closed), path: ['time'] }));
  expect(readIssues(schema, {})).toEqual([
    { code: 'closed', path: 'day' },
    { code: 'closed', path: 'time' },
  ]);
});

test('keeps the key inside a union and through JSON', () => {
  const schema = z.union([z.string(), z.object({ n: z.null(asError(seats, { left: 1200 })) })]);
  const sent = JSON.parse(JSON.stringify(schema.safeParse({ n: 1 }).error?.issues));
  const localizer = createLocalizer({ catalogs: { de: { seats: 'Noch {left} frei' } } });
  expect(localize(fromZod(sent), { localizer, locale: 'de' })).toMatchObject([
    { path: 'n', message: 'Noch 1.200 frei' },
  ]);
});

test('refuses what is not a key at once', () => {
  expect(() => asError('seats')).toThrow(
    'asError: expected the result of defineIssue(), not "seats".',
  );
  expect(() => asIssue(undefined)).toThrow('asIssue: expected the result of defineIssue()');
});
