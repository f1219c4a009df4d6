import type { Rule } from './rule.js';

const HOUR = 3_600_000;

/**
 * Adds the params that select a more specific message. They reveal only that the value is `null`,
 * or that it may be on the same day as its limit. Set `inKey` if the value is a key of a record.
 */
export function refineRule(rule: Rule, value: unknown, inKey = false): Rule {
  const { code, params } = rule;
  if (inKey) return { code, params: { ...params, inKey } };
  if (value === null && /type$|integer|notAllowed|noMatch/.test(code)) {
    return { code, params: { ...params, empty: true } };
  }
  // A limit such as `2030-06-01` is a whole day.
  if (code !== 'date.tooLate' || `${params?.max}`.length === 10) return rule;
  const hours = (toTime(value) - toTime(params?.max)) / HOUR;
  // One day of a year has 25 hours. A value that we cannot see may be on any day.
  return hours === 24 || hours >= 25 ? rule : { code, params: { ...params, sameDay: true } };
}

/** A value that is no date gives `NaN`. */
const toTime = (value: unknown): number =>
  typeof value === 'string' ? Date.parse(value) : Number((value as Date | undefined)?.getTime?.());
