import vine from '@vinejs/vine';
import { fromVine } from 'valingo/vine';
import { expect, test } from 'vitest';
import { buildVine } from '../unions/builders/vine.js';
import { generateCases } from '../unions/generate.js';
import { score } from '../unions/score.js';

test('no union blames a wrong field', async () => {
  const cases = generateCases(1000).filter(
    ({ traits }) => !traits.has('intersection') && !traits.has('unknown key'),
  );
  const { exact, wrong } = await score('VineJS', cases, async ({ shape, input }) => {
    const [error] = await vine.create(buildVine(shape)).tryValidate(input);
    return fromVine(error);
  });
  expect(wrong).toBe(0);
  expect(exact).toBeGreaterThan(85);
});
