import type { KeyPath } from '../adapter/index.js';

// `["a.b"]`, `[0]` or a plain key. Yup escapes nothing, so any other bracket is part of a key.
const SEGMENT = /\["(.{0,1024}?)"\](?=$|[.[])|\[(\d+)\]|[^.](?:(?!\["|\[\d+\])[^.])*/gs;

/** The keys of a path such as `guests[0].email`. */
export function parsePath(path: unknown): KeyPath {
  if (typeof path !== 'string') return [];
  return Array.from(path.matchAll(SEGMENT), ([plain, quoted, index]) =>
    index ? Number(index) : (quoted ?? plain),
  );
}
