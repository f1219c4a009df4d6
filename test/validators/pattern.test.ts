import * as v from 'valibot';
import { fromValibot } from 'valingo/valibot';
import { expect, test } from 'vitest';
import { patternRule } from '../../src/validators/adapter/pattern.js';

test.each([
  [/[A-Z]/, { format: 'needsUppercase' }],
  [/\p{Lu}/u, { format: 'needsUppercase' }],
  [/^(?=.*[a-z]).+$/, { format: 'needsLowercase' }],
  [/[a-z]/gi, { format: 'needsLetter' }],
  [/.*\d.*/, { format: 'needsDigit' }],
  [/(?=.*?[0-9])/, { format: 'needsDigit' }],
  ['[0-9]+', { format: 'needsDigit' }],
  [/[^A-Za-z0-9]/, { format: 'needsSymbol', symbol: '!' }],
  [/\W/, { format: 'needsSymbol', symbol: '!' }],
  [/[@$%\]]/, { format: 'needsSymbol', symbol: '$' }],
  [/^\d+$/, { format: 'digits' }],
  [/^[a-z]*$/, { format: 'onlyLatin', letters: 'a–z' }],
  [/^[a-z]+$/i, { format: 'onlyLatin', letters: 'A–Z, a–z' }],
  [/^[A-Z\d]+$/, { format: 'onlyLatinAndDigits', letters: 'A–Z' }],
  ['^\\p{L}+$', { format: 'onlyLetters' }],
  [/^[\p{L}\p{N}]+$/u, { format: 'onlyLettersAndDigits' }],
])('%s asks for %j', (pattern, params) => {
  expect(patternRule(pattern)).toEqual({ code: 'string.pattern', params });
});

test.each([
  /^[A-Z]/,
  /\d$/,
  /^\d{5}$/,
  /^\d$/,
  /\d{2}/,
  /[A-F]/,
  /[A-Z\d]/,
  /[A-Z][a-z]/,
  /(?=.*[A-Z])(?=.*\d)/,
  /^(?!.*\d)/,
  /^[^\d]+$/,
  /^[a-z ]+$/,
  /^[a-z_]+$/,
  /^[a-zäöü]+$/i,
  /^[a-z\u00e4]+$/,
  /^\p{Lu}+$/u,
  /[ ]/,
  /a\d/,
  '[z-a]',
  undefined,
  5,
])('%s is not described', (pattern) => {
  expect(patternRule(pattern)).toStrictEqual({ code: 'string.pattern' });
});

test('a union of two patterns keeps the code of a pattern', () => {
  const schema = v.union([/^\d+$/, /^[a-z]+$/].map((each) => v.pipe(v.string(), v.regex(each))));
  const { issues } = v.safeParse(schema, '?');
  expect(fromValibot(issues, schema).map(({ code }) => code)).toEqual(['string.pattern']);
});
