import { scope, type } from 'arktype';
import { registerAdapter } from 'valingo';
import { arkTypeAdapter, fromArkType } from 'valingo/arktype';
import { validateSync } from 'valingo/standard';
import { expect, test, vi } from 'vitest';
import { buildArkType } from '../unions/builders/arktype.js';
import { generateCases } from '../unions/generate.js';
import { score } from '../unions/score.js';

registerAdapter(arkTypeAdapter);

const cases = generateCases(500);

test('bare errors seldom blame a wrong field', async () => {
  const { exact, wrong } = await score('ArkType, bare', cases, ({ shape, input }) =>
    fromArkType(buildArkType(type, shape)(input)),
  );
  expect(wrong).toBeLessThanOrEqual(1);
  expect(exact).toBeGreaterThanOrEqual(55);
});

test('with the schema at hand, none does', async () => {
  const { exact, wrong } = await score(
    'ArkType, schema',
    cases,
    ({ shape, input }) => validateSync(buildArkType(type, shape), input).issues,
  );
  expect(wrong).toBe(0);
  expect(exact).toBeGreaterThanOrEqual(96);
});

test('a callback runs no more often than ArkType runs it, and its error is kept', () => {
  const isFree = vi.fn(() => false);
  const schema = type({ type: "'a'", name: type.string.narrow(isFree), size: 'number' }).or({
    type: "'b'",
  });
  const input = { type: 'a', name: 'Ada', size: '?' };
  schema['~standard'].validate(input);
  const calls = isFree.mock.calls.length;

  expect(validateSync(schema, input).issues).toMatchObject([{ path: 'name' }, { path: 'size' }]);
  expect(isFree).toHaveBeenCalledTimes(2 * calls);
});

test('nor does a callback behind a recursive type', () => {
  const isFree = vi.fn(() => true);
  const { tree } = scope({
    tree: [{ type: "'leaf'", size: 'number' }, '|', { type: "'fork'", child: 'link' }],
    link: { name: type.string.narrow(isFree), to: 'tree' },
  }).export();
  const fork = (to: object) => ({ type: 'fork', child: { name: 'a', to } });
  const input = fork(fork({ type: 'leaf' }));
  tree['~standard'].validate(input);
  const calls = isFree.mock.calls.length;

  expect(validateSync(tree, input).issues).toMatchObject([{ path: 'child.to.child.to.size' }]);
  expect(isFree).toHaveBeenCalledTimes(2 * calls);
});
