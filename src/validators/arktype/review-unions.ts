import {
  type BranchFields,
  type BranchIssue,
  isRecord,
  type KeyPath,
  matchUnion,
  toPath,
  valueAt,
} from '../adapter/index.js';
import { type Entry, type Failure, listEntries, openAll, type Unread } from './failures.js';
import { findChild, findPlainNode, hasCallback, type Node, resolve } from './nodes.js';

/** Each union on the way runs its branches again, so an input must not choose how many there are. */
const MAX_DEPTH = 32;

/** The keys in the paths of a union's errors, times its depth. Past this, ArkType's choice stands. */
const MAX_WEIGHT = 100_000;

/** How many errors under one of a branch's fields are read to choose the branch. */
const SAMPLE = 16;

/** A value, the keys that lead to it, and how many types have been passed on the way. */
interface Place {
  value: unknown;
  keys: KeyPath;
  depth: number;
}

/**
 * ArkType picks a union's branch by any field that tells the branches apart, even the broken one,
 * or else stops at each branch's first error. With the schema, we run every branch and pick again.
 */
export function reviewUnions(entries: Unread[], schema: unknown, input: unknown): Entry[] {
  const root = (schema as { internal?: Node } | undefined)?.internal;
  return review(entries, root, { value: input, keys: [], depth: 0 });
}

function review(entries: Unread[], type: Node | undefined, place: Place): Entry[] {
  const { value, depth } = place;
  if (!type || typeof value !== 'object' || value === null || depth > MAX_DEPTH) return entries;
  try {
    const node = resolve(type);
    if (node.kind === 'morph')
      return review(entries, node.rawIn ?? node.in, { ...place, depth: depth + 1 });
    if (node.kind !== 'union') return reviewChildren(entries, node, place);
    const weight = entries.reduce((sum, { keys }) => sum + keys.length, 0) * (depth + 1);
    const isOpen = node.meta?.message === undefined && weight <= MAX_WEIGHT;
    const picked = isOpen && pickBranch(node, place);
    return picked ? merge(picked, entries, node) : entries;
  } catch {
    return entries; // ArkType does not promise the shape of its nodes.
  }
}

/** Where ArkType has found all that we did, what its callbacks found stands too. */
function merge(picked: Entry[], entries: Unread[], union: Node): Entry[] {
  if (!hasCallback(union)) return picked;
  const [found, reported] = [openAll(picked), openAll(entries)];
  const [ours, theirs] = [new Set(found.map(toName)), new Set(reported.map(toName))];
  if (![...ours].every((name) => theirs.has(name))) return found;
  return reported.filter((failure) => failure.isFromCallback || ours.has(toName(failure)));
}

const toName = ({ rule, keys }: Failure): string => `${rule.code} ${toPath(keys)}`;

function reviewChildren(entries: Unread[], node: Node, { value, keys, depth }: Place): Entry[] {
  return [...groupByKey(entries, keys.length)].flatMap(([key, group]) => {
    if (key === undefined) return group;
    const open = () =>
      review(group, findChild(node, key), {
        value: valueAt(value, [key]),
        keys: [...keys, key],
        depth: depth + 1,
      });
    return { keys, count: group.reduce((sum, { count }) => sum + count, 0), open };
  });
}

function groupByKey(entries: Unread[], index: number): Map<string | number | undefined, Unread[]> {
  const groups = new Map<string | number | undefined, Unread[]>();
  for (const entry of entries) {
    const group = groups.get(entry.keys[index]);
    if (group) group.push(entry);
    else groups.set(entry.keys[index], [entry]);
  }
  return groups;
}

/** The issues of the branch that was meant. None if only a callback can have refused the value. */
function pickBranch(union: Node, place: Place): Entry[] | undefined {
  const { value, keys, depth } = place;
  const branches = union.branches.flatMap((branch) => findPlainNode(resolve(branch)) ?? []);
  if (!isRecord(value) || branches.length < union.branches.length) return undefined;
  if (branches.some((branch) => branch.allows(value))) return undefined;

  const match = matchUnion(
    branches.map((branch) => runBranch(branch, place)),
    branches.map((branch) => readFields(branch, value)),
  );
  if (!('issues' in match)) return [{ rule: match.rule, keys: [...keys, ...match.keys] }];
  const entries = [...new Set(match.issues.flatMap((issue) => issue.entries))];
  return review(entries, match.issues[0]?.branch, { ...place, depth: depth + 1 });
}

/** The last entry of a sample also stands for those after it. */
function runBranch(
  branch: Node,
  { value, keys }: Place,
): BranchIssue<{ branch: Node; entries: Unread[] }>[] {
  const groups = groupByKey(listEntries(branch(value), keys), keys.length);
  return [...groups.values()].flatMap((group) =>
    group.slice(0, SAMPLE).flatMap((entry, index) => {
      const entries = index === SAMPLE - 1 ? group.slice(index) : [entry];
      return openAll([entry]).map((failure) => ({
        raw: { branch, entries },
        rule: failure.rule,
        keys: failure.keys.slice(keys.length),
        rejectsKind: failure.keys.length === keys.length,
      }));
    }),
  );
}

function readFields(branch: Node, value: object): BranchFields {
  const props = branch.structure?.props ?? [];
  return {
    keyCount: props.filter(({ key }) => typeof key === 'string' && Object.hasOwn(value, key))
      .length,
    listChoices: (keys) => listChoices(branch, keys),
  };
}

function listChoices(branch: Node, keys: KeyPath): unknown[] {
  let type: Node | undefined = branch;
  for (const key of keys) type = type && findChild(resolve(type), key);
  // A boolean is the union of two literals, but it tells no branch from another.
  if (!type?.branches.every(({ kind }) => kind === 'unit') || isBoolean(type)) return [];
  return type.branches.map(({ unit }) => unit);
}

const isBoolean = (type: Node): boolean => type.allows(true) && type.allows(false);
