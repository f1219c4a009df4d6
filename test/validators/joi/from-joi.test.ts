import Joi from 'joi';
import { defineIssue, registerAdapter } from 'valingo';
import { asError, fromJoi, joiAdapter } from 'valingo/joi';
import { validateSync } from 'valingo/standard';
import { describe, expect, test } from 'vitest';
import { isDefaultText } from '../../../src/validators/joi/default-texts.js';
import { CODES, MAPPERS } from '../../../src/validators/joi/rules.js';

const SECRET = 'hunter2';
const DAY = new Date('2030-01-15T00:00:00Z');
const seatsLeft = defineIssue('joi.seatsLeft', 'Only {left, number} left');
const tooShort = defineIssue('joi.tooShort', 'At least {min, number}');

const convert = (schema: Joi.Schema, input: unknown, options: Joi.ValidationOptions = {}) =>
  fromJoi(schema.validate(input, { abortEarly: false, ...options }).error);

describe('the rules of Joi', () => {
  const types = Object.values(Joi.types()).flatMap((schema) =>
    Object.keys(schema._definition.messages)
      // These are words inside the text of `date.format`.
      .filter((type) => !type.startsWith('date.format.'))
      .map((type) => [type, schema] as const),
  );

  test('are all mapped', () => {
    expect(Object.keys({ ...CODES, ...MAPPERS }).sort()).toEqual([...new Map(types).keys()].sort());
  });

  test.each([...new Map(types)])('%s has a text that we know for Joi’s', (type, schema) => {
    // Every name that the text uses gets a value.
    const { source } = schema._definition.messages[type];
    const names = Array.from(source.matchAll(/#(\w+)/g), ([, name]) => [name, 2]);
    const context = { ...Object.fromEntries(names), valids: ['a', 'b'], error: new Error('x') };
    const failing = schema.$_root.any().custom((_, { error }) => error(type, { ...context }));
    const messages = { [type]: schema._definition.messages[type] };
    const [detail] = failing.validate(SECRET, { messages }).error.details;
    expect([detail.type, isDefaultText(detail.message, type, detail.context)]).toEqual([
      type,
      true,
    ]);
  });

  // biome-ignore format: a table, one rule a row
  test.each([
    [Joi.any().forbidden(), SECRET, 'value.forbidden'],
    [Joi.any().invalid(SECRET), SECRET, 'value.excluded'],
    [Joi.string().valid('a', 'b').allow('', null), SECRET, 'value.notAllowed', { options: ['a', 'b'] }],
    [Joi.string().valid('a'), '', 'value.notAllowed', { options: ['a'] }],
    [Joi.string(), '', 'string.empty'],
    [Joi.string().length(2), SECRET, 'string.length', { length: 2 }],
    [Joi.string().max(2, 'utf8'), SECRET, 'string.tooManyBytes', { max: 2 }],
    [Joi.string().pattern(/^a/, 'first'), SECRET, 'string.pattern'],
    [Joi.string().pattern(/^h/, { invert: true }), SECRET, 'string.pattern'],
    [Joi.string().ip({ cidr: 'required' }), SECRET, 'string.ipRange'],
    [Joi.string().ip(), SECRET, 'string.ip'],
    [Joi.number().port(), 70_000, 'number.tooLarge', { max: 65_535 }],
    [Joi.number().precision(2).strict(), 1.234, 'number.multipleOf', { divisor: 0.01 }],
    [Joi.number().negative(), 1, 'number.notLess', { max: 0 }],
    [Joi.number(), 2 ** 60, 'number.tooLarge', { max: Number.MAX_SAFE_INTEGER }],
    [Joi.date().min(DAY), 0, 'date.tooEarly', { min: DAY }],
    [Joi.date().greater(DAY), DAY, 'date.notAfter', { min: DAY }],
    [Joi.date().less('now'), '2999-01-01', 'date.notBefore', { max: expect.any(Date) }],
    [Joi.date().iso(), SECRET, 'string.date'],
    [Joi.binary().max(2), SECRET, 'file.tooLarge', { max: 2 }],
    [Joi.array().length(2), [], 'array.length', { length: 2 }],
    [Joi.array().unique(), [SECRET, SECRET], 'array.unique'],
    [Joi.array().has(Joi.number()), [SECRET], 'array.contains'],
    [Joi.object().min(1), {}, 'object.tooFewKeys', { min: 1 }],
    [Joi.object().xor('a', 'b'), { a: 1, b: 1 }, 'value.noMatch', { fields: ['a', 'b'], given: 'several' }],
    [Joi.alternatives(Joi.object(), null), SECRET, 'object.type'],
    [Joi.string().custom((text) => JSON.parse(text)), SECRET, 'invalid'],
    [Joi.any().custom((_, { error }) => error('own.type')), SECRET, 'invalid'],
  ])('case %# gives its code and no text', (schema, value, code, params?) => {
    expect(convert(schema, value)).toEqual([{ code, path: '', params }]);
  });
});

test.each([
  [{ wrap: { label: false } }],
  [{ wrap: { label: '[]', array: false, string: '"' } }],
  [{ label: false }],
  [{ label: 'key' }],
  [{ escapeHtml: true }],
  [{ render: false }],
])('Joi’s texts are known with the option errors: %j', (errors) => {
  const item = Joi.object({
    a: Joi.string().pattern(/^a/),
    b: Joi.valid('<x>', 'y'),
    ü: Joi.required(),
  });
  const input = [{ a: `${SECRET} "&\n`, b: SECRET }];
  expect(convert(Joi.array().items(item), input, { errors } as never)).toEqual([
    { code: 'string.pattern', path: '0.a' },
    { code: 'value.notAllowed', path: '0.b', params: { options: ['<x>', 'y'] } },
    { code: 'required', path: '0.ü' },
  ]);
});

test('a rule about peers names the peer, and a missing one once', () => {
  const schema = Joi.object({ a: Joi.any(), b: Joi.required(), c: Joi.object(), d: Joi.any() });
  expect(
    convert(schema.and('a', 'b').with('a', 'c.e').without('a', 'd'), { a: 1, c: {}, d: 1 }),
  ).toEqual([
    { code: 'required', path: 'b' },
    { code: 'required', path: 'c.e' },
    { code: 'value.forbidden', path: 'd' },
  ]);
});

describe('an author’s text', () => {
  test.each([
    ['Too short', 'Too short'],
    ['Needs {#limit}', 'Needs 3'],
    [
      '{#label} length must be at least three characters long',
      '"name" length must be at least three characters long',
    ],
  ])('%s is kept beside the rule', (text, message) => {
    const name = Joi.string().min(3);
    for (const schema of [name.message(text), name.messages({ 'string.min': text })]) {
      expect(convert(Joi.object({ name: schema }), { name: 'x' })).toEqual([
        { code: 'string.tooShort', path: 'name', params: { min: 3 }, message },
      ]);
    }
  });

  test('that is a code names the key', () => {
    expect(convert(Joi.string().min(3).message(tooShort.code), 'x')).toEqual([
      { code: 'joi.tooShort', path: '', params: { min: 3 } },
    ]);
  });

  const throwing = (text: string) =>
    Joi.any().custom(() => {
      throw new Error(text);
    });

  test.each([
    [throwing('Taken'), 'Taken'],
    [throwing(`No such user: ${SECRET}`), undefined],
    [Joi.any().custom((_, { message }) => message({ custom: 'Taken' })), 'Taken'],
    [Joi.number().error(new Error('Taken')), 'Taken'],
  ])(
    'from a callback or an error is kept unless it quotes the value, case %#',
    (schema, message) => {
      expect(convert(schema, SECRET)).toEqual([{ code: 'invalid', path: '', message }]);
    },
  );

  test('on a union stands for its branches', () => {
    const union = Joi.alternatives(
      Joi.object({ a: Joi.number() }),
      Joi.object({ b: Joi.number() }),
    );
    expect(convert(union.messages({ 'alternatives.match': 'Pick one' }), { a: 'x' })).toEqual([
      { code: 'value.noMatch', path: '', message: 'Pick one' },
    ]);
  });
});

describe('asError', () => {
  const seats = Joi.number()
    .max(3)
    .required()
    .error(asError(seatsLeft, ({ limit }: { limit: number }) => ({ left: limit })));

  test('gives the key its params, and Joi the source text', () => {
    const { error } = Joi.object({ seats }).validate({ seats: 4 });
    expect(error?.message).toBe('Only 3 left');
    expect(fromJoi(error)).toEqual([{ code: 'joi.seatsLeft', path: 'seats', params: { left: 3 } }]);
  });

  test('leaves a missing value, a wrong type and inner fields alone', () => {
    const schema = Joi.object({ a: seats, b: seats, c: Joi.string().min(3) });
    const issues = convert(schema.error(asError(seatsLeft, { left: 0 })), { b: 'x', c: 'x' });
    expect(issues.map(({ code }) => code)).toEqual(['required', 'number.type', 'string.tooShort']);
  });
});

test.each([
  ['valid', Joi.valid(Joi.ref('a')), SECRET, 'x'],
  ['a rendered ref', Joi.valid(Joi.ref('a', { render: true })), SECRET, 'x'],
  ['in', Joi.valid(Joi.in('a', { render: true })), [SECRET], 'x'],
  ['min', Joi.number().min(Joi.ref('a', { render: true })), 4711, 1],
  ['an expression', Joi.number().min(Joi.x('{a + 1}')), 4711, 1],
  ['multiple', Joi.number().multiple(Joi.ref('a')), 4711, 1],
  ['a date', Joi.date().min(Joi.ref('a')), DAY, 0],
  ['a union', Joi.alternatives(Joi.ref('a'), 'y'), SECRET, 'x'],
])('another field’s value stays out of %s', (_, b, first, second) => {
  expect(convert(Joi.object({ a: Joi.any(), b }), { a: first, b: second })).toEqual([
    { code: 'value.excluded', path: 'b' },
  ]);
});

describe('a union without match', () => {
  const payment = Joi.alternatives(
    Joi.object({ type: Joi.valid('card').required(), number: Joi.string().required() }),
    Joi.object({ type: Joi.valid('bank').required(), iban: Joi.string().required() }),
  );

  test.each([
    [{ type: 'card', number: 1 }, false, { code: 'string.type', path: 'number' }],
    [{ type: 'bank', iban: 1 }, false, { code: 'string.type', path: 'iban' }],
    [{ type: 'bank' }, false, { code: 'value.noMatch', path: '' }],
    [
      { type: 'cash' },
      true,
      { code: 'value.notAllowed', path: 'type', params: { options: ['card', 'bank'] } },
    ],
  ])('names a field of %j only when sure', (input, abortEarly, issue) => {
    expect(convert(payment, input, { abortEarly })).toEqual([issue]);
  });
});

test.each([
  [7],
  [{}],
  [{ details: [null] }],
  [{ details: [{ type: 'string.min', path: 3, context: 1 }] }],
  [{ details: [{ type: 'constructor' }] }],
  [{ details: [{ type: 'any.only' }] }],
])('the malformed error %j is invalid', (error) =>
  expect(fromJoi(error as never)).toEqual([{ code: 'invalid', path: '' }]),
);

describe('a text thrown in custom', () => {
  const readText = (error: Error, value: unknown) => {
    const schema = Joi.any().custom(() => {
      throw error;
    });
    return convert(schema, value)[0].message;
  };

  test.each([
    ['This password is too weak', 'weak'],
    ['This password is too weak', 'a'],
    ['This password is too weak', 'password'],
    ['Must be at least 18', 1],
    ['Must be more than 18', 18],
    ['Too weak: add a digit', 'add'],
  ])('"%s" is kept for %j', (text, value) => {
    expect(readText(new Error(text), value)).toBe(text);
  });

  test.each([
    ['Cannot read "weak" as a date', 'weak'],
    ['No such user: alice', 'alice'],
    ['Wrong PIN (1234)', 1234],
    [`Cannot read ${SECRET} as a date`, SECRET],
    ['Card 4111111111111111 has expired', 4111111111111111],
  ])('"%s" is dropped for %j', (text, value) => {
    expect(readText(new Error(text), value)).toBeUndefined();
  });

  test('is dropped where a package has the value as a word in it', () => {
    const error = new Error('Cannot read weak as a date');
    error.stack = `Error: ${error.message}\n    at parse (/app/node_modules/dates/index.js:1:1)`;
    expect(readText(error, 'weak')).toBeUndefined();
    expect(readText(error, 'ea')).toBe('Cannot read weak as a date');
  });
});

describe('with the schema, a list that lacks a required item', () => {
  const items = [Joi.string().required(), Joi.number().required()];
  const pair = Joi.array().ordered(...items, Joi.any());
  const tooShort = { code: 'array.tooShort', params: { min: 2 } };

  test.each([
    [pair, ['a'], { ...tooShort, path: '' }],
    [Joi.object({ a: Joi.array().items(pair) }), { a: [['a']] }, { ...tooShort, path: 'a.0' }],
    [Joi.alternatives(Joi.string(), pair), ['a'], { ...tooShort, path: '' }],
    [Joi.array().items(...items), ['a'], { code: 'array.contains', path: '' }],
  ])('is too short only if it is a tuple, case %#', (schema, input, expected) => {
    registerAdapter(joiAdapter);
    expect(validateSync(schema, input).issues).toMatchObject([expected]);
  });
});
