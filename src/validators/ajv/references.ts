import { isRecord, valueAt } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';

/** Ajv's record of a compiled schema. In Ajv 6 it has no `baseId`, and `refs` holds no schemas. */
interface Environment {
  schema?: unknown;
  root?: Environment;
  baseId?: string;
  refs?: Record<string, unknown>;
}

/** What a `$ref` is read against: the root that it stands in, and each `$id` on the way to it. */
export interface Document {
  root: Environment;
  ids: string[];
}

export function toDocument(environment: Environment): Document {
  return { root: environment.root ?? environment, ids: [environment.baseId ?? ''] };
}

interface Target {
  schema: unknown;
  document: Document;
  /** How Ajv may start the paths of its errors: with the `$ref`, or with `#` if compiled apart. */
  starts: string[];
}

/** Finds a reference among those that Ajv resolved, and else as a pointer into its own root. */
export function resolveReference(reference: string, document: Document): Target {
  const { root, ids } = document;
  const url = toUrl([...ids, reference]);
  const { refs = {} } = root;
  const name = Object.keys(refs).find(
    (key) => key.slice(-1) === url.slice(-1) && toUrl([key]) === url,
  );
  const target = name === undefined ? undefined : refs[name];
  if (isRecord(target) && 'baseId' in target && 'root' in target) {
    return { schema: target.schema, document: toDocument(target as Environment), starts: ['#'] };
  }
  if (isRecord(target) || typeof target === 'boolean')
    return { schema: target, document, starts: [reference] };
  const isLocal = /^#(\/|$)/.test(reference) || url === toUrl([root.baseId ?? '']);
  const keys = pointerKeys(decodeURIComponent(new URL(url).hash));
  return {
    schema: isLocal ? valueAt(root.schema, keys) : undefined,
    document: toDocument(root),
    starts: [reference, '#'],
  };
}

function toUrl(references: string[]): string {
  return references
    .reduce((base, next) => new URL(next, base).href, 'schema:/')
    .replace(/#\/?$/, '');
}
