import { expect, it } from 'vitest';
import { z } from 'zod';
import { readIssues } from '../../../src/http/thrown.js';

/** Lists ten issues, and counts those of the last branch whose rule was looked up. */
function convertCounting(schema: z.ZodType, input: unknown) {
  const { error } = schema.safeParse(input);
  const union = error?.issues[0] as z.core.$ZodIssueInvalidUnion;
  const read = new Set<object>();
  for (const issue of union.errors.at(-1) ?? []) {
    // A rule starts with whether the value is absent.
    Object.defineProperty(issue, 'input', { get: () => read.add(issue) && true });
  }
  return { issues: readIssues(error, {}, { maxIssues: 10 }), count: read.size };
}

const items = Array(2000).fill(true);

it('reads only the listed issues where one branch takes the type of the value', () => {
  const { issues, count } = convertCounting(z.union([z.string(), z.array(z.number())]), items);
  expect(issues?.at(-1)).toEqual({ code: 'number.type', path: '9' });
  expect(count).toBe(10);
});

it('reads only the compared issues of a long branch, and still finds a late tag', () => {
  const schema = z.union([
    z.object({ items: z.array(z.string()), kind: z.literal('names') }),
    z.object({ items: z.array(z.number()), kind: z.literal('sizes') }),
  ]);
  const { issues, count } = convertCounting(schema, { kind: 'sizes', items });
  expect(issues?.at(-1)).toEqual({ code: 'number.type', path: 'items.9' });
  expect(count).toBe(200);
});
