import { lookUp } from '../adapter/index.js';
import { toZodFields, type ZodFields } from './zod-issue.js';

const LIMITS: Record<string, RegExp> = {
  string:
    /^(String must contain|Should be) (exactly|at least|at most|over|under) \S+ character(\(s\)|s|s long)$/,
  array:
    /^(Array must contain|Should have) (exactly|at least|at most|more than|less than) \S+ (element\(s\)|items)$/,
  number: /^(Number must|Value should) be (exactly|greater than|less than)( or)?( equal to)? \S+$/,
  bigint:
    /^((Number|BigInt) must be (exactly|greater than|less than)( or)?( equal to)? \S+|Invalid input)$/,
  date: /^Date must be (exactly|greater than|smaller than)( or)?( equal to)? (\w{3} \w{3} \d\d .* GMT.*)$/,
};

const NO_DETAIL = /^Invalid input$/;

/** The English texts of Zod 3, old and new, by issue code. */
const DEFAULT_TEXTS: Record<string, (issue: ZodFields, text: string) => boolean> = {
  invalid_type: ({ expected, received }, text) =>
    received === 'undefined'
      ? text === 'Required'
      : typeof expected === 'string' &&
        text === `Expected ${expected}, received ${received as string}`,
  invalid_literal: (_, text) => /^Invalid literal value, expected (".*"|\S+)$/s.test(text),
  invalid_enum_value: (_, text) =>
    /^(Invalid enum value\. Expected ('.*'|[\d |.-]*)$|Input must be one of these values: )/s.test(
      text,
    ),
  invalid_union_discriminator: (_, text) =>
    /^Invalid discriminator value\. Expected ('|-?\d|true|false|$| \| )/.test(text),
  invalid_union: (_, text) => NO_DETAIL.test(text),
  invalid_string: isStringDefault,
  invalid_date: (_, text) => text === 'Invalid date',
  too_small: isLimitDefault,
  too_big: isLimitDefault,
  not_multiple_of: (_, text) => /^(Number must|Should) be (a )?multiple of \S+$/.test(text),
  not_finite: (_, text) => text === 'Number must be finite',
  invalid_intersection_types: (_, text) => text === 'Intersection results could not be merged',
  invalid_arguments: (_, text) => text === 'Invalid function arguments',
  invalid_return_type: (_, text) => text === 'Invalid function return type',
};

/** Whether Zod 3 wrote an issue's text. `min(1, 'Required')` is the author's: the code decides. */
export function hasDefaultText(issue: ZodFields): boolean {
  const { code, message } = issue;
  return typeof message !== 'string' || !!lookUp(DEFAULT_TEXTS, code)?.(issue, message);
}

/** Zod's text for an enum holds the submitted value, wherever an app has copied it to. */
export function quotesInput(message: string): boolean {
  const start = message.indexOf('Invalid enum value. Expected ');
  return start >= 0 && message.includes(', received ', start);
}

function isLimitDefault({ type }: ZodFields, text: string): boolean {
  return (lookUp(LIMITS, type) ?? NO_DETAIL).test(text);
}

function isStringDefault({ validation }: ZodFields, text: string): boolean {
  if (typeof validation === 'string') {
    return text === (validation === 'regex' ? 'Invalid' : `Invalid ${validation}`);
  }
  const { startsWith, endsWith, includes } = toZodFields(validation);
  const [, part] =
    /^Invalid input: must (?:start with|end with|include) "(.*)"(?: at one or more positions .* \d+)?$/s.exec(
      text,
    ) ?? [];
  return part !== undefined && part === (startsWith ?? endsWith ?? includes);
}
