import * as v from 'valibot';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { expect, test } from 'vitest';
import * as z4 from 'zod';
import * as z3 from 'zod/v3';

const input = { a: 'x' };
const [never, neverEither] = [() => false, () => false];
const listCodes = (issues) => issues.map(({ code }) => code);

test('in Valibot, two rules that read the same stay two, and one rule seen twice is one', () => {
  const rules = [v.regex(/A/), v.regex(/1/), v.check(never), v.check(neverEither)];
  const Form = v.object({ a: v.pipe(v.string(), ...rules) });
  for (const schema of [Form, v.intersect([Form, Form])]) {
    expect(listCodes(fromValibot(v.safeParse(schema, input).issues))).toEqual([
      'string.pattern',
      'string.pattern',
      'invalid',
      'invalid',
    ]);
  }
});

test.each([
  ['3', z3],
  ['4', z4],
])('in Zod %s, two rules that read the same stay two, and one limit seen twice is one', (_, z) => {
  const run = (schema) => listCodes(fromZod(schema.safeParse(input).error.issues));
  expect(
    run(z.object({ a: z.string().regex(/A/).regex(/1/).refine(never).refine(neverEither) })),
  ).toEqual(['string.pattern', 'string.pattern', 'invalid', 'invalid']);
  const Form = z.object({ a: z.string().min(2).email() });
  expect(run(z.intersection(Form, Form))).toEqual(['string.tooShort', 'string.email']);
});

test('a long list of bare issues loses its repeats too', () => {
  const list = v.array(v.string());
  const { issues } = v.safeParse(v.intersect([list, list]), Array(40).fill(0));
  expect(fromValibot(issues)).toHaveLength(40);
});
