import { BYTES_PER_PIXEL, type Pixels, readPixel, writePixel } from './format';

export function flipHorizontally({ width, height, format, data }: Pixels): void {
  for (let y = 0; y < height; y++) {
    for (let left = y * width, right = left + width - 1; left < right; left++, right--) {
      const kept = readPixel(format, data, left);
      writePixel(format, data, left, readPixel(format, data, right));
      writePixel(format, data, right, kept);
    }
  }
}

export function flipVertically({ width, height, format, data }: Pixels): void {
  const length = width * BYTES_PER_PIXEL[format];
  const kept = new Uint8Array(length);
  for (let top = 0, bottom = (height - 1) * length; top < bottom; top += length, bottom -= length) {
    kept.set(data.subarray(top, top + length));
    data.copyWithin(top, bottom, bottom + length);
    data.set(kept, bottom);
  }
}
