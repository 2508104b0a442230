import { type Color, PACKED_WHITE, packColor } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkNumber, invalid } from '../../core/validate';
import { Texture } from '../../gpu/texture';
import type { Quad } from '../batch/quad';
import { AtlasFrame } from './atlas-frame';
import { drawAtlasFrame, selectFrame } from './frame-quad';
import type { SpriteFrame } from './sprite-sheet';

/** Options of `Graphics.nineSlice`. */
export interface NineSliceOptions {
  /** The rim that keeps its size, in the texture's pixels: one width, or one for each side. */
  border: number | readonly [top: number, right: number, bottom: number, left: number];
  /** Enlarges the rim. Default: 1. */
  scale?: number;
  /** Multiplies the texture. Default: white. */
  color?: Color;
  /** The part of the texture to slice, in its pixels. Default: all of it. Not for a frame. */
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

function side(border: NineSliceOptions['border'] | undefined, index: number): number {
  const width = typeof border === 'number' ? border : border?.[index];
  if (width !== undefined && width >= 0) return width;
  throw invalid(
    "A nine-slice's border",
    'a number of 0 or more, or [top, right, bottom, left]',
    border,
  );
}

/** Draws a nine-slice whose position and size are in `quad` already. */
export function drawNineSlice(
  quad: Quad,
  picture: Texture | SpriteFrame,
  options: Partial<NineSliceOptions>,
): void {
  const whole = picture instanceof Texture;
  const texture = whole ? picture : picture?.texture;
  if (!(texture instanceof Texture))
    throw invalid("A nine-slice's texture", 'a Texture or a frame', picture);
  if (!whole && options.source)
    throw invalid("A nine-slice's source", 'left out when a frame is drawn', options.source);
  const frame = picture instanceof AtlasFrame ? picture : undefined;
  const source = whole ? options.source : picture;
  const border = options.border ?? frame?.border;
  const { width, height } = source ?? texture;
  const scale = checkNumber("A nine-slice's scale", options.scale ?? 1, 0);
  // The cuts of an atlas's frame are measured in the frame, which may be trimmed or turned.
  columns.slice(frame ? 0 : (source?.x ?? 0), width, side(border, 3), side(border, 1));
  rows.slice(frame ? 0 : (source?.y ?? 0), height, side(border, 0), side(border, 2));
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

  quad.x = quad.y = quad.rotation = 0;
  quad.color = options.color === undefined ? PACKED_WHITE : packColor(options.color);
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) {
      cell.x = columns.source[column];
      cell.y = rows.source[row];
      cell.width = columns.source[column + 1] - cell.x;
      cell.height = rows.source[row + 1] - cell.y;
      quad.left = columns.target[column];
      quad.top = rows.target[row];
      quad.right = columns.target[column + 1];
      quad.bottom = rows.target[row + 1];
      if (!(quad.left < quad.right && quad.top < quad.bottom)) continue;
      if (frame) drawAtlasFrame(quad, frame, cell);
      else {
        selectFrame(quad, texture, cell);
        quad.draw(texture);
      }
    }
  }
}
