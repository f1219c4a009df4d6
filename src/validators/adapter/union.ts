import type { KeyPath } from '../../issue/key-path.js';
import { fieldsRule, NO_MATCH, optionsRule, type Rule } from './rule.js';

/** One issue of a union's branch, with a path that is relative to the union. */
export interface BranchIssue<Raw> {
  /** The validator's own issue. `matchUnion` returns it if it chooses this branch. */
  raw: Raw;
  /** The failed rule. For a literal or an enum, use `optionsRule`. */
  rule: Rule;
  /** The path from the union to the issue. For a missing or unknown key, it ends with that key. */
  keys: KeyPath;
  /** True if the branch expects a different type of value. */
  rejectsKind: boolean;
}

/** What the schema declares in a branch. */
export interface BranchFields {
  /** How many of the value's own keys the branch declares. 0 if the branch is not an object. */
  keyCount: number;
  /**
   * Returns the values of the branch's literal or enum at this path, or an empty list if it has
   * none there. The path has at least one key.
   */
  listChoices(keys: KeyPath): readonly unknown[];
}

/** The issues of the intended branch, or one issue for several branches. */
export type UnionMatch<Raw> = { issues: Raw[] } | { rule: Rule; keys: KeyPath };

interface Branch<Raw = unknown> {
  all: readonly BranchIssue<Raw>[];
  /** Those of `all` that are compared. */
  issues: readonly BranchIssue<Raw>[];
  /** The first issue at each path. */
  places: Map<string, BranchIssue<Raw>>;
  fields: BranchFields | undefined;
}

/** Past this many issues of a branch, only a tag counts. A list may give 100,000. */
const MAX_COMPARED = 200;

/** The maximum depth of nested unions that an adapter reads. It prevents a stack overflow. */
export const MAX_UNION_DEPTH = 1000;

/**
 * Chooses what to report for a value that matches no branch of a union. Pass the issues of each
 * branch. If a branch is itself a union, pass its branches instead. Deeper unions are not read, so
 * the time stays linear.
 *
 * With `fields` (one for each branch), it chooses by the tag, then by the keys of the value.
 * Without `fields`, it reports a field only if the issues show it clearly. Otherwise the rule is
 * `NO_MATCH`.
 */
export function matchUnion<Raw>(
  branches: readonly (readonly BranchIssue<Raw>[])[],
  fields?: readonly BranchFields[],
): UnionMatch<Raw> {
  let left = branches
    .map((all, index): Branch<Raw> => {
      const issues = all.filter(
        (issue, rank) =>
          rank < MAX_COMPARED || (rejectsTag(issue) && typeof issue.keys[0] === 'string'),
      );
      const places = new Map(
        issues.map((issue) => [toPlace(issue.keys), issue] as const).reverse(),
      );
      return { all, issues, places, fields: fields?.[index] };
    })
    .filter(({ issues }) => issues.length > 0);
  left = keepBest(left, rankKind);
  const someMissesNarrowly = () => !fields && left.some(({ places }) => places.size === 1);
  const mayBeBrokenTag = someMissesNarrowly();
  // An outer tag outranks a nested one.
  for (const depth of [1, Infinity]) {
    left = keepFewest(
      left,
      (issue, branch) =>
        issue.keys.length <= depth &&
        !isMissing(issue) &&
        (fields ? isTagBySchema : isTagByIssues)(issue, branch, left),
    );
  }

  // Every branch refuses a choice, and they do not offer the same.
  for (const issue of left[0]?.issues.filter(getOptions) ?? []) {
    const lists = listOptions(left, issue);
    const all = [...new Set(lists.flat())];
    if (lists.every(Boolean) && lists.some((list) => list?.length !== all.length)) {
      return { rule: optionsRule(all), keys: issue.keys };
    }
  }

  const hasNearMiss = someMissesNarrowly();
  left = keepBest(left, (branch) => -(branch.fields?.keyCount ?? 0));
  // Keys come before an enum whose values two branches share, and before a tag that is left out:
  // that may be another branch's default, or just forgotten.
  left = keepFewest(left, (issue, branch) =>
    fields ? isTagBySchema(issue, branch, left, true) : issue.rule.code === 'object.unknownKey',
  );
  const sure = left.filter(({ issues }) => fields || !issues.some(mayMeanOtherBranch));
  if (sure.length > 0) left = keepBest(sure, ({ places }) => places.size);

  const [first, ...others] = left;
  const shared = first?.issues.filter((issue) => others.every((other) => hasSame(other, issue)));
  const isDoubtful =
    shared && ((hasNearMiss && looksForeign(shared)) || (mayBeBrokenTag && isFarOff(shared)));
  if (!first || !shared?.length || isDoubtful) {
    const missing = left.map(
      ({ all: [issue, more] }) => issue && !more && isMissing(issue) && issue.keys,
    );
    const lacksOneField = others.length > 0 && missing.every((keys) => keys && keys.length === 1);
    return {
      rule: lacksOneField ? fieldsRule(missing.flat() as string[], 'none') : NO_MATCH,
      keys: [],
    };
  }
  const chosen = shared.length === first.issues.length ? first.all : shared;
  return { issues: [...new Set(chosen.map(({ raw }) => raw))] };
}

/** Returns whether an issue is about a field that allows only one literal, such as a wrong tag. */
export function rejectsTag(issue: BranchIssue<unknown>): boolean {
  return issue.keys.length === 1 && getOptions(issue)?.length === 1;
}

type Test = (issue: BranchIssue<unknown>, branch: Branch) => unknown;

const toPlace = (keys: KeyPath): string => JSON.stringify(keys);

const isMissing = ({ rule }: BranchIssue<unknown>): boolean => rule.code === 'required';

/** A branch for `null` only makes the value optional. It is never what a person aimed at. */
function rankKind({ issues }: Branch): number {
  const code = issues.find(({ rejectsKind }) => rejectsKind)?.rule.code;
  return code === 'value.forbidden' ? 2 : code ? 1 : 0;
}

const getOptions = (issue: BranchIssue<unknown> | undefined): unknown[] | undefined =>
  issue?.rule.code === 'value.notAllowed' ? (issue.rule.params?.options as unknown[]) : undefined;

/** A branch that was not meant misses its own fields, and may have an enum or a nested tag. */
function mayMeanOtherBranch(issue: BranchIssue<unknown>): boolean {
  const options = getOptions(issue);
  if (issue.keys.length !== 1) return issue.keys.length > 1 && options?.length === 1;
  return isMissing(issue) || !!options || issue.rule.code === NO_MATCH.code;
}

/** Fields are missing, and others are refused too. Such a branch may have won by having no tag. */
const isFarOff = (issues: BranchIssue<unknown>[]): boolean =>
  issues.some(isMissing) &&
  issues.some((issue) => getOptions(issue) || issue.rule.code === 'object.unknownKey');

/** Several faults, such as a value for another branch has: fields are missing, or all refused alike. */
function looksForeign([first, ...rest]: BranchIssue<unknown>[]): boolean {
  const isAlike = ({ rule, keys }: BranchIssue<unknown>): boolean =>
    rule.code === first?.rule.code &&
    rule.code.endsWith('.type') &&
    typeof keys.at(-1) === 'string';
  const others = rest.filter(({ keys }) => `${keys}` !== `${first?.keys}`);
  return (
    others.length > 0 &&
    (others.every(isAlike) || [first, ...others].some((issue) => issue && isMissing(issue)))
  );
}

function keepBest<Item>(items: Item[], measure: (item: Item) => number): Item[] {
  if (items.length < 2) return items;
  const distances = items.map(measure);
  // Through a Set, as there may be more items than a call takes arguments.
  const least = Math.min(...new Set(distances));
  return items.filter((_, index) => distances[index] === least);
}

function keepFewest<Item extends Branch>(branches: Item[], test: Test): Item[] {
  return keepBest(
    branches,
    (branch) => branch.issues.filter((issue) => test(issue, branch)).length,
  );
}

/** A tag is a choice that one branch refuses, and that another accepts with other values. */
function isTagBySchema(
  { keys }: BranchIssue<unknown>,
  own: Branch,
  all: Branch[],
  mayOverlap?: boolean,
): boolean {
  const choices = new Set(keys.length > 0 ? own.fields?.listChoices(keys) : []);
  // A branch that failed on the way there has not accepted it.
  const way = keys.map((_, index) => toPlace(keys.slice(0, index + 1)));
  return (
    choices.size > 0 &&
    all.some(({ places, fields }) => {
      const others = way.some((place) => places.has(place)) ? [] : fields?.listChoices(keys);
      return (
        others?.length && (mayOverlap || !others.some((each) => each !== null && choices.has(each)))
      );
    })
  );
}

/** A tag is a literal, or an enum for which another branch has other options. */
function isTagByIssues(issue: BranchIssue<unknown>, _: Branch, all: Branch[]): boolean {
  const options = getOptions(issue);
  if (!options || issue.keys.length !== 1) return false;
  return (
    options.length === 1 || listOptions(all, issue).some((list) => list && list[0] !== options[0])
  );
}

/** What each branch offers in the place of an issue, if it refuses a choice there. */
function listOptions(branches: Branch[], { keys }: BranchIssue<unknown>) {
  const place = toPlace(keys);
  return branches.map(({ places }) => getOptions(places.get(place)));
}

function hasSame({ places }: Branch, issue: BranchIssue<unknown>): boolean {
  const { code, params } = places.get(toPlace(issue.keys))?.rule ?? {};
  return (
    code === issue.rule.code &&
    Object.entries(issue.rule.params ?? {}).every(
      ([name, value]) => /options|format|letters|symbol/.test(name) || params?.[name] === value,
    )
  );
}
