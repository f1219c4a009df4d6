import { ANY_TEXT, matchesText } from 'valingo/adapter';
import { expect, test } from 'vitest';

test.each([
  ['ab', 'ab', true],
  ['abc', 'ab', false],
  ['a-b-c', 'a*b*c', true],
  ['abc', 'a*b*c', true],
  ['a-c', 'a*b*c', false],
  ['aba', 'ab*ba', false],
  ['xab', 'a*', false],
])('%s against %s is %s', (text, pattern, fits) => {
  expect(matchesText(text, pattern.replaceAll('*', ANY_TEXT))).toBe(fits);
});
