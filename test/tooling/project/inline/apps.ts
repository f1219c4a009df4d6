// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are source code
import * as sinclair from '@sinclair/typebox';
import * as vine from '@vinejs/vine';
import * as arktype from 'arktype';
import * as classValidator from 'class-validator';
import { transformSync } from 'esbuild';
import Joi from 'joi';
import * as typebox from 'typebox';
import * as yup from 'yup';

/** Code that sets `schema`, values that bring out all of its messages, and those messages. */
type Case = [name: string, code: string, inputs: unknown[], texts: string[]];

// biome-ignore format: a table, one case a row
const YUP: Case[] = [
  ['in the arguments of rules', "schema = yup.object({ a: yup.string().required('A').min(2, 'B').matches(/x/, { message: 'C' }).email('D'), n: yup.number().typeError('E').positive('F').oneOf([1, -2], 'G') })", [{ n: 'x' }, { a: 'y', n: -1 }, { n: -2 }], ['A', 'B', 'C', 'D', 'E', 'F', 'G']],
  ['in a test', "schema = yup.string().test('a', 'A', () => false).test({ name: 'b', message: () => 'B', test: () => false })", ['x'], ['A', 'B']],
  ['in an error that a test makes', "schema = yup.string().test('a', function () { return this.createError({ message: 'A' }); }).test('b', (_, c) => c.createError({ message: 'B' })).test('c', () => new yup.ValidationError('C'))", ['x'], ['A', 'B', 'C']],
  ['in a condition', "schema = yup.object({ on: yup.bool(), a: yup.string().when('on', { is: true, then: (s) => s.required('A'), otherwise: (s) => s.url('B') }), b: yup.string().when('on', ([on], s) => s.required(on ? 'C' : 'D')) })", [{ on: true }, { on: false, a: 'x' }], ['A', 'B', 'C', 'D']],
  ['in an added method', "yup.addMethod(yup.string, 'even', function (this: unknown, message = 'A') { return this.test('even', message, () => false); }); schema = yup.object({ a: yup.string().even(), b: yup.string().even('B') })", [{}], ['A', 'B']],
  ['in a method of the prototype', "yup.StringSchema.prototype.odd = function (message) { return this.test('odd', message, () => false); }; schema = yup.string().odd('A')", ['x'], ['A']],
  ['with its limit', "const upTo = (n) => yup.number().max(n, 'Up to ${max}'); schema = yup.object({ a: yup.string().length(3, ({ length }) => `Just ${length}`).oneOf(['x', 'y'], 'One of ${ values }'), b: upTo(5).moreThan(7, 'Over ${more}') })", [{ a: 'x', b: 6 }, { a: 'z' }], ['Just 3', 'One of x, y', 'Over 7', 'Up to 5']],
  ['with its path or label', "const needed = () => yup.string().required('${path} is needed'); schema = yup.object({ a: yup.object().shape({ b: needed() }), c: needed().label('City') })", [{}], ['City is needed', 'a.b is needed']],
  ['for all schemas', "yup.setLocale({ string: { uuid: 'A' }, number: { integer: () => 'B' } }); schema = yup.object({ a: yup.string().uuid(), b: yup.number().integer() })", [{ a: 'x', b: 0.5 }], ['A', 'B']],
];

// biome-ignore format: a table, one case a row
const JOI: Case[] = [
  ['in a table', "const shared = { 'any.required': 'A' }; schema = Joi.object({ a: Joi.string().email().required().messages({ ...shared, 'string.email': 'B', 'string.base': 'C' }) })", [{}, { a: 'x' }, { a: 1 }], ['A', 'B', 'C']],
  ['after a rule', "schema = Joi.string().min(3).message('A').pattern(/y/).rule({ message: 'B' }).uri().message({ 'string.uri': 'C' })", ['x'], ['A', 'B', 'C']],
  ['in preferences', "const Own = Joi.defaults((s) => s.prefs({ messages: { 'number.base': 'A' } })); schema = Own.number().integer().options({ errors: { language: 'en' }, messages: { en: { 'number.integer': 'B' } } })", ['x', 0.5], ['A', 'B']],
  ['in a custom rule', "const rule = (_, helpers) => helpers.message('A'); schema = Joi.string().custom(rule).custom((_, h) => h.message({ custom: 'B' }))", ['x'], ['A', 'B']],
  ['in an extension', "const Own = Joi.extend((joi) => ({ type: 'odd', messages: { 'odd.base': 'A' }, validate: (value, h) => ({ value, errors: h.error('odd.base') }) })); schema = Own.odd()", ['x'], ['A']],
  ['in place of all errors', "schema = Joi.object({ a: Joi.string().error(new Error('A')), b: Joi.string().error((all) => { for (const each of all) each.message = 'B'; return all; }) })", [{ a: 1 }, { b: 1 }], ['A', 'B']],
  ['with its limit', "schema = Joi.number().min(5).max(9).message('Up to {{#limit}}').messages({ 'number.min': 'From {#limit}' })", [1, 10], ['From 5', 'Up to 9']],
  ['with its path, key or label', "const text = Joi.string(); schema = Joi.object({ a: Joi.object().keys({ b: Joi.string().messages({ 'string.base': '{{#label}} or {#key}' }) }), c: text.label('City').messages({ 'string.base': '{#label}!' }) })", [{ a: { b: 1 }, c: 1 }], ['"City"!', '"a.b" or b']],
];

// biome-ignore format: a table, one case a row
const CLASS_VALIDATOR: Case[] = [
  ['in the options of decorators', "class Dto { @IsString({ message: 'A' }) a; @IsEmail({}, { message: 'B' }) @Matches(/y/, 'i', { message: 'C' }) b; @Matches(/y/, { message: () => 'D' }) c; } schema = Dto", [{ a: 1, b: 'x', c: 'x' }], ['A', 'B', 'C', 'D']],
  ['with its property and limits', "class Dto { @Length(2, 4, { message: '$property: $constraint1 to $constraint2' }) a; @IsIn(['x', 'y'], { message: 'One of $constraint1' }) b; @Min(3, { message: (args) => `${args.property} from ${args.constraints[0]}` }) c; } schema = Dto", [{ a: 'x', b: 'z', c: 1 }], ['One of x, y', 'a: 2 to 4', 'c from 3']],
  ['in a constraint', "@ValidatorConstraint() class Never { validate() { return false; } defaultMessage() { return 'A'; } } class Dto { @Validate(Never) a; @Validate(Never, [1], { message: 'B' }) b; } schema = Dto", [{ a: 1, b: 1 }], ['A', 'B']],
  ['in a decorator of its own', "const Same = (other, options?) => (object, propertyName) => registerDecorator({ target: object.constructor, propertyName, options: { ...options }, constraints: [other], validator: { validate: () => false, defaultMessage: ({ property, constraints: [name] }) => `${property} is not ${name}` } }); class Dto { @Same('b') a; @Same('a', { message: 'A' }) b; } schema = Dto", [{ a: 1, b: 1 }], ['A', 'a is not b']],
];

// biome-ignore format: a table, one case a row
const ARKTYPE: Case[] = [
  ['in its configuration', "schema = type('string > 2').configure({ message: 'A' })", ['x'], ['A']],
  ['on a keyword', "schema = type.string.configure({ message: () => 'A' })", [1], ['A']],
  ['in the arguments of methods', "schema = type({ a: type.number.atLeast(2, 'A'), b: type.string.message('B'), c: type.string.atMostLength(1, ({ rule }) => `Up to ${rule}`) })", [{ a: 1, b: 1, c: 'xx' }], ['A', 'B', 'Up to 1']],
  ['after @', "schema = type({ a: ['string', '@', { message: 'A' }], b: type('string', '@', { message: 'B' }) })", [{ a: 1, b: 'x' }, { a: 'x', b: 1 }], ['A', 'B']],
  ['in a rejection', "schema = type('string').narrow((x, c) => c.reject({ message: 'A', expected: 'x' }))", ['x'], ['A']],
  ['in a callback of a tuple', "schema = type({ a: ['string', ':', (x, c) => c.reject({ message: 'A' })], b: type(['string', ':', (x, c) => c.reject({ message: 'B' })]) })", [{ a: 'x', b: 'x' }], ['A', 'B']],
  ['in the description of a callback', "schema = type({ a: type('string').narrow(() => false).describe('strong'), b: type('string').filter(() => false).configure({ description: 'new' }), c: type(['string', ':', () => false]).configure({ expected: 'free' }) })", [{ a: 'x', b: 'x', c: 'x' }], ['must be free', 'must be new', 'must be strong']],
];

// biome-ignore format: a table, one case a row
const VINE: Case[] = [
  ['in a provider', "schema = vine.compile(vine.object({ date: vine.string().email(), list: vine.array(vine.any()).minLength(1) })); schema.messagesProvider = new SimpleMessagesProvider({ email: 'A', 'date.required': 'B', 'list.array.minLength': 'C' })", [{ list: [] }, { date: 'x', list: [] }], ['A', 'B', 'C']],
  ['with its field', "schema = vine.compile(vine.object({ a: vine.string(), b: vine.array(vine.object({ c: vine.string() })) })); schema.messagesProvider = new SimpleMessagesProvider({ 'a.required': 'No {{ field }}', 'b.*.c.required': 'No {{field}}' }, { c: 'city' })", [{ b: [{}] }], ['No a', 'No city']],
  ['in a rule of its own', "const odd = vine.createRule((value, options, f) => f.report('A', 'odd', f)); schema = vine.compile(vine.string().use(odd()))", ['x'], ['A']],
];

// biome-ignore format: a table, one case a row
const TYPEBOX: Case[] = [
  ['as errorMessage', "schema = Type.Object({ a: Type.String({ errorMessage: 'A' }), b: Type.Array(Type.Any(), { minItems: 1, errorMessage: { minItems: 'B' } }) })", [{ a: 1, b: [] }], ['A', 'B']],
];

// biome-ignore format: a table, one validator a row
export const APPS = {
  yup: { cases: YUP, imports: "import * as yup from 'yup';" },
  joi: { cases: JOI, imports: "const Joi = require('joi');" },
  'class-validator': { cases: CLASS_VALIDATOR, imports: "import { IsEmail, IsIn, IsString, Length, Matches, Min, Validate, ValidatorConstraint, registerDecorator } from 'class-validator';" },
  arktype: { cases: ARKTYPE, imports: "import { type } from 'arktype';" },
  vine: { cases: VINE, imports: "import vine, { SimpleMessagesProvider } from '@vinejs/vine';" },
  sinclair: { cases: TYPEBOX, imports: "import { Type } from '@sinclair/typebox';" },
  typebox: { cases: TYPEBOX, imports: "import Type from 'typebox';" },
};

export type App = keyof typeof APPS;

export const toSource = (app: App, code: string): string =>
  `${APPS[app].imports}\nlet schema;\n${code};\nexport default schema;`;

const PACKAGES = {
  '@sinclair/typebox': sinclair,
  '@vinejs/vine': { ...vine, __esModule: true },
  arktype,
  'class-validator': classValidator,
  joi: Joi,
  typebox: { ...typebox, __esModule: true },
  yup,
};

/** Runs the code that the scan has only read. */
export function buildSchema(source: string) {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs', tsconfigRaw });
  const module = { exports: { default: undefined } };
  new Function('module', 'require', code)(module, (name) => PACKAGES[name]);
  return module.exports.default;
}
