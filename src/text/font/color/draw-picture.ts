import { Image } from '../../../image/image';
import type { GlyphBitmap } from '../typeface';
import { checkSide, toImage } from './glyph-image';
import type { EmbeddedPicture } from './picture-tables';

/** The Catmull-Rom curve, which keeps small pictures sharp. */
function kernel(distance: number): number {
  const x = Math.abs(distance);
  if (x < 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

/**
 * Stretches each of `rows` rows over `span` pixels from `offset` on, in a row of `length`. The
 * result is transposed, so that a second call scales the other axis.
 */
function scaleRows(
  source: Float32Array,
  rows: number,
  offset: number,
  span: number,
  length: number,
): Float32Array {
  const columns = source.length / 4 / rows;
  const step = columns / span;
  const reach = Math.max(1, step);
  const result = new Float32Array(length * rows * 4);
  for (let x = 0; x < length; x++) {
    const centre = (x + 0.5 - offset) * step - 0.5;
    const first = Math.ceil(centre - 2 * reach);
    const last = Math.floor(centre + 2 * reach);
    const covered = Math.min(x + 1, offset + span) - Math.max(x, offset);
    let total = 0;
    for (let i = first; i <= last; i++) total += kernel((i - centre) / reach);
    for (let i = first; i <= last; i++) {
      const weight = (kernel((i - centre) / reach) / total) * covered;
      let from = Math.min(columns - 1, Math.max(0, i)) * 4;
      for (let y = 0, to = x * rows * 4; y < rows; y++, from += columns * 4, to += 4) {
        for (let c = 0; c < 4; c++) result[to + c] += source[from + c] * weight;
      }
    }
  }
  return result;
}

/** Draws a CBDT or sbix picture at `size` pixels per em. */
export function drawPicture(picture: EmbeddedPicture, size: number, shift: number): GlyphBitmap {
  const source = Image.decode(picture.file);
  checkSide(source.width, source.height);
  const scale = size / picture.pixelsPerEm;
  const [x, y] = [picture.left * scale + shift, (picture.bottom + source.height) * scale];
  const [spanX, spanY] = [source.width * scale, source.height * scale];
  const [left, top] = [Math.floor(x), Math.ceil(y)];
  const [width, height] = [Math.ceil(x + spanX) - left, top - Math.floor(y - spanY)];
  checkSide(width, height);

  // Without premultiplying, the colour of transparent pixels would bleed into the edges.
  const pixels = new Float32Array(source.data);
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = (pixels[at + 3] /= 255);
    for (let c = 0; c < 3; c++) pixels[at + c] *= alpha / 255;
  }
  const narrowed = scaleRows(pixels, source.height, x - left, spanX, width);
  const scaled = scaleRows(narrowed, width, top - y, spanY, height);
  return { image: toImage(scaled, width, height), left, top, colored: true };
}
