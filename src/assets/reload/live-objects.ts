/** A set that can be listed, and keeps nothing alive. */
export class LiveObjects {
  private readonly references = new Set<WeakRef<object>>();
  private readonly known = new WeakSet<object>();
  private readonly sweeper = new FinalizationRegistry<WeakRef<object>>((reference) =>
    this.references.delete(reference),
  );

  add(object: object): void {
    if (this.known.has(object)) return;
    const reference = new WeakRef(object);
    this.known.add(object);
    this.references.add(reference);
    this.sweeper.register(object, reference);
  }

  all<T>(type: abstract new (...args: never[]) => T): T[] {
    const objects = [...this.references].map((reference) => reference.deref());
    return objects.filter((object) => object instanceof type) as T[];
  }
}
