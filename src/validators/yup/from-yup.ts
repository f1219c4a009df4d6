import { isRecord } from '../../internal/is-record.js';
import { type Issue, toIssue, toPath } from '../adapter/index.js';
import { findAttachment } from './attachments.js';
import { isDefaultText } from './default-texts.js';
import { parsePath } from './path.js';
import { createRefDetector } from './refs.js';
import { DEPENDS_ON_REF, toRule } from './rules.js';
import type { Schema } from './schema.js';
import type { Params, YupError } from './yup-error.js';

/**
 * Turns Yup's error into issues for `localize`. None of them holds the submitted value.
 * Validate with `abortEarly: false` to get more than the first. Pass `schema` where you have it: it
 * tells a fixed limit from a `ref`, whose value is another field's.
 *
 * @example schema.validate(input, { abortEarly: false }).catch((error) => localize(fromYup(error)))
 */
export function fromYup(error: YupError | undefined, schema?: unknown): Issue[] {
  return error === undefined || error === null ? [] : convertError(error, schema);
}

export function convertError(error: YupError, given: unknown): Issue[] {
  const failures = Array.isArray(error?.inner) && error.inner.length > 0 ? error.inner : [error];
  const schema = isRecord(given) ? (given as Schema) : undefined;
  const input = error?.value;
  const dependsOnRef = createRefDetector(input, schema);
  const issuesByPath = new Map<string, Issue[]>();
  const missing = new Set<string>();

  for (const failure of failures as readonly unknown[]) {
    const { path: written, type, params: given, message } = isRecord(failure) ? failure : NOTHING;
    const params = isRecord(given) ? given : NOTHING;
    const text = typeof message === 'string' ? message : '';
    const keys = parsePath(written, input, schema);
    const found = toRule(type, params, text);
    const rule = found.params && dependsOnRef(type, params, keys) ? DEPENDS_ON_REF : found;
    const authored =
      findAttachment(params, text) ??
      (!text || isDefaultText(text, type, params) ? undefined : text);

    const unknownKeys = rule.code === 'object.unknownKey' ? listUnknownKeys(params) : undefined;
    for (const place of unknownKeys?.map((key) => [...keys, key]) ?? [keys]) {
      const path = toPath(place);
      const issue = toIssue(rule, path, authored);
      const earlier = issuesByPath.get(path) ?? [];
      // Yup goes on to test a value that it found missing, and `datetime` is three tests.
      if (missing.has(path) || earlier.some((other) => isRepeat(issue, other))) continue;
      if (rule.code === 'required') missing.add(path);
      issuesByPath.set(path, missing.has(path) ? [issue] : [...earlier, issue]);
    }
  }
  return [...issuesByPath.values()].flat();
}

const NOTHING: Params = {};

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
