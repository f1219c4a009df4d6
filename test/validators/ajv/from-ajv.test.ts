import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { defineIssue, localize } from 'valingo';
import { fromAjv } from 'valingo/ajv';
import { describe, expect, test } from 'vitest';

function errorsOf(schema, input, options = {}, Class = Ajv2020) {
  const ajv = addFormats(new Class({ allErrors: true, strict: false, ...options }));
  ajv.validate(schema, input);
  return ajv.errors;
}
const readIssues = (schema, input, ...rest) => fromAjv(errorsOf(schema, input, ...rest), input);
const STRING = { type: 'string' };
const day = (keyword) => ({ type: 'string', format: 'date', [keyword]: '2030-01-15' });

test('gives no issues for a success', () => {
  expect(readIssues(STRING, 'a')).toEqual([]);
});

// biome-ignore format: a table, one keyword a row
test.each([
  [{ dependentRequired: { a: ['b'] } }, { a: 1 }, 'required', 'b'],
  [{ allOf: [{ required: ['a'] }, { required: ['a'] }] }, {}, 'required', 'a'],
  [{ items: STRING }, [undefined], 'required', '0'],
  [{ unevaluatedProperties: false }, { a: 1 }, 'object.unknownKey', 'a'],
  [{ propertyNames: false }, { 'a/b': 1 }, 'object.unknownKey', 'a/b'],
  [{ propertyNames: { anyOf: [{ const: 'x' }, { const: 'y' }] } }, { a: 1 }, 'value.notAllowed', 'a', { options: ['x', 'y'], inKey: true }],
  [{ properties: { a: false } }, { a: 1 }, 'value.forbidden', 'a'],
  [{ minProperties: 1 }, {}, 'object.tooFewKeys', '', { min: 1 }],
  [{ maxProperties: 0 }, { a: 1 }, 'object.tooManyKeys', '', { max: 0 }],
  [{ prefixItems: [true], unevaluatedItems: false }, [1, 2], 'array.tooLong', '', { max: 1 }],
  [{ uniqueItems: true }, [1, 1], 'array.unique', ''],
  [{ contains: STRING }, [1, 2, 3], 'array.contains', ''],
  [{ contains: STRING, maxContains: 1 }, ['a', 1, 'b'], 'array.contains', ''],
  [{ contains: { $ref: '#/$defs/s' }, $defs: { s: STRING } }, [1, 2], 'array.contains', ''],
  [{ not: { const: 'admin' } }, 'admin', 'value.excluded', ''],
  [{ type: ['string', 'number'] }, true, 'value.noMatch', ''],
  [{ format: 'int32' }, 2 ** 31, 'number.tooLarge', '', { max: 2147483647 }],
  [{ format: 'int32' }, -(2 ** 32), 'number.tooSmall', '', { min: -2147483648 }],
  [{ format: 'int64' }, 1.5, 'number.integer', ''],
  [day('formatMinimum'), '2020-01-01', 'date.tooEarly', '', { min: '2030-01-15' }],
  [day('formatMaximum'), '2040-01-01', 'date.tooLate', '', { max: '2030-01-15' }],
  [day('formatExclusiveMinimum'), '2030-01-15', 'date.notAfter', '', { min: '2030-01-15' }],
  [day('formatExclusiveMaximum'), '2030-01-15', 'date.notBefore', '', { max: '2030-01-15' }],
])('%j on %j gives %s', (schema, input, code, path, params) => {
  expect(readIssues(schema, input)).toEqual([{ code, path, params }]);
});

test('reads the keywords that only draft-07 has', () => {
  expect(readIssues({ dependencies: { a: ['b'] } }, { a: 1 }, {}, Ajv)).toEqual([
    { code: 'required', path: 'b' },
  ]);
  expect(readIssues({ items: [true], additionalItems: false }, [1, 2], {}, Ajv)).toEqual([
    { code: 'array.tooLong', path: '', params: { max: 1 } },
  ]);
});

test.each([
  ['iso-time', 'string.time'],
  ['iso-date-time', 'string.dateTime'],
  ['duration', 'string.duration'],
  ['url', 'string.url'],
  ['json-pointer-uri-fragment', 'string.pattern'],
  ['relative-json-pointer', 'string.pattern'],
])('the format %s gives %s', (format, code) => {
  expect(readIssues({ format }, '( {')).toEqual([{ code, path: '' }]);
});

test.each([
  ['uri-reference', 'string.url', 'urlOrPath'],
  ['uri-template', 'string.pattern', 'uriTemplate'],
  ['regex', 'string.pattern', 'regexSyntax'],
  ['json-pointer', 'string.pattern', 'jsonPointer'],
])('the format %s gives %s, worded as %s', (name, code, format) => {
  expect(readIssues({ format: name }, '( {')).toEqual([{ code, path: '', params: { format } }]);
});

test('keeps the errors of `items` beside that of `contains`', () => {
  expect(readIssues({ items: { minimum: 2 }, contains: STRING }, [1, 2])).toEqual([
    { code: 'number.tooSmall', path: '0', params: { min: 2 } },
    { code: 'array.contains', path: '' },
  ]);
});

test('asks for a whole number when it cannot see that the value is no number', () => {
  expect(fromAjv(errorsOf({ type: 'integer' }, 'x'))).toEqual([
    { code: 'number.integer', path: '' },
  ]);
});

describe('a limit from $data', () => {
  const input = { password: 'secret', again: 'other', start: 7, end: 1 };
  const again = { properties: { again: { const: { $data: '1/password' } } } };

  test('stays out of the issue when the input shows where it came from', () => {
    expect(readIssues(again, input, { $data: true })).toEqual([
      { code: 'value.excluded', path: 'again' },
    ]);
  });

  test('stays out of the issue when a verbose error shows it', () => {
    const schema = { properties: { ...again.properties, end: { minimum: { $data: '1/start' } } } };
    expect(fromAjv(errorsOf(schema, input, { $data: true, verbose: true }))).toEqual([
      { code: 'value.excluded', path: 'again' },
      { code: 'value.excluded', path: 'end' },
    ]);
  });
});

describe('an app’s own keyword', () => {
  const run = (message) => {
    const validate = () => {
      validate.errors = [{ keyword: 'free', message, params: { left: 3 } }];
      return false;
    };
    const ajv = new Ajv({ keywords: [{ keyword: 'free', validate }] });
    ajv.validate({ type: 'object', properties: { seats: { free: true } } }, { seats: 5 });
    return fromAjv(ajv.errors);
  };

  test('names a key by its code, with its params', () => {
    const { code } = defineIssue('seats', 'Only {left, number} left');
    expect(run(code)).toEqual([{ code: 'seats', path: 'seats', params: { left: 3 } }]);
  });

  test('is otherwise invalid, without a text that may quote the input', () => {
    expect(run('5 is too many')).toEqual([{ code: 'invalid', path: 'seats' }]);
  });
});

test('keeps the text of an errorMessage, with the code and field of the error that it replaced', () => {
  const errors = errorsOf({ required: ['name'] }, {});
  const worded = {
    keyword: 'errorMessage',
    instancePath: '',
    params: { errors },
    message: 'Name?',
  };
  expect(fromAjv([worded])).toEqual([{ code: 'required', path: 'name', message: 'Name?' }]);
});

test('leaves an errorMessage that stands for several errors where its author put it', () => {
  const params = { errors: errorsOf({ required: ['a', 'b'] }, {}) };
  const worded = { keyword: 'errorMessage', instancePath: '', params, message: 'Both, please' };
  expect(fromAjv([worded])).toEqual([{ code: 'invalid', path: '', message: 'Both, please' }]);
});

describe('a malformed error', () => {
  test.each([
    [null, ''],
    [{ keyword: 'minLength', instancePath: '/a/0' }, 'a.0'],
    [{ keyword: 'required', instancePath: '/a', params: { missingProperty: {} } }, 'a'],
    [{ keyword: 'constructor', instancePath: 7, message: 'Got secret' }, ''],
  ])('is invalid at the best path known (%#)', (error, path) => {
    expect(fromAjv([error])).toEqual([{ code: 'invalid', path }]);
  });

  test('never throws, and never leaves a failure without an issue', () => {
    const keywords =
      'anyOf oneOf if contains propertyNames type const enum required format errorMessage';
    const params = 'type allowedValue allowedValues missingProperty propertyName format errors';
    const error = fc.record({
      keyword: fc.constantFrom(...keywords.split(' ')),
      instancePath: fc.constantFrom('', '/a', '/a/0', 'a', null),
      schemaPath: fc.constantFrom('', '#/anyOf', '#/anyOf/0/type', '#/anyOf/x', '#/required', 1),
      params: fc.dictionary(fc.constantFrom(...params.split(' ')), fc.anything()),
    });
    fc.assert(
      fc.property(fc.array(error, { minLength: 1 }), fc.anything(), (errors, input) => {
        expect(localize(fromAjv(errors, input)).length).toBeGreaterThan(0);
      }),
    );
  });
});
