/** A map of bounded size that forgets what was used longest ago. */
export class LruCache<Key, Value> {
  private readonly entries = new Map<Key, Value>();

  constructor(
    private readonly capacity: number,
    private readonly onEvict?: (value: Value) => void,
  ) {}

  /** The value for `key`, made by `create` if there is none. */
  obtain(key: Key, create: () => Value): Value {
    const value = this.entries.has(key) ? (this.entries.get(key) as Value) : create();
    // A Map keeps insertion order, so inserting again marks the key as the newest.
    this.entries.delete(key);
    this.entries.set(key, value);
    if (this.entries.size > this.capacity) {
      const [[oldestKey, oldest]] = this.entries;
      this.entries.delete(oldestKey);
      this.onEvict?.(oldest);
    }
    return value;
  }

  values(): Iterable<Value> {
    return this.entries.values();
  }

  clear(): void {
    const values = [...this.entries.values()];
    this.entries.clear();
    for (const value of values) this.onEvict?.(value);
  }
}
