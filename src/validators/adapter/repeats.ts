import type { Issue } from '../../issue/issue.js';

/** Up to this many, comparing every pair is faster than hashing each path. */
const FEW = 24;

/**
 * Keeps the first of equal issues. The parts of an intersection may each find the same fault.
 * Two rules can give equal issues too, as two patterns do. `getRule` tells those apart, and both stay.
 */
export function withoutRepeats(issues: Issue[], getRule?: (index: number) => unknown): Issue[] {
  if (issues.length <= FEW && !hasEqualPair(issues)) return issues;
  const seen = new Map<string, Set<unknown>>();
  return issues.filter(({ code, path, message, params }, index) => {
    const parts = [code, path, message, ...Object.entries(params ?? {}).flat(2)];
    // Only a date has a text that tells it from other objects.
    if (parts.some((part) => Object(part) === part && !(part instanceof Date))) return true;
    const name = parts.map(String).join('\0');
    const rules = seen.get(name) ?? new Set();
    const { size } = rules;
    seen.set(name, rules.add(getRule?.(index)));
    return rules.size > size;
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
