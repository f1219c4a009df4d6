import { lookUp } from '../../internal/table.js';
import type { Issue } from '../../issue/issue.js';
import { appendKey } from '../../issue/path.js';
import { shareCopies } from '../../message/shared-list.js';
import type { BuiltInCode } from '../../registry/built-in.js';
import { hasKey } from '../../registry/registry.js';
import type { Attachment } from './attach.js';

/** A failed rule as a built-in code and its params. It is the same for every validator. */
export interface Rule {
  /** Identifies the failed rule, such as `string.tooShort`. */
  code: BuiltInCode;
  /** The values for the message, such as `{ min: 3 }`. */
  params?: Record<string, unknown>;
}

/** The rule for an issue that has no better code. */
export const INVALID: Rule = { code: 'invalid' };
/** The rule for a value that is missing. */
export const REQUIRED: Rule = { code: 'required' };
/** The rule for a value that matches no branch of a union. */
export const NO_MATCH: Rule = { code: 'value.noMatch' };

/**
 * Looks up `name` in a table of codes, and returns a rule with no params, or `undefined`. `name`
 * can be any value.
 */
export function findRule(
  codes: Readonly<Record<string, BuiltInCode>>,
  name: unknown,
): Rule | undefined {
  const code = lookUp(codes, name);
  return code && { code };
}

/** Returns a rule with one param, or `INVALID` if the value is missing. */
export function ruleWith(code: BuiltInCode, param: string, value: unknown): Rule {
  if (value === undefined || value === null) return INVALID;
  // A literal is several times faster to build than an object with a computed name.
  if (param === 'min') return { code, params: { min: value } };
  return { code, params: param === 'max' ? { max: value } : { [param]: value } };
}

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

/** The param, and the code for a number, a date and other text. */
const BOUNDS = {
  atLeast: ['min', 'number.tooSmall', 'date.tooEarly', 'value.tooSmall'],
  above: ['min', 'number.notGreater', 'date.notAfter', 'value.notGreater'],
  atMost: ['max', 'number.tooLarge', 'date.tooLate', 'value.tooLarge'],
  below: ['max', 'number.notLess', 'date.notBefore', 'value.notLess'],
} as const;

/**
 * Returns the rule for a minimum or maximum. The code depends on the type of the limit: a number, a
 * date, or other text.
 */
export function boundRule(bound: keyof typeof BOUNDS, limit: unknown): Rule {
  const [param, number, date, other] = BOUNDS[bound];
  if (typeof limit === 'number' || typeof limit === 'bigint') return ruleWith(number, param, limit);
  const isDate = typeof limit === 'string' ? ISO_DAY.test(limit) : typeof limit === 'object';
  return ruleWith(isDate ? date : other, param, limit);
}

const toDistinct = /* @__PURE__ */ shareCopies((options) => [...new Set(options)]);

/**
 * Returns the rule for a value that is not one of the options. With no options, the rule is
 * `value.forbidden`.
 */
export function optionsRule(options: readonly unknown[]): Rule {
  if (options.length === 0) return { code: 'value.forbidden' };
  return { code: 'value.notAllowed', params: { options: toDistinct(options) } };
}

/**
 * Returns the rule for an object that needs one of some fields, but has none or several. `toIssue`
 * converts the keys to paths.
 */
export function fieldsRule(keys: readonly (string | number)[], given: 'none' | 'several'): Rule {
  return { code: 'value.noMatch', params: { fields: [...new Set(keys)], given } };
}

/**
 * Builds an issue. `authored` is the custom message or key from the schema. Never pass the
 * validator's default message. A key, or a message that is a key's code, replaces the rule. Any
 * other message is kept.
 */
export function toIssue(rule: Rule, path: string, authored?: string | Attachment): Issue {
  const { code, params } = typeof authored === 'object' && authored ? authored : rule;
  const issue: Issue = params === undefined ? { code, path } : { code, path, params };
  if (params === rule.params && rule.params?.given) {
    const fields = (rule.params.fields as string[]).map((key) => appendKey(path || undefined, key));
    issue.params = { ...params, fields };
  }
  if (typeof authored !== 'string') return issue;
  if (hasKey(authored)) issue.code = authored;
  else issue.message = authored;
  return issue;
}
