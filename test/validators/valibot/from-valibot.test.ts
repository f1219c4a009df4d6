import fc from 'fast-check';
import * as v from 'valibot';
import { createLocalizer, defineIssue, localize } from 'valingo';
import { asMessage, fromValibot } from 'valingo/valibot';
import { describe, expect, test } from 'vitest';

const readIssues = (schema, input) => fromValibot(v.safeParse(schema, input).issues);
const brief = (schema, input) =>
  readIssues(schema, input).map(({ code, path }) => `${code} at ${path}`);

test.each([
  ['an absent key', v.object({ city: v.string() }), {}, 'required at city'],
  ['an undefined value', v.object({ city: v.string() }), { city: undefined }, 'required at city'],
  ['null in an optional field', v.optional(v.string()), null, 'string.type at '],
  ['an extra key', v.strictObject({}), { a: undefined }, 'object.unknownKey at a'],
  ['a missing key called "never"', v.strictObject({ never: v.string() }), {}, 'required at never'],
  [
    'an extra item',
    v.object({ a: v.strictTuple([v.any()]) }),
    { a: [1, undefined] },
    'array.tooLong at a',
  ],
  ['a dotted key', v.record(v.string(), v.number()), { 'a.b': '' }, 'number.type at a\\.b'],
  [
    'an item of a Set',
    v.object({ a: v.set(v.object({ b: v.number() })) }),
    { a: new Set([{}]) },
    'required at a',
  ],
  [
    'a union in a Set',
    v.object({ a: v.set(v.union([v.number(), v.object({ b: v.number() })])) }),
    { a: new Set([{}]) },
    'required at a',
  ],
  ['a value of a Map', v.map(v.string(), v.number()), new Map([['k', '']]), 'number.type at k'],
  [
    'a missing discriminator',
    v.variant('t', [v.object({ t: v.literal('a') })]),
    {},
    'required at t',
  ],
])('%s', (_, schema, input, expected) => {
  expect(brief(schema, input)).toEqual([expected]);
});

test('a success has no issues, and an unknown action is invalid', () => {
  expect(readIssues(v.string(), '')).toEqual([]);
  expect(brief(v.pipe(v.string(), { ...v.email(), type: 'constructor' }), '')).toEqual([
    'invalid at ',
  ]);
});

describe('a union', () => {
  const box = v.object({ w: v.number() });
  const tagged = v.union([
    v.object({ t: v.literal('a'), x: v.string() }),
    v.object({ t: v.literal('b'), y: v.string() }),
  ]);

  test.each([
    [
      'opens the closest branch',
      v.object({ size: v.union([v.number(), box]) }),
      { size: { w: 'x' } },
      ['number.type at size.w'],
    ],
    [
      'keeps all issues of that branch',
      v.union([v.number(), v.object({ a: v.string(), b: v.string() })]),
      {},
      ['required at a', 'required at b'],
    ],
    [
      'looks into unions in it',
      v.union([v.string(), v.union([v.number(), box])]),
      { w: 'x' },
      ['number.type at w'],
    ],
    [
      'prefers a wrong value to a missing key',
      v.union([v.object({ h: v.number() }), box]),
      { w: 'x' },
      ['number.type at w'],
    ],
    ['passes over a branch for null', v.union([v.null(), v.string()]), 1, ['string.type at ']],
    ['follows a tag to the first branch', tagged, { t: 'a', x: 1 }, ['string.type at x']],
    ['follows a tag to the last branch', tagged, { t: 'b', y: 1 }, ['string.type at y']],
    ['gives one issue for a tie of kinds', v.union([v.number(), box]), 'x', ['value.noMatch at ']],
    [
      'gives one issue for a tie of shapes',
      v.union([v.object({ h: v.number() }), box]),
      {},
      ['value.noMatch at '],
    ],
    [
      'gives one issue for a tie of formats',
      v.union([v.pipe(v.string(), v.email()), v.pipe(v.string(), v.url())]),
      'x',
      ['value.noMatch at '],
    ],
    [
      'gives the issue that tied branches share',
      v.union([box, v.looseObject(box.entries)]),
      { w: 'x' },
      ['number.type at w'],
    ],
    ['is required when absent', v.union([v.number(), box]), undefined, ['required at ']],
  ])('%s', (_, schema, input, expected) => {
    expect(brief(schema, input)).toEqual(expected);
  });

  test('finds the branch where tags come last, and takes no unticked box for a tag', () => {
    const tagLast = v.union([
      v.object({ n: v.string(), t: v.literal('a') }),
      v.object({ s: v.string(), t: v.literal('b') }),
    ]);
    expect(brief(tagLast, { t: 'b', s: 1 })).toEqual(['string.type at s']);
    expect(brief(tagLast, { t: 'a', n: 1 })).toEqual(['string.type at n']);
    expect(brief(tagLast, { t: 'z' })).toEqual(['value.noMatch at ']);
    expect(brief(tagged, { t: 'z', x: '', y: '' })).toEqual(['value.notAllowed at t']);
    // Its issues are also those of `{ x, t: 'b' } | { t: 'a', y }`, so only the schema can tell.
    expect(brief(tagged, { t: 'a' })).toEqual(['value.noMatch at ']);
    expect(fromValibot(v.safeParse(tagged, { t: 'a' }).issues, tagged)).toEqual([
      { code: 'required', path: 'x' },
    ]);
    const form = v.union([
      v.null(),
      v.object({ name: v.string(), terms: v.literal(true), age: v.number() }),
    ]);
    expect(brief(form, { name: 1, terms: false, age: '' })).toEqual([
      'string.type at name',
      'value.notAllowed at terms',
      'number.type at age',
    ]);
  });

  test('of literals lists them, as a variant does', () => {
    const options = { code: 'value.notAllowed', params: { options: ['a', 'b', 3] } };
    expect(readIssues(v.union([v.literal('a'), v.picklist(['b', 3])]), 'x')).toEqual([
      { ...options, path: '' },
    ]);
    const variant = v.variant('t', [
      v.object({ t: v.picklist(['a', 'b']) }),
      v.object({ t: v.optional(v.literal(3)) }),
    ]);
    expect(readIssues(variant, { t: 'x' })).toEqual([{ ...options, path: 't' }]);
  });
});

test('options survive Valibot’s unescaped `expected` text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '"', '(', ')', '|', ' ', '\n', '\\', '1') });
  // Only a quote followed by the separator is ambiguous.
  const option = fc.oneof(
    text.filter((each) => !/"\)* \|( |$)/.test(each)),
    fc.integer(),
    fc.double({ noNaN: true }).map((n) => n + 0),
  );
  fc.assert(
    fc.property(fc.uniqueArray(option, { minLength: 1 }), (options) => {
      expect(readIssues(v.picklist(options), true)[0].params).toEqual({ options });
    }),
  );
});

test('no submitted value reaches the output', () => {
  const schema = v.object({
    card: v.pipe(v.string(), v.creditCard(), v.startsWith('4'), v.notValue('secret-1')),
    json: v.pipe(v.string(), v.parseJson()),
    plan: v.union([v.literal('a'), v.number()]),
    raw: v.pipe(
      v.string(),
      v.rawCheck(({ addIssue }) => addIssue({ label: 'own label', expected: 'x' })),
    ),
    missing: v.string(),
  });
  const output = localize(
    readIssues(schema, { card: 'secret-1', json: '{secret', plan: 'secret', raw: 'secret' }),
  );
  expect(output).toHaveLength(7);
  expect(JSON.stringify(output)).not.toContain('secret');
});

describe('an author’s text', () => {
  test.each(['Pick a weekday', 'Invalid day', 'Invalid input: Received nothing useful'])(
    '%j is kept',
    (text) => {
      expect(
        localize(
          readIssues(
            v.pipe(
              v.string(),
              v.check(() => false, text),
            ),
            'x',
          ),
        )[0].message,
      ).toBe(text);
    },
  );

  test('on a union is kept', () => {
    expect(readIssues(v.union([v.string(), v.number()], 'Either'), true)).toEqual([
      { code: 'value.noMatch', path: '', message: 'Either' },
    ]);
  });

  test('that is a registered code counts as that key, with the action’s params', () => {
    defineIssue('password.short', 'Use {min} or more');
    const [issue] = localize(readIssues(v.pipe(v.string(), v.minLength(8, 'password.short')), ''));
    expect(issue).toMatchObject({ code: 'password.short', message: 'Use 8 or more' });
  });
});

describe('asMessage', () => {
  const seats = defineIssue('seats', 'Only {left, number} left');
  const message = asMessage(seats, { left: 3 });
  const localizer = createLocalizer({ catalogs: { de: { seats: 'Nur noch {left}' } } });

  test.each([
    ['a schema', v.object({ n: v.string(message) })],
    ['an action', v.object({ n: v.pipe(v.number(), v.maxValue(3, message)) })],
    [
      'a function of the issue',
      v.object({
        n: v.pipe(
          v.number(),
          v.maxValue(
            3,
            asMessage(seats, (issue) => ({ left: issue.requirement })),
          ),
        ),
      }),
    ],
    [
      'rawCheck',
      v.object({
        n: v.pipe(
          v.number(),
          v.rawCheck(({ addIssue }) => addIssue({ message })),
        ),
      }),
    ],
    [
      'forward',
      v.pipe(
        v.object({ n: v.number() }),
        v.forward(
          v.check(() => false, message),
          ['n'],
        ),
      ),
    ],
    ['v.message', v.object({ n: v.message(v.string(), message) })],
    [
      'checkAsync',
      v.objectAsync({
        n: v.pipeAsync(
          v.number(),
          v.checkAsync(async () => false, message),
        ),
      }),
    ],
  ])('works in %s, and reads as text without localize', async (_, schema) => {
    const { issues } = await v.safeParseAsync(schema, { n: 4 });
    expect(issues[0].message).toBe('Only 3 left');
    expect(localize(fromValibot(issues), { localizer, locale: 'de' })).toMatchObject([
      { code: 'seats', path: 'n', message: 'Nur noch 3' },
    ]);
  });

  test('refuses what is no key, and changes nothing global', () => {
    expect(() => asMessage('seats')).toThrow('expected the result of defineIssue(), not "seats"');
    expect([v.getGlobalMessage(), v.getSchemaMessage(), v.getGlobalConfig().message]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test.each([{}, 1, true, 'text', null])('%j is no list, and gives no issues', (given) => {
  expect(fromValibot(given)).toEqual([]);
});
