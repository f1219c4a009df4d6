import { expect, test } from 'vitest';
import { findBatchEnd } from '../../../src/validators/ajv/batches.js';
import { Outline } from '../../../src/validators/ajv/outline.js';

const items = (parent: string, count: number) =>
  Array.from({ length: count }, (_, index) => ({
    keyword: 'type',
    instancePath: `${parent}/${index}`,
  }));
const union = { keyword: 'anyOf', instancePath: '/rows' };
const findEnd = (errors: unknown[]) =>
  findBatchEnd(new Outline(errors), { start: 0, end: errors.length }, 10);

test.each([255, 256, 511, 512, 1000])('a batch ends after a union of %i errors', (count) => {
  expect(findEnd([...items('/rows', count), union, ...items('/more', 1000)])).toBe(count + 1);
});

test('a batch does not reach a union beyond an error that is outside it', () => {
  const outside = { keyword: 'required', instancePath: '' };
  expect(findEnd([...items('/rows', 300), outside, ...items('/rows', 1000), union])).toBe(10);
});

test('a batch does not read all the errors after it again', () => {
  let reads = 0;
  const errors = items('/rows', 10_000).map(({ instancePath }) => ({
    instancePath,
    get keyword() {
      reads++;
      return 'type';
    },
  }));
  const outline = new Outline(errors);
  for (let start = 0; start < errors.length; )
    start = findBatchEnd(outline, { start, end: errors.length }, 100);
  expect(reads).toBeLessThan(5 * errors.length);
});
