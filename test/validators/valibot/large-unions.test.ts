import * as v from 'valibot';
import { validateSync } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import { expect, test } from 'vitest';

const listPaths = (issues) => issues.map(({ path }) => path);
const itemPaths = (count) => Array.from({ length: count }, (_, index) => `items.${index}`);
const tagged = (kind, item) => v.object({ kind: v.literal(kind), items: v.array(item) });

test('every issue of a branch with thousands is listed or counted', () => {
  const schema = v.union([tagged('names', v.string()), tagged('sizes', v.number())]);
  const input = { kind: 'sizes', items: Array(3000).fill(true) };
  const { issues } = validateSync(schema, input);
  expect(listPaths(issues)).toEqual(itemPaths(3000));
  expect(new Set(issues.map(({ code }) => code))).toEqual(new Set(['number.type']));
  expect(validateSync(schema, input, { maxIssues: 10 }).omitted).toBe(2990);
});

test('without the schema, the one branch that takes a list keeps all its issues', () => {
  const schema = v.union([v.string(), v.object({ items: v.array(v.string()) })]);
  const { issues } = v.safeParse(schema, { items: Array(3000).fill(0) });
  expect(listPaths(fromValibot(issues))).toEqual(itemPaths(3000));
});

test('without the schema, no item is blamed that the intended branch accepts', () => {
  const schema = v.union([tagged('names', v.string()), tagged('sizes', v.number())]);
  const items = [true, ...Array(3000).fill(1)];
  const { issues } = v.safeParse(schema, { kind: 'sizes', items });
  expect(fromValibot(issues)).toEqual([{ code: 'value.noMatch', path: '' }]);
});
