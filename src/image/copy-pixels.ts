import { BYTES_PER_PIXEL } from './format';
import type { Image } from './image';

/** Copies `source` to (x, y) of an image of the same format, as far as it fits. */
export function copyPixels(target: Image, source: Image, x: number, y: number): void {
  const bytes = BYTES_PER_PIXEL[source.format];
  const left = Math.max(0, -x);
  const length = (Math.min(source.width, target.width - x) - left) * bytes;
  if (length <= 0) return;
  for (let row = Math.max(0, -y); row < Math.min(source.height, target.height - y); row++) {
    const from = (row * source.width + left) * bytes;
    const to = ((row + y) * target.width + left + x) * bytes;
    target.data.set(source.data.subarray(from, from + length), to);
  }
}
