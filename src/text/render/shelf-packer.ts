/** Hands out stretches of a line, first fit, and joins them again as they come back. */
class Spans {
  /** In order, and never touching. */
  private readonly free: { start: number; end: number }[];
  private used = 0;

  constructor(length: number) {
    this.free = [{ start: 0, end: length }];
  }

  get isUnused(): boolean {
    return this.used === 0;
  }

  /** The start of the stretch, or −1 where there is no room. */
  take(length: number): number {
    const { free } = this;
    for (let i = 0; i < free.length; i++) {
      const { start, end } = free[i];
      if (end - start < length) continue;
      if (end - start === length) free.splice(i, 1);
      else free[i].start += length;
      this.used += length;
      return start;
    }
    return -1;
  }

  release(start: number, length: number): void {
    const { free } = this;
    const span = { start, end: start + length };
    let i = 0;
    while (i < free.length && free[i].start < start) i++;
    if (free[i]?.start === span.end) span.end = free.splice(i, 1)[0].end;
    if (i > 0 && free[i - 1].end === start) free[i - 1].end = span.end;
    else free.splice(i, 0, span);
    this.used -= length;
  }
}

interface Shelf {
  readonly y: number;
  readonly height: number;
  readonly columns: Spans;
}

/** A place that {@link ShelfPacker} gave out. */
export interface Cell {
  readonly x: number;
  readonly width: number;
  readonly shelf: Shelf;
}

/** Rounds up by at most a quarter (or to 4), so that similar heights share shelves. */
function shelfHeight(height: number): number {
  const step = Math.max(4, 1 << Math.max(0, 29 - Math.clz32(height)));
  return Math.ceil(height / step) * step;
}

/** Packs rectangles in rows. Freed places are reused, and an emptied row serves any height. */
export class ShelfPacker {
  private readonly rows: Spans;
  private readonly shelves = new Map<number, Shelf[]>();

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.rows = new Spans(height);
  }

  /** The bottom of the lowest shelf. */
  get usedHeight(): number {
    let bottom = 0;
    for (const shelves of this.shelves.values()) {
      for (const { y, height } of shelves) bottom = Math.max(bottom, y + height);
    }
    return bottom;
  }

  get isEmpty(): boolean {
    return this.rows.isUnused;
  }

  /** A place for a rectangle, or `undefined` where there is no room. */
  allocate(width: number, height: number): Cell | undefined {
    if (width > this.width || height > this.height) return undefined;
    const rounded = Math.min(shelfHeight(height), this.height);
    const shelves = this.shelves.get(rounded) ?? [];
    for (const shelf of shelves) {
      const x = shelf.columns.take(width);
      if (x >= 0) return { x, width, shelf };
    }
    const y = this.rows.take(rounded);
    if (y < 0) return undefined;
    const shelf = { y, height: rounded, columns: new Spans(this.width) };
    this.shelves.set(rounded, [shelf, ...shelves]);
    return { x: shelf.columns.take(width), width, shelf };
  }

  release({ x, width, shelf }: Cell): void {
    shelf.columns.release(x, width);
    if (!shelf.columns.isUnused) return;
    const shelves = this.shelves.get(shelf.height) ?? [];
    shelves.splice(shelves.indexOf(shelf), 1);
    this.rows.release(shelf.y, shelf.height);
  }
}
