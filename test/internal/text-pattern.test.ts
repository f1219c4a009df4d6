import { expect, test } from 'vitest';
import { fitsPattern, GAP } from '../../src/internal/text-pattern.js';

test.each([
  ['ab', 'ab', true],
  ['abc', 'ab', false],
  ['a-b-c', 'a*b*c', true],
  ['abc', 'a*b*c', true],
  ['a-c', 'a*b*c', false],
  ['aba', 'ab*ba', false],
  ['xab', 'a*', false],
])('%s against %s is %s', (text, pattern, fits) => {
  expect(fitsPattern(text, pattern.replaceAll('*', GAP))).toBe(fits);
});
