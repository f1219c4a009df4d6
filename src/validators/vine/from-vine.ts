import { type Issue, toIssue, toPath, UNSEEN, valueAt } from '../adapter/index.js';
import { matchDefaultText } from './default-texts.js';
import { splitField } from './path.js';
import { toRule } from './rules.js';
import { ATTACHED, toReport, type VineError } from './vine-error.js';

/**
 * Turns the error of a VineJS validator into issues for `localize`. None of them holds the
 * submitted value.
 *
 * @example
 * const [error] = await validator.tryValidate(input);
 * return localize(fromVine(error));
 */
export function fromVine(error: VineError | null | undefined): Issue[] {
  return Array.isArray(error?.messages) ? convertVine(error.messages, UNSEEN) : [];
}

export function convertVine(entries: readonly unknown[], input: unknown): Issue[] {
  return Array.from(entries, toReport).map((report) => {
    const defaultText = matchDefaultText(report);
    const keys = splitField(report.field, defaultText?.name, input);
    const text = defaultText ? undefined : report.message || undefined;
    const rule = toRule(report, valueAt(input, keys));
    return toIssue(rule, toPath(keys), report.meta[ATTACHED] ?? text);
  });
}
