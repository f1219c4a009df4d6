/**
 * The one cache of all that requests feed: parsed headers, formatters, lookups and rendered text.
 * It is a tree, so that a look-up builds no key. All localizers share one budget, and when that
 * is spent the whole tree is dropped: what is in use comes back within a few requests.
 */
export class CacheNode {
  value: unknown = undefined;
  // Most nodes have one child, which needs no Map.
  private firstKey: unknown = NO_KEY;
  private first: CacheNode | undefined = undefined;
  private others: Map<unknown, CacheNode> | undefined = undefined;

  /** `cost` is what the child's value counts against the budget; a short text costs 1. */
  child(key: unknown, cost = 1): CacheNode {
    return this.find(key) ?? this.add(key, cost);
  }

  /** As `child`, for keys that may never repeat. Those push out each other, and nothing else. */
  variant(key: unknown): CacheNode {
    const known = this.find(key);
    if (known) return known;
    if (this.others?.size === MAX_VARIANTS) {
      this.others = undefined;
      spent -= MAX_VARIANTS;
    }
    return this.add(key, 1);
  }

  private find(key: unknown): CacheNode | undefined {
    return this.firstKey === key ? this.first : this.others?.get(key);
  }

  private add(key: unknown, cost: number): CacheNode {
    const node = new CacheNode();
    const length = typeof key === 'string' ? key.length : 0;
    if (spent >= BUDGET || length > MAX_KEY_LENGTH) return node;
    spent += cost + (length >> 6);
    if (this.first) {
      this.others ??= new Map();
      this.others.set(key, node);
    } else {
      this.firstKey = key;
      this.first = node;
    }
    return node;
  }
}

const NO_KEY = Symbol();
const MAX_VARIANTS = 100;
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
