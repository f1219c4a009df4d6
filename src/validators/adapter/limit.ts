import type { Issue } from '../../issue/issue.js';

/** How much of a list of issues is wanted. */
export interface Limit {
  maxIssues: number;
  /** Of long paths together. Each repeats the keys above it, so a small input can give gigabytes. */
  maxPathChars: number;
}

/** A path up to this long takes no more memory than the validator's own issue. */
const SHORT_PATH = 256;

/** The count rides on the list, so that `toProblem` finds it however the list gets there. */
const OMITTED = /* @__PURE__ */ Symbol.for('valingo.omitted');

/** How many issues were counted, and not put in this list. */
export const countOmitted = (issues: object): number =>
  (issues as { [OMITTED]?: number })[OMITTED] ?? 0;

export function withOmitted<List extends object>(issues: List, value: number): List {
  return value > 0 ? Object.defineProperty(issues, OMITTED, { value, configurable: true }) : issues;
}

/** Gives `convert` its `omitIfFull`, and cuts the list of one that does not call it. */
export function convertWithin(
  { maxIssues, maxPathChars }: Limit,
  convert: (omitIfFull: (converted: readonly Issue[], count?: number) => boolean) => Issue[],
): Issue[] {
  let measured = 0;
  let chars = 0;
  let omitted = 0;
  const issues = convert((converted, count = 1) => {
    for (; measured < converted.length; measured++) {
      const { length } = (converted[measured] as Issue).path;
      if (length > SHORT_PATH) chars += length;
    }
    const isFull = measured >= maxIssues || chars > maxPathChars;
    if (isFull) omitted += count;
    return isFull;
  });
  const extra = Math.max(issues.length - maxIssues, 0);
  return withOmitted(extra ? issues.slice(0, maxIssues) : issues, omitted + extra);
}

export function assertCount(caller: string, name: string, value: number | undefined, min: number) {
  if (value === undefined || (value >= min && Math.floor(value) === value)) return;
  throw new TypeError(
    `${caller}: "${name}" is ${value}. Use a whole number from ${min}, or Infinity.`,
  );
}
