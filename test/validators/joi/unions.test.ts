import { fromJoi } from 'valingo/joi';
import { expect, test } from 'vitest';
import { buildJoi } from '../unions/builders/joi.js';
import { generateCases } from '../unions/generate.js';
import { score } from '../unions/score.js';

const cases = generateCases(1000);

test.each([
  ['Joi', undefined, false, 5],
  ['Joi with abortEarly', undefined, true, 5],
  ["Joi with match('one')", 'one', false, 50],
] as const)(
  '%s blames a wrong field in at most 1% of cases',
  async (name, match, abortEarly, floor) => {
    const { wrong, exact } = await score(name, cases, ({ shape, input }) =>
      fromJoi(buildJoi(shape, match).validate(input, { abortEarly, convert: false }).error),
    );
    expect(wrong).toBeLessThanOrEqual(1);
    expect(exact).toBeGreaterThanOrEqual(floor);
  },
);
