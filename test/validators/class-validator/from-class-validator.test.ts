import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import * as c from 'class-validator';
import { defineIssue } from 'valingo';
import { asError, fromClassValidator } from 'valingo/class-validator';
import { describe, expect, test } from 'vitest';
import {
  findConstraint,
  listDecorations,
} from '../../../src/validators/class-validator/metadata.js';
import { isBuiltInName } from '../../../src/validators/class-validator/rules.js';
import { defineClass } from './define-class.js';

const SECRET = 'hunter2';
const DAY = new Date('2030-01-15T00:00:00Z');
const seatsLeft = defineIssue('cv.seatsLeft', 'Only {left, number} left');
const tooShort = defineIssue('cv.tooShort', 'At least {min, number}');

enum Size {
  Small,
  Large,
}

let fields = 0;

/** Checks one field, named anew each time so that no other test's class has it. Paths start below it. */
function convert(
  decorators: PropertyDecorator[],
  value: unknown,
  options: c.ValidatorOptions = {},
) {
  const name = `field${fields++}`;
  const instance = plainToInstance(defineClass({ [name]: decorators }), { [name]: value });
  return fromClassValidator(c.validateSync(instance, options)).map((issue) => ({
    ...issue,
    path: issue.path.replace(name, ''),
  }));
}

describe('the rules of class-validator', () => {
  const NO_RULES = /^(Allow|IsOptional|Validat|Metadata)/;
  const ARGUMENTS = { IsEnum: [Size], IsIn: [['a']], IsInstance: [Map], Matches: [/a/] };
  const names = Object.keys(c).filter(
    (name) =>
      /^[A-Z][a-z]/.test(name) &&
      typeof Reflect.get(c, name) === 'function' &&
      !NO_RULES.test(name),
  );

  test('are found by this test', () => expect(names.length).toBeGreaterThan(100));

  test.each(names)('%s is mapped, and its text is known as the library’s', (name) => {
    const Class = defineClass({ [name]: [Reflect.get(c, name)(...(ARGUMENTS[name] ?? []))] });
    const decoration = listDecorations().find(({ target }) => target === Class);
    const constraint = findConstraint(decoration);
    expect(isBuiltInName(constraint.name)).toBe(true);

    // Made to fail, as no one value breaks every rule.
    constraint.instance.validate = () => false;
    const errors = c.validateSync(Object.assign(new Class(), { [name]: SECRET }));
    expect(fromClassValidator(errors)).toEqual([
      expect.not.objectContaining({ message: expect.anything() }),
    ]);
  });
});

describe.each([
  ['its target', {}],
  ['no target', { validationError: { target: false } }],
  ['no default texts', { dismissDefaultMessages: true }],
])('an error with %s', (_, options) => {
  // biome-ignore format: a table, one rule a row
  test.each([
    [c.IsNotEmpty(), '', 'string.empty'],
    [c.IsDefined(), null, 'required'],
    [c.IsEnum(Size), SECRET, 'value.notAllowed', { options: [0, 1] }],
    [c.IsEnum({ A: 'B', B: 'A' }), SECRET, 'value.notAllowed', { options: ['B', 'A'] }],
    [c.IsNotIn([SECRET]), SECRET, 'value.excluded'],
    [c.IsNumber({ maxDecimalPlaces: 2 }), 1.234, 'number.multipleOf', { divisor: 0.01 }],
    [c.IsNegative(), 1, 'number.notLess', { max: 0 }],
    [c.Min(2), SECRET, 'number.type'],
    [c.MinLength(2), 7, 'string.type'],
    [c.MinDate(DAY), new Date(0), 'date.tooEarly', { min: DAY }],
    [c.MaxDate(() => new Date(0)), DAY, 'date.tooLate', { max: new Date(0) }],
    [c.Length(8, 20), SECRET, 'string.tooShort', { min: 8 }],
    [c.Length(1, 2), SECRET, 'string.tooLong', { max: 2 }],
    [c.Length(2, 2), SECRET, 'string.length', { length: 2 }],
    [c.IsByteLength(1, 3), 'üü', 'string.tooManyBytes', { max: 3 }],
    [c.Contains('$&'), SECRET, 'string.includes', { text: '$&' }],
    [c.Matches(/^a$/), SECRET, 'string.pattern'],
    [c.IsPhoneNumber(), '030 123456', 'string.phone'],
    [c.IsPhoneNumber('DE'), '+14155552671', 'string.pattern'],
    [c.IsMobilePhone(), SECRET, 'string.pattern'],
    [c.IsMobilePhone(undefined, { strictMode: true }), '4155552671', 'string.phone'],
    [c.IsMobilePhone('de-DE', { strictMode: true }), '+14155552671', 'string.pattern'],
    [c.IsStrongPassword(), SECRET, 'rule.weakPassword'],
    [c.IsIP('6'), SECRET, 'string.ipv6'],
    [c.ArrayContains(['a', 'b']), ['a', SECRET], 'array.includes', { item: 'b' }],
    [c.ArrayNotContains(['a', 'b']), [SECRET, 'b'], 'array.excludes', { item: 'b' }],
    [c.IsNotEmptyObject(), {}, 'object.tooFewKeys', { min: 1 }],
  ])('gives the code and params of case %#', (decorator, value, code, params?) => {
    expect(convert([decorator], value, options)).toEqual([{ code, path: '', params }]);
  });

  test('gives one issue for a missing value, with the text of the rule that is about that', () => {
    const rules = [
      c.MinLength(3, { message: 'Too short' }),
      c.IsString(),
      c.IsNotEmpty({ message: 'Say it' }),
    ];
    expect(convert(rules, undefined, options)).toEqual([
      { code: 'required', path: '', message: 'Say it' },
    ]);
    expect(convert(rules, 7, options)).toEqual([{ code: 'string.type', path: '' }]);
  });

  test('names the items that break a rule with each', () => {
    const rules = [
      c.IsArray(),
      c.IsString({ each: true }),
      c.MinLength(3, { each: true }),
      c.ArrayMaxSize(2),
    ];
    expect(convert(rules, [SECRET, 7, 'x'], options)).toEqual([
      { code: 'string.type', path: '.1' },
      { code: 'string.tooShort', path: '.2', params: { min: 3 } },
      { code: 'array.tooLong', path: '', params: { max: 2 } },
    ]);
    expect(convert(rules, 7, options)).toEqual([{ code: 'array.type', path: '' }]);
  });

  test.each([
    ['Too short', 'Too short'],
    ['Needs $constraint1, not $value', 'Needs 3, not x'],
    [({ constraints }) => `Needs ${constraints[0]}`, 'Needs 3'],
  ])('keeps the author’s text %s beside the rule', (text, message) => {
    expect(convert([c.MinLength(3, { message: text })], 'x', options)).toEqual([
      { code: 'string.tooShort', path: '', params: { min: 3 }, message },
    ]);
  });

  test('takes a text that is a code for that key', () => {
    expect(convert([c.MinLength(3, { message: tooShort.code })], 'x', options)).toEqual([
      { code: 'cv.tooShort', path: '', params: { min: 3 } },
    ]);
  });

  test('gives the key of asError, of the decorator that failed', () => {
    const rules = [
      c.Max(3, asError(seatsLeft, { left: 3 })),
      c.Max(9, asError(seatsLeft, { left: 9 })),
    ];
    expect(convert(rules, 4, options)).toEqual([
      { code: 'cv.seatsLeft', path: '', params: { left: 3 } },
    ]);
  });
});

test('paths lead through lists, nested classes and keys with dots', () => {
  const Guest = defineClass({ 'e.mail': [c.IsEmail()] });
  const rules = [c.ValidateNested({ each: true }), Type(() => Guest)];
  expect(convert(rules, [{ 'e.mail': SECRET }, SECRET])).toEqual([
    { code: 'string.email', path: '.0.e\\.mail' },
    { code: 'object.type', path: '.1' },
  ]);
  expect(convert(rules, SECRET)).toEqual([{ code: 'array.type', path: '' }]);
});

test('the child in which version 0.13 reports a value that is no object is no field', () => {
  const nestedValidation = 'nested property host must be either object or array';
  const children = [{ property: 'host', value: SECRET, constraints: { nestedValidation } }];
  expect(fromClassValidator([{ property: 'host', value: SECRET, children }])).toEqual([
    { code: 'object.type', path: 'host' },
  ]);
});

test('a rule of a base class gives its limit', () => {
  const Derived = defineClass({}, defineClass({ inherited: [c.Min(3)] }));
  expect(fromClassValidator(c.validateSync(plainToInstance(Derived, { inherited: 1 })))).toEqual([
    { code: 'number.tooSmall', path: 'inherited', params: { min: 3 } },
  ]);
});

test.each(['isOwn', 'equals'])('the app’s own rule %s is invalid, with its text', (name) => {
  const validator = { validate: () => false, defaultMessage: () => 'They differ' };
  expect(convert([c.ValidateBy({ name, constraints: ['password'], validator })], SECRET)).toEqual([
    { code: 'invalid', path: '', message: 'They differ' },
  ]);
});

describe('where two classes have a property of one name', () => {
  const check = (name: string, options: c.ValidationOptions, target: boolean) => {
    defineClass({ [name]: [c.MinLength(3, options)] });
    const instance = plainToInstance(defineClass({ [name]: [c.MinLength(5, options)] }), {
      [name]: 'x',
    });
    return fromClassValidator(c.validateSync(instance, { validationError: { target } }));
  };

  test('the text or the target tells whose limit it is', () => {
    expect(check('byText', {}, false)).toMatchObject([{ params: { min: 5 } }]);
    expect(check('byTarget', { message: 'Short' }, true)).toMatchObject([{ params: { min: 5 } }]);
  });

  test('and else no limit is given', () => {
    expect(check('unsure', { message: 'Short' }, false)).toEqual([
      { code: 'invalid', path: 'unsure', message: 'Short' },
    ]);
  });
});

test('with neither target nor value, the limits are still found', () => {
  const options = { validationError: { target: false, value: false } };
  expect(convert([c.Length(1, 2)], SECRET, options)).toEqual([
    { code: 'string.tooLong', path: '', params: { max: 2 } },
  ]);
  expect(convert([c.IsDefined(), c.IsEmail()], undefined, options)).toEqual([
    { code: 'required', path: '' },
  ]);
  expect(convert([c.IsEmail({}, { each: true })], [SECRET], options)).toEqual([
    { code: 'string.email', path: '' },
  ]);
});

test.each([
  [null],
  [7],
  [{}],
  [{ property: 3, constraints: 'x', children: 1 }],
  [{ constraints: { constructor: 1 } }],
  [{ constraints: { min: null } }],
])('the malformed error %j is invalid', (error) =>
  expect(fromClassValidator([error] as never)).toEqual([{ code: 'invalid', path: '' }]),
);
