import { type ConvertContext, type Issue, toIssue, toPath } from '../adapter/index.js';
import type { ArkError } from './ark-error.js';
import { type Entry, listEntries } from './failures.js';

/**
 * Converts ArkType's errors, or their `issues`, to issues for `localize`. They do not contain the
 * submitted value.
 *
 * @example if (out instanceof type.errors) return localize(fromArkType(out));
 */
export function fromArkType(
  errors: { readonly issues: readonly ArkError[] } | readonly ArkError[] | undefined,
): Issue[] {
  return toIssues(listEntries(errors));
}

export function toIssues(entries: Entry[], omitIfFull?: ConvertContext['omitIfFull']): Issue[] {
  const issues: Issue[] = [];
  function add(entry: Entry): void {
    if (omitIfFull?.(issues, 'open' in entry ? entry.count : 1)) return;
    if ('open' in entry) entry.open().forEach(add);
    else issues.push(toIssue(entry.rule, toPath(entry.keys), entry.authored));
  }
  entries.forEach(add);
  return issues;
}
