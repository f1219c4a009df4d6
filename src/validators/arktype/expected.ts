import { lookUp } from '../adapter/index.js';

/** What a union allows: kinds of value, or single values. */
export type Cases = { kinds: unknown[] } | { values: unknown[] };

const KINDS: Record<string, string> = {
  'a bigint': 'bigint',
  'a number': 'number',
  'a string': 'string',
  'a symbol': 'symbol',
  'an array': 'Array',
  'an object': 'object',
  boolean: 'boolean',
  null: 'null',
  undefined: 'undefined',
};

const ITEM = /("(?:[^"\\]|\\.)*"|[^",]+?)(?:, | or |$)/gy;

/** Each row of an input may refuse the same list, whose text can name thousands of options. */
let last: { text: string; cases: Cases | undefined } | undefined;

/** Reads `"a", "b" or null` and `a number or a string`, for the unions that list nothing else. */
export function parseExpected(expected: unknown): Cases | undefined {
  if (typeof expected !== 'string') return undefined;
  if (last?.text !== expected) last = { text: expected, cases: readCases(expected) };
  return last.cases;
}

function readCases(expected: string): Cases | undefined {
  const matches = [...expected.matchAll(ITEM)];
  if (expected === '' || matches.map(([whole]) => whole).join('') !== expected) return undefined;
  const items = matches.map(([, item]) => item as string);
  const kinds = items.map((item) => lookUp(KINDS, item));
  if (!kinds.includes(undefined)) return { kinds };
  try {
    return { values: items.map((item) => (item === 'undefined' ? undefined : JSON.parse(item))) };
  } catch {
    return undefined;
  }
}
