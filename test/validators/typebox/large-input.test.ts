import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import { registerAdapter, toProblem } from 'valingo';
import { validateSync } from 'valingo/standard';
import { typeBoxAdapter } from 'valingo/typebox';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

registerAdapter(typeBoxAdapter);
beforeAll(() => Settings.Set({ maxErrors: 100_000 }));
afterAll(() => Settings.Reset());

const size = Type.Number();
const ROWS = {
  plain: Type.Object({ size }),
  'a union': Type.Union([Type.Object({ size }), Type.Null()]),
};

describe.each(Object.entries(ROWS))('of 500 bad rows in a branch, each %s', (_, row) => {
  const branch = (kind: string, fields = {}) =>
    Type.Object({ rows: Type.Array(row), kind: Type.Literal(kind), ...fields });
  const schema = Compile(Type.Union([branch('a'), branch('b', { name: Type.String() })]));
  const rows = Array(500).fill({ size: '?' });
  const expected = [...rows.map((_, index) => `rows.${index}.size`), 'name'];
  const check = (input: object, maxIssues?: number) =>
    validateSync(schema, input, { maxIssues }).issues ?? [];

  test('all are listed in order, for the branch that a tag after them names', () => {
    expect(check({ rows, kind: 'b', name: 0 }).map(({ path }) => path)).toEqual(expected);
  });

  test.each([100, 300])('those past %i are counted', (maxIssues) => {
    const issues = check({ rows, kind: 'b', name: 0 }, maxIssues);
    expect(issues.map(({ path }) => path)).toEqual(expected.slice(0, maxIssues));
    expect(toProblem(issues, { maxIssues }).omitted).toBe(501 - maxIssues);
  });

  test('none is listed if the tag names no branch', () => {
    expect(check({ rows, kind: 'c' })).toMatchObject([{ path: 'kind', code: 'value.notAllowed' }]);
  });
});
