import { assertEither, assertOptions } from '../internal/arguments.js';
import type { ValidationIssueJson } from './issue.js';
import { toPath, type WithAnyPath } from './key-path.js';
import { splitPath } from './path.js';

export interface FieldErrorsOptions {
  /**
   * The format of the keys: `dots` (the default) for `guests.0.email`, or `brackets` for
   * `guests[0].email`.
   */
  paths?: 'dots' | 'brackets' | undefined;
}

/**
 * Groups the messages of localized issues by path, for form libraries. Repeated messages of a field
 * are removed.
 */
export function toFieldErrors(
  issues: readonly WithAnyPath<ValidationIssueJson>[],
  options?: FieldErrorsOptions,
): Record<string, string[]> {
  // As a callback of `map`, this gets an index.
  if (typeof options === 'object') assertOptions('toFieldErrors', options, { paths: 'string' });
  const paths = options?.paths ?? 'dots';
  assertEither('toFieldErrors', 'paths', paths, 'dots', 'brackets');
  // A path may be `__proto__` or `constructor`, which a Map takes as any other.
  const byPath = new Map<string, Set<string>>();
  for (const { path, message } of issues) {
    const dotted = Array.isArray(path) ? toPath(path) : (path as string);
    const key = paths === 'dots' ? dotted : toBrackets(dotted);
    byPath.set(key, (byPath.get(key) ?? new Set<string>()).add(message));
  }
  return Object.fromEntries(Array.from(byPath, ([key, messages]) => [key, [...messages]]));
}

/** A key that would be taken apart is quoted, as in JavaScript: `hosts["example.com"]`. */
function toBrackets(path: string): string {
  const toSegment = (key: string, index: number): string => {
    if (/^\d+$/.test(key)) return `[${key}]`;
    return /^$|[.[\]]/.test(key) ? `[${JSON.stringify(key)}]` : (index ? '.' : '') + key;
  };
  return splitPath(path).map(toSegment).join('');
}
