import {
  type Attachment,
  appendKey,
  type ConvertContext,
  INVALID,
  type Issue,
  MAX_UNION_DEPTH,
  NO_MATCH,
  namedKeys,
  REQUIRED,
  type Rule,
  refineRule,
  toIssue,
  toPath,
  UNSEEN,
  valueAt,
  withoutRepeats,
} from '../adapter/index.js';
import { findAttachment } from './attachment.js';
import { authorsText } from './authors-text.js';
import { chooseBranch } from './branches.js';
import { findValue, refineIssue } from './finer-params.js';
import { findMissingInHiddenBranch } from './hidden-branch.js';
import { findHiddenUnion } from './hidden-union.js';
import { createPathWriter, type PathWriter } from './paths.js';
import { isOpen, toRule } from './to-rule.js';
import { upgradeIssue } from './v3-issue.js';
import { toArray, toZodFields, type ZodFields, type ZodIssue } from './zod-issue.js';

/** Where a list of issues starts from: the root, or the issue that holds them. */
interface Parent {
  path: string | undefined;
  value: unknown;
  schema?: unknown;
  /** Whether the issues are about a record's key. */
  inKey?: boolean;
  depth: number;
  omitIfFull: ConvertContext['omitIfFull'];
  /** The issue behind each converted one. */
  origins: unknown[];
  writePath: PathWriter;
}

/**
 * Converts the issues of Zod 3 or 4 to issues for `localize`. They do not contain the submitted
 * value. Pass `input` if you have it, because Zod does not always report that a value was missing.
 * Pass the `schema` for exact results with unions.
 *
 * @example localize(fromZod(schema.safeParse(input).error?.issues, input, schema))
 */
export function fromZod(
  issues: readonly ZodIssue[] | undefined,
  input: unknown = UNSEEN,
  schema?: unknown,
): Issue[] {
  return convertZod(toArray(issues), { input, schema });
}

export function convertZod(
  issues: readonly unknown[],
  { input, schema, omitIfFull }: ConvertContext,
): Issue[] {
  const converted: Issue[] = [];
  const origins: unknown[] = [];
  const writePath = createPathWriter();
  convertAll(
    issues,
    { path: undefined, value: input, schema, depth: 0, omitIfFull, origins, writePath },
    converted,
  );
  return withoutRepeats(converted, (index) => identifyRule(origins[index]));
}

/** A callback, or a pattern that Zod 3 does not name, is like no other rule. */
function identifyRule(issue: unknown): unknown {
  const { code, format, pattern } = upgradeIssue(issue);
  return pattern ?? (code === 'custom' || format === 'regex' ? issue : code);
}

function convertAll(issues: readonly unknown[], place: Parent, converted: Issue[]): void {
  let cause: ZodFields | undefined;
  for (const each of issues) {
    const issue = toZodFields(each);
    if (cause && followsFrom(issue, cause)) continue;
    cause = issue.code === 'invalid_type' ? issue : undefined;
    const count = issue.code === 'unrecognized_keys' ? toArray(issue.keys).length : 1;
    if (!place.omitIfFull?.(converted, count)) convert(upgradeIssue(issue), place, converted);
  }
}

/** Zod 4 measures anything with a length, even a list that it has just refused as text. */
function followsFrom({ code, origin, type, path }: ZodFields, wrongType: ZodFields): boolean {
  if ((code !== 'too_small' && code !== 'too_big') || (origin ?? type) === 'set') return false;
  const [keys, others] = [toArray(path), toArray(wrongType.path)];
  return keys.length === others.length && keys.every((key, index) => key === others[index]);
}

function convert(issue: ZodFields, place: Parent, converted: Issue[]): void {
  const keys = namedKeys(issue.path);
  const path = place.writePath(keys, place.path);
  const value = valueAt(place.value, keys);
  const rule = toRule(issue, value);
  const depth = place.depth + 1;
  const { schema, inKey = false, omitIfFull, origins, writePath } = place;
  const hasUnknownKeys = issue.code === 'unrecognized_keys' && rule !== INVALID;
  const missing = hasUnknownKeys && schema && findMissingInHiddenBranch(issue, value, schema);
  const hiddenUnion = findHiddenUnion(issue, place.value, schema);

  if (hiddenUnion) {
    converted.push(toIssue(NO_MATCH, toPath(hiddenUnion, place.path)));
  } else if (Array.isArray(missing)) {
    // What else Zod found in that branch comes just before, and is as wrong.
    while (converted.at(-1)?.path.startsWith(path === undefined ? '' : `${path}.`)) converted.pop();
    if (missing.length === 0) converted.push(toIssue(NO_MATCH, path ?? ''));
    for (const key of missing) converted.push(toIssue(REQUIRED, appendKey(path, key)));
  } else if (hasUnknownKeys) {
    for (const key of namedKeys(issue.keys)) {
      if (!omitIfFull?.(converted))
        converted.push(toIssue(rule, appendKey(path, key), findAuthored(issue, rule, value)));
    }
  } else if (rule === REQUIRED || depth > MAX_UNION_DEPTH || !isOpen(issue)) {
    origins[converted.length] = issue;
    const rank = issue.format === 'regex' ? countPatterns(converted, origins, path ?? '') : 0;
    const refined = refineIssue(rule, issue, { value, schema, keys, inKey, rank });
    converted.push(toIssue(refined, path ?? '', findAuthored(issue, rule, value)));
  } else if (issue.code === 'invalid_union') {
    const match = chooseBranch(issue, value, schema, depth);
    if ('issues' in match)
      convertAll(
        match.issues,
        { path, value, schema: match.schema, inKey, depth, omitIfFull, origins, writePath },
        converted,
      );
    else {
      const { wording } = match;
      const authored = wording && findAuthored(wording, toRule(wording, value), value);
      const refined = refineRule(match.rule, valueAt(findValue(issue, value), match.keys), inKey);
      converted.push(toIssue(refined, toPath(match.keys, path), authored));
    }
  } else {
    const start = converted.length;
    convertAll(
      toArray(issue.issues),
      {
        path,
        value: UNSEEN,
        inKey: inKey || issue.code === 'invalid_key',
        depth,
        omitIfFull,
        origins,
        writePath,
      },
      converted,
    );
    // No path leads into a key, or to an entry of a Map whose key is an object.
    for (const inner of converted.slice(start)) inner.path = path ?? '';
  }
}

/** A value's issues come in a row. A pattern's text may have been a key's code, so we ask its origin. */
function countPatterns(converted: Issue[], origins: unknown[], path: string): number {
  let count = 0;
  for (let index = converted.length - 1; converted[index]?.path === path; index--) {
    if (toZodFields(origins[index]).format === 'regex') count++;
  }
  return count;
}

function findAuthored(
  issue: ZodFields,
  rule: Rule,
  value: unknown,
): string | Attachment | undefined {
  // The text of an issue that we do not know may quote the input.
  const isKnown = rule !== INVALID || issue.code === 'custom';
  return findAttachment(issue, value) ?? (isKnown ? authorsText(issue) : undefined);
}
