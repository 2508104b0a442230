/** First in, first out, at a constant cost, with a running total of the items' sizes. */
export class Queue<T> {
  bytes = 0;
  private readonly items: (T | undefined)[] = [];
  private readonly sizes: number[] = [];
  private head = 0;

  get length(): number {
    return this.items.length - this.head;
  }

  get first(): T | undefined {
    return this.items[this.head];
  }

  push(item: T, size: number): void {
    this.items.push(item);
    this.sizes.push(size);
    this.bytes += size;
  }

  shift(): T | undefined {
    if (this.length === 0) return undefined;
    const item = this.items[this.head];
    this.bytes -= this.sizes[this.head];
    this.items[this.head++] = undefined;
    if (this.head >= this.length) {
      for (const list of [this.items, this.sizes]) {
        list.copyWithin(0, this.head).length -= this.head;
      }
      this.head = 0;
    }
    return item;
  }
}
