// Scaling and mirroring.
import { BYTES_PER_PIXEL, type Pixels, readPixel, writePixel } from './format';

/** Options of `Image.scale`. */
export interface ScaleOptions {
  /** `'area'`, the default, averages what each pixel covers. `'nearest'` makes no new colours. */
  filter?: 'area' | 'nearest';
}

/** Fills `result` with the pixel of `image` that lies under the centre of each of its own. */
export function resampleNearest(result: Pixels, image: Pixels): void {
  const { width, height, format, data } = result;
  for (let y = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * image.height) / height) * image.width;
    for (let x = 0; x < width; x++) {
      const column = Math.floor(((x + 0.5) * image.width) / width);
      writePixel(format, data, y * width + x, readPixel(format, image.data, row + column));
    }
  }
}

/**
 * Fills a blank `result`. Each pixel is the average of the area that it covers, weighted by alpha:
 * so shrinking is smooth, enlarging by a whole number is crisp, and no edge gets a dark fringe.
 */
export function resample(result: Pixels, image: Pixels): void {
  const { width, height, format } = result;
  const stepX = image.width / width;
  const stepY = image.height / height;
  for (let y = 0; y < height; y++) {
    const top = y * stepY;
    const bottom = Math.min(image.height, top + stepY);
    for (let x = 0; x < width; x++) {
      const left = x * stepX;
      const right = Math.min(image.width, left + stepX);
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let row = Math.floor(top); row < bottom; row++) {
        const rowShare = Math.min(bottom, row + 1) - Math.max(top, row);
        for (let column = Math.floor(left); column < right; column++) {
          const pixel = readPixel(format, image.data, row * image.width + column);
          const weight =
            rowShare * (Math.min(right, column + 1) - Math.max(left, column)) * (pixel >>> 24);
          red += (pixel & 255) * weight;
          green += ((pixel >> 8) & 255) * weight;
          blue += ((pixel >> 16) & 255) * weight;
          alpha += weight;
        }
      }
      if (alpha === 0) continue;
      const color =
        Math.round(red / alpha) |
        (Math.round(green / alpha) << 8) |
        (Math.round(blue / alpha) << 16);
      writePixel(
        format,
        result.data,
        y * width + x,
        color | (Math.round(alpha / (stepX * stepY)) << 24),
      );
    }
  }
}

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
