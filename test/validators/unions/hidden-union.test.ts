import * as v from 'valibot';
import { validateSync } from 'valingo/standard';
import { describe, expect, test } from 'vitest';
import * as zod4 from 'zod';
import { z as zod3 } from 'zod-3.22';
import * as zod40 from 'zod-4.0';

const fromZod = (z) => ({
  object: z.object,
  union: z.union,
  array: z.array,
  literal: z.literal,
  lazy: z.lazy,
  record: (item) => z.record(z.string(), item),
  both: z.intersection,
  text: z.string(),
  number: z.number(),
  uuid: z.string().uuid(),
  long: z.string().min(9),
});

const VALIBOT = {
  ...v,
  record: (item) => v.record(v.string(), item),
  both: (first, second) => v.intersect([first, second]),
  text: v.string(),
  number: v.number(),
  uuid: v.pipe(v.string(), v.uuid()),
  long: v.pipe(v.string(), v.minLength(9)),
};

describe.each([
  ['Valibot', VALIBOT],
  ['Zod 4.6', fromZod(zod4)],
  ['Zod 4.0', fromZod(zod40)],
  ['Zod 3.22', fromZod(zod3)],
])('where %s reports only a branch that fails a check,', (_, kit) => {
  const { object, union, array, literal, lazy, record, both, text, number, uuid, long } = kit;
  const existing = object({ id: uuid });
  const created = object({ id: text, name: text, count: number });
  const value = { id: 'new-1', name: 'Pen', count: 'x' };

  // biome-ignore format: a table, one case a row
  test.each([
    ['a branch with more of the keys makes it vague', union([existing, created]), value, ['value.noMatch at ']],
    ['the same holds in a list, behind lazy', array(lazy(() => union([existing, created]))), [value], ['value.noMatch at 0']],
    ['and in the branch of another union', union([text, object({ item: union([existing, created]), n: number })]), { item: value, n: 'x' }, ['value.noMatch at item', 'number.type at n']],
    ['a check of another kind is no excuse', union([existing, object({ id: long, name: text, count: number })]), { ...value, id: 'new-item-1' }, ['value.noMatch at ']],
    ['several failed checks give one issue', union([object({ id: uuid, name: long }), created]), value, ['value.noMatch at ']],
    ['the branch with the most keys stays', union([existing, created]), { id: 'x' }, ['string.uuid at id']],
    ['a tag outranks the keys', union([object({ t: literal('a'), id: uuid }), object({ t: literal('b'), id: text, name: text })]), { t: 'a', id: 'x', name: 'x' }, ['string.uuid at id']],
    ['a check that both branches have stays', union([existing, object({ id: uuid, name: text, count: number })]), value, ['string.uuid at id']],
    ['a record declares every key', union([record(long), object({ name: number })]), { name: 'x' }, ['string.tooShort at name']],
    ['a check beside the union stays', both(existing, union([object({ id: text }), object({ id: text, name: text })])), value, ['string.uuid at id']],
  ])('%s', (_, schema, input, expected) => {
    const { issues } = validateSync(schema, input);
    expect(issues.map(({ code, path }) => `${code} at ${path}`)).toEqual(expected);
  });
});

test.each([
  [undefined, 'Enter a value in one of the accepted forms.'],
  ['Choose or describe an item', 'Choose or describe an item'],
])(
  'where two branches of Valibot fail only a check, the text %s gives one issue',
  (text, message) => {
    const { object, union, uuid, long, number } = VALIBOT;
    const branches = [
      object({ id: uuid }),
      object({ id: long }),
      object({ id: v.string(), n: number }),
    ];
    expect(validateSync(union(branches, text), { id: 'x', n: 'x' }).issues).toMatchObject([
      { code: 'value.noMatch', path: '', message },
    ]);
  },
);
