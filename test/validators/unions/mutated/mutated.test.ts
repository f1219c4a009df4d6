import * as v from 'valibot';
import { validateSync } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as zod4 from 'zod';
import { z as zod3 } from 'zod-3.22';
import * as zod40 from 'zod-4.0';
import { score } from '../score.js';
import { isZodsChoice } from '../zods-choice.js';
import { toValibot, toZod } from './build.js';
import { generateMutatedCases, type MutatedCase } from './generate.js';

const all = generateMutatedCases(Number(process.env.UNION_CASES ?? 500));

const withZod = (z) => ({
  build: (model) => toZod(z, model),
  convertBare: (schema, input) => fromZod(schema.safeParse(input).error.issues),
});

describe.each([
  [
    'Valibot',
    {
      build: toValibot,
      convertBare: (schema, input) => fromValibot(v.safeParse(schema, input).issues),
    },
  ],
  ['Zod 4.6', withZod(zod4)],
  ['Zod 4.0', withZod(zod40)],
  ['Zod 3.22', withZod(zod3)],
])('%s, on damaged values,', (name, { build, convertBare }) => {
  const run = (each: MutatedCase) => {
    const schema = build(each.model);
    const result = validateSync(schema, each.input);
    // Valibot takes a list for an object, and so lets a few values pass.
    return result.success ? [] : { ...each, schema, issues: result.issues };
  };
  let known: Exclude<ReturnType<typeof run>, never[]>[] | undefined;
  const getCases = () => {
    known ??= all.flatMap(run);
    return known;
  };

  test('with the schema blames no wrong field, and is exact in 96% of cases', async () => {
    const result = await score(`${name}, damaged`, getCases(), ({ issues }) => issues);
    expect(getCases().length).toBeGreaterThan(all.length * 0.99);
    expect(result.wrong).toBe(0);
    expect(result.exact).toBeGreaterThanOrEqual(96);
  });

  test('with bare issues blames a wrong field in at most 1% of cases', async () => {
    const { ownWrong } = await score(
      `${name}, damaged, bare`,
      getCases(),
      ({ schema, input }) => convertBare(schema, input),
      (each) => isZodsChoice(each, each.schema.safeParse?.(each.input).error.issues ?? []),
    );
    expect(ownWrong).toBeLessThanOrEqual(1);
  });
});
