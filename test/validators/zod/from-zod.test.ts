import fc from 'fast-check';
import { defineIssue, localize } from 'valingo';
import { fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const rawIssues = (schema, input) => schema.safeParse(input).error?.issues;
const readIssues = (schema, input) => fromZod(rawIssues(schema, input), input);
const brief = (issues) => issues.map(({ code, path }) => `${code} at ${path}`);
const field = (schema) => z.object({ a: schema });

test('gives no issues for a success', () => {
  expect(readIssues(z.string(), 'a')).toEqual([]);
});

describe('a missing field', () => {
  test.each([
    ['text', z.string()],
    ['a union', z.union([z.literal('x'), z.number().or(z.date())])],
    ['a coerced text', z.coerce.string()],
    ['a field made required', z.string().optional().nonoptional()],
  ])('is required without the input, for %s', (_, schema) => {
    expect(fromZod(rawIssues(field(schema), {}))).toEqual([{ code: 'required', path: 'a' }]);
  });

  test.each([
    ['a choice', z.enum(['x']), 'value.notAllowed'],
    ['a coerced number', z.coerce.number(), 'number.type'],
    ['a coerced date', z.coerce.date(), 'date.type'],
    ['a schema with its own text', z.string('Name?'), 'string.type'],
  ])('needs the input, for %s', (_, schema, without) => {
    expect(brief(readIssues(field(schema), {}))).toEqual(['required at a']);
    expect(brief(fromZod(rawIssues(field(schema), {})))).toEqual([`${without} at a`]);
  });

  test('is told by reportInput, and the reported input goes no further', () => {
    const schema = z.object({ a: z.enum(['x']), b: z.number() });
    const { error } = schema.safeParse({ b: 'secret' }, { reportInput: true });
    expect(fromZod(error?.issues)).toEqual([
      { code: 'required', path: 'a' },
      { code: 'number.type', path: 'b' },
    ]);
  });

  test('is not confused with one that a transform has renamed', () => {
    const schema = z.preprocess(({ old }) => ({ a: old }), field(z.number()));
    expect(brief(readIssues(schema, { old: 'x' }))).toEqual(['number.type at a']);
  });
});

const bank = z.object({ type: z.literal('bank'), iban: z.string(), bic: z.string() });
const card = z.object({ number: z.string(), type: z.literal('card') });

// biome-ignore format: a table, one case a row
test.each([
  ['every unknown key', field(z.strictObject({})), { a: { x: 1, 'y.z': 2 } }, ['object.unknownKey at a.x', 'object.unknownKey at a.y\\.z']],
  ['a value of a Map', z.map(z.string(), z.number()), new Map([['k', '']]), ['number.type at k']],
  ['a value of a Map under an object', field(z.map(z.any(), field(z.number()))), { a: new Map([[{}, { a: '' }]]) }, ['number.type at a']],
  ['an item of a Set', field(z.set(z.number())), { a: new Set(['']) }, ['number.type at a']],
  ['a symbol key', field(z.map(z.symbol(), z.number())), { a: new Map([[Symbol('s'), '']]) }, ['number.type at a']],
  ['a list given for text, once', z.string().min(2), [], ['string.type at ']],
  ['the branch with the right tag, however far off', z.union([card, bank]), { type: 'bank', number: '1' }, ['required at iban', 'required at bic']],
  ['a wrong tag that is not the first field', z.union([card, bank]), { type: 'cash' }, ['value.notAllowed at type']],
  ['the closest branch of chained unions', z.string().or(field(z.number())).or(z.boolean()), { a: '' }, ['number.type at a']],
  ['a fraction in a union', z.union([z.int(), z.string()]), 1.5, ['number.integer at ']],
  ['the kind beside null', z.union([z.null(), z.string()]), 1, ['string.type at ']],
  ['two formats that both fail', z.union([z.email(), z.e164()]), 'x', ['value.noMatch at ']],
  ['too few keys for a JSON Schema', z.fromJSONSchema({ type: 'object', minProperties: 1 }), {}, ['object.tooFewKeys at ']],
  ['two matches of an exclusive union', z.xor([z.string(), z.string()]), 'x', ['value.noMatch at ']],
])('reports %s', (_, schema, input, expected) => {
  expect(brief(readIssues(schema, input))).toEqual(expected);
});

test('follows a union 300 levels down to the one mistake', () => {
  const tree = z.lazy(() => z.union([z.number(), z.object({ a: tree }), z.boolean()]));
  let input = {};
  for (let level = 1; level < 300; level++) input = { a: input };
  const path = Array(300).fill('a').join('.');
  expect(readIssues(tree, input)).toEqual([{ code: 'required', path }]);
});

describe('an author’s text', () => {
  test.each([
    [z.email('Invalid email'), 'string.email', 'Invalid email'],
    [z.string().refine(() => false, 'Pick a weekday'), 'invalid', 'Pick a weekday'],
    [z.union([z.number(), z.null()], 'A number, please'), 'value.noMatch', 'A number, please'],
  ])('is kept beside the code (%#)', (schema, code, message) => {
    expect(localize(readIssues(schema, 'x'))).toEqual([{ code, path: '', message }]);
  });

  test('counts as a key when it is a registered code', () => {
    defineIssue('pin.short', 'A PIN has {min} digits.');
    const [issue] = localize(readIssues(z.string().min(4, 'pin.short'), '1'));
    expect(issue).toMatchObject({ code: 'pin.short', message: 'A PIN has 4 digits.' });
  });

  test('cannot be told from the text of another Zod locale', () => {
    const { error } = z.email().safeParse('x', { error: z.locales.de().localeError });
    expect(fromZod(error?.issues)[0].message).toMatch(/^Ungültig/);
  });
});

describe('a malformed issue', () => {
  test.each([
    [null, ''],
    [{ code: 'novel', path: ['a', 0], message: 'Got secret' }, 'a.0'],
    [{ code: 'too_small', path: ['a'], message: 'Got secret' }, 'a'],
    [{ code: 'unrecognized_keys', path: 'a', keys: 1 }, ''],
    [{ code: 'constructor', path: ['a', {}, 'b'] }, 'a'],
  ])('is invalid at the best path known (%#)', (issue, path) => {
    expect(fromZod([issue])).toEqual([{ code: 'invalid', path }]);
  });

  test('ends even when a union holds itself', () => {
    const union = { code: 'invalid_union', path: [], errors: [] };
    union.errors.push([union]);
    expect(fromZod([union])).toEqual([{ code: 'value.noMatch', path: '' }]);
  });

  test('never throws and is never lost', () => {
    const codes = Object.values(z.ZodIssueCode);
    const names =
      'path message expected origin minimum maximum format values keys errors issues options valingo';
    const fields = fc.dictionary(fc.constantFrom(...names.split(' ')), fc.anything());
    fc.assert(
      fc.property(fc.constantFrom(...codes), fields, fc.anything(), (code, rest, input) => {
        expect(localize(fromZod([{ code, ...rest }], input)).length).toBeGreaterThan(0);
      }),
    );
  });
});
