import { createLocalizer, defineIssue, localize } from 'valingo';
import { expect, test, vi } from 'vitest';

const due = defineIssue('due', 'By {d, date, long} {d, time, short}.');
const plain = defineIssue('plain', 'Not {d}.');
const counted = defineIssue('counted', '{d, plural, other {Some}}.');
const amount = defineIssue('amount', '{d, number}');

function run(key, d) {
  const onDiagnostic = vi.fn();
  const [issue] = localize([key.create({ d, other: 1 })], {
    localizer: createLocalizer({ onDiagnostic }),
  });
  return { ...issue, diagnostics: onDiagnostic.mock.calls.map(([diagnostic]) => diagnostic) };
}

function linkedToEachOther(length) {
  const all = Array.from({ length }, () => ({}));
  for (const one of all) Object.assign(one, all);
  return all[0];
}

const doubled = (depth, wrap) => (depth === 0 ? 'x' : wrap(doubled(depth - 1, wrap)));

test.each([
  ['an invalid Date', due, new Date(Number.NaN)],
  ['an invalid Date in a list', plain, ['a', new Date(Number.NaN)]],
  ['a Map', plain, new Map([['a', 1]])],
  ['a RegExp', plain, /a/],
  ['a promise', plain, Promise.resolve(1)],
  ['an Error', plain, new Error('Secret')],
  ['a function', plain, () => 1],
  ['a toJSON that throws', plain, { toJSON: () => JSON.parse('') }],
  ['nine objects that link to each other', plain, linkedToEachOther(9)],
  ['lists that repeat each other', plain, doubled(14, (inner) => [inner, inner, inner])],
  ['a Set in many rows', plain, Array(200).fill(new Set(Array(200).keys()))],
])('%s is left out, with a diagnostic and a true message', (_, key, d) => {
  expect(run(key, d)).toEqual({
    path: '',
    code: key.code,
    message: 'Enter a valid value.',
    params: { other: 1 },
    usedLanguage: 'en',
    diagnostics: [
      {
        rule: 'unknown-param',
        locale: 'en',
        code: key.code,
        message: expect.stringContaining('It needs {d}'),
      },
    ],
  });
});

test.each([due, counted, amount])('null is no date or number in $code', (key) => {
  expect(run(key, null)).toMatchObject({
    message: 'Enter a valid value.',
    diagnostics: [{ rule: 'syntax', message: expect.stringContaining('{d} is null') }],
  });
});

test.each([
  [new URL('https://example.com/'), 'https://example.com/'],
  [
    new (class Point {
      x = 1;
    })(),
    { x: 1 },
  ],
  [Object.assign(new Error(), { id: 7 }), { id: 7 }],
  [{}, {}],
  [{ toJSON: 1 }, { toJSON: 1 }],
  [[], []],
  [new Set(), []],
  [
    [1n, undefined, Number.NaN, -0],
    ['1', null, 'NaN', 0],
  ],
  [
    [{ a: undefined, b: null }, undefined, new Date(0)],
    [{ b: null }, null, '1970-01-01T00:00:00.000Z'],
  ],
  [JSON.parse('{"__proto__":{"a":1}}'), JSON.parse('{"__proto__":{"a":1}}')],
])('%o is kept as %j', (d, expected) => {
  expect(run(plain, d).params).toStrictEqual({ d: expected, other: 1 });
});

test('long lists stay whole, also where their rows share an object', () => {
  const unit = { name: 'kg' };
  const rows = Array.from({ length: 8000 }, (_, id) => ({ id, size: 1, unit }));
  expect(run(plain, rows).params.d).toEqual(rows);
});

test('10,000 repeated values are kept, and no more', () => {
  const repeated = (times) => Array(times + 1).fill(['x']);
  expect(run(plain, repeated(10_000)).params.d).toHaveLength(10_001);
  expect(run(plain, repeated(10_001)).params).toEqual({ other: 1 });
});

test('nesting ends after 17 levels', () => {
  const nested = (depth, end) => (depth === 0 ? end : [nested(depth - 1, end)]);
  expect(run(plain, nested(30, 'x')).params.d).toEqual(nested(17, null));
});

test.each([
  [{}],
  [{ a: undefined }],
  [['a']],
  ['text'],
  [null],
  [
    {
      get a() {
        throw new Error();
      },
    },
  ],
])('params that hold nothing are left out (%#)', (params) => {
  expect(localize([{ code: 'required', path: '', params }])[0]).not.toHaveProperty('params');
});
