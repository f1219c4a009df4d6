import { evaluateKey } from './evaluation/objects.js';
import type { Slot } from './slot.js';
import {
  type CallSite,
  findReceiver,
  getCalleeName,
  isCall,
  type SourceSite,
} from './sources/source.js';

/** Where a rule stands, as far as that is certain. */
export interface RuleLocation {
  /** The calls that build its schema, also those that follow a factory's. */
  chain: CallSite[];
  /** The keys of the object schemas around it, the outermost first. */
  keys: string[];
  /** The outermost of those schemas, or else its own. */
  top: CallSite;
}

export function locateRule(slot: Slot): RuleLocation {
  const chain = listChain(slot.visit.call);
  for (const caller of slot.visit.callers) {
    if (isReturned(chain.at(-1) as CallSite)) chain.push(...listChain(caller));
  }
  const keys: string[] = [];
  let top = chain.at(-1) as CallSite;
  for (let owner = findOwner(top, slot); owner; owner = findOwner(top, slot)) {
    keys.unshift(owner.key);
    top = listChain(owner.call).at(-1) as CallSite;
  }
  return { chain, keys, top };
}

export const isReturned = ({ parent }: SourceSite): boolean =>
  /^(ReturnStatement|ArrowFunctionExpression)$/.test(parent?.node.type ?? '');

/** All calls of `a().b().c()`, from any one of them. */
function listChain(call: CallSite): CallSite[] {
  let last = call;
  while (isCall(last.parent?.parent) && findReceiver(last.parent.parent) === last) {
    last = last.parent.parent;
  }
  const chain: CallSite[] = [];
  for (let link: SourceSite | undefined = last; isCall(link); link = findReceiver(link)) {
    chain.push(link);
  }
  return chain.reverse();
}

/** The object schema that has a schema as one of its fields. */
function findOwner(
  { parent: property }: CallSite,
  { validator, visit }: Slot,
): { call: CallSite; key: string } | undefined {
  if (property?.node.type !== 'ObjectProperty') return undefined;
  const call = property.parent?.parent;
  if (!isCall(call) || validator.nesting.get(getCalleeName(call)) !== 'fields') return undefined;
  const [key, ...others] = evaluateKey(
    property,
    property.node.key,
    property.node.computed,
    visit.frame,
  );
  // A validator prints any other key in a way of its own.
  const isPlain = typeof key === 'string' && others.length === 0 && !/^\d*$|[.[]/.test(key);
  return isPlain ? { call, key } : undefined;
}
