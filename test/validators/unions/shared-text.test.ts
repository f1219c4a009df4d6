import * as v from 'valibot';
import { defineIssue } from 'valingo';
import { validateSync } from 'valingo/standard';
import { asMessage, fromValibot } from 'valingo/valibot';
import { asError, fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const contact = defineIssue('unions.contact', 'Enter an email address or {digits, number} digits');

describe.each([
  [
    'Valibot',
    (a, b) => v.union([v.pipe(v.string(), v.email(a)), v.pipe(v.string(), v.regex(/^\d+$/, b))]),
    (schema) => fromValibot(v.safeParse(schema, '?').issues),
    asMessage,
  ],
  [
    'Zod',
    (a, b) => z.union([z.email(a), z.string().regex(/^\d+$/, b)]),
    (schema) => fromZod(schema.safeParse('?').error.issues),
    asError,
  ],
])('a union of %s', (_, build, convert, attach) => {
  const noMatch = { code: 'value.noMatch', path: '' };

  test('keeps a text that its branches share', () => {
    const schema = build('Own text', 'Own text');
    expect(convert(schema)).toEqual([{ ...noMatch, message: 'Own text' }]);
    expect(validateSync(schema, '?').issues).toMatchObject([{ ...noMatch, message: 'Own text' }]);
  });

  test('keeps a key that its branches share', () => {
    const key = attach(contact, { digits: 6 });
    expect(convert(build(key, key))).toEqual([
      { code: 'unions.contact', path: '', params: { digits: 6 } },
    ]);
  });

  test.each([
    ['One', 'Other'],
    ['One', undefined],
    [undefined, undefined],
  ])('has no text for %s and %s', (a, b) => {
    expect(convert(build(a, b))).toEqual([noMatch]);
  });
});
