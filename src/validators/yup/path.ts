import { isRecord } from '../../internal/is-record.js';
import { type KeyPath, valueAt } from '../adapter/index.js';
import { findChild, type Schema } from './schema.js';

// `["a.b"]`, `[0]` or a plain key. Yup escapes nothing, so any other bracket is part of a key.
const SEGMENT = /\["(.{0,1024}?)"\](?=$|[.[])|\[(\d+)\]|[^.](?:(?!\["|\[\d+\])[^.])*/gs;

/** A request chooses its keys, so the search for one is bounded. */
const MAX_SEGMENTS_IN_KEY = 8;

/**
 * The keys of a path such as `guests[0].email`. A field named `c[0]` is written like an item of
 * the list `c`, so the schema or the input must tell them apart.
 */
export function parsePath(path: unknown, input: unknown, root: Schema | undefined): KeyPath {
  if (typeof path !== 'string') return [];
  const segments = [...path.matchAll(SEGMENT)];
  const keys: (string | number)[] = [];
  let [parent, schema] = [input, root];
  for (let start = 0; start < segments.length; ) {
    const [plain, quoted, index] = segments[start] as RegExpExecArray;
    const names = quoted === undefined ? listNames(segments, start) : [];
    const place = names.length > 1 ? chooseName(names, parent, schema) : -1;
    const key = names[place] ?? (index ? Number(index) : (quoted ?? plain));
    keys.push(key);
    [parent, schema] = [valueAt(parent, [key]), findChild(schema, key)];
    start += Math.max(place, 0) + 1;
  }
  return keys;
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
