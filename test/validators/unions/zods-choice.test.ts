import { validateSync } from 'valingo/standard';
import { describe, expect, test } from 'vitest';
import * as zod4 from 'zod';
import { z as zod3 } from 'zod-3.22';

describe.each([
  ['Zod 4.6', zod4],
  ['Zod 3.22', zod3],
])('%s, where one strict branch fails only for an unknown key,', (_, z) => {
  const short = z.object({ city: z.string() }).strict();
  const long = z.object({ city: z.string(), street: z.string(), number: z.string() }).strict();
  const union = z.union([short, long]);
  const input = { city: 'Graz', street: 'Herrengasse' };

  test('gives the issues of that branch alone, so bare issues cannot show the union', () => {
    const { issues } = union.safeParse(input).error;
    expect(issues).toMatchObject([{ code: 'unrecognized_keys', keys: ['street'] }]);
    expect(issues).toStrictEqual(short.safeParse(input).error.issues);
  });

  test('is corrected with the schema', () => {
    expect(validateSync(union, input).issues).toMatchObject([{ code: 'required', path: 'number' }]);
  });
});
