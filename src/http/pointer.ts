import { splitPath } from '../issue/path.js';
import { cacheOf } from '../localizer/cache.js';

/** A path as a JSON Pointer in the form of a URI fragment (RFC 6901, section 6). */
export function toPointer(path: string): string {
  const node = cacheOf(toPointer).child(path);
  node.value ??= ['#', ...splitPath(path).map(encodeKey)].join('/');
  return node.value as string;
}

function encodeKey(key: string): string {
  // JSON can spell half a surrogate pair, on which `encodeURI` throws.
  const wellFormed = key.replace(/\p{Surrogate}/gu, '\uFFFD');
  return encodeURI(wellFormed.replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23');
}
