import fc from 'fast-check';

/** Lists of issues with these fields, each one of its likely values, or anything, or absent. */
export function malformedIssues(fields: Record<string, unknown[]>): fc.Arbitrary<unknown[]> {
  const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true });
  const model = Object.entries(fields).map(([name, likely]) => [
    name,
    likely.length > 0
      ? fc.oneof({ arbitrary: fc.constantFrom(...likely), weight: 3 }, anything)
      : anything,
  ]);
  const issue = fc.record(Object.fromEntries(model), { requiredKeys: [] });
  return fc.array(fc.oneof({ arbitrary: issue, weight: 9 }, anything), { minLength: 1 });
}
