import { MAX_UNION_DEPTH, rejectsTag } from '../adapter/index.js';
import { type Branch, isOpenUnion, toBranch } from './branch-issue.js';
import type { ValibotIssue } from './valibot-issue.js';

/**
 * Without the schema, nothing says where one branch's issues end, or how many branches there are.
 * This gives what holds wherever they end, and else no branches at all.
 */
export function guessBranches(union: ValibotIssue): Branch[] {
  const all = toBranch(flatten(union, 0));
  const row = all.filter(({ rejectsKind }) => !rejectsKind);
  const singly = (issues: Branch): Branch[] => issues.map((issue) => [issue]);
  // A union reports only when two branches or more failed.
  if (all.length < 3 || row.every(({ keys }) => `${keys}` === `${row[0]?.keys}`))
    return singly(all);

  const tag = row.find(isTag);
  if (!tag) {
    // Two objects would each miss the other's fields, or have an enum for a tag.
    const mayBeTwo = row.some(
      (issue) => issue.rule.code === 'required' || issue.raw[0][0].expected?.includes('|'),
    );
    // In an empty object, no field was got right.
    const isEmpty = Object.keys(Object(union.input)).length === 0;
    return row.length < all.length && (!mayBeTwo || (isEmpty && row.length < 3)) ? [row] : [];
  }

  // The value is for one branch more than refuse its tag, so an issue that often is that one's too.
  const byPath = new Map<string, Branch>();
  for (const issue of row) {
    const place = `${issue.keys}`;
    if (!byPath.get(place)?.push(issue)) byPath.set(place, [issue]);
  }
  if (row.some((issue) => isTag(issue) && `${issue.keys}` !== `${tag.keys}`)) return [];
  const refusals = byPath.get(`${tag.keys}`)?.length ?? 0;
  const shared = [...byPath.values()].find((issues) => issues.length > refusals);
  // The issues that joined one of these may be of one branch alone.
  if (shared)
    return shared.every(({ rule, raw }) => rule.code === shared[0]?.rule.code && !raw[0][1])
      ? singly(shared)
      : [];
  if (refusals > 1) return [];
  // The first issue is surely the first branch's, and the last the last's.
  if (row[0] === tag) return [row.slice(-1)];
  if (row.at(-1) === tag) return [row.slice(0, 1)];
  return row.length === 3 ? singly(row.filter((issue) => issue !== tag)) : [];
}

/** A `true` that is refused is far more often a box left unticked than another branch's tag. */
const isTag = (issue: Branch[number]): boolean =>
  rejectsTag(issue) && issue.raw[0][0].expected !== 'true';

function flatten(union: ValibotIssue, depth: number): ValibotIssue[] {
  return (union.issues ?? []).flatMap((issue) => {
    if (!issue) return [];
    const isBranch = !issue.path && isOpenUnion(issue) && depth < MAX_UNION_DEPTH;
    return isBranch ? flatten(issue, depth + 1) : issue;
  });
}
