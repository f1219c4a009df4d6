import vine, { SimpleMessagesProvider } from '@vinejs/vine';
import { messages } from '@vinejs/vine/defaults';
import fc from 'fast-check';
import { defineIssue, localize, registerAdapter } from 'valingo';
import { fromStandard, localized, validate, validateSync } from 'valingo/standard';
import { asError, fromVine, vineAdapter } from 'valingo/vine';
import { describe, expect, test } from 'vitest';
import { readIssues } from '../../../src/http/thrown.js';
import { malformedIssues } from '../malformed.js';

const seatsLeft = defineIssue('vine.seatsLeft', 'Only {left, number} left');
const tooYoung = defineIssue('vine.tooYoung', 'Be {min, number} or older');
const compile = (fields: object) => vine.compile(vine.object(fields));
const reporting = (report) => vine.any().use(vine.createRule((_, __, field) => report(field))());

registerAdapter(vineAdapter);

describe("an author's text", () => {
  const tooSmall = { code: 'number.tooSmall', path: 'age', params: { min: 18 } };
  async function check(texts: Record<string, string>, names?: Record<string, string>) {
    const messagesProvider = new SimpleMessagesProvider(texts, names);
    const validator = compile({ age: vine.number().min(18) });
    return fromVine((await validator.tryValidate({ age: 1 }, { messagesProvider }))[0]);
  }

  test.each(['Too young.', 'The age field must be at least 18 years'])(
    '"%s" is kept',
    async (text) => {
      expect(await check({ 'age.min': text })).toEqual([{ ...tooSmall, message: text }]);
    },
  );

  test('names a key if it is its code', async () => {
    expect(await check({ min: tooYoung.code })).toEqual([{ ...tooSmall, code: 'vine.tooYoung' }]);
  });

  test('is not seen in a default text that has another name for the field', async () => {
    expect(await check({}, { age: 'your age' })).toEqual([tooSmall]);
  });

  test('of a rule of their own is kept, and its meta is not', async () => {
    const name = reporting((field) =>
      field.report('Taken.', 'unique', field, { was: field.value }),
    );
    const [error] = await compile({ name }).tryValidate({ name: 'ada' });
    expect(fromVine(error)).toEqual([{ code: 'invalid', path: 'name', message: 'Taken.' }]);
  });
});

test('asError attaches a key, and reads as its source text without localize', async () => {
  const seats = reporting((field) => field.report(...asError(field, seatsLeft, { left: 3 })));
  const [error] = await compile({ seats }).tryValidate({ seats: 4 });
  expect(fromVine(error)).toEqual([{ code: 'vine.seatsLeft', path: 'seats', params: { left: 3 } }]);
  expect(error.messages).toMatchObject([{ message: 'Only 3 left', rule: 'vine.seatsLeft' }]);
});

describe('paths', () => {
  const findPaths = async (validator, input) =>
    fromVine((await validator.tryValidate(input))[0]).map(({ path }) => path);

  test('lead through lists, also from the root', async () => {
    const guests = vine.array(vine.object({ name: vine.string() }));
    expect(await findPaths(compile({ guests }), { guests: [{}] })).toEqual(['guests.0.name']);
    expect(await findPaths(vine.compile(guests), [1, {}])).toEqual(['0', '1.name']);
    expect(await findPaths(vine.compile(guests), 1)).toEqual(['']);
  });

  test('keep the dots of the last key', async () => {
    const validator = compile({ 'a.b': vine.string(), hosts: vine.record(vine.number()) });
    const paths = await findPaths(validator, { hosts: { 'example.com': 'x' } });
    expect(paths).toEqual(['a\\.b', 'hosts.example\\.com']);
  });

  test('keep the dots of any key where the input is at hand', async () => {
    const validator = compile({ hosts: vine.record(vine.object({ port: vine.number() })) });
    const { issues } = await validate(validator, { hosts: { example: 1, 'example.com': {} } });
    expect(issues.map(({ path }) => path)).toEqual(['hosts.example', 'hosts.example\\.com.port']);
  });
});

test.each([
  ['0', 'number.tooSmall', { min: 1 }],
  [6, 'number.tooLarge', { max: 5 }],
])('with the input, %j misses one end of a range', async (stars, code, params) => {
  const { issues } = await validate(compile({ stars: vine.number().range([1, 5]) }), { stars });
  expect(issues).toMatchObject([{ code, params }]);
});

describe('once registered', () => {
  const validator = compile({ name: vine.string().minLength(3) });
  const input = { name: 'Al' };
  const issues = [{ code: 'string.tooShort', path: 'name', params: { min: 3 } }];

  test('every way in gives the same issues', async () => {
    const standard = await localized(validator)['~standard'].validate(input);
    expect(await validate(validator, input)).toEqual({ success: false, issues: localize(issues) });
    expect(fromStandard(standard.issues)).toMatchObject(issues);
    expect(readIssues((await validator.tryValidate(input))[0], {})).toEqual(issues);
  });

  test('fromStandard knows its issues', async () => {
    expect(fromStandard((await validator['~standard'].validate(input)).issues)).toEqual(issues);
  });

  test('a valid output is kept, even if it is falsy', async () => {
    expect(await validate(vine.compile(vine.number()), '0')).toEqual({ success: true, value: 0 });
  });

  test("a rule's own error reaches the app", async () => {
    const broken = compile({ name: reporting(() => JSON.parse('{')) });
    await expect(validate(broken, input)).rejects.toThrow(SyntaxError);
  });

  test('validateSync says that VineJS is asynchronous', () => {
    expect(() => validateSync(validator, input)).toThrow('the schema is asynchronous');
  });
});

test('malformed reports never throw', () => {
  const reports = malformedIssues({
    rule: [...Object.keys(messages), 'file.size', 'constructor'],
    meta: [
      { expectedValue: Object.create(null) },
      { expectedValue: 'today', compare: 1 },
      { size: 'x' },
    ],
    field: ['a.b', '.', 0],
    message: ['', 'The  field must be defined'],
  });
  fc.assert(fc.property(reports, (list) => fromVine({ messages: list }).length === list.length));
});
