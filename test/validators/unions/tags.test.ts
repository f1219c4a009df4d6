import { Type } from '@sinclair/typebox';
import { Value } from '@sinclair/typebox/value';
import { Ajv } from 'ajv';
import { type } from 'arktype';
import * as v from 'valibot';
import { registerAdapter } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { arkTypeAdapter } from 'valingo/arktype';
import { validateSync } from 'valingo/standard';
import { fromTypeBox } from 'valingo/typebox';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { z as zod3 } from 'zod-3.25';

registerAdapter(arkTypeAdapter);

const brief = (issues) => issues.map(({ code, path }) => `${code} at ${path}`);
const runStandard = (schema, input) => validateSync(schema, input).issues;
const runTypeBox = (schema, input) => fromTypeBox(Value.Errors(schema, input));
const runAjv = (allErrors) => (schema, input) => {
  const check = new Ajv({ allErrors, strict: false }).compile(schema);
  check(input);
  return fromAjv(check.errors, input, check);
};

const valibot = { ...v, tuple: v.strictTuple };
const json = {
  literal: Type.Literal,
  number: Type.Number,
  object: Type.Object,
  string: Type.String,
  tuple: Type.Tuple,
  union: Type.Union,
};

describe.each([
  ['Valibot', valibot, runStandard],
  ['Zod 4', z, runStandard],
  ['Zod 3', zod3, runStandard],
  ['Ajv', json, runAjv(true)],
  ['Ajv without allErrors', json, runAjv(false)],
  ['TypeBox', json, runTypeBox],
])('%s with the schema', (name, { literal, number, object, string, tuple, union }, run) => {
  const m = (t) => object({ t: literal(t) });
  const nested = union([
    object({ m: m('a'), n: number() }),
    object({ m: m('b'), n: string(), x: string() }),
  ]);
  const last = union([object({ n: number(), m: m('a') }), object({ n: string(), m: m('b') })]);
  const both = union([
    object({ t: literal('a'), m: m('x') }),
    object({ t: literal('b'), m: m('y') }),
  ]);
  const pair = union([tuple([literal('a'), number()]), tuple([literal('b'), string()])]);
  const command = union([
    tuple([literal('move'), number(), number()]),
    tuple([literal('say'), string(), string()]),
  ]);
  const uneven = union([
    tuple([literal('move'), number(), number()]),
    tuple([literal('say'), string()]),
  ]);
  const moves = ['number.type at 1', 'number.type at 2'].slice(0, /without/.test(name) ? 1 : 2);
  // TypeBox refuses the longer tuple without a look at its tag.
  const said = name === 'TypeBox' ? 'value.noMatch at ' : 'string.type at 1';

  // biome-ignore format: a table, one case a row
  test.each([
    ['a nested tag', nested, { m: { t: 'a' }, n: '?', x: 's' }, ['number.type at n']],
    ['a nested tag that comes last', last, { n: '?', m: { t: 'a' } }, ['number.type at n']],
    ['an unknown nested tag', last, { n: '?', m: { t: '?' } }, ['value.notAllowed at m.t']],
    ['the outer of two tags', both, { t: 'a', m: { t: 'y' } }, ['value.notAllowed at m.t']],
    ['the tag of a pair', pair, ['a', '?'], ['number.type at 1']],
    ['the tag of a tuple with two faults', command, ['move', '1', '2'], moves],
    ['the tag of tuples that differ in length', uneven, ['say', 1], [said]],
  ])('goes by %s', (_, schema, input, expected) => {
    expect(brief(run(schema, input))).toEqual(expected);
  });
});

test.each([
  ['Valibot', v, v.optional(v.literal('a'), 'a')],
  ['Zod 4', z, z.literal('a').default('a')],
  ['Zod 3', zod3, zod3.literal('a').default('a')],
])('%s takes an absent tag for its default, unless the keys say otherwise', (_, s, t) => {
  const schema = s.union([
    s.object({ t, n: s.number() }),
    s.object({ t: s.literal('b'), n: s.string(), x: s.optional(s.string()) }),
  ]);
  expect(brief(runStandard(schema, { n: '?' }))).toEqual(['number.type at n']);
  expect(brief(runStandard(schema, { n: '?', x: 's' }))).toEqual(['required at t']);
});

test('ArkType goes by a nested tag', () => {
  const schema = type({ m: { t: "'a'" }, n: 'number' }).or({
    m: { t: "'b'" },
    n: 'string',
    x: 'string',
  });
  expect(brief(runStandard(schema, { m: { t: 'a' }, n: '?', x: 's' }))).toEqual([
    'number.type at n',
  ]);
});
