import {
  type ConvertContext,
  type Issue,
  refineRule,
  toIssue,
  UNSEEN,
  valueAt,
} from '../adapter/index.js';
import { mayBeCopy } from './computed.js';
import { matchDefaultText } from './default-texts.js';
import { findFinerRule } from './finer-params.js';
import { createPathBuilder, splitField } from './path.js';
import { EXCLUDED, toRule } from './rules.js';
import { ATTACHED, type Report, toReport, type VineError } from './vine-error.js';

/**
 * Converts the error of a VineJS validator to issues for `localize`. They do not contain the
 * submitted value. Pass `input` and `validator` if you have them, for more exact messages. With
 * `validator`, a value that a function read from another field stays out of the messages.
 *
 * @example
 * const [error] = await validator.tryValidate(input);
 * return localize(fromVine(error, input, validator));
 */
export function fromVine(
  error: VineError | null | undefined,
  input: unknown = UNSEEN,
  validator?: unknown,
): Issue[] {
  if (!Array.isArray(error?.messages)) return [];
  return convertVine(error.messages, { input, schema: validator });
}

export function convertVine(
  entries: readonly unknown[],
  { input, schema, omitIfFull }: ConvertContext,
): Issue[] {
  const buildPath = createPathBuilder();
  let previous: Report | undefined;
  let rank = 0;
  const issues: Issue[] = [];
  for (const [index, entry] of entries.entries()) {
    if (omitIfFull?.(issues, entries.length - index)) break;
    const report = toReport(entry);
    const defaultText = matchDefaultText(report);
    const keys = splitField(report.field, defaultText?.name, input);
    const text = defaultText ? undefined : report.message || undefined;
    const isWithheld = takesFunction(report) && mayBeCopy(report.meta, schema);
    const value = valueAt(input, keys);
    rank = previous?.rule === report.rule && previous.field === report.field ? rank + 1 : 0;
    previous = report;
    const finer = findFinerRule(report.rule, { validator: schema, keys, value, rank });
    const rule = isWithheld ? EXCLUDED : (finer ?? refineRule(toRule(report, value), value));
    issues.push(toIssue(rule, buildPath(keys), report.meta[ATTACHED] ?? text));
  }
  return issues;
}

const takesFunction = ({ rule }: Report): boolean => rule === 'enum' || rule.startsWith('date.');
