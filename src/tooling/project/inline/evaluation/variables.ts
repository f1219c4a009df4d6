import type { Node } from '@babel/types';
import { findScope, getName } from '../../scan/scopes.js';
import {
  at,
  findReceiver,
  getCalleeName,
  isCall,
  isFunction,
  quote,
  type SourceSite,
  unwrap,
} from '../sources/source.js';
import { listNames, type Write, type Writes } from '../sources/writes.js';
import { findByUsualName, VALIDATORS } from '../validators/index.js';
import { THIS_MODULE } from './modules.js';
import { buildArray, evaluateKey, readProperty } from './objects.js';
import {
  type Frame,
  GrowingList,
  Library,
  Namespace,
  Schema,
  toUnknown,
  Unknown,
  type Value,
} from './values.js';

/** The `from` of what no file declares, such as `Math`. */
export const GLOBAL = 'globalThis';

const STATE = /^(\$state|reactive)$/;

/** Every value that a variable is ever given. `root` is the frame that knows no arguments. */
export function readVariable(
  site: SourceSite,
  name: string,
  writes: Writes,
  frame: Frame,
  root: Frame,
): Value[] {
  if (name === 'undefined') return [null];
  const values = readDeclared(site, name, writes, frame, root);
  const validator = findByUsualName(name);
  const isOpaque = values.every((value) => value instanceof Unknown);
  return validator && isOpaque ? [new Library(validator)] : values;
}

function readDeclared(
  site: SourceSite,
  name: string,
  writes: Writes,
  frame: Frame,
  root: Frame,
): Value[] {
  const scope = findScope(name, site.scope);
  const binding = scope?.bindings.get(name);
  if (!scope || !binding) {
    return name === 'exports'
      ? frame.importModule(site, THIS_MODULE)
      : [new Unknown(site, { from: GLOBAL })];
  }
  if (binding.kind === 'import') {
    const module = frame.importModule(site, binding.from);
    const [key] = binding.names;
    // The default export of CommonJS or of a package is the module itself.
    const isWhole = !key || (key === 'default' && !(module[0] instanceof Namespace));
    return isWhole ? module : readProperty(site, module, key);
  }
  const own = writes.get(scope)?.get(name);
  // The first value of a counter, or of a text that grows, is not what it ends as.
  if (!own || own.some((write) => 'value' in write && !write.value)) return [new Unknown(site)];
  const home = scope.parent ? frame : root;
  const [first] = own;
  const literal = own.length === 1 && first && 'value' in first ? first.value : undefined;
  // Set only once, and yet no constant: its parts are changed.
  if (binding.kind === 'unknown' && first?.pattern.node.type === 'Identifier' && literal) {
    const { type } = unwrap(literal.node);
    if (type === 'ArrayExpression') return [readGrowingList(site, name, literal, home)];
    if (type === 'ObjectExpression') return [new Unknown(site)];
    if (isCall(literal) && STATE.test(getCalleeName(literal)))
      return [...home.evaluate(literal), new Unknown(site)];
  }
  const values = own.flatMap((write) =>
    destructure(write.pattern, readWritten(site, write, home), name, home),
  );
  const methods = own.flatMap((write) => ('methods' in write ? write.methods : []));
  return methods.length > 0 ? values.map((value) => applyMethods(site, value, methods)) : values;
}

/** A schema stays one whichever of its methods have run. Anything else is then unknown. */
function applyMethods(site: SourceSite, value: Value, methods: readonly string[]): Value {
  if (value === null) return null;
  if (!(value instanceof Schema)) return toUnknown(site, [value]);
  const { validator, kind } = value;
  return new Schema(
    validator,
    methods.some((name) => validator.methodKinds.has(name)) ? 'other' : kind,
  );
}

function readGrowingList(
  site: SourceSite,
  name: string,
  literal: SourceSite,
  frame: Frame,
): GrowingList {
  const scope = findScope(name, site.scope);
  const pushed = site.source.calls.flatMap((call) => {
    const list = getCalleeName(call) === 'push' ? findReceiver(call) : undefined;
    const isOurs = list && getName(list.node) === name && findScope(name, call.scope) === scope;
    return isOurs ? buildArray(call, call.node.arguments, frame) : [];
  });
  const initial = frame.evaluate(literal).filter((value) => Array.isArray(value));
  return new GrowingList(site, [...initial.flat(), ...pushed]);
}

function readWritten(site: SourceSite, write: Write, frame: Frame): Value[] {
  if ('methods' in write) return [];
  if ('value' in write) return write.value ? frame.evaluate(write.value) : [new Unknown(site)];
  const { owner, index, pattern } = write;
  const bound = frame.findArguments(owner);
  const args = bound?.(frame);
  if (!args)
    return [recognizeSchema(owner, pattern) ?? new Unknown(site, { owner, isPending: !bound })];
  if (pattern.node.type === 'RestElement') return [args.slice(index)];
  return (args[index]?.() ?? [null]).map(
    (value) => (value instanceof Unknown && recognizeSchema(owner, pattern)) || value,
  );
}

/** A parameter is a schema if its type says so, or the call that its function is handed to. */
function recognizeSchema(owner: SourceSite, param: SourceSite): Schema | undefined {
  const user =
    owner.parent?.node.type === 'ObjectProperty' ? owner.parent.parent?.parent : owner.parent;
  // Before it may come values, as in `when('a', ([a], schema) => schema)`.
  const isLast = isFunction(owner) && owner.node.params.at(-1) === param.node;
  const callee = isLast && isCall(user) ? getCalleeName(user) : '';
  const type =
    param.node.type === 'Identifier' ? quote(param, param.node).replace(/^[\w$]+/, '') : '';
  const validator = VALIDATORS.find(
    ({ schemaCallbacks, schemaTypes }) =>
      schemaCallbacks?.test(callee) || schemaTypes?.test(type.replace(/[<{(].*/s, '')),
  );
  return validator && new Schema(validator);
}

/** The part of some values that a pattern gives to a name. */
function destructure(site: SourceSite, values: Value[], name: string, frame: Frame): Value[] {
  const { node } = site;
  const setsName = (part: Node | null): boolean => listNames(part).includes(name);
  const descend = (part: Node, inner: Value[]): Value[] =>
    destructure(at(site, part), inner, name, frame);
  switch (node.type) {
    case 'AssignmentPattern': {
      const mayBeMissing = values.some((value) => value === null || value instanceof Unknown);
      const defaults = mayBeMissing ? frame.evaluate(at(site, node.right)) : [];
      return descend(node.left, [...values.filter((value) => value !== null), ...defaults]);
    }
    case 'ObjectPattern': {
      const property = node.properties.find((each) => 'value' in each && setsName(each.value));
      if (property?.type !== 'ObjectProperty') return values;
      const keys = evaluateKey(site, property.key, property.computed, frame);
      return descend(
        property.value,
        keys.flatMap((key) => readProperty(site, values, key)),
      );
    }
    case 'ArrayPattern': {
      const index = node.elements.findIndex(setsName);
      const element = node.elements[index];
      if (!element || element.type === 'RestElement') return [toUnknown(site, values)];
      return descend(element, readProperty(site, values, index));
    }
    default:
      return values;
  }
}
