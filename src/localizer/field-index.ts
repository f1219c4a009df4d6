import { splitPath } from '../issue/path.js';

/** The paths that have a label or a wording, as a tree of their segments. */
export interface FieldIndex {
  field?: string;
  children: Map<string, FieldIndex>;
}

export function indexFields(fields: Iterable<string>): FieldIndex {
  const root: FieldIndex = { children: new Map() };
  for (const field of fields) {
    let node = root;
    for (const key of splitPath(field)) {
      const child = node.children.get(key) ?? { children: new Map() };
      node.children.set(key, child);
      node = child;
    }
    node.field = field;
  }
  return root;
}

/** The fields that match a path, best first: in `form`, exact, through `*`, by the last segment. */
export function matchFields(index: FieldIndex, path: string, form: string | undefined): string[] {
  if (index.children.size === 0) return [];
  const keys = splitPath(path);
  const found = new Set<string>();

  function descend(node: FieldIndex | undefined, depth: number): void {
    if (!node) return;
    const key = keys[depth];
    if (key === undefined) {
      if (node.field) found.add(node.field);
      return;
    }
    descend(node.children.get(key), depth + 1);
    if (key !== '*') descend(node.children.get('*'), depth + 1);
  }

  if (form) {
    let start: FieldIndex | undefined = index;
    for (const key of splitPath(form)) start = start?.children.get(key);
    descend(start, 0);
  }
  descend(index, 0);
  const byLastKey = keys.length > 1 && index.children.get(keys.at(-1) as string)?.field;
  if (byLastKey) found.add(byLastKey);
  return [...found];
}
