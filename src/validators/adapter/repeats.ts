import type { Issue } from '../../issue/issue.js';

/** Up to this many, comparing every pair is faster than hashing each path. */
const FEW = 24;

/** Keeps the first of equal issues. The parts of an intersection may each find the same fault. */
export function withoutRepeats(issues: Issue[]): Issue[] {
  if (!mayRepeat(issues)) return issues;
  const seen = new Set<string>();
  return issues.filter(({ code, path, message, params }) => {
    const parts = [code, path, message, ...Object.entries(params ?? {}).flat(2)];
    // Only a date has a text that tells it from other objects.
    if (parts.some((part) => Object(part) === part && !(part instanceof Date))) return true;
    const name = parts.map(String).join('\0');
    return !seen.has(name) && seen.add(name);
  });
}

function mayRepeat(issues: Issue[]): boolean {
  if (issues.length > FEW) return new Set(issues.map(({ path }) => path)).size < issues.length;
  for (let later = 1; later < issues.length; later++) {
    const { code, path } = issues[later] as Issue;
    for (let index = 0; index < later; index++) {
      const earlier = issues[index] as Issue;
      if (earlier.code === code && earlier.path === path) return true;
    }
  }
  return false;
}
