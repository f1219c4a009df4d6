import { isRecord, toFields, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import type { Fields } from './failure.js';

/** What each `$ref` of a schema stands for, by its text. It serves as TypeBox's context too. */
export type References = Readonly<Record<string, Fields>>;

/** Finds a name in `context`, a pointer into `root` or an `$id`. It leaves out what is in doubt. */
export function readReferences(root: unknown, context: Fields): References {
  const nodes = [...listNodes([root, ...Object.values(context)])];
  const named = nodes.filter(({ $id }) => typeof $id === 'string');
  // A pointer starts at the document that it stands in.
  const isOneDocument = Object.keys(context).length === 0 && named.every((node) => node === root);

  function findTarget(reference: string): unknown {
    if (Object.hasOwn(context, reference)) return context[reference];
    if (/^#(\/[^%]*)?$/.test(reference))
      return isOneDocument && valueAt(root, pointerKeys(reference));
    const [first, ...others] = named.filter(({ $id }) => $id === reference);
    return others.every((other) => toJson(other) === toJson(first)) && first;
  }

  const references: Record<string, Fields> = Object.create(null);
  for (const reference of new Set(nodes.map(({ $ref }) => $ref))) {
    const target = typeof reference === 'string' && findTarget(reference);
    if (isRecord(target)) references[reference as string] = target;
  }
  return references;
}

export function follow(schema: unknown, references: References | undefined): Fields | undefined {
  const { $ref } = toFields(schema);
  return typeof $ref === 'string' ? references?.[$ref] : undefined;
}

/** Whether a part of a schema can be compiled with only these references. */
export function standsAlone(part: object, references: References): boolean {
  for (const node of listNodes([part], references)) {
    if ('$dynamicRef' in node || '$recursiveRef' in node) return false;
    if ('$ref' in node && !follow(node, references)) return false;
  }
  return true;
}

function listNodes(roots: unknown[], references?: References): Set<Fields> {
  const nodes = new Set(roots.map(toFields));
  for (const node of nodes) {
    for (const child of [...Object.values(node), follow(node, references)]) {
      if (typeof child === 'object' && child) nodes.add(child as Fields);
    }
  }
  return nodes;
}

const toJson = (schema: unknown): string =>
  JSON.stringify(schema, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
