import Joi from 'joi';
import { registerAdapter } from 'valingo';
import { fromJoi, joiAdapter } from 'valingo/joi';
import { validate, validateSync } from 'valingo/standard';
import { describe, expect, test, vi } from 'vitest';
import { buildJoi } from '../unions/builders/joi.js';
import { generateCases } from '../unions/generate.js';
import { score } from '../unions/score.js';

registerAdapter(joiAdapter);

const cases = generateCases(1000);

test.each([
  ['Joi', undefined, false, 5],
  ['Joi with abortEarly', undefined, true, 5],
  ["Joi with match('one')", 'one', false, 85],
] as const)(
  'a bare error of %s blames a wrong field in at most 1% of cases',
  async (name, match, abortEarly, floor) => {
    const { wrong, exact } = await score(`${name}, bare`, cases, ({ shape, input }) =>
      fromJoi(buildJoi(shape, match).validate(input, { abortEarly, convert: false }).error),
    );
    expect(wrong).toBeLessThanOrEqual(1);
    expect(exact).toBeGreaterThanOrEqual(floor);
  },
);

describe('with the schema at hand', () => {
  const list = ({ issues }) => issues.map(({ code, path }) => `${path} ${code}`);
  const tag = (name: string) => Joi.valid(name).required();

  test.each([
    ['Joi', undefined],
    ["Joi with match('one')", 'one'],
  ] as const)('%s blames no wrong field, and is exact in 96% of cases', async (name, match) => {
    const { wrong, exact } = await score(
      `${name}, schema`,
      cases,
      ({ shape, input }) => validateSync(buildJoi(shape, match), input).issues,
    );
    expect(wrong).toBe(0);
    expect(exact).toBeGreaterThanOrEqual(96);
  });

  test('a callback runs once, and its text is kept', async () => {
    const isFree = vi.fn((_, helpers) => helpers.message({ custom: 'Taken' }));
    const schema = Joi.alternatives(
      Joi.object({ name: Joi.string().custom(isFree), type: tag('a') }),
      Joi.object({ type: tag('b'), size: Joi.number().required() }),
    );
    const { issues } = await validate(schema, { type: 'a', name: 'Ada' });
    expect(issues).toMatchObject([{ path: 'name', message: 'Taken' }]);
    expect(isFree).toHaveBeenCalledOnce();
  });

  test('branches are found behind links and conditions', () => {
    const leaf = Joi.object({ type: tag('leaf'), size: Joi.number() }).id('leaf');
    const fork = Joi.object({ type: tag('fork'), child: Joi.link('#tree').required() });
    const tree = Joi.alternatives(Joi.link('#leaf'), fork).id('tree');
    const schema = Joi.object({
      hasTree: Joi.boolean(),
      // biome-ignore lint/suspicious/noThenProperty: Joi's name
      root: Joi.when('hasTree', { is: true, then: Joi.link('#tree') }),
    })
      .shared(leaf)
      .shared(tree);
    const input = { hasTree: true, root: { type: 'fork', child: { type: 'leaf', size: '?' } } };
    expect(list(validateSync(schema, input))).toEqual(['root.child.size number.type']);
  });

  test('a branch that stops at its first fault is not taken for the closest', () => {
    const schema = Joi.alternatives(
      Joi.object({ id: Joi.number(), name: Joi.string(), type: tag('a') }),
      Joi.object({ name: Joi.number(), type: tag('b'), id: Joi.string() }),
    ).prefs({ abortEarly: true });
    expect(list(validateSync(schema, { id: 'x', name: 'y', type: 'b' }))).toEqual([
      ' value.noMatch',
    ]);
  });

  test('the schema then describes itself and validates as before', () => {
    const schema = Joi.alternatives(Joi.object({ a: tag('a') }), Joi.object({ b: tag('b') }));
    const observe = () => [schema.describe(), schema.validate({}, { abortEarly: false })];
    const before = observe();
    validateSync(schema, {});
    expect(observe()).toEqual(before);
  });
});
