import { splitPath } from '../issue/path.js';

const PLAIN_PATH = /^[\w.-]+$/;

/** A path as a JSON Pointer in the form of a URI fragment (RFC 6901, section 6). */
export function toPointer(path: string): string {
  if (PLAIN_PATH.test(path)) return `#/${path.replaceAll('.', '/')}`;
  return ['#', ...splitPath(path).map(encodeKey)].join('/');
}

function encodeKey(key: string): string {
  // JSON can spell half a surrogate pair, on which `encodeURI` throws.
  const wellFormed = key.replace(/\p{Surrogate}/gu, '\uFFFD');
  return encodeURI(wellFormed.replaceAll('~', '~0').replaceAll('/', '~1')).replaceAll('#', '%23');
}
