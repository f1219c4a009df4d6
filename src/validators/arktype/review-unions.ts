import { isRecord } from '../../internal/is-record.js';
import { type BranchFields, type KeyPath, matchUnion, toPath, valueAt } from '../adapter/index.js';
import { type Failure, readFailures } from './failures.js';
import { findChild, findPlainNode, type Node, resolve } from './nodes.js';

/** Each union on the way runs its branches again, so an input must not choose how many there are. */
const MAX_DEPTH = 32;

/**
 * ArkType picks a union's branch by any field that tells the branches apart, even the broken one,
 * or else stops at each branch's first error. With the schema, we run every branch and pick again.
 */
export function reviewUnions(failures: Failure[], schema: unknown, input: unknown): Failure[] {
  const root = (schema as { internal?: Node } | undefined)?.internal;
  try {
    return root ? review(failures, root, input, 0) : failures;
  } catch {
    return failures; // ArkType does not promise the shape of its nodes.
  }
}

/** The keys of `failures` lead from `value`, whose type is `type`. */
function review(failures: Failure[], type: Node, value: unknown, depth: number): Failure[] {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return failures;
  const node = resolve(type);
  if (node.kind === 'morph') return review(failures, node.rawIn ?? node.in, value, depth + 1);
  if (node.kind !== 'union') return reviewChildren(failures, node, value, depth);

  const picked = node.meta?.message === undefined && pickBranch(node, value, depth);
  return picked ? merge(picked, failures) : failures;
}

/** Where ArkType has found all that we did, what its callbacks found stands too. */
function merge(picked: Failure[], reported: Failure[]): Failure[] {
  const [ours, theirs] = [new Set(picked.map(toName)), new Set(reported.map(toName))];
  if (![...ours].every((name) => theirs.has(name))) return picked;
  return reported.filter((failure) => failure.isFromCallback || ours.has(toName(failure)));
}

const toName = ({ rule, keys }: Failure): string => `${rule.code} ${toPath(keys)}`;

function reviewChildren(failures: Failure[], node: Node, value: object, depth: number): Failure[] {
  const groups = new Map<string | number | undefined, Failure[]>();
  for (const failure of failures) {
    const group = groups.get(failure.keys[0]) ?? [];
    groups.set(failure.keys[0], group);
    group.push(failure);
  }
  return [...groups].flatMap(([key, group]) => {
    const child = key !== undefined && findChild(node, key);
    if (!child) return group;
    const inner = group.map((failure) => ({ ...failure, keys: failure.keys.slice(1) }));
    const reviewed = review(inner, child, valueAt(value, [key]), depth + 1);
    return reviewed.map((failure) => ({ ...failure, keys: [key, ...failure.keys] }));
  });
}

/** The failures of the branch that was meant. None if only a callback can have refused the value. */
function pickBranch(union: Node, value: object, depth: number): Failure[] | undefined {
  const branches = union.branches.flatMap((branch) => findPlainNode(resolve(branch)) ?? []);
  if (!isRecord(value) || branches.length < union.branches.length) return undefined;
  if (branches.some((branch) => branch.allows(value))) return undefined;

  const issues = branches.map((branch) =>
    readFailures(branch(value)).map((failure) => ({
      ...failure,
      raw: { failure, branch },
      rejectsKind: failure.keys.length === 0,
    })),
  );
  const match = matchUnion(
    issues,
    branches.map((branch) => readFields(branch, value)),
  );
  if (!('issues' in match)) return [match];
  const [first] = match.issues;
  const failures = match.issues.map(({ failure }) => failure);
  return first && review(failures, first.branch, value, depth + 1);
}

function readFields(branch: Node, value: object): BranchFields {
  const props = branch.structure?.props ?? [];
  return {
    keyCount: props.filter(({ key }) => typeof key === 'string' && Object.hasOwn(value, key))
      .length,
    isChoice: (keys) => hasChoice(branch, keys),
  };
}

function hasChoice(branch: Node, keys: KeyPath): boolean {
  let type: Node | undefined = branch;
  for (const key of keys) type = type && findChild(resolve(type), key);
  if (!type) return false;
  // A boolean is the union of two literals, but it tells no branch from another.
  return type.branches.every(({ kind }) => kind === 'unit') && !isBoolean(type);
}

const isBoolean = (type: Node): boolean => type.allows(true) && type.allows(false);
