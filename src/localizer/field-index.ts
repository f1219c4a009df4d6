import { splitPath } from '../issue/path.js';
import { splitCode } from '../registry/code.js';

/** The paths that have a label or a message of their own, as a tree of their segments. */
export class FieldIndex {
  private readonly children = new Map<string, FieldIndex>();
  private labelCode: string | undefined;
  /** The codes of this field's own messages, by their base. */
  private messageCodes: Map<string, string> | undefined;

  /** `inherited` is the same node in the tree below this one, whose children are not copied. */
  private constructor(private readonly inherited: FieldIndex | undefined) {
    this.labelCode = inherited?.labelCode;
    this.messageCodes = inherited?.messageCodes;
  }

  /** Lays the fields of some codes over an index. With no fields at all, there is no index. */
  static extend(index: FieldIndex | undefined, codes: readonly string[]): FieldIndex | undefined {
    if (codes.length === 0) return index;
    const root = new FieldIndex(index);
    for (const code of codes) {
      const { base, field } = splitCode(code);
      if (!field) continue;
      let node = root;
      for (const key of splitPath(field)) {
        const child = node.children.get(key) ?? new FieldIndex(node.inherited?.findChild(key));
        node.children.set(key, child);
        node = child;
      }
      if (base === undefined) node.labelCode = code;
      else node.messageCodes = new Map(node.messageCodes).set(base, code);
    }
    return root;
  }

  /** The fields that match a path, best first: in `form`, exact, through `*`, by the last segment. */
  match(path: string, form: string | undefined): FieldIndex[] {
    const keys = splitPath(path);
    const found: FieldIndex[] = [];
    if (form) {
      let start: FieldIndex | undefined = this;
      for (const key of splitPath(form)) start = start?.findChild(key);
      start?.collect(keys, 0, found);
    }
    this.collect(keys, 0, found);
    const byLastKey = keys.length > 1 && this.findChild(keys.at(-1) as string);
    if (byLastKey) found.push(byLastKey);
    return found;
  }

  /** The code of this field's own message for `base`. With no `base`, that of its label. */
  findCode(base?: string): string | undefined {
    return base === undefined ? this.labelCode : this.messageCodes?.get(base);
  }

  private findChild(key: string): FieldIndex | undefined {
    return this.children.get(key) ?? this.inherited?.findChild(key);
  }

  private collect(keys: readonly string[], depth: number, found: FieldIndex[]): void {
    const key = keys[depth];
    if (key === undefined) {
      found.push(this);
      return;
    }
    this.findChild(key)?.collect(keys, depth + 1, found);
    // A key that is itself `*` must not double the work at each level.
    if (key !== '*') this.findChild('*')?.collect(keys, depth + 1, found);
  }
}
