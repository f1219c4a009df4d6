import { isScalar } from '../scan/evaluate.js';
import { evaluateKey } from './evaluation/objects.js';
import { type Frame, Schema, type Value } from './evaluation/values.js';
import type { Slot } from './slot.js';
import {
  at,
  type CallSite,
  findAncestor,
  findReceiver,
  getCalleeName,
  getGivenName,
  isCall,
  type SourceSite,
} from './sources/source.js';
import type { Nesting, Validator } from './validators/validator.js';

const ANY = '*';
const HOLDER =
  /^(VariableDeclarator|FunctionDeclaration|AssignmentExpression|Class(Method|Property))$/;

/** Tells where in the data a message applies, from the code around its rule and that of its callers. */
export function findField({ path, validator, visit }: Slot): { field: string; scope: string } {
  const { frame, callers } = visit;
  const keys = toKeys(path?.() ?? []);
  let scope = '';
  for (const call of [visit.call, ...callers]) {
    const property = findDecoratedProperty(call);
    if (property) {
      const owner = findAncestor(call, ({ node }) =>
        /^Class(Declaration|Expression)$/.test(node.type),
      );
      return { field: property, scope: (owner && getGivenName(owner)) ?? '' };
    }
    let site: SourceSite = call;
    for (; site.parent && !HOLDER.test(site.node.type); site = site.parent) {
      keys.unshift(...findKeys(site, site.parent, validator, frame, keys.length === 0));
    }
    scope = getGivenName(site) ?? '';
  }
  return { field: keys.join('.'), scope };
}

/** The name of the property that a call is a decorator of. */
export function findDecoratedProperty({ parent }: CallSite): string | undefined {
  const member = parent?.node.type === 'Decorator' ? parent.parent : undefined;
  return member && 'key' in member.node ? getGivenName(member) : undefined;
}

/** The keys that lead from what `parent` describes to what `site` does. */
function findKeys(
  site: SourceSite,
  parent: SourceSite,
  validator: Validator,
  frame: Frame,
  isInnermost: boolean,
): string[] {
  const { node } = site;
  const findNesting = (call: SourceSite | undefined): Nesting | undefined =>
    isCall(call) ? validator.nesting.get(getCalleeName(call)) : undefined;

  if (node.type === 'ObjectProperty' || node.type === 'ObjectMethod') {
    // An object that no call takes is a set of fields too, to be spread into a schema later.
    const isField = isCall(parent.parent)
      ? findNesting(parent.parent) === 'fields'
      : isInnermost && isShape(parent);
    return isField ? [toKey(evaluateKey(site, node.key, node.computed, frame))] : [];
  }
  if (parent.node.type === 'ArrayExpression' && findNesting(parent.parent) === 'tuple') {
    return [String((parent.node.elements as unknown[]).indexOf(node))];
  }
  if (!isCall(parent)) return [];
  const args: readonly unknown[] = parent.node.arguments;
  switch (findNesting(parent)) {
    case 'items':
      return (isMethod(parent, frame) ? parent.node.callee : args[0]) === node ? [ANY] : [];
    case 'values':
      return args.includes(node) && isValidatorCall(parent, frame) ? [ANY] : [];
    case 'forward': {
      const [action, path] = parent.node.arguments;
      return action === node && path ? toKeys(frame.evaluate(at(parent, path))) : [];
    }
    default:
      return [];
  }
}

const isShape = ({ parent }: SourceSite): boolean => parent?.node.type !== 'ObjectProperty';

const isValidatorCall = (call: CallSite, frame: Frame): boolean =>
  frame.evaluate(call).some((value) => value instanceof Schema);

function isMethod(call: CallSite, frame: Frame): boolean {
  const receiver = findReceiver(call);
  return (
    receiver !== undefined && frame.evaluate(receiver).some((value) => value instanceof Schema)
  );
}

function toKeys([path, ...others]: Value[]): string[] {
  return Array.isArray(path) && others.length === 0 ? path.map((read) => toKey(read())) : [];
}

/** An item of a Valibot path is an object with the key in it. */
function toKey(values: Value[]): string {
  const [key, ...others] = values.flatMap((each) =>
    each instanceof Map ? (each.get('key')?.() ?? []) : [each],
  );
  return isScalar(key) && others.length === 0 ? String(key) : ANY;
}
