import type { Position, Rect } from '../core/geometry';
import { checkInteger, checkNumber } from '../core/validate';

/** How the cells of a level are laid out. */
export type LevelOrientation = 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';

/** A place on a grid. In an infinite map either number may be negative. */
export interface LevelCell {
  column: number;
  row: number;
}

export interface GridShape {
  readonly orientation: LevelOrientation;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Whether every other column is shifted, and not every other row. */
  readonly staggersColumns?: boolean;
  readonly staggersEven?: boolean;
  /** Of the two sides of a hexagon that lie along the staggered axis. */
  readonly sideLength?: number;
}

/** The geometry of cells. The box about cell (0, 0), were it not staggered, starts at (x, y). */
export class Grid {
  readonly orientation: LevelOrientation;
  /** The size of the box about a cell. */
  readonly width: number;
  readonly height: number;
  /** From one column, or row, to the next. */
  readonly stepX: number;
  readonly stepY: number;
  readonly staggersColumns: boolean;
  readonly staggersRows: boolean;
  private readonly parity: number;

  constructor(
    readonly shape: GridShape,
    readonly x = 0,
    readonly y = 0,
  ) {
    const { orientation, tileWidth, tileHeight, sideLength = 0 } = shape;
    const staggered = orientation === 'staggered' || orientation === 'hexagonal';
    this.orientation = orientation;
    this.staggersColumns = staggered && !!shape.staggersColumns;
    this.staggersRows = staggered && !shape.staggersColumns;
    this.parity = shape.staggersEven ? 0 : 1;
    // Tiled rounds a staggered cell down to an even size, so that half of it is whole.
    this.stepX = this.width = staggered ? Math.max(2, tileWidth & ~1) : tileWidth;
    this.stepY = this.height = staggered ? Math.max(2, tileHeight & ~1) : tileHeight;
    if (this.staggersColumns) this.stepX = (this.width + sideLength) >> 1;
    if (this.staggersRows) this.stepY = (this.height + sideLength) >> 1;
    if (orientation !== 'isometric') return;
    this.stepX /= 2;
    this.stepY /= 2;
  }

  moved(x: number, y: number): Grid {
    return new Grid(this.shape, this.x + x, this.y + y);
  }

  /** Whether a row, or a column, is one of those that are shifted by half a cell. */
  isShifted(index: number): boolean {
    return (index & 1) === this.parity;
  }

  leftOf(column: number, row: number): number {
    if (this.orientation === 'isometric') return this.x + (column - row) * this.stepX;
    const shift = this.staggersRows && this.isShifted(row) ? this.width / 2 : 0;
    return this.x + column * this.stepX + shift;
  }

  topOf(column: number, row: number): number {
    if (this.orientation === 'isometric') return this.y + (column + row) * this.stepY;
    const shift = this.staggersColumns && this.isShifted(column) ? this.height / 2 : 0;
    return this.y + row * this.stepY + shift;
  }

  boundsOf(column: number, row: number): Rect {
    checkInteger('A column', column);
    checkInteger('A row', row);
    const { width, height } = this;
    return { x: this.leftOf(column, row), y: this.topOf(column, row), width, height };
  }

  centerOf(column: number, row: number): Position {
    const { x, y, width, height } = this.boundsOf(column, row);
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** The box about a block of cells, as Tiled works it out. */
  boundsOfBlock({ x: column, y: row, width: columns, height: rows }: Rect): Rect {
    const { stepX, stepY } = this;
    if (this.orientation === 'isometric') {
      const [x, y] = [this.leftOf(column, row + rows - 1), this.topOf(column, row)];
      return { x, y, width: (columns + rows) * stepX, height: (columns + rows) * stepY };
    }
    const shiftX = this.staggersRows && rows > 1 ? this.width / 2 : 0;
    const shiftY = this.staggersColumns && columns > 1 ? this.height / 2 : 0;
    // Where a hexagon's two points cannot be equally long, Tiled leaves the odd pixel out.
    const odd = (this.shape.sideLength ?? 0) & 1;
    return {
      x: this.x + column * stepX,
      y: this.y + row * stepY,
      width: (columns - 1) * stepX + this.width + shiftX - (this.staggersColumns ? odd : 0),
      height: (rows - 1) * stepY + this.height + shiftY - (this.staggersRows ? odd : 0),
    };
  }

  cellAt(pointX: number, pointY: number): LevelCell {
    const x = checkNumber("A point's x", pointX) - this.x;
    const y = checkNumber("A point's y", pointY) - this.y;
    const { width, height, stepX, stepY } = this;
    if (this.staggersRows) {
      const [column, row] = this.staggeredCell(x, y, width, height, stepY);
      return { column, row };
    }
    if (this.staggersColumns) {
      const [row, column] = this.staggeredCell(y, x, height, width, stepX);
      return { column, row };
    }
    if (this.orientation === 'orthogonal') {
      return { column: Math.floor(x / width), row: Math.floor(y / height) };
    }
    const across = x / width - 0.5;
    return { column: Math.floor(y / height + across), row: Math.floor(y / height - across) };
  }

  /** The lines of cells run `along` one axis, and follow one another `across` it. */
  private staggeredCell(
    along: number,
    across: number,
    length: number,
    depth: number,
    step: number,
  ): [index: number, line: number] {
    const placeIn = (line: number): number => along / length - (this.isShifted(line) ? 0.5 : 0);
    let line = Math.floor(across / step);
    const place = placeIn(line);
    // Beside the point of a cell lie the cells of the line before.
    const slant = Math.abs(place - Math.floor(place) - 0.5) * 2 * (depth - step);
    if (across - line * step < slant) line--;
    return [Math.floor(placeIn(line)), line];
  }
}
