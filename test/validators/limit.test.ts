import * as v from 'valibot';
import { localize, registerAdapter, toProblem, ValidationError } from 'valingo';
import type { Issue } from 'valingo/adapter';
import { fromStandard, localized, validateSync } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import * as z3 from 'zod/v3';
import { readIssues } from '../../src/http/thrown.js';

const codes = Array.from({ length: 500 }, (_, index) => `${10_000 + index}`) as [string];
const rows = Array(300).fill('?');
const bytesOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));

const valibotCodes = v.array(v.picklist(codes));

describe.each([
  ['Valibot', valibotCodes, () => new v.ValiError(v.safeParse(valibotCodes, rows).issues as never)],
  ['Zod 4', z.array(z.enum(codes)), () => z.array(z.enum(codes)).safeParse(rows).error],
  ['Zod 3', z3.array(z3.enum(codes)), () => z3.array(z3.enum(codes)).safeParse(rows).error],
])('%s', (_, schema, getError) => {
  const run = (maxIssues?: number) => {
    const result = validateSync(schema, rows, { maxIssues });
    if (result.success) throw new Error('Expected issues.');
    return result;
  };

  it('lists every issue by default, with one list of options', () => {
    const { issues, omitted } = run();
    expect([issues.length, omitted]).toEqual([300, undefined]);
    expect(new Set(issues.map(({ params }) => params?.options))).toEqual(new Set([codes]));
  });

  it('counts the issues past maxIssues, also in a problem made of the result', () => {
    const { issues, omitted } = run(3);
    expect([issues, omitted]).toEqual([run().issues.slice(0, 3), 297]);
    expect(toProblem(issues, { maxIssues: 2 }).omitted).toBe(298);
    expect(toProblem(readIssues(new ValidationError(issues), {}) ?? []).omitted).toBe(297);
  });

  it('keeps the count through localized', async () => {
    const { issues = [] } = await localized(schema, { maxIssues: 3 })['~standard'].validate(rows);
    expect(toProblem(issues).omitted).toBe(297);
    expect(toProblem(fromStandard(issues)).omitted).toBe(297);
  });

  it('converts only what a problem can list of a thrown error', () => {
    const issues = readIssues(getError(), {}, { maxIssues: 5 }) ?? [];
    expect([issues.length, toProblem(issues).omitted]).toEqual([5, 295]);
  });
});

it('counts each of Zod’s unknown keys, and no issue that only follows from another', () => {
  const schema = z.array(z.strictObject({ name: z.string().min(3) }));
  const input = Array(4).fill({ name: [], a: 1, b: 2 });
  expect(validateSync(schema, input, { maxIssues: 2 })).toMatchObject({ omitted: 10 });
});

it('stops listing when long paths add up to a megabyte', () => {
  const key = 'k'.repeat(500);
  const result = validateSync(v.record(v.string(), v.array(v.string())), {
    [key]: Array(5000).fill(0),
  });
  const { length } = result.success ? [] : result.issues;
  expect(length).toBeLessThan(2000);
  expect(result).toMatchObject({ omitted: 5000 - length });
});

it('cuts the result of an adapter that converts everything', () => {
  registerAdapter({
    vendor: 'whole',
    convert: (issues) => issues.map((_, index) => ({ code: 'invalid', path: `${index}` })),
  });
  const validate = () => ({ issues: rows.map(() => ({ message: '' })) });
  const schema = { '~standard': { version: 1, vendor: 'whole', validate } } as const;
  expect(validateSync(schema, 0, { maxIssues: 1 })).toMatchObject({ issues: [{}], omitted: 299 });
});

it('refuses a maxIssues that would list nothing', () => {
  expect(() => localized(valibotCodes, { maxIssues: 0 })).toThrow(
    'localized: "maxIssues" is 0. Use a whole number from 1, or Infinity.',
  );
});

it('shares no list that an app has changed', () => {
  const convert = () => fromValibot(v.safeParse(valibotCodes, ['?']).issues);
  const optionsOf = ([issue]: Issue[]) =>
    ((issue as Issue).params as { options: string[] }).options;
  optionsOf(convert()).reverse();
  optionsOf(localize(convert())).pop();
  expect(optionsOf(localize(convert()))).toEqual(codes);

  const issues = [{ code: 'value.notAllowed', path: '', params: { options: [...codes] } }];
  localize(issues);
  optionsOf(issues)[7] = 'new';
  expect(optionsOf(localize(issues))[7]).toBe('new');
});

describe('maxBytes', () => {
  const saying = (message: string, path = 'a'): Issue => ({ code: 'invalid', path, message });

  it('is 256 kB by default, and counts bytes of JSON', () => {
    const problem = toProblem(Array(100).fill(saying('€\u0001'.repeat(1000))));
    expect(bytesOf(problem)).toBeLessThanOrEqual(256_000);
    expect(bytesOf(problem)).toBeGreaterThan(245_000);
    expect(problem.omitted).toBe(100 - problem.errors.length);
  });

  it('can be lifted', () => {
    const issues = Array(100).fill(saying('x'.repeat(5000)));
    expect(toProblem(issues, { maxBytes: Infinity }).errors).toHaveLength(100);
  });

  it.each<[string, Issue]>([
    ['params', { code: 'value.notAllowed', path: 'a', params: { options: codes } }],
    ['message', saying('😀'.repeat(5001))],
    ['path', saying('No.', `a${'.€\\.€'.repeat(2000)}`)],
  ])('shortens a first issue with a huge %s', (_, issue) => {
    const problem = toProblem([issue, issue], { maxBytes: 1000 });
    const [first] = problem.errors;
    expect(bytesOf(problem)).toBeLessThanOrEqual(1000);
    expect(first?.code).toBe(issue.code);
    expect(`${issue.path}.`.startsWith(`${first?.path}.`)).toBe(true);
    expect(first?.message).toMatch(/^\P{Surrogate}+$/u);
    expect(problem.errors.length + (problem.omitted ?? 0)).toBe(2);
  });

  it('is refused where no issue would fit', () => {
    expect(() => toProblem([], { maxBytes: 256 })).toThrow(
      'toProblem: "maxBytes" is 256. Use a whole number from 1000, or Infinity.',
    );
  });
});
