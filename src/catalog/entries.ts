import { isRecord } from '../internal/is-record.js';
import { isEarlierEnglish } from './earlier-english.js';

/** The messages of one language: flat strings, nested strings, entries, or a `$value` tree. */
export type Catalog = object;

/** One message of a catalog, in whichever shape it was written. */
export interface CatalogEntry {
  code: string;
  /** Empty when it is not translated; `undefined` when what stands there is not text. */
  message: string | undefined;
  /** `string` for flat and nested strings, `entry` beside a `source`, `tree` under `$value`. */
  shape: 'string' | 'entry' | 'tree';
  /** The property names that lead to the string, or to the object that holds `message`. */
  location: string[];
  /** That object, with `source`, `previousSource`, `unused` and whatever else it has. */
  fields?: Record<string, unknown>;
}

export const MAX_CATALOG_DEPTH = 32;

/**
 * Lists a catalog's messages in the order written. A code that is there twice is listed twice.
 * Platforms save `"code": { message, description }`, which only `isKey` can tell from nesting.
 */
export function readEntries(catalog: Catalog, isKey?: (code: string) => unknown): CatalogEntry[] {
  const entries: CatalogEntry[] = [];

  function visit(node: object, parents: string[]): void {
    if (parents.length >= MAX_CATALOG_DEPTH) {
      throw new RangeError(`"${parents[0]}" is nested deeper than ${MAX_CATALOG_DEPTH} levels.`);
    }
    const prefix = parents.map((name) => `${name}.`).join('');
    for (const name of Object.keys(node)) {
      const value = (node as Record<string, unknown>)[name];
      const isTop = parents.length === 0;
      if (isTop ? isMetadata(name, value) : name === '$comment') continue;
      const location = parents.concat(name);
      const isTree = !isTop && name === '$value';
      const code = isTree ? prefix.slice(0, -1) : prefix + name;
      if (!isRecord(value)) {
        entries.push({ code, message: toMessage(value), shape: 'string', location });
      } else if (
        isTree ||
        isEntry(value) ||
        (isTop &&
          isKey?.(name) &&
          (typeof value.message === 'string' || value.message === null) &&
          !Object.keys(value).some((field) => isKey(`${name}.${field}`)))
      ) {
        const shape = isTree ? 'tree' : 'entry';
        entries.push({ code, message: toMessage(value.message), shape, location, fields: value });
      } else {
        visit(value, location);
      }
    }
  }

  visit(catalog, []);
  return entries;
}

/** The names that tools use, such as `$schema` or `$comment 2`, and unlike "$5 is the minimum". */
const TOOL_NAME = /^\$(comment|[$A-Za-z_][\w$.:/-]*$)/;

/** Whether a property at the top of a catalog is for a tool. No code starts with `$`, but an inline text can. */
export function isMetadata(name: string, value: unknown): boolean {
  if (name[0] !== '$') return false;
  if (isRecord(value)) return !isEntry(value) || typeof value.source !== 'string';
  return typeof value !== 'string' || TOOL_NAME.test(name);
}

// In a `$value` tree, the labels of fields called "source" and "message" are objects.
function isEntry(node: Record<string, unknown>): boolean {
  return Object.hasOwn(node, 'source') && Object.hasOwn(node, 'message') && !isRecord(node.source);
}

function toMessage(value: unknown): string | undefined {
  if (value === null || value === undefined) return '';
  return typeof value === 'string' ? value : undefined;
}

/** Whether an entry counts as missing. `source` is its key's text, where the key is known. */
export function isUntranslated(
  { code = '', message, shape }: Pick<CatalogEntry, 'message' | 'shape'> & { code?: string },
  source: string | undefined,
): boolean {
  if (message === undefined) return false;
  const isSource = message === source || isEarlierEnglish(code, message);
  return message.trim() === '' || (shape === 'tree' && isSource);
}
