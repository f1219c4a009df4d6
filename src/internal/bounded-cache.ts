/** A longer key is no ordinary one, and a request could fill the heap with them. */
const MAX_KEY_LENGTH = 256;

/**
 * A map that holds at most `limit` entries, for keys that a request can choose. When it is full,
 * a random entry makes room. Unlike the oldest entry, that needs no work on a hit, and traffic a
 * little over the limit still mostly hits.
 */
export class BoundedCache<Value> {
  readonly #limit: number;
  readonly #values = new Map<string, Value>();
  readonly #keys: string[] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  /** Returns `value`, so that a caller can write `cache.get(key) ?? cache.add(key, compute())`. */
  add(key: string, value: Value): Value {
    if (key.length > MAX_KEY_LENGTH) return value;
    let slot = this.#keys.length;
    if (slot === this.#limit) {
      slot = Math.floor(Math.random() * slot);
      this.#values.delete(this.#keys[slot] as string);
    }
    this.#keys[slot] = key;
    this.#values.set(key, value);
    return value;
  }
}
