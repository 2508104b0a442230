import type { Rect } from '../core/geometry';
import { OptionNames } from '../core/option-names';

// A cell is 0, or the index of its tile plus one, under these flags. They are in Tiled's order.
export const FLIP_X = 1 << 27;
export const FLIP_Y = 1 << 26;
/** On a hexagonal grid it is a turn of 60°. */
export const TRANSPOSE = 1 << 25;
export const TURN_120 = 1 << 24;
export const TILE_BITS = TURN_120 - 1;

/** How a tile lies in its cell. `transpose` with `flipX` is a quarter turn clockwise. */
export interface TileOrientation {
  flipX?: boolean;
  flipY?: boolean;
  /** Swaps the tile's x and y, before any flip. */
  transpose?: boolean;
}

/** An affine transform, (x, y) → (a·x + c·y + e, b·x + d·y + f). */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export function orientationNames(call: string): OptionNames<TileOrientation> {
  return new OptionNames<TileOrientation>(call, { flipX: true, flipY: true, transpose: true });
}

export function flagsOf(orientation: TileOrientation | undefined): number {
  return (
    (orientation?.flipX ? FLIP_X : 0) |
    (orientation?.flipY ? FLIP_Y : 0) |
    (orientation?.transpose ? TRANSPOSE : 0)
  );
}

/** The clockwise turn of a cell of a hexagonal grid, in radians. */
export function hexagonTurn(cell: number): number {
  return (((cell & TRANSPOSE ? 1 : 0) + (cell & TURN_120 ? 2 : 0)) * Math.PI) / 3;
}

/**
 * Where a tile that fills `box` goes under the flags of a cell, as the transform of the unit square.
 * A transposed tile keeps the bottom left corner of its box.
 */
export function orient(
  box: Rect,
  cell: number,
  hexagonal: boolean,
  out: Matrix = [0, 0, 0, 0, 0, 0],
): Matrix {
  const transposed = !hexagonal && (cell & TRANSPOSE) !== 0;
  const width = transposed ? box.height : box.width;
  const height = transposed ? box.width : box.height;
  const across = cell & FLIP_X ? -width : width;
  const down = cell & FLIP_Y ? -height : height;
  const turn = hexagonal ? hexagonTurn(cell) : 0;
  const cos = Math.cos(turn);
  const sin = Math.sin(turn);
  out[0] = transposed ? 0 : across * cos;
  out[1] = transposed ? down : across * sin;
  out[2] = transposed ? across : -down * sin;
  out[3] = transposed ? 0 : down * cos;
  out[4] = box.x + (width - out[0] - out[2]) / 2;
  out[5] = box.y + box.height - (height + out[1] + out[3]) / 2;
  return out;
}
