import * as v from 'valibot';
import { expect, test } from 'vitest';
import { buildValibot } from './builders/valibot.js';
import { generateCases } from './generate.js';
import { grade } from './score.js';

test('the same seed gives the same cases, and a real validator refuses each', () => {
  const cases = generateCases(200, 7);
  expect(generateCases(200, 7)).toEqual(cases);
  expect(cases.filter(({ shape, input }) => v.is(buildValibot(shape), input))).toEqual([]);
});

test.each([
  ['exact', [{ code: 'required', path: 'a.b' }]],
  ['vague', [{ code: 'value.noMatch', path: 'a' }]],
  ['wrong', [{ code: 'required', path: 'a.c' }]],
  ['wrong', [{ code: 'object.type', path: 'a' }]],
  ['wrong', []],
])('an answer is %s: %j', (expected, issues) => {
  expect(grade({ ...generateCases(1)[0], path: 'a.b', code: 'required' }, issues)).toBe(expected);
});
