import type { ArrayExpression, Node } from '@babel/types';
import { isScalar } from '../../scan/evaluate.js';
import { getName } from '../../scan/scopes.js';
import { at, isFunction, type SourceSite } from '../sources/source.js';
import { findByUsualName } from '../validators/index.js';
import { listReturned } from './control-flow.js';
import {
  type Frame,
  GrowingList,
  isPrimitive,
  type Lazy,
  Library,
  Namespace,
  Schema,
  toUnknown,
  Unknown,
  type Value,
} from './values.js';

/** Stands in an object for the properties that could not be read. */
export const OTHERS = '...';

export function evaluateKey(
  site: SourceSite,
  key: Node,
  isComputed: boolean,
  frame: Frame,
): Value[] {
  if (isComputed) return frame.evaluate(at(site, key));
  return [key.type === 'PrivateName' ? `#${key.id.name}` : (getName(key) ?? null)];
}

/** Reads an object literal, an enum, or a class with its static and other members as one. */
export function buildObject(
  site: SourceSite,
  members: readonly Node[],
  frame: Frame,
): Map<string, Lazy> {
  const object = new Map<string, Lazy>();
  for (const member of members) {
    if (member.type === 'SpreadElement') spread(object, at(site, member.argument), frame);
    else if (member.type === 'TSEnumMember') {
      object.set(getName(member.id) as string, () =>
        frame.evaluate(at(site, member.initializer ?? member)),
      );
    } else if ('key' in member && member.type !== 'TSDeclareMethod') {
      const keys = evaluateKey(site, member.key, 'computed' in member && !!member.computed, frame);
      const read = (): Value[] => readMember(at(site, member), frame);
      // A key that cannot be read still has a value, which a look-up by an unknown key may find.
      const [key] = keys;
      if (keys.length === 1 && isScalar(key)) object.set(String(key), read);
      else addAlternative(object, OTHERS, read);
    }
  }
  return object;
}

function readMember(site: SourceSite, frame: Frame): Value[] {
  const { node } = site;
  if (isFunction(site) && 'kind' in node && node.kind === 'get') return listReturned(site, frame);
  return frame.evaluate('value' in node && node.value ? at(site, node.value as Node) : site);
}

function spread(object: Map<string, Lazy>, site: SourceSite, frame: Frame): void {
  const values = frame.evaluate(site);
  for (const value of values) {
    if (value instanceof Map) {
      for (const [name, read] of value) {
        if (values.length === 1 && name !== OTHERS) object.set(name, read);
        else addAlternative(object, name, read);
      }
    } else if (!isPrimitive(value)) addAlternative(object, OTHERS, () => [value]);
  }
}

function addAlternative(object: Map<string, Lazy>, name: string, read: Lazy): void {
  const earlier = object.get(name);
  object.set(name, earlier ? () => [...earlier(), ...read()] : read);
}

export function buildArray(
  site: SourceSite,
  elements: ArrayExpression['elements'] | Node[],
  frame: Frame,
): Lazy[] {
  return elements.flatMap((element): Lazy[] => {
    if (!element) return [() => [null]];
    if (element.type !== 'SpreadElement') return [() => frame.evaluate(at(site, element))];
    const values = frame.evaluate(at(site, element.argument));
    const [list] = values;
    if (values.length === 1 && Array.isArray(list)) return list;
    return [() => [toUnknown(at(site, element), values)]];
  });
}

/** A plain `Error`, of which only the message is known. */
export function buildError(site: SourceSite, args: Node[], frame: Frame): Map<string, Lazy> {
  const [message = () => []] = buildArray(site, args, frame);
  return new Map<string, Lazy>().set('message', message).set(OTHERS, () => []);
}

export function readProperty(site: SourceSite, owners: Value[], key: Value): Value[] {
  return owners.flatMap((owner) =>
    isScalar(key) ? readNamed(site, owner, String(key)) : readAny(site, owner, key),
  );
}

function readNamed(site: SourceSite, owner: Value, name: string): Value[] {
  if (owner === null) return [null];
  if (owner instanceof Namespace) return owner.readExport(name);
  if (owner instanceof Map) {
    const own = owner.get(name)?.();
    const others = own ? undefined : owner.get(OTHERS)?.();
    if (!others) return own ?? [null];
    const modules = others.filter((each) => each instanceof Library || each instanceof Namespace);
    return modules.length > 0 ? readProperty(site, modules, name) : [toUnknown(site, others)];
  }
  if (/^\d+$/.test(name)) {
    if (typeof owner === 'string') return [owner[Number(name)] ?? null];
    if (Array.isArray(owner)) return owner[Number(name)]?.() ?? [null];
    if (owner instanceof GrowingList) return readAll(owner.items);
  }
  if (Array.isArray(owner) || typeof owner === 'string') {
    return [name === 'length' && isWhole(owner) ? owner.length : toUnknown(site)];
  }
  if (owner instanceof Library) {
    if (owner.name === owner.validator.codeEnum) return [name];
    if (owner.validator.schemaHolders?.includes(owner.name)) return [new Schema(owner.validator)];
    if (!owner.name && owner.validator.namespaces.includes(name)) return [owner];
    return [new Library(owner.validator, owner.name ? `${owner.name}.${name}` : name)];
  }
  if (owner instanceof Schema) {
    const shape = name === 'shape' || name === 'entries' ? owner.shape?.() : undefined;
    return shape?.every((each) => each instanceof Map) ? shape : [new Schema(owner.validator)];
  }
  const validator = findByUsualName(name);
  const isImported = owner instanceof Unknown && owner.origin.from !== undefined;
  return [validator && isImported ? new Library(validator) : toUnknown(site, [owner])];
}

/** An item that is unknown may be a spread of any length. */
const isWhole = (list: string | Lazy[]): boolean =>
  typeof list === 'string' || !list.some((read) => read().some((item) => item instanceof Unknown));

function readAny(site: SourceSite, owner: Value, key: Value): Value[] {
  if (key === null) return [null];
  if (owner instanceof Schema) return [new Schema(owner.validator)];
  const awaitsCaller = key instanceof Unknown && key.awaits;
  if (awaitsCaller || !(owner instanceof Map || Array.isArray(owner))) {
    return [toUnknown(site, [owner, key])];
  }
  return readAll([...owner.values()]);
}

const readAll = (parts: Lazy[]): Value[] => [...parts.flatMap((read) => read()), null];
