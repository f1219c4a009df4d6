import type { Issue } from '../issue/issue.js';
import type { BuiltInCode } from '../registry/built-in.js';
import { hasKey } from '../registry/registry.js';

/** A broken rule in our terms, whichever validator found it. */
export interface Rule {
  code: BuiltInCode;
  params?: Record<string, unknown>;
}

export const INVALID: Rule = { code: 'invalid' };
export const REQUIRED: Rule = { code: 'required' };
export const NO_MATCH: Rule = { code: 'value.noMatch' };
export const UNKNOWN_KEY: Rule = { code: 'object.unknownKey' };

/** A rule with one param. An issue that lacks the value is malformed. */
export function ruleWith(code: BuiltInCode, param: string, value: unknown): Rule {
  if (value === undefined || value === null) return INVALID;
  // A literal is several times faster to build than an object with a computed name.
  if (param === 'min') return { code, params: { min: value } };
  return { code, params: param === 'max' ? { max: value } : { [param]: value } };
}

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

const BOUNDS = {
  atLeast: {
    param: 'min',
    number: 'number.tooSmall',
    date: 'date.tooEarly',
    other: 'value.tooSmall',
  },
  above: {
    param: 'min',
    number: 'number.notGreater',
    date: 'date.notAfter',
    other: 'value.notGreater',
  },
  atMost: {
    param: 'max',
    number: 'number.tooLarge',
    date: 'date.tooLate',
    other: 'value.tooLarge',
  },
  below: { param: 'max', number: 'number.notLess', date: 'date.notBefore', other: 'value.notLess' },
} as const;

/** A limit on a value, worded for the kind of the limit: a number, a date, or other text. */
export function boundRule(bound: keyof typeof BOUNDS, limit: unknown): Rule {
  const { param, number, date, other } = BOUNDS[bound];
  if (typeof limit === 'number' || typeof limit === 'bigint') return ruleWith(number, param, limit);
  const isDate = typeof limit === 'string' ? ISO_DAY.test(limit) : typeof limit === 'object';
  return ruleWith(isDate ? date : other, param, limit);
}

export function optionsRule(options: readonly unknown[]): Rule {
  if (options.length === 0) return { code: 'value.forbidden' };
  return { code: 'value.notAllowed', params: { options: [...new Set(options)] } };
}

/** Builds an issue. An author's `text` is kept, unless it is a code, which then names the key. */
export function toIssue({ code, params }: Rule, path: string, text?: string): Issue {
  const issue: Issue = params === undefined ? { code, path } : { code, path, params };
  if (text === undefined) return issue;
  if (hasKey(text)) issue.code = text;
  else issue.message = text;
  return issue;
}
