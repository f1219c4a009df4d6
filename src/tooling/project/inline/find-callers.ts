import { append, memoize } from '../maps.js';
import { findAddedMethod } from './evaluation/added-methods.js';
import { listArguments } from './evaluation/calls.js';
import {
  type Arguments,
  Closure,
  type Frame,
  GrowingList,
  Schema,
  toUnknown,
  type Value,
} from './evaluation/values.js';
import { createUserFinder } from './sources/find-users.js';
import {
  at,
  type CallSite,
  findAncestor,
  findReceiver,
  getCalleeName,
  getGivenName,
  isCall,
  isFunction,
  type Source,
  type SourceSite,
} from './sources/source.js';
import type { SourceSet } from './sources/source-set.js';

/** One way in which a function or a loop gets its arguments. */
export interface Caller {
  args: Arguments;
  /** The call, unless the arguments are the items of a list. */
  call?: CallSite;
}

const VISITS_ITEMS = /^(forEach|map|flatMap)$/;

export function createCallerFinder(
  sources: SourceSet,
  root: Frame,
  onUnparsed: (file: string) => void,
): (owner: SourceSite, frame: Frame) => Caller[] {
  const findUsers = createUserFinder(sources, onUnparsed);
  const indexCalls = memoize(({ calls }: Source) => {
    const byName = new Map<string, CallSite[]>();
    for (const call of calls) append(byName, getCalleeName(call), call);
    return byName;
  });

  const findCalls = memoize((owner: SourceSite): CallSite[] => {
    const method = findAddedMethod(owner)?.name;
    const own = method ? new Set([method]) : listNames(owner);
    const isLocal =
      !method && owner.parent?.node.type === 'VariableDeclarator' && owner.scope.parent;
    const { files, names } = isLocal
      ? { files: [owner.source], names: own }
      : findUsers(owner.source, own);
    const isOwner = (value: Value): boolean =>
      method ? value instanceof Schema : value instanceof Closure && value.site === owner;
    return [...files]
      .flatMap((source) => [...names].flatMap((name) => indexCalls(source).get(name) ?? []))
      .filter((call) => root.evaluate(at(call, call.node.callee)).some(isOwner));
  });

  return (owner, frame) => {
    const list = findVisitedList(owner);
    if (!list) {
      return findCalls(owner).map((call) => ({
        call,
        args: (asker) => listArguments(call, asker),
      }));
    }
    return frame.evaluate(list).flatMap((value): Caller[] => {
      const known = value instanceof GrowingList ? value.items : value;
      const items = Array.isArray(known) ? known : [() => [toUnknown(list, [value])]];
      return items.map((item, index) => ({
        args: () => [item, () => [Array.isArray(value) ? index : toUnknown(list)]],
      }));
    });
  };
}

/** The list whose items a loop or a callback is given. */
function findVisitedList(owner: SourceSite): SourceSite | undefined {
  const { node, parent } = owner;
  if (node.type === 'ForOfStatement') return at(owner, node.right);
  return isCall(parent) && VISITS_ITEMS.test(getCalleeName(parent))
    ? findReceiver(parent)
    : undefined;
}

/** The names by which a function may be called. */
function listNames(owner: SourceSite): Set<string> {
  const holder = findAncestor(
    owner,
    (each) =>
      !each.node.type.startsWith('TS') && !(isCall(each) && getCalleeName(each) === 'useCallback'),
  );
  const isHeld = holder && !isFunction(holder);
  const names = new Set(
    [getGivenName(owner), isHeld ? getGivenName(holder) : undefined].filter(
      (name) => name !== undefined,
    ),
  );
  const exported = /(?:export default|module\.exports =) ([\w$]+)/.exec(owner.source.text)?.[1];
  return exported && names.has(exported) ? names.add('default') : names;
}
