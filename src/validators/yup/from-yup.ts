import {
  type ConvertContext,
  type Issue,
  isRecord,
  lookUp,
  refineRule,
  toFields,
  toIssue,
  toPath,
  UNSEEN,
} from '../adapter/index.js';
import { findAttachment } from './attachments.js';
import { isDefaultText } from './default-texts.js';
import { createPathReader } from './path.js';
import { createRefDetector } from './refs.js';
import { CODES, DEPENDS_ON_REF, toRule } from './rules.js';
import type { Schema } from './schema.js';
import type { Params, YupError } from './yup-error.js';

/**
 * Converts Yup's error to issues for `localize`. They do not contain the submitted value. Validate
 * with `abortEarly: false` to get all issues. Pass `schema` if you have it. It distinguishes a
 * fixed limit from a `ref`, which is the value of another field.
 *
 * @example schema.validate(input, { abortEarly: false }).catch((error) => localize(fromYup(error)))
 */
export function fromYup(error: YupError | undefined, schema?: unknown): Issue[] {
  if (error === undefined || error === null) return [];
  return convertYup([error], { input: UNSEEN, schema });
}

export function convertYup(errors: readonly unknown[], context: ConvertContext): Issue[] {
  const issues: Issue[] = [];
  for (const error of errors) convertError(error as YupError, context, issues);
  return issues;
}

function convertError(error: YupError, context: ConvertContext, issues: Issue[]): void {
  const failures = Array.isArray(error?.inner) && error.inner.length > 0 ? error.inner : [error];
  const schema = isRecord(context.schema) ? (context.schema as Schema) : undefined;
  const input = error?.value;
  const readPath = createPathReader(input, schema);
  const dependsOnRef = createRefDetector(input, schema);

  for (const group of groupByPath(failures)) {
    if (context.omitIfFull?.(issues, 0) && context.omitIfFull(issues, countIssues(group))) continue;
    const { keys, path } = readPath(group[0]?.path);
    const own: Issue[] = [];
    for (const { type, params: given, message } of group) {
      const params = toFields(given);
      const text = typeof message === 'string' ? message : '';
      const found = toRule(type, params, text);
      const rule =
        found.params && dependsOnRef(type, params, keys)
          ? DEPENDS_ON_REF
          : refineRule(found, params.value);
      const authored =
        findAttachment(params, text) ??
        (!text || isDefaultText(text, type, params) ? undefined : text);
      const unknownKeys = rule.code === 'object.unknownKey' ? listUnknownKeys(params) : undefined;
      for (const key of unknownKeys ?? []) {
        if (!context.omitIfFull?.(issues))
          issues.push(toIssue(rule, toPath([key], path), authored));
      }
      if (unknownKeys) continue;
      const issue = toIssue(rule, path ?? '', authored);
      // `datetime` is three tests.
      if (!own.some((other) => isRepeat(issue, other))) own.push(issue);
    }
    issues.push(...own);
  }
}

/** The failures of each value. Yup goes on to test one that it found missing, which adds nothing. */
function groupByPath(failures: readonly unknown[]): Params[][] {
  const groups: Params[][] = [];
  const byPath = new Map<unknown, Params[]>();
  for (const failure of Array.from(failures, toFields)) {
    const path = failure.path ?? '';
    const isLong = typeof path === 'string' && path.length > MAX_HASHED;
    const last = groups.at(-1);
    const group = isLong ? last?.[0]?.path === path && last : byPath.get(path);
    if (!group) {
      const created = [failure];
      groups.push(created);
      if (!isLong) byPath.set(path, created);
    } else if (!group.some(isMissing)) {
      if (isMissing(failure)) group.length = 0;
      group.push(failure);
    }
  }
  return groups;
}

/** V8 hashes a very long text by its length alone. Such a path is compared only with the last. */
const MAX_HASHED = 10_000;

const isMissing = ({ type, params }: Params): boolean =>
  type === 'typeError'
    ? toFields(params).originalValue === null
    : lookUp(CODES, type) === 'required';

const countIssues = (group: Params[]): number =>
  group.reduce((sum, { params }) => sum + (listUnknownKeys(toFields(params))?.length ?? 1), 0);

const isRepeat = (issue: Issue, other: Issue): boolean =>
  issue.code === other.code && issue.message === other.message && !issue.params;

/** Yup joins the keys with commas, which a key may hold too. */
function listUnknownKeys({ unknown, properties, value }: Params): string[] | undefined {
  const joined = unknown ?? properties;
  if (typeof joined !== 'string' || !isRecord(value)) return undefined;
  const parts = new Set(joined.split(', '));
  const keys = Object.keys(value).filter((key) => key.split(', ').every((part) => parts.has(part)));
  return keys.length > 0 ? keys : undefined;
}
