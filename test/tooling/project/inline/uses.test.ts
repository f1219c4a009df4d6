import { describe, expect, test } from 'vitest';
import { scanFiles, VALIBOT, ZOD } from './scan-files';

describe('a use', () => {
  const listUses = (code) =>
    scanFiles(ZOD + VALIBOT + code).texts.flatMap(({ uses }) =>
      uses.map((use) => Object.values(use)),
    );

  test.each([
    [
      "const a = z.object({ b: z.object({ zip: z.string().length(5, 'A') }) })",
      ['b.zip', 'length', 'string.length', 'a'],
    ],
    [
      "const a = z.object({ b: z.array(z.object({ c: z.string().email('A') })) })",
      ['b.*.c', 'email', 'string.email', 'a'],
    ],
    [
      "const a = z.object({ b: z.string().array().min(1, 'A') })",
      ['b', 'min', 'array.tooShort', 'a'],
    ],
    [
      "const a = z.object({ b: z.number().min(1, 'A').array() })",
      ['b.*', 'min', 'number.tooSmall', 'a'],
    ],
    [
      "const a = z.record(z.string(), z.tuple([z.any(), z.date('A')]))",
      ['*.1', 'date', undefined, 'a'],
    ],
    [
      "const a = z.object({}).refine(f, { message: 'A', path: ['b'] })",
      ['b', 'refine', 'invalid', 'a'],
    ],
    [
      "const a = z.any().superRefine((x, c) => c.addIssue({ code: z.ZodIssueCode.custom, message: 'A', path: ['b', x.i] }))",
      ['b.*', 'superRefine', 'invalid', 'a'],
    ],
    [
      "route({ body: z.object({ b: z.string({ required_error: 'A' }) }) })",
      ['b', 'required_error', 'required', ''],
    ],
    ["const fields = { b: z.string().min(1, 'A') }", ['b', 'min', 'string.tooShort', 'fields']],
    [
      "const f = (m) => z.string().max(1, m); const a = z.object({ b: f('A') })",
      ['b', 'max', 'string.tooLong', 'a'],
    ],
    [
      "const o = z.object({ n: z.number() }); const a = o.extend({ b: o.shape.n.max(1, 'A') })",
      ['b', 'max', 'number.tooLarge', 'a'],
    ],
    [
      "const a = v.pipe(v.object({}), v.forward(v.check(f, 'A'), ['b']))",
      ['b', 'check', 'invalid', 'a'],
    ],
    [
      "const a = v.pipe(v.string(), v.transform(f), v.minLength(1, 'A'))",
      ['', 'minLength', undefined, 'a'],
    ],
  ])('names field, rule, code and scope in: %s', (code, use) =>
    expect(listUses(code)).toEqual([use]),
  );

  test('is listed once, in the same order wherever it stands', () => {
    const lines = [
      "z.object({ b: z.string('A') });",
      "z.object({ a: z.string('A') });",
      "z.object({ b: z.string('A') });",
    ];
    expect(listUses(lines.join(''))).toEqual([
      ['a', 'string', undefined, ''],
      ['b', 'string', undefined, ''],
    ]);
  });
});

test('sorts texts by code point, each with the position of its first use', () => {
  const { texts } = scanFiles(`${ZOD}z.string('😀').min(1, '！');\nz.string('a').max(1, '！');`);
  expect(texts.map(({ text, position: { line, column } }) => [text, line, column])).toEqual([
    ['a', 3, 10],
    ['！', 2, 23],
    ['😀', 2, 10],
  ]);
});

test("takes the field of an added issue from the items of Valibot's path", () => {
  const code = `${VALIBOT}v.rawCheck(({ addIssue }) => addIssue({ message: 'A', path: [{ type: 'object', key: 'end' }] }))`;
  expect(scanFiles(code).texts[0].uses).toMatchObject([{ field: 'end' }]);
});
