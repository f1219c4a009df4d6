import { expect, test } from 'vitest';
import { BoundedCache } from '../../src/internal/bounded-cache';

const keys = (length) => Array.from({ length }, (_, index) => `${index}`);

test('a full cache drops one entry for each new one', () => {
  const cache = new BoundedCache(10);
  const kept = () => keys(1000).filter((key) => cache.get(key) === `value ${key}`);
  for (const key of keys(10)) cache.add(key, `value ${key}`);
  expect(kept()).toEqual(keys(10));
  for (const key of keys(1000).slice(10)) {
    expect(cache.add(key, `value ${key}`)).toBe(`value ${key}`);
    expect(cache.get(key)).toBe(`value ${key}`);
  }
  expect(kept()).toHaveLength(10);
  // No slot is spared: the chance that one of the first survives is below 1 in 10^44.
  expect(kept().filter((key) => key.length === 1)).toEqual([]);
});

test('a key of more than 256 characters is not kept', () => {
  const cache = new BoundedCache(10);
  const [longest, tooLong] = ['x'.repeat(256), 'x'.repeat(257)];
  expect([cache.add(longest, 1), cache.add(tooLong, 2)]).toEqual([1, 2]);
  expect([cache.get(longest), cache.get(tooLong)]).toEqual([1, undefined]);
});
