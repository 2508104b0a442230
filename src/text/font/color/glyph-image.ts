import { pastLimit } from '../../../core/validate';
import { Image } from '../../../image/image';
import { MAX_GLYPH_SIDE } from '../../limits';

export function checkSide(width: number, height: number): void {
  const side = Math.max(width, height);
  if (side > MAX_GLYPH_SIDE) throw pastLimit('The longer side of a glyph', side, MAX_GLYPH_SIDE);
}

/** Premultiplied channels from 0 to 1, as an image with straight alpha. */
export function toImage(pixels: Float32Array, width: number, height: number): Image {
  const data = new Uint8ClampedArray(pixels.length);
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    data[at + 3] = alpha * 255;
    if (data[at + 3] > 0) for (let c = 0; c < 3; c++) data[at + c] = (pixels[at + c] * 255) / alpha;
  }
  return new Image(width, height, { data: new Uint8Array(data.buffer) });
}
