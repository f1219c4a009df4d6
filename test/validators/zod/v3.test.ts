import fc from 'fast-check';
import { defineIssue, localize } from 'valingo';
import { asIssue, fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import { z as latest } from 'zod/v3';
import { UPGRADES } from '../../../src/validators/zod/v3-issue.js';
import { ZOD_3 } from './versions.js';

const convert = (schema, input) => fromZod(schema.safeParse(input).error.issues);
const closed = defineIssue('closed', 'We are closed');

// biome-ignore format: a table
const VALIDATIONS = {
  base64: 'string.base64', base64url: 'string.base64', cidr: 'string.ipRange', cuid: 'string.id',
  cuid2: 'string.id', date: 'string.date', datetime: 'string.dateTime', duration: 'string.duration',
  email: 'string.email', emoji: 'string.emoji', ip: 'string.ip', jwt: 'string.token', nanoid: 'string.id',
  time: 'string.time', ulid: 'string.id', url: 'string.url', uuid: 'string.uuid',
};

describe.each(ZOD_3)('Zod %s', (_, z) => {
  test('has no issue code that we do not know', () => {
    expect(Object.keys(UPGRADES).sort()).toEqual(Object.keys(z.ZodIssueCode).sort());
  });

  test('has no string validation that we do not know', () => {
    // These take an argument or change the text, and have tests of their own or no issue.
    const others =
      /^(_.*|constructor|is[A-Z].*|(min|max)(Length)?|length|nonempty|regex|includes|(starts|ends)With|trim|to\w+Case)$/;
    const names = Object.getOwnPropertyNames(z.ZodString.prototype).filter(
      (name) => !others.test(name),
    );
    expect(names).toContain('email');
    for (const name of names) {
      expect(convert(z.string()[name](), '! ?'), name).toEqual([
        { code: VALIDATIONS[name], path: '' },
      ]);
    }
  });

  const mapTo = (message) => ({ errorMap: () => ({ message }) });

  // biome-ignore format: a table, one place a row
  test.each([
    ['Required field', (text) => z.string({ required_error: text }), undefined, 'required'],
    ['Expected text, received junk', (text) => z.string({ invalid_type_error: text }), 1, 'string.type'],
    ['Invalid email address', (text) => z.string().email(text), '', 'string.email'],
    ['Invalid URL', (text) => z.string().url(text), '', 'string.url'],
    ['Invalid input', (text) => z.string().min(1, text), '', 'string.tooShort', { min: 1 }],
    ['Invalid date of birth', (text) => z.date(mapTo(text)), new Date('x'), 'date.type'],
    ['Invalid enum value', (text) => z.enum(['S'], mapTo(text)), 'x', 'value.notAllowed', { options: ['S'] }],
    ['Text or null', (text) => z.union([z.string(), z.null()], mapTo(text)), 1, 'value.noMatch'],
  ])('keeps the author’s text "%s"', (message, build, input, code, params) => {
    expect(convert(build(message), input)).toEqual([{ code, path: '', params, message }]);
  });

  test('drops Zod’s text with the submitted value, even inside the author’s own', () => {
    const errorMap = (_, { defaultError }) => ({ message: `Size: ${defaultError}` });
    expect(convert(z.enum(['S'], { errorMap }), 'secret')).toEqual([
      { code: 'value.notAllowed', path: '', params: { options: ['S'] } },
    ]);
  });

  test('tells a missing choice, and lists the tags of a union, without the input', () => {
    expect(convert(z.object({ a: z.enum(['S']), b: z.literal(1) }), {})).toEqual([
      { code: 'required', path: 'a' },
      { code: 'required', path: 'b' },
    ]);
    expect(convert(z.discriminatedUnion('t', [z.object({ t: z.literal('x') })]), { t: 1 })).toEqual(
      [{ code: 'value.notAllowed', path: 't', params: { options: ['x'] } }],
    );
  });

  test('words an intersection and a function’s errors', () => {
    const both = z
      .string()
      .transform(() => 1)
      .and(z.string());
    expect(convert(both, '')).toEqual([{ code: 'value.noMatch', path: '' }]);
    const call = z.function(z.tuple([z.string()]), z.string()).implement(() => 1);
    for (const argument of [1, '']) {
      const fault = (() => {
        try {
          call(argument);
        } catch (error) {
          return error;
        }
      })();
      expect(fromZod(fault.issues)).toEqual([{ code: 'invalid', path: '' }]);
    }
  });

  test('takes asIssue in refine, and a key’s code in a built-in check', () => {
    expect(
      convert(
        z.any().refine(() => false, asIssue(closed)),
        1,
      ),
    ).toEqual([{ code: 'closed', path: '' }]);
    expect(convert(z.number().max(0, closed.code), 1)).toEqual([
      { code: 'closed', path: '', params: { max: 0 } },
    ]);
  });
});

test('a malformed issue never throws and is never lost', () => {
  const names =
    'path message expected received type minimum validation options unionErrors multipleOf errorMap';
  const values = fc.oneof(
    fc.constantFrom('string', 'undefined', "'a'"),
    fc.anything({ withNullPrototype: true }),
  );
  const fields = fc.dictionary(fc.constantFrom(...names.split(' ')), values);
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(latest.ZodIssueCode)), fields, (code, rest) => {
      expect(localize(fromZod([{ code, ...rest }])).length).toBeGreaterThan(0);
    }),
  );
});

test('a union that holds itself ends', () => {
  const union = { code: 'invalid_union', path: [], unionErrors: [] };
  union.unionErrors.push({ issues: [union] });
  expect(fromZod([union])).toEqual([{ code: 'value.noMatch', path: '' }]);
});
