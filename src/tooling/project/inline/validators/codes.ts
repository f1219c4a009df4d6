import type { Codes } from './validator.js';

// The codes of the rules that validators share, by the kind of value that they apply to.

export const AT_LEAST = { number: 'number.tooSmall', date: 'date.tooEarly' } satisfies Codes;
export const AT_MOST = { number: 'number.tooLarge', date: 'date.tooLate' } satisfies Codes;
export const ABOVE = { number: 'number.notGreater', date: 'date.notAfter' } satisfies Codes;
export const BELOW = { number: 'number.notLess', date: 'date.notBefore' } satisfies Codes;

export const MIN_LENGTH = { string: 'string.tooShort', array: 'array.tooShort' } satisfies Codes;
export const MAX_LENGTH = { string: 'string.tooLong', array: 'array.tooLong' } satisfies Codes;
export const LENGTH = { string: 'string.length', array: 'array.length' } satisfies Codes;

export const MIN_SIZE = { file: 'file.tooSmall', set: 'array.tooShort' } satisfies Codes;
export const MAX_SIZE = { file: 'file.tooLarge', set: 'array.tooLong' } satisfies Codes;
export const SIZE = { file: 'file.size', set: 'array.length' } satisfies Codes;
