// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import { describe, expect, test } from 'vitest';
import { listFinds, scanFiles, VALIBOT, ZOD } from './scan-files';

describe('finds a message in Zod', () => {
  test.each([
    ['as an argument', "z.string('A').min(1, 'B')"],
    ['as an option', "z.string({ error: 'A' }).email({ message: 'B' })"],
    ['for a missing or mistyped value', "z.date({ required_error: 'A', invalid_type_error: 'B' })"],
    ['in an error function', "z.string({ error: (i) => (i.input ? 'A' : i.x ? 'B' : undefined) })"],
    [
      'in an error map',
      "z.enum(['x'], { errorMap(i, ctx) { switch (i.code) { case 'a': return { message: 'A' }; case 'b': if (i.x) return { message: 'B' }; } return { message: ctx.defaultError }; } })",
    ],
    ['in a refinement', "z.any().refine(f, 'A').refine(f, (x) => ({ message: 'B', path: ['x'] }))"],
    [
      'in an added issue',
      "z.any().superRefine((x, c) => c.addIssue({ message: 'A' })).transform((x, c) => c.addIssue('B'))",
    ],
    [
      'in a pushed issue',
      "z.any().check((c) => { c.issues.push({ message: 'A' }, { message: 'B' }); })",
    ],
    [
      'in a helper that is handed the context',
      "const fail = (c, message) => c.addIssue({ message }); z.any().superRefine((x, c) => { fail(c, 'A'); fail(c, 'B'); })",
    ],
    [
      'in a named refinement',
      "function rule(x, c) { c.addIssue({ message: x ? 'A' : 'B' }); } z.any().superRefine(rule)",
    ],
    [
      'in an error that is built by hand',
      "const all = [{ message: 'A' }]; all.push({ message: 'B' }); new z.ZodError(all); new z.ZodError(other.issues)",
    ],
    [
      'on a preprocessor',
      "z.preprocess(f, z.string(), { required_error: 'A', invalid_type_error: 'B' })",
    ],
    ['in a namespace', "z.coerce.number('A'); z.iso.date({ error: 'B' })"],
    ['in a check', "z.string().check(z.minLength(1, 'A'), z.refine(f, 'B'))"],
    ['on an object', "z.object({}, { message: 'A' }).strict('B')"],
    [
      'in each overload',
      "z.record(z.string(), { message: 'A' }); z.record(z.string(), other, 'B'); z.record(z.string(), other)",
    ],
    [
      'for all schemas',
      "z.setErrorMap(() => ({ message: 'A' })); z.config({ customError: () => 'B' })",
    ],
    [
      'for one parse',
      "z.string().parse('x', { error: () => 'A' }); z.safeParse(s, 'x', { error: () => 'B' })",
    ],
    [
      'on a variable that is reassigned',
      "let s = z.string(); if (a) s = s.min(1, 'A'); if (b) s = s.max(2, 'B');",
    ],
    [
      'on a parameter that is typed or given as a schema',
      "export const f = (s: z.ZodString) => s.min(1, 'A'); const g = (s) => s.max(1, 'B'); g(z.string());",
    ],
    [
      'on a schema from a package',
      "import { base } from 'shared'; base.refine((x) => x, 'A').refine(f, 'B')",
    ],
    [
      'on what is named as a schema',
      "import { userSchema, User } from '@app/zod'; userSchema.strict('A'); User.shape.a.min(1, 'B')",
    ],
    [
      'that is collected in a list',
      "function list(x) { const all = []; if (x) all.push('A'); all.push('B'); return all; } z.any().superRefine((x, c) => list(x).forEach((message) => c.addIssue({ message })))",
    ],
    [
      'that the data picks from a table',
      "const M = { a: 'A', b: 'B' }; z.any().superRefine((x, c) => c.addIssue({ message: M[x.type] }))",
    ],
    [
      'under another name',
      "const text = z.string; const { email: mail } = z; text('A'); mail('B')",
    ],
  ])('%s', (_, code) => expect(listFinds(ZOD + code)).toEqual(['A', 'B']));
});

describe('finds a message in Valibot', () => {
  test.each([
    ['in a pipe', "v.pipe(v.string('A'), v.minLength(1, 'B'))"],
    ['in a function', "v.string((issue) => (issue.input ? 'A' : 'B'))"],
    [
      'that is forwarded',
      "v.forward(v.partialCheck([['a']], f, 'A'), ['a']); v.checkAsync(f, 'B')",
    ],
    [
      'in an added issue',
      "v.rawCheck(({ addIssue }) => addIssue({ message: 'A' })); v.rawTransform((c) => c.addIssue({ message: 'B' }))",
    ],
    ['around a schema', "v.message(v.string(), 'A'); v.config(v.string(), { message: 'B' })"],
    ['in the array pipes of version 0', "v.string([v.minLength(1, 'A'), v.custom(f, 'B')])"],
  ])('%s', (_, code) => expect(listFinds(VALIBOT + code)).toEqual(['A', 'B']));
});

test('takes a limit with a sentence for a rule, also on a schema from a package', () => {
  const code =
    "import { id, db } from 'shared'; id.regex(/a/, 'A a').max(9, 'B b'); db.gte('day', 'x y'); db.max(1, 'x')";
  expect(listFinds(ZOD + code)).toEqual(['A a', 'B b']);
});

test.each([
  "import z from 'zod'; z.string('A')",
  "import * as zod from 'zod/v3'; zod.z.string().min(1, 'A')",
  "import { z as s } from 'zod/v4'; s.string('A')",
  "import { string as text } from 'zod/mini'; text('A')",
  "const { z: s } = require('zod'); s.string('A')",
  "const { string } = await import('npm:valibot@1'); string('A')",
  "import { minLength as min } from '@valibot/valibot'; min(1, 'A')",
  "import { z } from '@hono/zod-openapi'; z.string().openapi('Name').min(1, 'A')",
  "import { z } from 'nestjs-zod/z'; z.string().min(1, 'A')",
  "import { z } from 'astro/zod'; z.string('A')",
  "import { z as s } from 'astro:content'; s.string('A')",
  "import { createInsertSchema } from 'drizzle-zod'; createInsertSchema(t, { a: (s) => s.min(1, 'A') })",
  "import { createInsertSchema } from 'drizzle-zod'; createInsertSchema(t, { a: (s) => s.a.email('A') })",
  "import { createInsertSchema } from 'drizzle-zod'; createInsertSchema(t).strict('A')",
])('knows the validator in: %s', (code) => expect(listFinds(code)).toEqual(['A']));

describe('works out the exact text', () => {
  test.each([
    ['escapes', '', "'a\\u00e9\\n{b}.'", ['aé\n{b}.']],
    [
      'templates and arithmetic',
      'const MAX = 5 * 1024 ** 2;',
      "`${MAX / 1024 / 1024}` + ' MB'",
      ['5 MB'],
    ],
    [
      'objects and enums',
      "enum E { A = 'a' } const M = Object.freeze({ x: { [E.A]: 'A' } } as const);",
      'M.x.a',
      ['A'],
    ],
    [
      'classes',
      "class M { static readonly A = 'A'; static b() { return `${this.A}!`; } }",
      'M.b()',
      ['A!'],
    ],
    [
      'lists',
      "const T = { a: 'x', b: 'y' };",
      "Object.values(T).map((t) => t.toUpperCase()).join(', ')",
      ['X, Y'],
    ],
    [
      'functions',
      "const m = (n) => `${n} item${n === 1 ? '' : 's'}`;",
      'a ? m(1) : m(2)',
      ['1 item', '2 items'],
    ],
    [
      'branches',
      "function m(k) { if (!k) return 'A'; switch (k) { case 1: return 'B'; default: return 'C'; } }",
      'm(1)',
      ['B'],
    ],
    ['fallbacks', "const M = { a: '' };", "M.a || (M.b ?? 'B')", ['B']],
    [
      'look-ups by an unknown key',
      "const M = { a: 'A', b: 'B' };",
      '(issue) => M[issue.code]',
      ['A', 'B'],
    ],
    ['variables', "let m = ''; if (a) m = 'A'; else m = 'B';", 'm', ['A', 'B']],
    ['spread options', "const O = { message: 'A' };", '{ ...O, abort: true }', ['A']],
  ])('of %s', (_, before, message, texts) => {
    expect(listFinds(`${ZOD}${before} z.string().min(1, ${message});`)).toEqual(texts);
  });

  test.each([
    [
      'arguments',
      "const text = (label, n) => z.string().min(n, `${label}: ${n}`); text('A', 1); text('B', 2);",
      ['A: 1', 'B: 2'],
    ],
    [
      'defaults',
      "function text({ message = 'A' } = {}) { return z.string(message); } text({ message: 'B' });",
      ['A', 'B'],
    ],
    [
      'other factories',
      "const a = (m) => z.string(m); const b = (m) => a(`${m}!`); b('A');",
      ['A!'],
    ],
    [
      'conditions',
      "const a = (m, on) => (on ? z.string(m) : z.any()); a('A', true); a('B');",
      ['A'],
    ],
    [
      'an early return',
      "function a(m, on) { if (!on) return z.any(); return z.string(m); } a('A', true); a('B', false);",
      ['A'],
    ],
    [
      'a switch',
      "function a(m, k) { switch (k) { case 1: case 2: return z.string(`${m}1`); default: return z.date(`${m}2`); } } a('A', 1); a('B', 3);",
      ['A1', 'B2'],
    ],
    ['a key', "const M = { a: 'A', b: 'B' }; const f = (key) => z.string(M[key]); f('b');", ['B']],
    [
      'an option that is left out',
      'const f = ({ max }) => z.string().max(max, `At most ${max}`); f({}); f({ max: 2 });',
      ['At most 2'],
    ],
    [
      'methods',
      "const rules = { text(m) { return z.string(m); } }; rules.text('A'); other.text('B');",
      ['A'],
    ],
    [
      'loops',
      "for (const [a, b] of [['A', 1], ['B', 2]]) z.string(a + b); ['C'].forEach((m) => z.string(m));",
      ['A1', 'B2', 'C'],
    ],
  ])('of a factory, through %s', (_, code, texts) => expect(listFinds(ZOD + code)).toEqual(texts));
});

test.each([
  "z.string().includes('x').startsWith('x').describe('x').default('x').catch('x').brand('x').meta({ message: 'x' })",
  "z.literal('x'); z.enum(['x']); z.discriminatedUnion('x', []); z.object({ message: z.string(), error: z.string() })",
  "v.optional(v.literal('x'), 'x'); v.includes('x'); v.description('x'); v.variant('x', []); v.parse(s, 'x')",
  "z.string().parse('x').includes('x', 'y'); z.string().datetime({ offset: true }); z.string().min(1, '')",
  "import { asError } from 'valingo/zod'; z.string().min(1, asError(key)).refine(f, { ...asError(key), path: ['x'] })",
  "import { asMessage } from 'valingo/valibot'; v.string(asMessage(key))",
  "import * as other from 'other'; other.string().min(1, 'x').email('x')",
  "import Joi from 'joi'; import _ from 'lodash'; Joi.string().regex(/a/, 'x'); _.includes(a, 'x'); Math.min(1, a)",
  "export const up = (knex) => knex.schema.createTable('a', (t) => { t.uuid('x'); t.date('x'); })",
  "import { v as convex } from 'convex/values'; convex.union(a, 'x')",
  "import { userSchema } from 'shared'; import 'mongoose'; userSchema.min(1, 'x')",
  'z.string({ error: (issue) => issue.message }).superRefine((x, c) => c.addIssue({ message: f(x).error.issues[0].message }))',
  "function f(v) { return v.string('x'); }",
  "export function lint(report) { const issues = []; issues.push({ message: 'x' }); report.addIssue({ message: 'x' }); }",
  'z.any().superRefine((x, ctx) => { for (const issue of other.safeParse(x).error.issues) ctx.addIssue(issue); })',
])('finds nothing in: %s', (code) => expect(listFinds(ZOD + VALIBOT + code)).toEqual([]));

describe('a message that is known only at run time', () => {
  test('is listed with its place and what to do', () => {
    const code = `${ZOD}${VALIBOT}const text = (m) => z.string(m);\ntext(t('a.b'));\nv.string((i) => \`Not \${i.input}\`);`;
    expect(scanFiles(code).dynamic).toEqual([
      {
        file: 'src/a.ts',
        line: 4,
        column: 6,
        message:
          "The message t('a.b') is known only at run time. Write the key itself as the message. valingo then looks it up in each user’s language.",
      },
      {
        file: 'src/a.ts',
        line: 5,
        column: 17,
        message:
          'The message `Not ${i.input}` is known only at run time. Write it as a fixed text, or give it a key with defineIssue and pass that with asMessage.',
      },
    ]);
  });

  test.each([
    ['a list that grows', "const a = ['x']; a.push(b); z.string(a.join())"],
    ['a parameter that nothing fills', 'export const f = (m) => z.string(m)'],
    ['a number in the language of the machine', 'z.string((1000).toLocaleString())'],
    ['the values of an enum of numbers', 'enum E { A = 1 } z.string(Object.values(E).join())'],
    [
      'a field of an instance',
      'class A { constructor(private m) {} f() { return z.string(this.m); } }',
    ],
    ['a value that may be empty', "z.string(`After ${date ?? ''}`)"],
    ['parts that may vary together', "z.string(`${a ? 'it' : 'they'} ${a ? 'is' : 'are'}`)"],
    ['a counter', 'let n = 0; n++; z.string(`${n}`)'],
    ['a text that is built up', "let m = 'a'; m += b; z.string(m)"],
  ])('such as %s gives no text', (_, code) => {
    const { texts, dynamic } = scanFiles(ZOD + code);
    expect([texts, dynamic.length]).toEqual([[], 1]);
  });
});

test('reads messages out of the state of a component, and says where it changes', () => {
  const code = `${VALIBOT}let texts = $state({ a: 'A' }); v.string(texts.a); v.date(reactive({ b: 'B' }).b);`;
  expect(listFinds(code)).toEqual(['A', 'B']);
  expect(listFinds(`${code} texts.a = other;`)).toEqual([
    'A',
    'B',
    expect.stringContaining('texts.a is known only at run time'),
  ]);
});
