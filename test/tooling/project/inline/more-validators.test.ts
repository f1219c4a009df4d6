// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import * as classValidator from 'class-validator';
import { describe, expect, test } from 'vitest';
import { APPS, type App, buildSchema, toSource } from './apps';
import { listFinds, scanFiles } from './scan-files';

/** The messages that each validator itself gives. TypeBox has none from the schema. */
const RUNNERS = {
  yup: (schema, input) =>
    schema.validate(input, { abortEarly: false }).catch(({ errors }) => errors),
  joi(schema, input) {
    const { error } = schema.validate(input, { abortEarly: false });
    return (error.details ?? [error]).map(({ message }) => message);
  },
  'class-validator': (Dto, input) =>
    classValidator
      .validateSync(Object.assign(new Dto(), input))
      .flatMap(({ constraints }) => Object.values(constraints)),
  arktype: (schema, input) => schema(input).issues.map(({ message }) => message),
  vine: (schema, input) =>
    schema.validate(input).catch(({ messages }) => messages.map(({ message }) => message)),
};

describe.each(Object.keys(APPS) as App[])('in %s, finds a message', (app) => {
  test.each(APPS[app].cases)('%s', async (_, code, inputs, texts) => {
    const source = toSource(app, code);
    expect(listFinds(source)).toEqual(texts);
    if (!RUNNERS[app]) return;
    const schema = buildSchema(source);
    const shown = await Promise.all(inputs.map((input) => RUNNERS[app](schema, input)));
    expect([...new Set(shown.flat())].sort()).toEqual(texts);
  });
});

// biome-ignore format: a table, one case a row
test.each<[App, string, string[]]>([
  ['joi', "Joi.any().custom(() => { try { throw new Error('x'); } catch { throw new Error('A'); } })", ['A']],
  ['joi', "Joi.any().validate(x, { messages: { root: 'x', 'any.only': 'A' } })", ['A']],
  ['arktype', "type('number').narrow((n, c) => c.mustBe('odd') || c.reject({ expected: 'low' }))", ['must be low', 'must be odd']],
  ['arktype', "import { configure } from 'arktype/config'; configure({ required: { message: 'A' } })", ['A']],
  ['typebox', "Type.Refine(Type.String(), f, () => 'A')", ['A']],
  ['yup', "import { name } from 'shared'; name.required('A')", ['A']],
])('in %s, reads: %s', (app, code, texts) => expect(listFinds(toSource(app, code))).toEqual(texts));

test('follows a schema into a file that names no validator', () => {
  const files = {
    'src/base.ts': "import { string } from 'yup'; export const text = string().trim();",
    'src/user.ts': "import { text } from './base'; text.required('A');",
  };
  expect(listFinds(files)).toEqual(['A']);
});

// biome-ignore format: a table, one case a row
test.each<[App, string]>([
  ['yup', "yup.string().label('x').default('x').oneOf(['x']).matches(/x/, { name: 'x' }).test('x', () => 'x').test(() => 'x')"],
  ['yup', "import { createError } from 'h3'; createError({ message: 'x' }); /a/.test('x')"],
  ['yup', "import { asMessage } from 'valingo/yup'; yup.string().required(asMessage(key))"],
  ['joi', "Joi.string().pattern(/a/, 'x').min(1, 'utf8').valid('x').label('x').custom((v, helpers) => helpers.error('x'), 'x')"],
  ['joi', "import log from 'log'; log.error(new Error('x')); log.message('x'); export const f = (toast) => toast.message('x')"],
  ['class-validator', "class A { @IsEmail({ message: 'x' }) @Matches('x', 'i') @IsIn(['x']) @IsString(other) a }"],
  ['arktype', "type({ message: 'string' }); Promise.reject({ message: 'x' }); new Promise((_, reject) => reject({ message: 'x' })); app.use((ctx, next) => ctx.error('x'))"],
  ['arktype', "type('string > 2').describe('x'); type('string > 2').configure({ description: 'x' })"],
  ['vine', "vine.string().in(['x']); export const f = (logger) => logger.report('x', 1, 2)"],
  ['sinclair', "Type.Object({ errorMessage: Type.String({ description: 'x', error: 'x' }) }); Type.Literal('x')"],
])('in %s, finds nothing in: %s', (app, code) => expect(listFinds(toSource(app, code))).toEqual([]));

describe('a text that the validator fills in', () => {
  // biome-ignore format: a table, one case a row
  test.each<[string, App, string]>([
    ['the value', 'yup', "yup.string().email('Not ${value}')"],
    ['a limit from another field', 'yup', "yup.number().min(yup.ref('a'), 'From ${min}')"],
    ['the path of an item', 'yup', "yup.object({ a: yup.array().of(yup.object({ b: yup.string().required('No ${path}') })) })"],
    ['a path that another schema prolongs', 'yup', "const inner = yup.object({ b: yup.string().required('No ${path}') }); yup.object({ a: inner.nullable() })"],
    ['a path that a label may replace', 'yup', "const text = yup.string().label('Name'); yup.object({ a: text.required('No ${path}') })"],
    ['the limit of any schema', 'yup', "yup.setLocale({ string: { min: 'From ${min}' } })"],
    ['the label of any field inside', 'joi', "Joi.object({ a: Joi.object({ b: Joi.any() }).messages({ 'any.required': 'No {#label}' }) })"],
    ['a label that a setting changes', 'joi', "Joi.object({ a: Joi.string().messages({ 'any.required': 'No {#label}' }) }).prefs({ errors: { wrap: { label: false } } })"],
    ['a date', 'joi', "Joi.date().min('2030-01-01').message('From {#limit}')"],
    ['the limits of several rules', 'joi', "Joi.number().ruleset.min(1).max(2).message('Not {#limit}')"],
    ['the name of a class', 'class-validator', "class A { @IsString({ message: 'In $target' }) a }"],
    ['any field', 'vine', "new SimpleMessagesProvider({ required: 'No {{ field }}' })"],
  ])('is left to run time with %s', (_, app, code) => {
    expect(listFinds(toSource(app, code))).toEqual([expect.stringContaining('is filled in at run time')]);
  });

  test('is listed once, with what to do', () => {
    const code =
      "const all = { 'any.only': 'Not {#value}' };\nJoi.any().messages(all);\nJoi.any().messages(all)";
    expect(scanFiles(toSource('joi', code)).dynamic).toEqual([
      {
        file: 'src/a.ts',
        line: 4,
        column: 20,
        message: `The message "Not {#value}" is filled in at run time. Write it with no placeholders, or remove it to get the rule’s default message in each user’s language.`,
      },
    ]);
  });
});

// biome-ignore format: a table, one case a row
test.each<[App, string, object]>([
  ['yup', "const User = yup.object({ a: yup.array().of(yup.string().min(2, 'A')) })", { field: 'a.*', rule: 'min', code: 'string.tooShort', scope: 'User' }],
  ['yup', "yup.date().min(yup.ref('start'), 'A')", { code: undefined }],
  ['joi', "Joi.object({ a: Joi.number().max(2).message('A') })", { field: 'a', rule: 'number.max', code: 'number.tooLarge' }],
  ['joi', "Joi.number().max(Joi.ref('b')).messages({ 'number.max': 'A' })", { code: undefined }],
  ['class-validator', "class User { @Min(2, { message: 'A' }) age }", { field: 'age', rule: 'Min', code: 'number.tooSmall', scope: 'User' }],
  ['arktype', "type({ 'a?': ['string', '@', { message: 'A' }] })", { field: 'a', code: undefined }],
  ['vine', "new SimpleMessagesProvider({ 'a.*.b.database.unique': 'A' })", { field: 'a.*.b', rule: 'database.unique' }],
  ['sinclair', "Type.Object({ a: Type.String({ errorMessage: { minLength: 'A' } }) })", { field: 'a', rule: 'minLength', code: 'string.tooShort' }],
])('in %s, tells the use in: %s', (app, code, use) => {
  expect(scanFiles(toSource(app, code)).texts).toMatchObject([{ uses: [use] }]);
});

test('knows where each decorator of the installed class-validator takes its options', () => {
  const calls = Object.entries(classValidator).flatMap(([name, value]) => {
    const params = /^function [A-Z]\w+\(([^)]*)\)/.exec(String(value))?.[1].split(/,\s*/) ?? [];
    return params.flatMap((param, index) =>
      /validationOptions/i.test(param)
        ? `c.${name}(${'x, '.repeat(index)}{ message: '${name} ${index}' })`
        : [],
    );
  });
  const found = listFinds(`import * as c from 'class-validator';\n${calls.join(';\n')}`);
  const missed = calls
    .map((call) => /'(.*)'/.exec(call)[1])
    .filter((text) => !found.includes(text));
  expect(found.length).toBeGreaterThan(100);
  // These only say when other rules apply, and never fail.
  expect(missed.sort()).toEqual(['Allow 0', 'IsOptional 0', 'ValidateIf 1', 'ValidatePromise 0']);
});
