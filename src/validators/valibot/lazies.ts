import type { Getter, SchemaNode } from './schema.js';
import { listChildren } from './survey.js';

let watched: WeakSet<object> | undefined;

/**
 * Makes each `lazy` in a schema remember what its getter gave, so that we can look behind it
 * after a run without calling the getter again. Valibot has no hook for this, and a pipe keeps its
 * items in a closure, so a copy of the schema would not do: the getter is wrapped in place.
 */
export function watchLazies(root: object): void {
  watched ??= new WeakSet();
  if (watched.has(root)) return;
  const parts = [root];
  for (const part of parts) {
    if (watched.has(part)) continue;
    watched.add(part);
    const { type, getter } = part as SchemaNode;
    if (type === 'lazy' && getter && !getter.recall) Reflect.set(part, 'getter', record(getter));
    for (const child of listChildren(part)) parts.push(child);
  }
}

function record(getter: Getter): Getter {
  const byObject = new WeakMap<object, SchemaNode>();
  // Any other value would be kept alive, so it counts only by its type.
  const byType = new Map<string, SchemaNode>();
  const isObject = (value: unknown): value is object => Object(value) === value;

  function recording(this: unknown, value: unknown): ReturnType<Getter> {
    function keep(schema: SchemaNode): SchemaNode {
      watchLazies(schema);
      if (isObject(value)) byObject.set(value, schema);
      byType.set(typeof value, schema);
      return schema;
    }
    const given = getter.call(this, value);
    return 'then' in given ? given.then(keep) : keep(given);
  }
  // After a transform, an issue holds a copy of the object that the getter saw.
  recording.recall = (value: unknown) => byObject.get(value as object) ?? byType.get(typeof value);
  return recording;
}
