import type { Issue } from '../../issue/issue.js';

/** Up to this many, comparing every pair is faster than hashing each path. */
const FEW = 24;
const SHORT_LIST = 64;

/**
 * Removes repeated issues, and keeps the first. The parts of an intersection can each report the
 * same error. Two different rules, such as two patterns, can also give equal issues. If `getRule`
 * returns different values for them, both are kept.
 */
export function withoutRepeats(issues: Issue[], getRule?: (index: number) => unknown): Issue[] {
  if (issues.length <= FEW && !hasEqualPair(issues)) return issues;
  // Most paths have one issue, and only the others are worth a closer look.
  const counts = new Map<string, number>();
  for (const { path } of issues) counts.set(path, (counts.get(path) ?? 0) + 1);
  if (counts.size === issues.length) return issues;

  const ids = new Map<unknown, number>();
  /** Objects and long lists, which issues share, are equal only if they are the same. */
  function toId(part: unknown): unknown {
    if (Array.isArray(part) && part.length <= SHORT_LIST) return `[${part.map(toId)}]`;
    const key = part instanceof Date ? Number(part) : part;
    return ids.get(key) ?? ids.set(key, ids.size).size - 1;
  }
  const seen = new Set<unknown>();
  return issues.filter(({ code, path, message, params }, index) => {
    if (counts.get(path) === 1) return true;
    const { size } = seen;
    seen.add(toId([code, path, message, getRule?.(index), Object.entries(params ?? {})]));
    return seen.size > size;
  });
}

function hasEqualPair(issues: Issue[]): boolean {
  for (let later = 1; later < issues.length; later++) {
    const { code, path } = issues[later] as Issue;
    for (let index = 0; index < later; index++) {
      const earlier = issues[index] as Issue;
      if (earlier.code === code && earlier.path === path) return true;
    }
  }
  return false;
}
