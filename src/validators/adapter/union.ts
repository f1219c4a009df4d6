import type { KeyPath } from './path.js';
import { NO_MATCH, optionsRule, type Rule } from './rule.js';

/** One issue of a union's branch, seen from the union. */
export interface BranchIssue<Raw> {
  raw: Raw;
  rule: Rule;
  /** The keys from the union to the issue. A missing or unknown key ends in its own name. */
  keys: KeyPath;
  /** The branch is for another kind of value altogether. */
  rejectsKind: boolean;
}

/**
 * What the schema says of a branch: those keys of the value that it declares, each with `true` if
 * the field is a literal or an enum. Empty for a branch that is no object.
 */
export type BranchFields = ReadonlyMap<string | number, boolean>;

/** The issues of the branch that was meant, or one issue that stands for several branches. */
export type UnionMatch<Raw> = { issues: Raw[] } | { rule: Rule; keys: KeyPath };

interface Branch<Raw = unknown> {
  issues: readonly BranchIssue<Raw>[];
  /** The first issue at each path. */
  places: Map<string, BranchIssue<Raw>>;
  fields: BranchFields | undefined;
}

/** How many unions deep an adapter looks. Any deeper could overflow the stack. */
export const MAX_UNION_DEPTH = 1000;

/**
 * Decides what to tell a person whose value fits no branch of a union. Give it each branch's own
 * issues, and the branches of a union that is itself a branch in that one's place. It never looks
 * into a union further down, so that deep unions take linear time.
 *
 * With `fields`, one for each branch, it goes by the tag and then by the keys that the value has.
 * Without, it names a field only where the issues leave little doubt, and else gives `NO_MATCH`.
 */
export function matchUnion<Raw>(
  branches: readonly (readonly BranchIssue<Raw>[])[],
  fields?: readonly BranchFields[],
): UnionMatch<Raw> {
  let left = branches
    .map((issues, index) => ({
      issues,
      places: new Map(issues.map((issue) => [toPlace(issue), issue] as const).reverse()),
      fields: fields?.[index],
    }))
    .filter(({ issues }) => issues.length > 0);
  left = keepFewest(left, ({ rejectsKind }) => rejectsKind, 1);
  // A branch for `null` only makes the value optional. It is never what a person aimed at.
  left = keepFewest(left, ({ rejectsKind, rule }) => rejectsKind && isForbidden(rule), 1);
  left = keepFewest(left, fields ? tellTagsBySchema(left) : tellTagsByIssues(left));

  for (const issue of left[0]?.issues ?? []) {
    const options = mergeOptions(left, issue);
    if (options) return { rule: options, keys: issue.keys };
  }

  left = keepBest(left, (branch) => -(branch.fields?.size ?? 0));
  if (!fields) left = keepFewest(left, ({ rule }) => rule.code === 'object.unknownKey');
  const sure = left.filter(({ issues }) => fields || !issues.some(mayMeanOtherBranch));
  if (sure.length > 0) left = keepBest(sure, ({ places }) => places.size);

  const [first, ...others] = left;
  const shared = first?.issues.filter((issue) => others.every((other) => hasSame(other, issue)));
  return shared?.length
    ? { issues: [...new Set(shared.map(({ raw }) => raw))] }
    : { rule: NO_MATCH, keys: [] };
}

/** Whether an issue says that a field is not the one literal allowed, as a wrong tag does. */
export function rejectsTag(issue: BranchIssue<unknown>): boolean {
  return issue.keys.length === 1 && getOptions(issue)?.length === 1;
}

type Test = (issue: BranchIssue<unknown>, branch: Branch) => unknown;

const toPlace = ({ keys }: BranchIssue<unknown>): string => JSON.stringify(keys);

const isForbidden = ({ code }: Rule): boolean => code === 'value.forbidden';

const getOptions = (issue: BranchIssue<unknown> | undefined): unknown[] | undefined =>
  issue?.rule.code === 'value.notAllowed' ? (issue.rule.params?.options as unknown[]) : undefined;

/** A branch that was not meant misses its own fields, and may have an enum for a tag. */
const mayMeanOtherBranch = (issue: BranchIssue<unknown>): boolean =>
  issue.keys.length === 1 && (issue.rule.code === 'required' || !!getOptions(issue));

function keepBest<Item>(items: Item[], measure: (item: Item) => number): Item[] {
  const distances = items.map(measure);
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return items.filter((_, index) => distances[index] === least);
}

function keepFewest<Item extends Branch>(branches: Item[], test: Test, most = Infinity): Item[] {
  return keepBest(branches, (branch) =>
    Math.min(most, branch.issues.filter((issue) => test(issue, branch)).length),
  );
}

/** A tag is a choice that one branch refuses and another accepts. */
function tellTagsBySchema(branches: Branch[]): Test {
  const accepted = new Set<unknown>();
  for (const { fields = [], places } of branches) {
    for (const [key, isChoice] of fields) {
      if (isChoice && !places.has(JSON.stringify([key]))) accepted.add(key);
    }
  }
  return ({ keys: [key = ''] }, { fields }) => accepted.has(key) && fields?.get(key);
}

/** A tag is a literal, or an enum for which another branch has other options. */
function tellTagsByIssues(branches: Branch[]): Test {
  const firsts = new Map<string, unknown>();
  const contested = new Set<string>();
  for (const issue of branches.flatMap(({ issues }) => issues)) {
    const [place, options] = [toPlace(issue), getOptions(issue)];
    if (!options || issue.keys.length !== 1) continue;
    if (firsts.has(place) && firsts.get(place) !== options[0]) contested.add(place);
    firsts.set(place, options[0]);
  }
  return (issue) => rejectsTag(issue) || (getOptions(issue) && contested.has(toPlace(issue)));
}

/** All the options, if every branch refuses this choice and they do not offer the same. */
function mergeOptions(branches: Branch[], issue: BranchIssue<unknown>): Rule | undefined {
  if (!getOptions(issue)) return undefined;
  const lists = branches.map(({ places }) => getOptions(places.get(toPlace(issue))));
  if (lists.includes(undefined)) return undefined;
  const all = [...new Set(lists.flat())];
  return lists.some((list) => list?.length !== all.length) ? optionsRule(all) : undefined;
}

function hasSame({ places }: Branch, issue: BranchIssue<unknown>): boolean {
  const { code, params } = places.get(toPlace(issue))?.rule ?? {};
  const isSame = ([name, value]: [string, unknown]): boolean =>
    name === 'options' || params?.[name] === value;
  return code === issue.rule.code && Object.entries(issue.rule.params ?? {}).every(isSame);
}
