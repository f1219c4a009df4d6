import { isRecord, type KeyPath, toPath, valueAt } from '../adapter/index.js';
import { findChild, type Schema } from './schema.js';

// `["a.b"]`, `[0]` or a plain key. Yup escapes nothing, so any other bracket is part of a key.
const SEGMENT = /\["(.{0,1024}?)"\](?=$|[.[])|\[(\d+)\]|[^.](?:(?!\["|\[\d+\])[^.])*/gs;

/** A request chooses its keys, so the search for one is bounded. */
const MAX_SEGMENTS_IN_KEY = 8;

/** Where a path leads, in our terms, in the input and in the schema. */
interface Place {
  keys: KeyPath;
  /** `undefined` at the root. */
  path: string | undefined;
  value: unknown;
  schema: Schema | undefined;
}

/** Gives a function that reads Yup's paths. A start that several share in a row is read once. */
export function createPathReader(
  input: unknown,
  schema: Schema | undefined,
): (path: unknown) => Place {
  const root: Place = { keys: [], path: undefined, value: input, schema };
  let [lastStart, parent] = ['', root];
  return (path) => {
    if (typeof path !== 'string') return root;
    const dot = path.lastIndexOf('.');
    // A dot before a quote may be inside a key.
    if (dot < 0 || path.includes('"', dot)) return follow(path, root);
    const start = path.slice(0, dot);
    if (start !== lastStart) [lastStart, parent] = [start, follow(start, root)];
    return follow(path.slice(dot + 1), parent);
  };
}

/**
 * Follows a path such as `guests[0].email`. A field named `c[0]` is written like an item of
 * the list `c`, so the schema or the input must tell them apart.
 */
function follow(path: string, from: Place): Place {
  const segments = [...path.matchAll(SEGMENT)];
  const keys: (string | number)[] = [];
  let [parent, schema] = [from.value, from.schema];
  for (let start = 0; start < segments.length; ) {
    const [plain, quoted, index] = segments[start] as RegExpExecArray;
    const names = quoted === undefined ? listNames(segments, start) : [];
    const place = names.length > 1 ? chooseName(names, parent, schema) : -1;
    const key = names[place] ?? (index ? Number(index) : (quoted ?? plain));
    keys.push(key);
    [parent, schema] = [valueAt(parent, [key]), findChild(schema, key)];
    start += Math.max(place, 0) + 1;
  }
  if (keys.length === 0) return from;
  return { keys: from.keys.concat(keys), path: toPath(keys, from.path), value: parent, schema };
}

/** The names that the text up to the next dot may start with: `c`, `c[0]` and `c[0][1]`. */
function listNames(segments: RegExpExecArray[], start: number): string[] {
  const names: string[] = [];
  const from = segments[start]?.index ?? 0;
  for (const { 0: text, index } of segments.slice(start, start + MAX_SEGMENTS_IN_KEY)) {
    const name = names.at(-1) ?? '';
    if (index !== from + name.length || text.includes('.')) break;
    names.push(name + text);
  }
  return names;
}

function chooseName(names: string[], parent: unknown, schema: Schema | undefined): number {
  const declared = names.findIndex((name) => schema?.fields?.[name]);
  if (declared >= 0 || !isRecord(parent)) return declared;
  const list = names.findIndex((name) => Array.isArray(valueAt(parent, [name])));
  if (list >= 0) return list;
  return names.findLastIndex((name) => Object.hasOwn(parent, name));
}
