import { toTable } from '../internal/table.js';
import { splitPath } from '../issue/path.js';
import { OPTION_PREFIX, splitCode } from '../registry/code.js';

export const NO_FIELDS: readonly FieldIndex[] = [];

/** What `findCode` takes for the name of a choice. No code starts with `=`. */
export const optionBase = (value: unknown): string => `=${value}`;

/** The paths that have a label, names of choices or a message of their own, as a tree of their segments. */
export class FieldIndex {
  readonly #inherited: FieldIndex | undefined;
  readonly #children = toTable<FieldIndex>();
  /** The codes of this field's own texts, by what `findCode` takes. */
  readonly #codes = new Map<string | undefined, string>();

  /** `inherited` is the same node in the tree below this one. Nothing of it is copied. */
  private constructor(inherited: FieldIndex | undefined) {
    this.#inherited = inherited;
  }

  /** Lays the fields of some codes over an index. With no fields at all, there is no index. */
  static extend(index: FieldIndex | undefined, codes: readonly string[]): FieldIndex | undefined {
    if (codes.length === 0) return index;
    const root = new FieldIndex(index);
    for (const code of codes) {
      const { base, field } = splitCode(code);
      if (field) root.#add(splitPath(field), base, code);
      if (code.startsWith(OPTION_PREFIX)) {
        const keys = splitPath(code).slice(1);
        root.#add(keys.slice(0, -1), optionBase(keys.at(-1)), code);
      }
    }
    return root;
  }

  /** The fields that match a path, best first: in `form`, exact, through `*`, by the last segment. */
  match(path: string, form: string | undefined): readonly FieldIndex[] {
    const keys = splitPath(path);
    let start: FieldIndex | undefined = form ? this : undefined;
    if (form) for (const key of splitPath(form)) start = start?.findChild(key);
    const found = this.collect(keys, 0, start?.collect(keys, 0, NO_FIELDS) ?? NO_FIELDS);
    const byLastKey = keys.length > 1 && this.findChild(keys.at(-1) as string);
    return byLastKey ? [...found, byLastKey] : found;
  }

  /** The code of this field's own message for `base`. With no `base`, that of its label. */
  findCode(base?: string): string | undefined {
    return this.#codes.get(base) ?? this.#inherited?.findCode(base);
  }

  #add(keys: readonly string[], base: string | undefined, code: string): void {
    let node: FieldIndex = this;
    for (const key of keys) {
      node.#children[key] ??= new FieldIndex(node.#inherited?.findChild(key));
      node = node.#children[key];
    }
    node.#codes.set(base, code);
  }

  private findChild(key: string): FieldIndex | undefined {
    return this.#children[key] ?? this.#inherited?.findChild(key);
  }

  /** Gives `found`, followed by the fields below this one that match the keys from `depth` on. */
  private collect(
    keys: readonly string[],
    depth: number,
    found: readonly FieldIndex[],
  ): readonly FieldIndex[] {
    // Mostly there is one, and a list that is built whole is quicker than one that grows.
    if (depth === keys.length) return found.length === 0 ? [this] : [...found, this];
    const key = keys[depth] as string;
    const exact = this.findChild(key)?.collect(keys, depth + 1, found) ?? found;
    // A key that is itself `*` must not double the work at each level.
    return key === '*' ? exact : (this.findChild('*')?.collect(keys, depth + 1, exact) ?? exact);
  }
}
