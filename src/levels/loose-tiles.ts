import type { Rect } from '../core/geometry';

/** A tile that its layer's grid cannot hold: it is stacked, off the grid or translucent. */
export interface LooseTile {
  /** As in a grid, and 0 once it has been taken away. */
  cell: number;
  readonly column: number;
  readonly row: number;
  /** From its cell, in pixels. It is less than a cell. */
  readonly shiftX: number;
  readonly shiftY: number;
  readonly opacity: number;
  readonly order: number;
}

/** The side of the blocks that tiles are found by, as a power of two of cells. */
const BLOCK_BITS = 4;
const NONE: readonly LooseTile[] = [];

/** Unique for any cell within the limits. */
export const keyOf = (column: number, row: number): number => row * 2 ** 20 + column;

/** The tiles that are drawn over a layer's grid, in order. */
export class LooseTiles {
  readonly all: LooseTile[] = [];
  private readonly byCell = new Map<number, LooseTile[]>();
  private readonly byBlock = new Map<number, LooseTile[]>();
  /** The last answer of `near`, which stays the same until the view reaches other blocks. */
  private found = { left: NaN, top: NaN, right: NaN, bottom: NaN, tiles: NONE };

  add(fields: Omit<LooseTile, 'order'>): void {
    const tile = { ...fields, order: this.all.length };
    const { column, row } = tile;
    this.all.push(tile);
    file(this.byCell, keyOf(column, row), tile);
    file(this.byBlock, keyOf(column >> BLOCK_BITS, row >> BLOCK_BITS), tile);
  }

  at(column: number, row: number): readonly LooseTile[] {
    return this.byCell.get(keyOf(column, row)) ?? NONE;
  }

  clear(column: number, row: number): void {
    for (const tile of this.at(column, row)) tile.cell = 0;
    this.byCell.delete(keyOf(column, row));
  }

  /** The tiles in a block of cells, and some about it, from back to front. */
  near(cells: Rect): readonly LooseTile[] {
    const left = cells.x >> BLOCK_BITS;
    const top = cells.y >> BLOCK_BITS;
    const right = (cells.x + cells.width) >> BLOCK_BITS;
    const bottom = (cells.y + cells.height) >> BLOCK_BITS;
    if ((right - left + 1) * (bottom - top + 1) >= this.all.length) return this.all;
    const { found } = this;
    const same = left === found.left && top === found.top && right === found.right;
    if (same && bottom === found.bottom) return found.tiles;
    const tiles: LooseTile[] = [];
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        for (const tile of this.byBlock.get(keyOf(x, y)) ?? NONE) tiles.push(tile);
      }
    }
    this.found = { left, top, right, bottom, tiles: tiles.sort((a, b) => a.order - b.order) };
    return tiles;
  }
}

function file(lists: Map<number, LooseTile[]>, key: number, tile: LooseTile): void {
  const list = lists.get(key);
  if (list) list.push(tile);
  else lists.set(key, [tile]);
}
