import { nextCapacity, resized } from '../../core/typed-arrays';

/** A growing list of rows of three numbers. */
export class Triples<T extends Float32Array | Int32Array> {
  count = 0;

  constructor(public data: T) {}

  /** Appends a row and returns its number. */
  push(a: number, b: number, c: number): number {
    const at = 3 * this.count;
    if (at + 3 > this.data.length) this.data = resized(this.data, nextCapacity(at, at + 3));
    const { data } = this;
    data[at] = a;
    data[at + 1] = b;
    data[at + 2] = c;
    return this.count++;
  }
}

/** Numbers the distinct triples of integers in the order that they first come. */
export class TripleSet {
  /** A triple that is known never to come again may be pushed here directly. */
  readonly rows = new Triples(new Int32Array(0));
  /** A hash table with linear probing. A slot holds a row's number plus one. */
  private slots = new Int32Array(16);
  private filled = 0;

  numberOf(a: number, b: number, c: number): number {
    const slot = this.find(a, b, c);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    const row = this.rows.push(a, b, c);
    this.slots[slot] = row + 1;
    if (2 * ++this.filled > this.slots.length) this.grow();
    return row;
  }

  private find(a: number, b: number, c: number): number {
    const { slots } = this;
    const { data } = this.rows;
    const mask = slots.length - 1;
    // Rows that differ only in their lowest bits get nearby slots, which spares the CPU's cache.
    let hash = Math.imul(a >> 3, 0x9e3779b1) + Math.imul(b >> 3, 0x85ebca6b);
    hash = (hash + Math.imul(c >> 3, 0xc2b2ae35)) | 0;
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    hash = (hash ^ (hash >>> 15)) + (a & 7) + 9 * (b & 7) + 73 * (c & 7);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] === 0) return slot;
      const at = 3 * (slots[slot] - 1);
      if (data[at] === a && data[at + 1] === b && data[at + 2] === c) return slot;
    }
  }

  private grow(): void {
    const { data } = this.rows;
    const old = this.slots;
    this.slots = new Int32Array(2 * this.slots.length);
    for (let slot = 0; slot < old.length; slot++) {
      const row = old[slot] - 1;
      if (row < 0) continue;
      this.slots[this.find(data[3 * row], data[3 * row + 1], data[3 * row + 2])] = row + 1;
    }
  }
}
