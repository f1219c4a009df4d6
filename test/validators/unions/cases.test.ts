import Ajv2020 from 'ajv/dist/2020.js';
import * as v from 'valibot';
import { fromAjv } from 'valingo/ajv';
import { validate } from 'valingo/standard';
import { fromValibot } from 'valingo/valibot';
import { fromZod } from 'valingo/zod';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { z as zod3 } from 'zod-3.25';
import { buildJsonSchema } from './builders/json-schema.js';
import { buildValibot } from './builders/valibot.js';
import { buildZod } from './builders/zod.js';
import type { Shape } from './shape.js';

const brief = (issues) => issues.map(({ code, path }) => `${code} at ${path}`);

function runAjv(schema, input, options = {}) {
  const check = new Ajv2020({ allErrors: true, strict: false, ...options }).compile(schema);
  check(input);
  return { exact: fromAjv(check.errors, input, check), bare: fromAjv(check.errors, input) };
}

const text: Shape = { kind: 'string' };
const number: Shape = { kind: 'number' };
const choice = (...options: string[]): Shape => ({ kind: 'choice', options });
const union = (...branches: Shape[]): Shape => ({ kind: 'union', branches });
const object = (fields: Record<string, Shape>, isStrict = false): Shape => ({
  kind: 'object',
  fields: Object.entries(fields).map(([key, shape]) => ({ key, shape })),
  isStrict,
});
const [a, b, c] = [choice('a'), choice('b'), choice('c')];
const twice = (shape: Shape): Shape => ({ kind: 'intersection', parts: [shape, shape] });

describe.each([
  ['Valibot', async (shape, input) => (await validate(buildValibot(shape), input)).issues],
  ['Zod 4', async (shape, input) => (await validate(buildZod(z, shape), input)).issues],
  ['Zod 3', async (shape, input) => (await validate(buildZod(zod3, shape), input)).issues],
  ['Ajv', (shape, input) => runAjv(buildJsonSchema(shape), input).exact],
  [
    'Ajv with $refs',
    (shape, input) => runAjv(buildJsonSchema(shape, { usesRefs: true }), input).exact,
  ],
])('%s with the schema', (_, run) => {
  // biome-ignore format: a table, one case a row
  test.each([
    ['a field that two branches share', union(object({ t: a, n: number }), object({ t: b, n: number, x: text })), { t: 'a', n: '?' }, ['number.type at n']],
    ['a field that another branch does not know', union(object({ t: a, n: number }, true), object({ t: b, x: text }, true)), { t: 'a', n: '?' }, ['number.type at n']],
    ['an enum beside the tag', union(object({ t: a, e: choice('x', 'y') }), object({ t: b }), object({ t: c })), { t: 'a', e: '?' }, ['value.notAllowed at e']],
    ['keys before an enum with shared values', union(object({ s: choice('s', 'm'), x: text }, true), object({ s: choice('m', 'l'), y: text, z: text }, true)), { s: 's', y: 'y', z: 'z' }, ['value.notAllowed at s']],
    ['an enum with shared values, where the keys are alike', union(object({ s: choice('s', 'm'), x: number }), object({ s: choice('m', 'l'), x: text })), { s: 's', x: 'x' }, ['number.type at x']],
    ['a union behind a lazy schema that copies the value', { kind: 'wrapped', wrapper: 'lazy', inner: { kind: 'wrapped', wrapper: 'piped', inner: object({ k: union(object({ a: number }), object({ a: text, b: text, c: text })) }) } }, { k: { a: 'x', b: 'x' } }, ['required at k.c']],
    ['an enum as a tag', union(object({ t: choice('a', 'b') }), object({ t: c, y: text })), { t: 'c' }, ['required at y']],
    ['the keys that the value has', union(object({ a: text, b: text, c: text }), object({ d: text })), { a: 'x' }, ['required at b', 'required at c']],
    ['a strict branch that holds another', union(object({ a: text }, true), object({ a: text, b: text, c: text }, true)), { a: 'x', b: 'x' }, ['required at c']],
    ['several mistakes under one tag', union(object({ t: a }), object({ x: text, t: b, y: text })), { t: 'b', x: 1, y: 1 }, ['string.type at x', 'string.type at y']],
    ['two branches as close', union(object({ a: text }), object({ b: text })), {}, ['value.noMatch at ']],
    ['a fault that an intersection finds twice', twice(object({ n: number, e: choice('x', 'y') })), { n: '?', e: '?' }, ['number.type at n', 'value.notAllowed at e']],
    ['a union that an intersection holds twice', twice(union(object({ t: a, n: number }), object({ t: b }))), { t: 'a' }, ['required at n']],
  ])('reports %s', async (_, shape, input, expected) => {
    expect(brief(await run(shape, input))).toEqual(expected);
  });

  test('lists every tag for an unknown one', async () => {
    const shape = union(object({ n: number, t: choice('a', 'b') }), object({ t: c, y: text }));
    expect(await run(shape, { t: '?', n: 1 })).toMatchObject([
      { code: 'value.notAllowed', path: 't', params: { options: ['a', 'b', 'c'] } },
    ]);
  });

  test('follows a union to each of 2,000 bad items', async () => {
    const item = union(object({ n: number, t: a }), object({ x: text, t: b }));
    const issues = await run(twice({ kind: 'array', item }), Array(2000).fill({ t: 'b' }));
    expect(brief(issues)).toEqual(Array.from({ length: 2000 }, (_, n) => `required at ${n}.x`));
  });
});

describe('no callback runs twice', () => {
  const input = { items: [{ t: 'b', n: 1 }] };

  test.each([
    [
      'Valibot',
      (spy) => {
        const n = v.pipe(
          v.optional(
            v.number(),
            spy(() => 1),
          ),
          v.transform(spy(Number)),
          v.check(spy(Boolean)),
        );
        const branch = (t, rest) =>
          v.lazyAsync(spy(async () => v.object({ n, ...rest, t: v.literal(t) })));
        const item = v.lazyAsync(
          spy(() => v.unionAsync([branch('a', { x: v.string() }), branch('b', { y: v.string() })])),
        );
        const schema = v.pipeAsync(
          v.objectAsync({ items: v.arrayAsync(item) }),
          v.check(spy(Boolean)),
        );
        return [schema, () => v.safeParseAsync(schema, input)];
      },
    ],
    ...[z, zod3].map((zod) => [
      zod === z ? 'Zod 4' : 'Zod 3',
      (spy) => {
        const n = zod
          .number()
          .default(spy(() => 1))
          .transform(spy(Number))
          .refine(spy(Boolean));
        const branch = (t, rest) =>
          zod.lazy(spy(() => zod.object({ n, ...rest, t: zod.enum([t, `${t}2`]) })));
        const item = zod.lazy(
          spy(() => zod.union([branch('a', {}), branch('b', { y: zod.string() })])),
        );
        const schema = zod.object({ items: zod.array(item) });
        return [schema, () => schema.safeParseAsync(input)];
      },
    ]),
  ])('in %s', async (_, build) => {
    const [ours, theirs] = [vi.fn(), vi.fn()];
    const spyOn = (count) => (callback) => (value) => count() ?? callback(value);
    await build(spyOn(theirs))[1]();
    const { issues } = await validate(build(spyOn(ours))[0], input);
    expect(brief(issues)).toEqual(['required at items.0.y']);
    expect(ours).toHaveBeenCalledTimes(theirs.mock.calls.length);
  });
});

test('what is no schema, or another schema, counts as none', () => {
  const shape = union(object({ h: number }), object({ w: number }));
  const input = { w: 'x' };
  const check = new Ajv2020().compile(buildJsonSchema(shape));
  check(input);
  const throwing = () => {
    throw new Error('not now');
  };
  const others = [
    v.lazy(throwing),
    z.lazy(throwing),
    v.union([v.null()]),
    new Ajv2020().compile({}),
  ];
  for (const junk of [0, 1, null, 'x', [[]], {}, throwing, ...others]) {
    const issues = [
      ...fromValibot(v.safeParse(buildValibot(shape), input).issues, junk),
      ...fromZod(buildZod(z, shape).safeParse(input).error.issues, input, junk),
      ...fromAjv(check.errors, input, junk),
    ];
    expect(brief(issues)).toEqual(Array(3).fill('number.type at w'));
  }
});

describe('Valibot', () => {
  test('follows a lazy union 300 levels down', async () => {
    const tree = v.lazy(() =>
      v.union([v.object({ b: v.number() }), v.object({ a: tree, c: v.null() })]),
    );
    let input: object = { b: '?' };
    for (let level = 0; level < 300; level++) input = { a: input, c: null };
    const { issues } = await validate(tree, input);
    expect(brief(issues)).toEqual([`number.type at ${'a.'.repeat(300)}b`]);
  });

  test('finds a union in the right option of a variant, and after parsing JSON', async () => {
    const pair = (...names) =>
      v.union(names.map((name) => v.object({ [name]: v.string(), [`${name}2`]: v.string() })));
    const variant = v.variant('t', [
      v.object({ t: v.literal('a'), p: pair('x', 'y') }),
      v.object({ t: v.literal('b'), p: pair('y', 'z') }),
    ]);
    const schema = v.pipe(v.string(), v.parseJson(), variant);
    const { issues } = await validate(schema, '{"t":"b","p":{"z":""}}');
    expect(brief(issues)).toEqual(['required at p.z2']);
  });

  test('gives the fault that an intersection finds twice once, also from bare issues', () => {
    const { issues } = v.safeParse(buildValibot(twice(object({ n: number }))), { n: '?' });
    expect(brief(fromValibot(issues))).toEqual(['number.type at n']);
  });

  test('ends when a union holds itself', () => {
    const issue = { kind: 'schema', type: 'union', input: 1, issues: [] };
    issue.issues.push(issue);
    expect(brief(fromValibot([issue], v.union([v.string()])))).toEqual(['value.noMatch at ']);
  });
});

test.each([
  [{ minProperties: 1 }, {}, 'object.tooFewKeys at '],
  [{ maxProperties: 0 }, { a: 1 }, 'object.tooManyKeys at '],
])('Zod reads %j as a limit on keys', (limit, input, expected) => {
  const { error } = z.fromJSONSchema({ type: 'object', ...limit }).safeParse(input);
  expect(brief(fromZod(error.issues))).toEqual([expected]);
});

describe('Ajv', () => {
  const STRING = { type: 'string' };
  const pair = { properties: { a: STRING, b: STRING }, required: ['a', 'b'] };

  test.each([
    { anyOf: [pair, { properties: { c: STRING }, required: ['c'] }] },
    { if: false, else: pair },
    { dependentSchemas: { b: pair } },
  ])('calls no field of a failed schema unevaluated: %j', (keywords) => {
    const schema = { ...keywords, unevaluatedProperties: false };
    const { exact, bare } = runAjv(schema, { a: 1, b: 'ok', z: 1 });
    expect(brief(exact)).toEqual(['string.type at a', 'object.unknownKey at z']);
    expect(brief(bare)).toEqual(['string.type at a']);
  });

  test('shows a constant that the input happens to hold, but none from $data', () => {
    const properties = { version: { const: '1.0' }, again: { const: { $data: '1/app' } } };
    const input = { version: '2', app: '1.0', again: '' };
    const expected = ['value.notAllowed at version', 'value.excluded at again'];
    expect(brief(runAjv({ properties }, input, { $data: true }).exact)).toEqual(expected);
    expect(brief(runAjv({ properties }, input, { $data: true, verbose: true }).bare)).toEqual(
      expected,
    );
  });

  test('follows references to other schemas, by $id and by anchor', () => {
    const branch = (t, name) => ({
      properties: { t: { const: t }, [name]: { $ref: 'base#text' } },
      required: [name],
    });
    const schemas = [
      { $id: 'https://example.com/base', $defs: { text: { $anchor: 'text', ...STRING } } },
      { $id: 'https://example.com/a', ...branch('a', 'x') },
      { $id: 'https://example.com/b', ...branch('b', 'y') },
    ];
    const schema = { $id: 'https://example.com/root', oneOf: [{ $ref: 'a' }, { $ref: 'b#' }] };
    expect(brief(runAjv(schema, { t: 'a' }, { schemas }).exact)).toEqual(['required at x']);
  });

  test('follows a recursive union 300 levels down', () => {
    const schema = {
      anyOf: [{ required: ['b'] }, { properties: { a: { $ref: '#' } }, required: ['a', 'c'] }],
    };
    let input: object = { c: 1 };
    for (let level = 0; level < 300; level++) input = { a: input, c: 1 };
    expect(brief(runAjv(schema, input).exact)).toEqual([`required at ${'a.'.repeat(300)}a`]);
  });
});
