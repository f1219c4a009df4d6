import { lookUp } from '../../internal/table.js';
import {
  appendKey,
  type BranchIssue,
  type ConvertContext,
  INVALID,
  type Issue,
  MAX_UNION_DEPTH,
  matchUnion,
  namedKeys,
  REQUIRED,
  type Rule,
  toIssue,
  toPath,
  UNSEEN,
  valueAt,
} from '../adapter/index.js';
import { isAbsent } from './absence.js';
import { findAttachment } from './attachment.js';
import { authorsText } from './authors-text.js';
import { RULES } from './rules.js';
import { upgradeIssue } from './v3-issue.js';
import { toArray, type ZodFields, type ZodIssue } from './zod-issue.js';

/** Where a list of issues starts from: the root, or the issue that holds them. */
interface Parent {
  path: string | undefined;
  value: unknown;
  depth: number;
}

type Branch = BranchIssue<ZodFields>[];

/**
 * Turns the issues of Zod 3 or 4 into issues for `localize`. None of them holds the submitted value.
 * Pass `input` where you have it: Zod does not always say that a value was missing.
 *
 * @example localize(fromZod(schema.safeParse(input).error?.issues, input))
 */
export function fromZod(issues: readonly ZodIssue[] | undefined, input: unknown = UNSEEN): Issue[] {
  return convertZod(toArray(issues), { input });
}

export function convertZod(issues: readonly unknown[], { input }: ConvertContext): Issue[] {
  const converted: Issue[] = [];
  convertAll(issues, { path: undefined, value: input, depth: 0 }, converted);
  return converted;
}

function convertAll(issues: readonly unknown[], place: Parent, converted: Issue[]): void {
  let cause: ZodFields | undefined;
  for (const each of issues) {
    const issue = upgradeIssue(each);
    if (cause && followsFrom(issue, cause)) continue;
    cause = issue.code === 'invalid_type' ? issue : undefined;
    convert(issue, place, converted);
  }
}

/** Zod measures anything with a length, even a list that it has just refused as text. */
function followsFrom({ code, origin, path }: ZodFields, wrongType: ZodFields): boolean {
  if ((code !== 'too_small' && code !== 'too_big') || origin === 'set') return false;
  const [keys, others] = [toArray(path), toArray(wrongType.path)];
  return keys.length === others.length && keys.every((key, index) => key === others[index]);
}

function convert(issue: ZodFields, place: Parent, converted: Issue[]): void {
  const keys = namedKeys(issue.path);
  const path = keys.reduce(appendKey, place.path);
  const value = valueAt(place.value, keys);
  const rule = toRule(issue, value);
  const depth = place.depth + 1;

  if (issue.code === 'unrecognized_keys' && rule !== INVALID) {
    for (const key of namedKeys(issue.keys)) {
      converted.push(worded(issue, rule, appendKey(path, key), value));
    }
  } else if (rule === REQUIRED || depth > MAX_UNION_DEPTH || !isOpen(issue)) {
    converted.push(worded(issue, rule, path ?? '', value));
  } else if (issue.code === 'invalid_union') {
    const match = matchUnion(splitBranches(issue, value, depth, []));
    if ('issues' in match) convertAll(match.issues, { path, value, depth }, converted);
    else converted.push(toIssue(match.rule, toPath(match.keys, path)));
  } else {
    const start = converted.length;
    convertAll(toArray(issue.issues), { path, value: UNSEEN, depth }, converted);
    // No path leads into a key, or to an entry of a Map whose key is an object.
    for (const inner of converted.slice(start)) inner.path = path ?? '';
  }
}

function toRule(issue: ZodFields, value: unknown): Rule {
  return isAbsent(issue, value) ? REQUIRED : (lookUp(RULES, issue.code)?.(issue, value) ?? INVALID);
}

function worded(issue: ZodFields, rule: Rule, path: string, value: unknown): Issue {
  const attached = findAttachment(issue, value);
  if (attached) return toIssue(rule, path, attached);
  // The text of an issue that we do not know may quote the input.
  const isKnown = rule !== INVALID || issue.code === 'custom';
  return toIssue(rule, path, isKnown ? authorsText(issue) : undefined);
}

/** Whether an issue only wraps others, with no key or text of the author's to stand for them. */
function isOpen(issue: ZodFields): boolean {
  const { code } = issue;
  const wraps = code === 'invalid_key' || code === 'invalid_element';
  const inner = code === 'invalid_union' ? issue.errors : wraps && issue.issues;
  return (
    toArray(inner).length > 0 && !findAttachment(issue, UNSEEN) && authorsText(issue) === undefined
  );
}

function splitBranches(union: ZodFields, value: unknown, depth: number, found: Branch[]): Branch[] {
  if (depth > MAX_UNION_DEPTH) return found;
  for (const branch of toArray(union.errors)) {
    const issues = toArray(branch).map((issue) => upgradeIssue(issue));
    const only = issues.length === 1 ? issues[0] : undefined;
    // In `a.or(b).or(c)`, the branches of the inner union compete with the outer one's.
    if (only?.code === 'invalid_union' && toArray(only.path).length === 0 && isOpen(only)) {
      splitBranches(only, value, depth + 1, found);
    } else {
      found.push(issues.map((issue) => toBranchIssue(issue, value)));
    }
  }
  return found;
}

function toBranchIssue(raw: ZodFields, unionValue: unknown): BranchIssue<ZodFields> {
  const keys = namedKeys(raw.path);
  const rule = toRule(raw, valueAt(unionValue, keys));
  const isOtherKind =
    raw.code === 'invalid_type'
      ? raw.expected !== 'int'
      : raw.code === 'invalid_value' && rule.code !== 'file.mimeType';
  return { raw, rule, keys, rejectsKind: keys.length === 0 && isOtherKind };
}
