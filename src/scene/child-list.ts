// A game may keep the array, which shows removed children while gaps are left. So both limits are
// as high as they can be before closing each gap at once would stall the game.

/** Up to this many children, every gap is closed at once. */
export const SHORT = 10_000;
/** So many removals in a row, with no look at the list in between, are taken for a sweep. */
export const SWEEP = 1000;

/**
 * The children of a node, in order. Closing the gap after each removal would make a sweep over many
 * siblings quadratic, so a sweep leaves its gaps until the list is next read.
 */
export class ChildList<T> {
  private readonly array: T[] = [];
  /** The children that are removed but still in the array, and how often: one may come back. */
  private removed: Map<T, number> | undefined;
  private gaps = 0;
  private removalsInARow = 0;

  /** Always the same array. */
  get items(): readonly T[] {
    this.removalsInARow = 0;
    if (this.removed) this.closeGaps();
    return this.array;
  }

  get length(): number {
    return this.array.length - this.gaps;
  }

  add(child: T, index = this.length): void {
    if (index >= this.length) return void this.array.push(child);
    this.closeGaps();
    this.array.splice(index, 0, child);
  }

  /** `child` must be in the list. Returns false if the array still shows it. */
  remove(child: T): boolean {
    const { array } = this;
    if (!this.removed && (array.length <= SHORT || this.removalsInARow++ < SWEEP)) {
      if (array[0] === child) array.shift();
      else array.splice(array.at(-1) === child ? -1 : array.indexOf(child), 1);
      return true;
    }
    const removed = (this.removed ??= new Map<T, number>());
    removed.set(child, (removed.get(child) ?? 0) + 1);
    if (++this.gaps > array.length / 2) this.closeGaps();
    return !this.removed;
  }

  closeGaps(): void {
    const { array, removed } = this;
    if (!removed) return;
    let kept = 0;
    for (const child of array) {
      const times = removed.get(child);
      if (times) removed.set(child, times - 1);
      else array[kept++] = child;
    }
    array.length = kept;
    this.removed = undefined;
    this.gaps = 0;
  }
}
