import { lookUp } from '../../internal/table.js';
import type { Issue } from '../../issue/issue.js';
import { appendKey } from '../../issue/path.js';
import { shareCopies } from '../../message/shared-list.js';
import type { BuiltInCode } from '../../registry/built-in.js';
import { hasKey } from '../../registry/registry.js';
import type { Attachment } from './attach.js';

/** A broken rule in our terms, whichever validator found it. */
export interface Rule {
  code: BuiltInCode;
  params?: Record<string, unknown>;
}

/** The rule for an issue that has no better code. */
export const INVALID: Rule = { code: 'invalid' };
/** The rule for a value that is missing. */
export const REQUIRED: Rule = { code: 'required' };
/** The rule for a value that fits no branch of a union. */
export const NO_MATCH: Rule = { code: 'value.noMatch' };

/** The rule for a name that always means one code, with no params. The name may be anything. */
export function findRule(
  codes: Readonly<Record<string, BuiltInCode>>,
  name: unknown,
): Rule | undefined {
  const code = lookUp(codes, name);
  return code && { code };
}

/** A rule with one param. An issue that lacks the value is malformed. */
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

/** A limit on a value, worded for the kind of the limit: a number, a date, or other text. */
export function boundRule(bound: keyof typeof BOUNDS, limit: unknown): Rule {
  const [param, number, date, other] = BOUNDS[bound];
  if (typeof limit === 'number' || typeof limit === 'bigint') return ruleWith(number, param, limit);
  const isDate = typeof limit === 'string' ? ISO_DAY.test(limit) : typeof limit === 'object';
  return ruleWith(isDate ? date : other, param, limit);
}

const toDistinct = /* @__PURE__ */ shareCopies((options) => [...new Set(options)]);

/** A choice among the schema's values. With none to choose from, the value is forbidden. */
export function optionsRule(options: readonly unknown[]): Rule {
  if (options.length === 0) return { code: 'value.forbidden' };
  return { code: 'value.notAllowed', params: { options: toDistinct(options) } };
}

/** An object needs one of some fields, and was `given` none or several. `toIssue` makes the keys paths. */
export function fieldsRule(keys: readonly (string | number)[], given: 'none' | 'several'): Rule {
  return { code: 'value.noMatch', params: { fields: [...new Set(keys)], given } };
}

/**
 * Builds an issue. `authored` is what the schema's author gave the rule, never the validator's own
 * text. A key takes the rule's place, and so does a text that is a key's code. Any other is kept.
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
