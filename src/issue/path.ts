// Every issue below a key repeats it, so a longer one would let a small request cost much.
const MAX_KEY_LENGTH = 512;
const DOT = 0x2e;
const BACKSLASH = 0x5c;

/**
 * Adds a key to a path. For the root, pass `undefined` as `parent`, because `""` is a valid key.
 */
export function appendKey(parent: string | undefined, key: string | number): string {
  const segment = Number.isInteger(key) ? `${key}` : escapeKey(`${key}`);
  return parent === undefined ? segment : `${parent}.${segment}`;
}

function escapeKey(whole: string): string {
  const key = whole.length > MAX_KEY_LENGTH ? `${whole.slice(0, MAX_KEY_LENGTH)}…` : whole;
  return isPlain(key) ? key : key.replace(/[.\\]/g, '\\$&');
}

/** Keys are short, and a loop over one is quicker than starting a regular expression. */
function isPlain(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === DOT || code === BACKSLASH) return false;
  }
  return true;
}

/** The keys of a path, unescaped. The root has none. */
export function splitPath(path: string): string[] {
  if (path === '') return [];
  if (isPlain(path)) return [path];
  if (!path.includes('\\')) return path.split('.');
  const keys = [''];
  for (const [token] of path.matchAll(/\\[.\\]|[^.\\]+|[.\\]/g)) {
    if (token === '.') keys.push('');
    else keys[keys.length - 1] += token[0] === '\\' ? token.slice(-1) : token;
  }
  return keys;
}
