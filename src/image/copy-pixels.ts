import type { Rect } from '../core/geometry';
import { forEachBlitRow } from './blit';
import { BYTES_PER_PIXEL, type Pixels, readPixel, writePixel } from './format';

/** Copies `source`, or an area of it, to (x, y) of another image, as far as it fits. */
export function copyPixels(
  target: Pixels,
  source: Pixels,
  x: number,
  y: number,
  area?: Rect,
): void {
  const bytes = BYTES_PER_PIXEL[source.format];
  forEachBlitRow(target, source, x, y, area, (from, to, length) => {
    if (source.format === target.format) {
      target.data.set(source.data.subarray(from * bytes, (from + length) * bytes), to * bytes);
      return;
    }
    for (let i = 0; i < length; i++) {
      const pixel = readPixel(source.format, source.data, from + i);
      writePixel(target.format, target.data, to + i, pixel);
    }
  });
}
