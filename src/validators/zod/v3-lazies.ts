import { findDefinition, listParts, MAX_PARTS } from './definition.js';
import type { ZodFields } from './zod-issue.js';

let watched: WeakSet<object> | undefined;

/**
 * Zod 3 calls a lazy getter at every use, and keeps nothing. This wraps each getter in place to
 * remember its last schema, so that we can look behind it after a run without calling it again.
 */
export function watchLazies(root: unknown): void {
  watched ??= new WeakSet();
  const parts = [root];
  for (const part of parts) {
    const definition = findDefinition(part);
    if (!definition || watched.has(definition) || parts.length > MAX_PARTS) continue;
    watched.add(definition);
    const { getter } = definition;
    if (typeof getter === 'function')
      Reflect.set(definition, 'getter', record(getter as () => unknown));
    for (const child of listParts(definition)) parts.push(child);
  }
}

function record(getter: () => unknown): () => unknown {
  function recording(): unknown {
    recording.last = getter();
    watchLazies(recording.last);
    return recording.last;
  }
  recording.last = undefined as unknown;
  return recording;
}

/** The schema behind a lazy one. A getter that `watchLazies` has not seen is called. */
export function readLazy({ getter }: ZodFields): unknown {
  if (typeof getter !== 'function') return undefined;
  return 'last' in getter ? getter.last : getter();
}
