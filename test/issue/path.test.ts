import fc from 'fast-check';
import { expect, test } from 'vitest';
import { appendKey, splitPath } from '../../src/issue/path';

test('dots and backslashes in a key are escaped', () => {
  expect(['a.b', 0, 'c\\', 1.5].reduce(appendKey, undefined)).toBe('a\\.b.0.c\\\\.1\\.5');
});

test('a path splits into the keys that it was built from', () => {
  const key = fc.string({ unit: fc.constantFrom('a', '.', '\\', '*', '\n', '😀'), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), (keys) => {
      fc.pre(keys.join() !== '');
      expect(splitPath(keys.reduce(appendKey, undefined))).toEqual(keys);
    }),
  );
});

test('a key is cut after 512 characters, as every issue below it repeats it', () => {
  expect(appendKey('a', 'k'.repeat(100_000))).toBe(`a.${'k'.repeat(512)}…`);
});
