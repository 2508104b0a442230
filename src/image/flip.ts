import { readPixel, writePixel } from './format';
import type { Image } from './image';

export function flipHorizontally({ width, height, format, data }: Image): void {
  for (let y = 0; y < height; y++) {
    for (let left = y * width, right = left + width - 1; left < right; left++, right--) {
      const kept = readPixel(format, data, left);
      writePixel(format, data, left, readPixel(format, data, right));
      writePixel(format, data, right, kept);
    }
  }
}

export function flipVertically(image: Image): void {
  const kept = new Uint8Array(image.bytesPerLine);
  for (let top = 0, bottom = image.height - 1; top < bottom; top++, bottom--) {
    kept.set(image.scanline(top));
    image.scanline(top).set(image.scanline(bottom));
    image.scanline(bottom).set(kept);
  }
}
