/** Real fonts need under a million reads; tables that point into themselves could need billions. */
const MAX_READS = 20_000_000;

/** Reads the structures that GSUB and GPOS share. Damaged data makes it throw a RangeError. */
export class LayoutTable {
  private reads = 0;

  constructor(private readonly data: Buffer) {}

  u16(at: number): number {
    if (++this.reads > MAX_READS) throw new RangeError('The table is too complex');
    return this.data.readUInt16BE(at);
  }

  u32(at: number): number {
    return this.data.readUInt32BE(at);
  }

  /** Follows the 16-bit offset at `at` from `base`. A null offset gives 0. */
  follow(base: number, at: number): number {
    const offset = this.u16(at);
    return offset === 0 ? 0 : base + offset;
  }

  /** `count` 16-bit numbers. */
  numbers(at: number, count: number): number[] {
    const numbers = [];
    for (let i = 0; i < count; i++) numbers.push(this.u16(at + 2 * i));
    return numbers;
  }

  /** A count, then that many 16-bit numbers. */
  list(at: number): number[] {
    return this.numbers(at + 2, this.u16(at));
  }

  /** A count, then that many offsets from `base`, resolved. */
  offsets(base: number, at: number): number[] {
    return this.list(at).map((offset) => (offset === 0 ? 0 : base + offset));
  }

  /** Each feature's tag and the numbers of its lookups. */
  features(): { tag: string; lookups: number[] }[] {
    const list = this.follow(0, 6);
    return Array.from({ length: list && this.u16(list) }, (_, i) => {
      const record = list + 2 + 6 * i;
      const tag = this.data.toString('latin1', record, record + 4);
      return { tag, lookups: this.list(this.follow(list, record + 4) + 2) };
    });
  }

  /** By script tag, the numbers of the features that its languages offer, and of those they require. */
  scripts(): Map<string, { offered: number[]; required: number[] }> {
    const list = this.follow(0, 4);
    const scripts = new Map<string, { offered: number[]; required: number[] }>();
    for (let i = 0, count = list && this.u16(list); i < count; i++) {
      const record = list + 2 + 6 * i;
      const script = this.follow(list, record + 4);
      const languages = Array.from({ length: this.u16(script + 2) }, (_, j) => script + 8 + 6 * j);
      const systems = [script, ...languages].map((at) => this.follow(script, at)).filter(Boolean);
      scripts.set(this.data.toString('latin1', record, record + 4), {
        offered: systems.flatMap((system) => this.list(system + 4)),
        required: systems.map((system) => this.u16(system + 2)),
      });
    }
    return scripts;
  }

  /** Whether a variable font swaps lookups as its axes move. */
  hasFeatureVariations(): boolean {
    return this.u16(2) >= 1 && this.u32(10) !== 0;
  }

  lookups(): number[] {
    const list = this.follow(0, 8);
    return list ? this.offsets(list, list) : [];
  }

  /** The glyph's index in a coverage table, or −1. */
  coverageIndex(table: number, glyph: number): number {
    if (table === 0) return -1;
    if (this.u16(table) === 1) return this.search(table, 2, 0, glyph);
    const range = this.search(table, 6, 2, glyph);
    const record = table + 4 + 6 * range;
    return range < 0 ? -1 : this.u16(record + 4) + glyph - this.u16(record);
  }

  /** The glyph's class in a class definition table. */
  classOf(table: number, glyph: number): number {
    if (table === 0) return 0;
    if (this.u16(table) === 1) {
      const index = glyph - this.u16(table + 2);
      return index >= 0 && index < this.u16(table + 4) ? this.u16(table + 6 + 2 * index) : 0;
    }
    const range = this.search(table, 6, 2, glyph);
    return range < 0 ? 0 : this.u16(table + 8 + 6 * range);
  }

  /** Bisects sorted records that hold a first glyph and, `lastAt` bytes in, a last one. */
  private search(table: number, recordBytes: number, lastAt: number, glyph: number): number {
    for (let low = 0, high = this.u16(table + 2); low < high;) {
      const middle = (low + high) >> 1;
      const record = table + 4 + recordBytes * middle;
      if (glyph < this.u16(record)) high = middle;
      else if (glyph > this.u16(record + lastAt)) low = middle + 1;
      else return middle;
    }
    return -1;
  }
}
