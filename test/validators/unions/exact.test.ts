import { Ajv } from 'ajv';
import * as v from 'valibot';
import { fromAjv } from 'valingo/ajv';
import { validate } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as zod4 from 'zod';
import { z as zod3 } from 'zod-3.22';
import * as zod40 from 'zod-4.0';
import { buildJsonSchema } from './builders/json-schema.js';
import { buildValibot } from './builders/valibot.js';
import { buildZod } from './builders/zod.js';
import { type Case, generateCases } from './generate.js';
import { score } from './score.js';
import { isZodsChoice } from './zods-choice.js';

const cases = generateCases(Number(process.env.UNION_CASES ?? 400));

async function runValibot({ shape, input }: Case) {
  const schema = buildValibot(shape);
  const { issues } = v.safeParse(schema, input);
  return { exact: fromValibot(issues, schema), bare: fromValibot(issues) };
}

const runZod = (z) => async (each: Case) => {
  const { shape, input } = each;
  const schema = buildZod(z, shape);
  const { issues } = (await schema.safeParseAsync(input)).error;
  const isSkipped = isZodsChoice(each, issues);
  return { exact: fromZod(issues, input, schema), bare: fromZod(issues), isSkipped };
};

function runAjv(style, allErrors = true) {
  const ajv = new Ajv({ allErrors, validateSchema: false, code: { optimize: false } });
  return async ({ shape, input }: Case) => {
    const check = ajv.compile(buildJsonSchema(shape, style));
    check(input);
    return { exact: fromAjv(check.errors, input, check), bare: fromAjv(check.errors) };
  };
}

describe.each([
  ['Valibot', runValibot],
  ['Zod 4.6', runZod(zod4)],
  ['Zod 4.0', runZod(zod40)],
  ['Zod 3.22', runZod(zod3)],
  ['Ajv', runAjv({})],
  ['Ajv without allErrors', runAjv({}, false)],
  ['Ajv with a $ref for each field', runAjv({ usesFieldRefs: true })],
  ['Ajv with $refs', runAjv({ keyword: 'oneOf', usesRefs: true })],
  ['Ajv with $refs, without allErrors', runAjv({ usesRefs: true }, false)],
])('%s', (name, run) => {
  const answers = new Map<Case, ReturnType<typeof run>>();
  const answer = (each: Case) => answers.get(each) ?? answers.set(each, run(each)).get(each);

  test('with the schema blames no wrong field, and is exact in 96% of cases', async () => {
    const result = await score(name, cases, async (each) => (await answer(each)).exact);
    expect(result.wrong).toBe(0);
    expect(result.exact).toBeGreaterThanOrEqual(96);
  });

  test('with bare issues blames a wrong field in at most 1% of cases', async () => {
    const { ownWrong } = await score(
      `${name}, bare`,
      cases,
      async (each) => (await answer(each)).bare,
      async (each) => (await answer(each)).isSkipped,
    );
    expect(ownWrong).toBeLessThanOrEqual(1);
  });
});

test.each([
  ['Valibot', (shape) => buildValibot(shape)],
  ['async Valibot', (shape) => buildValibot(shape, true)],
  ['Zod', (shape) => buildZod(zod4, shape)],
])('validate passes on the schema of %s', async (name, build) => {
  const result = await score(`${name}, validate`, cases, async ({ shape, input }) => {
    return (await validate(build(shape), input)).issues;
  });
  expect(result.wrong).toBe(0);
  expect(result.exact).toBeGreaterThanOrEqual(96);
});
