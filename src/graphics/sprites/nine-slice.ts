import type { Color } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkNumber, invalid } from '../../core/validate';
import type { Texture } from '../../gpu/texture';
import type { Quad } from '../batch/quad';
import { drawSprite } from './sprite';

/** Options of `Graphics.nineSlice`. */
export interface NineSliceOptions {
  /** The rim that keeps its size, in the texture's pixels: one width, or one for each side. */
  border: number | readonly [top: number, right: number, bottom: number, left: number];
  /** Enlarges the rim. Default: 1. */
  scale?: number;
  /** Multiplies the texture. Default: white. */
  color?: Color;
  /** The part of the texture to slice, in its pixels. Default: all of it. */
  source?: Rect;
}

/** The four cuts along one axis, in the texture and in the drawing. */
class Cuts {
  readonly source = new Float64Array(4);
  readonly target = new Float64Array(4);

  slice(start: number, length: number, before: number, after: number): void {
    const { source } = this;
    source[0] = start;
    source[1] = start + before;
    source[2] = start + length - after;
    source[3] = start + length;
  }

  /** Rims that do not fit shrink until they meet. */
  stretch(start: number, length: number, scale: number): void {
    const { source, target } = this;
    const before = source[1] - source[0];
    const after = source[3] - source[2];
    const fit = Math.min(scale, length / (before + after || 1));
    target[0] = start;
    target[1] = start + before * fit;
    target[2] = start + length - after * fit;
    target[3] = start + length;
  }
}

const columns = new Cuts();
const rows = new Cuts();
const cell = { x: 0, y: 0, width: 0, height: 0 };
const piece = { source: cell, width: 0, height: 0, color: undefined as Color | undefined };

function side(border: NineSliceOptions['border'], index: number): number {
  const width = typeof border === 'number' ? border : border?.[index];
  if (width >= 0) return width;
  throw invalid(
    "A nine-slice's border",
    'a number of 0 or more, or [top, right, bottom, left]',
    border,
  );
}

/** Draws a nine-slice whose position and size are in `quad` already. */
export function drawNineSlice(quad: Quad, texture: Texture, options: NineSliceOptions): void {
  const { border, source } = options;
  const { width, height } = source ?? texture;
  const scale = checkNumber("A nine-slice's scale", options.scale ?? 1, 0);
  columns.slice(source?.x ?? 0, width, side(border, 3), side(border, 1));
  rows.slice(source?.y ?? 0, height, side(border, 0), side(border, 2));
  if (!(columns.source[1] < columns.source[2] && rows.source[1] < rows.source[2])) {
    const expected = `narrow enough to leave a middle in its ${width}×${height} source`;
    throw invalid("A nine-slice's border", expected, border);
  }
  columns.stretch(
    checkNumber("A nine-slice's x", quad.x),
    checkNumber("A nine-slice's width", quad.right, 0),
    scale,
  );
  rows.stretch(
    checkNumber("A nine-slice's y", quad.y),
    checkNumber("A nine-slice's height", quad.bottom, 0),
    scale,
  );

  piece.color = options.color;
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) {
      cell.x = columns.source[column];
      cell.y = rows.source[row];
      cell.width = columns.source[column + 1] - cell.x;
      cell.height = rows.source[row + 1] - cell.y;
      quad.x = columns.target[column];
      quad.y = rows.target[row];
      piece.width = columns.target[column + 1] - quad.x;
      piece.height = rows.target[row + 1] - quad.y;
      if (piece.width > 0 && piece.height > 0) drawSprite(quad, texture, piece);
    }
  }
}
