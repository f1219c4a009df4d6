import { TypeCompiler } from '@sinclair/typebox/compiler';
import { Compile } from 'typebox/compile';
import { createLocalizer, registerAdapter, setLocalizer } from 'valingo';
import { arkTypeAdapter } from 'valingo/arktype';
import { classValidatorAdapter } from 'valingo/class-validator';
import { joiAdapter } from 'valingo/joi';
import { validate } from 'valingo/standard';
import { typeBoxAdapter } from 'valingo/typebox';
import { vineAdapter } from 'valingo/vine';
import { yupAdapter } from 'valingo/yup';
import { describe, expect, test } from 'vitest';
import { APPS, type App, buildSchema, toSource } from './apps';
import { scanFiles } from './scan-files';

for (const adapter of [
  yupAdapter,
  joiAdapter,
  classValidatorAdapter,
  arkTypeAdapter,
  vineAdapter,
  typeBoxAdapter,
]) {
  registerAdapter(adapter);
}

const COMPILERS = { sinclair: TypeCompiler.Compile, typebox: Compile };

/** Translates what the scan finds, and gives the texts that a German reader then gets translated. */
async function translateFinds(app: App, code: string, inputs: unknown[]) {
  const source = toSource(app, code);
  const { texts } = scanFiles(source);
  const de = Object.fromEntries(
    texts.map(({ text }) => [text, { source: text, message: 'Übersetzt' }]),
  );
  setLocalizer(createLocalizer({ catalogs: { de } }));

  const built = buildSchema(source);
  const schema = COMPILERS[app]?.(built) ?? built;
  const results = await Promise.all(
    inputs.map((input) => validate(schema, input, { locale: 'de' })),
  );
  const issues = results
    .flatMap(({ issues = [] }) => issues)
    .filter(({ message }) => message === 'Übersetzt');
  return { texts, issues };
}

describe.each(Object.keys(APPS) as App[])('the adapter for %s translates a message', (app) => {
  test.each(APPS[app].cases)('%s', async (_, code, inputs, texts) => {
    const { issues } = await translateFinds(app, code, inputs);
    expect([...new Set(issues.map(({ source }) => source))].sort()).toEqual(texts);
  });
});

// biome-ignore format: a table, one case a row
test.each<[App, string, unknown[], string[]]>([
  ['joi', "schema = Joi.any().custom(() => { throw new Error('A'); })", ['x'], ['A']],
  ['arktype', "schema = type('number').narrow((n, c) => (n ? c.mustBe('odd') : c.reject({ expected: 'high' })))", [0, 2], ['must be high', 'must be odd']],
  ['typebox', "schema = Type.Refine(Type.String(), () => false, () => 'A')", ['x'], ['A']],
])('the adapter for %s makes the same text of: %s', async (app, code, inputs, texts) => {
  const { issues } = await translateFinds(app, code, inputs);
  expect(issues.map(({ source }) => source)).toEqual(texts);
});

const words = (list: string): string[] => list.trim().split(/\s+/);
const joi = (rule: string, key: string) => `schema = Joi.${rule}.messages({ '${key}': 'A' })`;
const vine = (rule: string, key: string) =>
  `schema = vine.compile(vine.${rule}); schema.messagesProvider = new SimpleMessagesProvider({ '${key}': 'A' })`;
const decorate = (call: string) =>
  `import * as c from 'class-validator'; class Dto { @c.${call.replace('…', "{ message: 'A' }")} a } schema = Dto`;

/** One schema for each rule that the scan has a code for. */
const CODED: Partial<Record<App, string[]>> = {
  yup: words(`string().required(…) string().defined(…) string().nonNullable(…) number().typeError(…)
    string().typeError(…) date().typeError(…) array().typeError(…) string().notOneOf(['ab'],…)
    string().min(3,…) string().max(1,…) string().length(3,…) number().min(3,…) number().max(3,…)
    number().moreThan(3,…) number().lessThan(3,…) number().positive(…) number().negative(…)
    number().integer(…) array().min(1,…) array().max(1,…) array().length(1,…) string().uuid(…)
    date().min('2030-01-01',…) date().max('1960-01-01',…) string().matches(/x/,…) string().url(…)
    string().datetime(…) string().email(…) string().strict().trim(…) object({}).exact(…)
    object({}).strict().noUnknown(…)`).map((rule) => `schema = yup.${rule.replace('…', "'A'")}`),
  joi: [
    ...words(`array().length(1) array().max(1) array().min(1) array().unique() number().integer()
      number().greater(3) number().positive() number().less(3) number().negative() number().max(3)
      number().min(3) string().email() string().length(3) string().alphanum() string().max(1)
      string().min(3) string().uri() string().guid() any().required()`).map((rule) =>
      joi(rule, rule.replace(/\(\d*\)/g, '')),
    ),
    ...words('array boolean date number string').map((kind) => joi(`${kind}()`, `${kind}.base`)),
    joi('object({})', 'object.unknown'),
    joi('string().pattern(/x/)', 'string.pattern.base'),
    "schema = Joi.string().regex(/x/).message('A')",
  ],
  'class-validator': words(`IsDefined(…) IsNotIn([9],…) NotEquals(9,…) IsInt(…) IsPositive(…)
    IsNegative(…) IsDivisibleBy(2,…) Min(3,…) Max(3,…) MinDate(()=>new(Date),…) ArrayNotEmpty(…)
    MaxDate(new(Date)(-1),…) ArrayMinSize(1,…) ArrayMaxSize(1,…) MinLength(3,…) MaxLength(1,…)
    Contains('x',…) NotContains('a',…) Matches(/x/,…) IsCreditCard(…) IsEmail({},…) IsUrl({},…)
    IsUUID('4',…)`).map(decorate),
  arktype: words(`number.atLeast(3,…) number.atMost(3,…) number.moreThan(3,…) number.lessThan(3,…)
    string.matching(/x/,…)`).map((rule) => `schema = type.${rule.replace('…', "'A'")}`),
  vine: [
    ...words(`number().max(3) number().min(3) string().email() string().fixedLength(3) string().url()
      string().regex(/x/) string().maxLength(1) string().minLength(3) string().uuid() number()
      string() array(vine.any()).notEmpty()`).map((rule) =>
      vine(rule, /(\w+)\([^()]*\)$/.exec(rule)[1]),
    ),
    vine('any()', 'required'),
    vine('array(vine.any()).minLength(1)', 'array.minLength'),
    vine('array(vine.any()).maxLength(1)', 'array.maxLength'),
  ],
  sinclair: [
    ['Array(Type.Any(),', 'maxItems', 1],
    ['Array(Type.Any(),', 'minItems', 1],
    ['Number(', 'maximum', 3],
    ['Number(', 'minimum', 3],
    ['String(', 'pattern', "'x'"],
    ['String(', 'maxLength', 1],
    ['String(', 'minLength', 3],
  ].map(
    ([start, key, limit]) =>
      `schema = Type.${start} { ${key}: ${limit}, errorMessage: { ${key}: 'A' } })`,
  ),
};

const VALUES = [undefined, null, 'ab', ' a-b ', -1.5, 9, [], [2, 2], { b: 1 }, new Date(0)];

describe.each(Object.keys(CODED) as App[])(
  'the adapter for %s gives the code of the scan',
  (app) => {
    test.each(CODED[app])('%s', async (code) => {
      const inputs = app === 'class-validator' ? VALUES.map((a) => ({ a })) : VALUES;
      const { texts, issues } = await translateFinds(app, code, inputs);
      expect([...new Set(issues.map((issue) => issue.code))]).toEqual([texts[0].uses[0].code]);
    });
  },
);
