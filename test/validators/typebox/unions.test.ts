import { Type as SinclairType } from '@sinclair/typebox';
import { Value as SinclairValue } from '@sinclair/typebox/value';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import Value from 'typebox/value';
import { registerAdapter } from 'valingo';
import { validateSync } from 'valingo/standard';
import { fromTypeBox, typeBoxAdapter } from 'valingo/typebox';
import { afterEach, describe, expect, test } from 'vitest';
import { buildTypeBox } from '../unions/builders/typebox.js';
import { generateCases } from '../unions/generate.js';
import { score } from '../unions/score.js';

const cases = generateCases(500);
registerAdapter(typeBoxAdapter);
afterEach(() => Settings.Reset());

test('@sinclair/typebox, whose errors hold the schema, never blames a wrong field', async () => {
  const { exact, wrong } = await score('@sinclair/typebox', cases, ({ shape, input }) =>
    fromTypeBox(SinclairValue.Errors(buildTypeBox(SinclairType, shape), input)),
  );
  expect(wrong).toBe(0);
  expect(exact).toBeGreaterThanOrEqual(96);
});

test.each(['Cyclic', 'context'])('typebox finds the branch behind a name of a %s', (way) => {
  const fields = { a: Type.String(), b: Type.String(), c: Type.String(), d: Type.String() };
  const Tree = Type.Union([
    Type.Object({ ...fields, type: Type.Literal('leaf') }),
    Type.Object({
      type: Type.Literal('fork'),
      size: Type.Ref('Size'),
      to: Type.Optional(Type.Ref('Tree')),
    }),
  ]);
  const models = { Tree, Size: Type.Number({ errorMessage: 'A size, please' }) };
  const compiled =
    way === 'Cyclic' ? Compile(Type.Cyclic(models, 'Tree')) : Compile(models, Type.Ref('Tree'));
  const fork = (size: unknown, to?: object) => ({
    type: 'fork',
    size,
    a: 1,
    b: 1,
    ...(to && { to }),
  });
  expect(validateSync(compiled, fork(1, fork(2, fork('?')))).issues).toMatchObject([
    { code: 'number.type', path: 'to.to.size', message: 'A size, please' },
  ]);
});

describe.each([
  [8, 30],
  [1000, 70],
])('typebox with maxErrors at %i', (maxErrors, leastBare) => {
  test('seldom blames a wrong field from bare errors', async () => {
    Settings.Set({ maxErrors });
    const { exact, wrong } = await score(`typebox ${maxErrors}, bare`, cases, ({ shape, input }) =>
      fromTypeBox(Value.Errors(buildTypeBox(Type, shape), input)),
    );
    expect(wrong).toBeLessThanOrEqual(1);
    expect(exact).toBeGreaterThanOrEqual(leastBare);
  });

  test('never does with the schema at hand', async () => {
    Settings.Set({ maxErrors });
    const { exact, wrong } = await score(
      `typebox ${maxErrors}, schema`,
      cases,
      ({ shape, input }) => validateSync(Compile(buildTypeBox(Type, shape)), input).issues,
    );
    expect(wrong).toBe(0);
    expect(exact).toBeGreaterThanOrEqual(96);
  });
});
