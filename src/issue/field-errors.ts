import type { ValidationIssueJson } from './issue.js';

/** Groups the messages of localized issues by path, as form libraries take them. */
export function toFieldErrors(issues: readonly ValidationIssueJson[]): Record<string, string[]> {
  // A path may be `__proto__` or `constructor`, which a Map takes as any other.
  const byPath = new Map<string, string[]>();
  for (const { path, message } of issues) {
    const messages = byPath.get(path);
    if (messages) messages.push(message);
    else byPath.set(path, [message]);
  }
  return Object.fromEntries(byPath);
}
