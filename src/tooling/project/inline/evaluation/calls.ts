import { lookUp } from '../../scan/scopes.js';
import {
  at,
  type CallSite,
  findReceiver,
  getCalleeName,
  quote,
  unwrap,
} from '../sources/source.js';
import { VALIDATORS } from '../validators/index.js';
import { byName } from '../validators/tables.js';
import type { Kind } from '../validators/validator.js';
import { callGlobal, callNative } from './built-ins.js';
import { listReturned } from './control-flow.js';
import { buildArray, readProperty } from './objects.js';
import {
  Closure,
  type Frame,
  type Lazy,
  Library,
  Schema,
  toUnknown,
  Unknown,
  type Value,
} from './values.js';

/** The calls of React, Svelte and Vue that give back their argument, or what it returns. */
const HOOKS = byName({ argument: 'useCallback $derived $state reactive', result: 'useMemo' });

export const listArguments = (call: CallSite, frame: Frame): Lazy[] =>
  buildArray(call, call.node.arguments, frame);

export function callClosure({ site, frame }: Closure, args: Lazy[]): Value[] {
  return listReturned(
    site,
    frame.bind(site, () => args),
  );
}

export function evaluateCall(call: CallSite, frame: Frame): Value[] {
  const args = listArguments(call, frame);
  const callee = unwrap(call.node.callee);
  const name = getCalleeName(call);
  const receiver = findReceiver(call);
  if (callee.type === 'Import' || (name === 'require' && !receiver)) {
    const [specifier] = args[0]?.() ?? [];
    return typeof specifier === 'string' ? frame.importModule(call, specifier) : [toUnknown(call)];
  }
  if (HOOKS.has(name) && args[0]) {
    return HOOKS.get(name) === 'argument'
      ? args[0]()
      : args[0]().flatMap((each) => callValue(call, each, []));
  }
  const root = receiver?.node ?? callee;
  if (root.type === 'Identifier' && !lookUp(root.name, call.scope)) {
    const result = callGlobal(call, quote(call, callee), args);
    if (result) return result;
  }
  if (!receiver || ('computed' in callee && callee.computed)) {
    return frame.evaluate(at(call, callee)).flatMap((each) => callValue(call, each, args));
  }
  return frame.evaluate(receiver).flatMap((owner) => callMethod(call, owner, name, args));
}

function callMethod(call: CallSite, owner: Value, name: string, args: Lazy[]): Value[] {
  if (owner instanceof Schema) return [extendSchema(call, owner, name, args)];
  if (Array.isArray(owner) && name === 'map' && args[0]) {
    const callbacks = args[0]();
    return [
      owner.map(
        (item, index) => () =>
          callbacks.flatMap((each) => callValue(call, each, [item, () => [index]])),
      ),
    ];
  }
  const validator =
    owner instanceof Unknown && VALIDATORS.find(({ ownMethods }) => ownMethods.includes(name));
  if (validator && args[0]?.().some((each) => each instanceof Closure))
    return [new Schema(validator)];
  return (
    callNative(call, owner, name, args) ??
    readProperty(call, [owner], name).flatMap((method) => callValue(call, method, args))
  );
}

function callValue(call: CallSite, callee: Value, args: Lazy[]): Value[] {
  if (callee instanceof Closure) return callClosure(callee, args);
  if (callee instanceof Library) return [buildSchema(call, callee, args)];
  if (callee instanceof Schema) return [new Schema(callee.validator)];
  return [toUnknown(call, [callee])];
}

function buildSchema(call: CallSite, { validator, name }: Library, args: Lazy[]): Value {
  if (validator.parsers.test(name)) return toUnknown(call);
  if (validator.derivers?.includes(name)) return new Library(validator);
  if (validator.pipes.includes(name)) return new Schema(validator, findPipeKind(args));
  const shape = /object$/i.test(name) ? args[0] : undefined;
  return new Schema(validator, validator.functionKinds.get(name), shape);
}

function extendSchema(call: CallSite, schema: Schema, name: string, args: Lazy[]): Value {
  const { validator, kind, shape } = schema;
  if (validator.parsers.test(name)) return toUnknown(call);
  if (validator.methods.has(name)) return schema;
  // With an argument, as in `extend`, a method may replace fields.
  const keptShape = args.length === 0 ? shape : undefined;
  return new Schema(validator, validator.methodKinds.get(name) ?? kind, keptShape, schema);
}

/** What comes out of the steps of a pipe: the kind of the last one that has any. */
export function findPipeKind(steps: Lazy[]): Kind | undefined {
  for (const step of steps.toReversed()) {
    const kinds = new Set(step().map((each) => (each instanceof Schema ? each.kind : 'other')));
    const [kind] = kinds;
    if (kinds.size > 1) return 'other';
    if (kind) return kind;
  }
  return undefined;
}
