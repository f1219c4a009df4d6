import { expect, test } from 'vitest';
import { createCallSkimmer } from '../../../../src/tooling/project/inline/sources/skim-calls';

const mayCall = createCallSkimmer(new Map(Object.entries({ email: 1, min: 2 })));

test.each([
  'a.email()',
  'a.min(1).max(1, b)',
  'a.min(\n  1,\n)',
  'a.min(f(1, 2) + [1, 2] + { a, b })',
  `a.min('a, b' + "\\", b" /* a, b */ // a, b\n)`,
  'admin(1, 2)',
])('rules out: %s', (code) => expect(mayCall(code)).toBe(false));

test.each([
  'a.email(b)',
  'a.min(1).min(f(1), b)',
  "a.min(')', b)",
  'a.min(/[)]/, b)',
  'a.min(`)`, b)',
  'a.min(...b)',
  'a.min<T>(1, b)',
  'a.min?.(1, b)',
  'a.min(1',
  "import { min as least } from 'a'",
  'const { min: least } = a',
  'const least = a.min\n',
])('lets pass: %s', (code) => expect(mayCall(code)).toBe(true));
