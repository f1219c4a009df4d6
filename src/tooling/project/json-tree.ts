import { MAX_CATALOG_DEPTH } from '../../catalog/entries.js';
import { isRecord } from '../../internal/is-record.js';
import type { JsonObject } from '../../node/json-document.js';

/** Sets a value, and makes the objects on the way. Any name is safe, `__proto__` too. */
export function setAt(root: JsonObject, location: readonly string[], value: unknown): void {
  let node = root;
  for (const [index, name] of location.entries()) {
    const isLast = index === location.length - 1;
    if (isLast || !Object.hasOwn(node, name)) {
      const property = {
        value: isLast ? value : {},
        enumerable: true,
        writable: true,
        configurable: true,
      };
      Object.defineProperty(node, name, property);
    }
    node = node[name] as JsonObject;
  }
}

/** Deletes values, and the objects that this leaves empty. */
export function deleteAll(node: JsonObject, locations: readonly (readonly string[])[]): void {
  const below = new Map<string, string[][]>();
  for (const [name = '', ...rest] of locations) {
    if (rest.length === 0) delete node[name];
    else if (below.has(name)) below.get(name)?.push(rest);
    else below.set(name, [rest]);
  }
  for (const [name, inner] of below) {
    deleteAll(node[name] as JsonObject, inner);
    if (Object.keys(node[name] as JsonObject).length === 0) delete node[name];
  }
}

/**
 * Where a new code goes in a nested file: as deep as it can, with the rest as one dotted name.
 * `isMessage` tells an object that holds a message from one that only nests.
 */
export function nestedLocation(
  root: JsonObject,
  code: string,
  isMessage: (node: JsonObject) => boolean,
): string[] {
  const segments = code.split('.');
  const ancestors = [root];
  for (const segment of segments.slice(0, Math.min(segments.length - 1, MAX_CATALOG_DEPTH - 4))) {
    const parent = ancestors.at(-1) as JsonObject;
    const child = Object.hasOwn(parent, segment) ? parent[segment] : {};
    if (!isRecord(child) || isMessage(child)) break;
    ancestors.push(child);
  }
  for (let depth = ancestors.length - 1; depth > 0; depth--) {
    const name = segments.slice(depth).join('.');
    const parent = ancestors[depth] as JsonObject;
    // Side by side, "source" and "message" would turn their parent into an entry.
    const mayMakeEntry = segments
      .slice(1, depth + 1)
      .some((each) => each === 'source' || each === 'message');
    if (!Object.hasOwn(parent, name) && !mayMakeEntry) return [...segments.slice(0, depth), name];
  }
  return topLocation(root, code);
}

/** Where a name goes that must stay whole. */
export function topLocation(root: JsonObject, name: string): string[] {
  if (Object.hasOwn(root, name)) flatten(root, name);
  return [name];
}

/** Frees a name at the top that nests others, by turning them into dotted names. */
function flatten(root: JsonObject, name: string): void {
  const children = Object.entries(root[name] as JsonObject);
  delete root[name];
  for (const [child, value] of children) mergeAt(root, `${name}.${child}`, value);
}

function mergeAt(root: JsonObject, name: string, value: unknown): void {
  if (!Object.hasOwn(root, name)) setAt(root, [name], value);
  else if (isRecord(value))
    for (const [child, inner] of Object.entries(value)) mergeAt(root, `${name}.${child}`, inner);
  else {
    flatten(root, name);
    setAt(root, [name], value);
  }
}
