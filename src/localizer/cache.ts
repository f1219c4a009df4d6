/**
 * The one cache of all that requests feed: parsed headers, formatters, lookups and rendered text.
 * It is a tree, so that a look-up builds no key. All localizers share one budget, and when that
 * is spent the whole tree is dropped: what is in use comes back within a few requests.
 */
export class CacheNode {
  value: unknown = undefined;
  private children: Map<unknown, CacheNode> | undefined = undefined;

  /** `cost` is what the child's value counts against the budget; a short text costs 1. */
  child(key: unknown, cost = 1): CacheNode {
    return this.children?.get(key) ?? this.add(key, cost);
  }

  private add(key: unknown, cost: number): CacheNode {
    const node = new CacheNode();
    const length = typeof key === 'string' ? key.length : 0;
    if (spent < BUDGET && length <= MAX_KEY_LENGTH) {
      spent += cost + (length >> 6);
      this.children ??= new Map();
      this.children.set(key, node);
    }
    return node;
  }
}

const BUDGET = 20_000;
const MAX_KEY_LENGTH = 4096;

let spent = 0;
let roots = new WeakMap<object, CacheNode>();

/** The branch of `owner`, which goes when its owner does. */
export function cacheOf(owner: object): CacheNode {
  if (spent >= BUDGET) {
    spent = 0;
    roots = new WeakMap();
  }
  let root = roots.get(owner);
  if (!root) {
    root = new CacheNode();
    roots.set(owner, root);
  }
  return root;
}
