import type { Rgba } from '../core/color';
import type { Position, Rect } from '../core/geometry';
import { checkInteger, invalid } from '../core/validate';
import {
  flagsOf,
  FLIP_X,
  FLIP_Y,
  hexagonTurn,
  type Matrix,
  orient,
  orientationNames,
  TILE_BITS,
  type TileOrientation,
  TRANSPOSE,
} from './cell';
import type { CellRows } from './cell-rows';
import type { Grid, LevelCell } from './grid';
import { type LayerFields, LevelLayer } from './layers';
import { MAX_CELL_DISTANCE } from './limits';
import { type LooseTile, LooseTiles } from './loose-tiles';
import type { LevelShape } from './shape';
import { LevelTile, placeShapes } from './tileset';

/** A tile as it lies in a layer. The rectangle is what its picture covers, in the level's pixels. */
export interface PlacedTile extends Readonly<Rect>, Readonly<LevelCell> {
  readonly tile: LevelTile;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** Whether its x and y are swapped, before any flip. */
  readonly transpose: boolean;
  /** On a hexagonal grid, its clockwise turn about its middle, in radians. */
  readonly rotation: number;
  readonly opacity: number;
}

/** One of the values that LDtk defines for an int grid. */
export interface IntGridValue {
  readonly value: number;
  readonly name: string;
  readonly color: Rgba;
}

/** The cells of a layer, and how they lie. */
export interface TileContent {
  readonly grid: Grid;
  readonly cells: CellRows;
  /** The editor's extent of the layer, in cells. */
  readonly extent: Rect;
}

const ORIENTATION_OPTIONS = orientationNames('layer.setTile()');
const IN_PLACE = { shiftX: 0, shiftY: 0, opacity: 1 };

/**
 * A layer of tiles. Its cells have the editor's numbers, and its pixels are the level's.
 *
 * @example
 * const walls = level.layer('Walls', TileLayer);
 * const blocked = walls.tileAt(player.x, player.y) !== undefined;
 */
export class TileLayer extends LevelLayer {
  /** The size of a cell, in pixels. In LDtk each layer has its own. */
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** The cells that the file covers. Only an infinite map starts at another cell than (0, 0). */
  readonly firstColumn: number;
  readonly firstRow: number;
  readonly columns: number;
  readonly rows: number;
  /** @internal */
  readonly grid: Grid;
  /** @internal */
  readonly cells: CellRows;
  /** @internal */
  readonly loose = new LooseTiles();
  /** @internal How far, in pixels, any of its tiles reaches out of its cell. */
  overhang: number | undefined = undefined;

  /** @internal */
  constructor(fields: LayerFields, { grid, cells, extent }: TileContent) {
    super(fields);
    this.grid = grid;
    this.cells = cells;
    this.tileWidth = grid.shape.tileWidth;
    this.tileHeight = grid.shape.tileHeight;
    this.firstColumn = extent.x;
    this.firstRow = extent.y;
    this.columns = extent.width;
    this.rows = extent.height;
  }

  /** The cell under a point of the level. */
  cellAt(x: number, y: number): LevelCell {
    return this.grid.cellAt(x, y);
  }

  /** The middle of a cell, in the level's pixels. */
  cellCenter(column: number, row: number): Position {
    return this.grid.centerOf(column, row);
  }

  /** The box about a cell, in the level's pixels. */
  cellBounds(column: number, row: number): Rect {
    return this.grid.boundsOf(column, row);
  }

  /** The topmost tile of a cell. It is `undefined` for an empty cell, and outside the layer. */
  getTile(column: number, row: number): LevelTile | undefined {
    checkInteger('A column', column);
    checkInteger('A row', row);
    const cell = this.loose.at(column, row).at(-1)?.cell ?? this.cells.get(column, row);
    return cell === 0 ? undefined : this.tileOf(cell);
  }

  /** The topmost tile of the cell under a point of the level. */
  tileAt(x: number, y: number): LevelTile | undefined {
    const { column, row } = this.cellAt(x, y);
    return this.getTile(column, row);
  }

  /**
   * Replaces all that is in a cell with a tile of the level, or with nothing.
   *
   * @example
   * walls.setTile(4, 2, level.tileset('cave').tile(17), { flipX: true });
   */
  setTile(
    column: number,
    row: number,
    tile: LevelTile | undefined,
    orientation?: TileOrientation,
  ): void {
    checkInteger('A column', column, -MAX_CELL_DISTANCE, MAX_CELL_DISTANCE);
    checkInteger('A row', row, -MAX_CELL_DISTANCE, MAX_CELL_DISTANCE);
    ORIENTATION_OPTIONS.check(orientation);
    const isOurs = tile instanceof LevelTile && this.level.catalog.tiles[tile.index] === tile;
    if (tile !== undefined && !isOurs) {
      throw invalid('The tile to set', "undefined, or a tile of this level's tilesets", tile);
    }
    this.loose.clear(column, row);
    this.cells.set(column, row, tile ? (tile.index + 1) | flagsOf(orientation) : 0);
    if (tile && this.overhang !== undefined) {
      this.overhang = Math.max(this.overhang, this.overhangOf(tile));
    }
  }

  /** Every tile of the layer: those on the grid row by row, and then those that lie over them. */
  *tiles(): Generator<PlacedTile> {
    for (const placed of this.everyTile(() => true)) {
      const { cell, column, row, opacity } = placed;
      const tile = this.tileOf(cell);
      const hexagonal = this.grid.orientation === 'hexagonal';
      const transpose = !hexagonal && (cell & TRANSPOSE) !== 0;
      const [a, b, c, d, e, f] = this.placementOf(placed);
      const width = transpose ? tile.box.height : tile.box.width;
      const height = transpose ? tile.box.width : tile.box.height;
      yield {
        tile,
        column,
        row,
        x: e + (a + c - width) / 2,
        y: f + (b + d - height) / 2,
        width,
        height,
        flipX: (cell & FLIP_X) !== 0,
        flipY: (cell & FLIP_Y) !== 0,
        transpose,
        rotation: hexagonal ? hexagonTurn(cell) : 0,
        opacity,
      };
    }
  }

  /** The collision shapes of all of its tiles, flipped and moved into place, each with its tile. */
  *collisionShapes(): Generator<{ shape: LevelShape; tile: LevelTile } & LevelCell> {
    for (const placed of this.everyTile((tile) => tile.collisionShapes.length > 0)) {
      const { cell, column, row } = placed;
      const tile = this.tileOf(cell);
      for (const shape of placeShapes(tile, this.placementOf(placed))) {
        yield { shape, tile, column, row };
      }
    }
  }

  /** @internal */
  measureOverhang(): number {
    const { cells } = this;
    const { tiles } = this.level.catalog;
    const used = new Uint8Array(tiles.length + 1);
    for (let row = cells.bounds.y; row < cells.bounds.y + cells.bounds.height; row++) {
      const span = cells.cellsOf(row);
      for (let at = 0; at < span.length; at++) used[span[at] & TILE_BITS] = 1;
    }
    for (const { cell } of this.loose.all) used[cell & TILE_BITS] = 1;
    const widest = (most: number, tile: LevelTile, index: number): number =>
      used[index + 1] ? Math.max(most, this.overhangOf(tile)) : most;
    return (this.overhang = tiles.reduce(widest, 0));
  }

  /** Enough for the tile in any orientation. */
  private overhangOf({ box }: LevelTile): number {
    const { width, height, orientation } = this.grid;
    const side = Math.max(box.width, box.height);
    const bottom = box.y + box.height;
    const turned = orientation === 'hexagonal' ? side / 2 : 0;
    return Math.max(0, -box.x, box.x + side - width, bottom, side - bottom - height) + turned;
  }

  private tileOf(cell: number): LevelTile {
    return this.level.catalog.tiles[(cell & TILE_BITS) - 1];
  }

  private placementOf({ cell, column, row, shiftX, shiftY }: Omit<LooseTile, 'order'>): Matrix {
    const { grid } = this;
    const matrix = orient(this.tileOf(cell).box, cell, grid.orientation === 'hexagonal');
    matrix[4] += grid.leftOf(column, row) + shiftX;
    matrix[5] += grid.topOf(column, row) + grid.height + shiftY;
    return matrix;
  }

  private *everyTile(wanted: (tile: LevelTile) => boolean): Generator<Omit<LooseTile, 'order'>> {
    const { cells } = this;
    for (let row = cells.bounds.y; row < cells.bounds.y + cells.bounds.height; row++) {
      const [span, first] = [cells.cellsOf(row), cells.firstOf(row)];
      for (let at = 0; at < span.length; at++) {
        const cell = span[at];
        if (cell === 0 || !wanted(this.tileOf(cell))) continue;
        yield { cell, column: first + at, row, ...IN_PLACE };
      }
    }
    for (const tile of this.loose.all) {
      if (tile.cell !== 0 && wanted(this.tileOf(tile.cell))) yield tile;
    }
  }
}

/**
 * One of LDtk's int grids: a number in each cell. It draws the tiles that its rules made, or the
 * colours of its values if it has no tileset.
 *
 * @example
 * const solid = level.layer('Collisions', IntGridLayer).valueAt(x, y) === 1;
 */
export class IntGridLayer extends TileLayer {
  /** The values that the project defines. */
  readonly values: readonly IntGridValue[];
  /** @internal Row by row. */
  readonly numbers: Int32Array;
  /** @internal */
  readonly showsColors: boolean;

  /** @internal */
  constructor(
    fields: LayerFields,
    content: TileContent,
    own: Pick<IntGridLayer, 'values' | 'numbers' | 'showsColors'>,
  ) {
    super(fields, content);
    this.values = own.values;
    this.numbers = own.numbers;
    this.showsColors = own.showsColors;
  }

  /** The value of a cell. It is 0 for an empty cell, and outside the layer. */
  getValue(column: number, row: number): number {
    checkInteger('A column', column);
    checkInteger('A row', row);
    const inside = column >= 0 && row >= 0 && column < this.columns && row < this.rows;
    return inside ? this.numbers[row * this.columns + column] : 0;
  }

  /** The value of the cell under a point of the level. */
  valueAt(x: number, y: number): number {
    const { column, row } = this.cellAt(x, y);
    return this.getValue(column, row);
  }

  /** Changes the value of a cell. Its tiles stay, as only the editor runs the rules. */
  setValue(column: number, row: number, value: number): void {
    checkInteger('A column', column, 0, this.columns - 1);
    checkInteger('A row', row, 0, this.rows - 1);
    this.numbers[row * this.columns + column] = checkInteger('A value', value, 0, 2 ** 31 - 1);
  }
}
