import { appendKey, INVALID, type Issue, matchUnion, toIssue, toPath } from '../adapter/index.js';
import { isOpenUnion, splitBranches } from './branches.js';
import { isExtraItem, toRule } from './rules.js';
import { ATTACHED, type Attached, authorsText, type ValibotIssue } from './valibot-issue.js';

const NO_STEPS: readonly never[] = [];

/**
 * Turns Valibot's issues into issues for `localize`. None of them holds the submitted value.
 *
 * @example localize(fromValibot(v.safeParse(schema, input).issues))
 */
export function fromValibot(issues: readonly ValibotIssue[] | undefined): Issue[] {
  const converted: Issue[] = [];
  for (const issue of issues ?? []) convert(issue, undefined, converted);
  return converted;
}

function convert(
  issue: ValibotIssue & Attached,
  base: string | undefined,
  converted: Issue[],
): void {
  if (typeof issue !== 'object' || issue === null) {
    converted.push(toIssue(INVALID, base ?? ''));
    return;
  }
  const steps = Array.isArray(issue.path) ? issue.path : NO_STEPS;
  const depth = isExtraItem(issue) ? steps.length - 1 : steps.length;
  let path = base;
  let index = 0;
  for (; index < depth; index++) {
    const key = steps[index]?.key;
    if (typeof key !== 'string' && typeof key !== 'number') break;
    path = appendKey(path, key);
  }

  const attached = issue[ATTACHED];
  if (attached) {
    converted.push(toIssue(INVALID, path ?? '', attached));
  } else if (isOpenUnion(issue)) {
    const start = converted.length;
    openUnion(issue, path, converted);
    // Below an item of a Set no path leads anywhere.
    if (index < depth) for (const inner of converted.slice(start)) inner.path = path ?? '';
  } else {
    converted.push(toIssue(toRule(issue), path ?? '', authorsText(issue)));
  }
}

function openUnion(union: ValibotIssue, path: string | undefined, converted: Issue[]): void {
  const match = matchUnion(splitBranches(union));
  if ('issues' in match) {
    for (const issue of match.issues) convert(issue, path, converted);
  } else {
    converted.push(toIssue(match.rule, toPath(match.keys, path)));
  }
}
