import { OptionNames } from '../../core/option-names';
import { checkInteger, checkSize, invalid } from '../../core/validate';
import { flagsOf, orientationNames, TILE_BITS, type TileOrientation } from '../../levels/cell';
import { CELLS } from '../hidden-keys';
import { Tileset } from './tileset';

/** Options of `TileMap`. */
export interface TileMapOptions {
  columns: number;
  rows: number;
  /** The number of each cell's tile, row by row, or a function that gives it. Default: all -1. */
  tiles?: ArrayLike<number> | ((column: number, row: number) => number);
}

const MAX_CELLS = 4096 * 4096;

const MAP_OPTIONS = new OptionNames<TileMapOptions>('new TileMap()', {
  columns: true,
  rows: true,
  tiles: true,
});
const ORIENTATION_OPTIONS = orientationNames('map.set()');

/**
 * One layer of tiles on a grid. A cell holds the number of a tile, or -1 for none.
 *
 * @example
 * const map = new TileMap(tileset, { columns: 2, rows: 2, tiles: [0, 1, 1, -1] });
 * g.tileMap(map, 0, 0);
 */
export class TileMap {
  readonly tileset: Tileset;
  readonly columns: number;
  readonly rows: number;
  /** The size of the whole map, in pixels. */
  readonly width: number;
  readonly height: number;
  /** @internal */
  readonly [CELLS]: Int32Array;

  constructor(tileset: Tileset, options: TileMapOptions) {
    if (!(tileset instanceof Tileset)) throw invalid("A tile map's tileset", 'a Tileset', tileset);
    MAP_OPTIONS.checkNew(options, new.target, TileMap);
    const columns = checkInteger("A tile map's columns", options?.columns, 1);
    const rows = checkInteger("A tile map's rows", options.rows, 1);
    this[CELLS] = new Int32Array(checkSize("A tile map's cell count", columns * rows, MAX_CELLS));
    this.tileset = tileset;
    this.columns = columns;
    this.rows = rows;
    this.width = columns * tileset.tileWidth;
    this.height = rows * tileset.tileHeight;

    const { tiles } = options;
    if (tiles === undefined) return;
    if (typeof tiles !== 'function' && tiles?.length !== this[CELLS].length) {
      throw invalid(
        `The number of tiles for ${columns}×${rows}`,
        `${columns * rows}`,
        tiles?.length,
      );
    }
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, at++) {
        this.set(column, row, typeof tiles === 'function' ? tiles(column, row) : tiles[at]);
      }
    }
  }

  /** The tile in a cell. It is -1 for an empty cell, and outside the map. */
  get(column: number, row: number): number {
    checkInteger('A column', column);
    checkInteger('A row', row);
    if (column < 0 || row < 0 || column >= this.columns || row >= this.rows) return -1;
    return (this[CELLS][row * this.columns + column] & TILE_BITS) - 1;
  }

  /** The tile under a point, in pixels from the map's top left. */
  tileAt(x: number, y: number): number {
    const { tileWidth, tileHeight } = this.tileset;
    return this.get(Math.floor(x / tileWidth), Math.floor(y / tileHeight));
  }

  /** Puts a tile in a cell, or empties it with -1. */
  set(column: number, row: number, tile: number, orientation?: TileOrientation): void {
    checkInteger('A column', column, 0, this.columns - 1);
    checkInteger('A row', row, 0, this.rows - 1);
    ORIENTATION_OPTIONS.check(orientation);
    const { tileCount } = this.tileset;
    if (!Number.isInteger(tile) || tile < -1 || tile >= tileCount) {
      const expected = `a whole number from -1 to ${tileCount - 1}`;
      throw invalid(`The tile at column ${column}, row ${row}`, expected, tile);
    }
    this[CELLS][row * this.columns + column] = (tile + 1) | flagsOf(orientation);
  }
}
