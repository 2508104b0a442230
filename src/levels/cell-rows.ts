import type { Rect } from '../core/geometry';

const NO_CELLS = new Int32Array(0);

/**
 * A number for each cell of an endless grid. A row stores only the span that was asked for, so the
 * far-apart islands of an infinite map cost little.
 */
export class CellRows {
  /** The box about all that is stored, in cells. */
  readonly bounds: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private readonly rows = new Map<number, { first: number; cells: Int32Array }>();

  /** Takes `cells` as its storage, row by row from cell (0, 0). */
  static of(cells: Int32Array, columns: number): CellRows {
    const grid = new CellRows();
    for (let at = 0; at < cells.length; at += columns) {
      grid.store(at / columns, 0, cells.subarray(at, at + columns));
    }
    return grid;
  }

  /** The stored cells of a row, which start at column `firstOf(row)`. */
  cellsOf(row: number): Int32Array {
    return this.rows.get(row)?.cells ?? NO_CELLS;
  }

  firstOf(row: number): number {
    return this.rows.get(row)?.first ?? 0;
  }

  get(column: number, row: number): number {
    const span = this.rows.get(row);
    if (!span) return 0;
    const at = column - span.first;
    return at >= 0 && at < span.cells.length ? span.cells[at] : 0;
  }

  set(column: number, row: number, value: number): void {
    if (value === this.get(column, row)) return;
    this.reserve(row, column, column + 1);
    this.cellsOf(row)[column - this.firstOf(row)] = value;
  }

  /** Makes a row store at least the columns from `first` up to `end`. */
  reserve(row: number, first: number, end: number): void {
    const span = this.rows.get(row);
    if (!span) return this.store(row, first, new Int32Array(end - first));
    const oldEnd = span.first + span.cells.length;
    if (first >= span.first && end <= oldEnd) return;
    // Room to spare keeps the filling of a row, cell by cell, from copying it each time.
    const spare = span.cells.length >> 1;
    const start = first < span.first ? first - spare : span.first;
    const cells = new Int32Array((end > oldEnd ? end + spare : oldEnd) - start);
    cells.set(span.cells, span.first - start);
    this.store(row, start, cells);
  }

  private store(row: number, first: number, cells: Int32Array): void {
    if (this.rows.size === 0) Object.assign(this.bounds, { x: first, y: row });
    this.rows.set(row, { first, cells });
    this.cover(row, first, first + cells.length);
  }

  private cover(row: number, first: number, end: number): void {
    const { bounds } = this;
    const right = Math.max(bounds.x + bounds.width, end);
    const bottom = Math.max(bounds.y + bounds.height, row + 1);
    bounds.x = Math.min(bounds.x, first);
    bounds.y = Math.min(bounds.y, row);
    bounds.width = right - bounds.x;
    bounds.height = bottom - bounds.y;
  }
}
