import { checkInteger, invalid } from '../core/validate';
import { type FillOptions, mixerFor } from './channels';
import { type Pixels, readPixel, writePixel } from './format';

/** Options of `Image.fillPattern`. */
export interface PatternOptions extends FillOptions {
  /** Where the top left corner of one tile lies. Default: 0. */
  x?: number;
  y?: number;
}

export function checkPattern<T extends Pixels>(pattern: T): T {
  if (pattern.data.length > 0) return pattern;
  throw invalid('The pixel count of a pattern', '1 or more', 0);
}

/** The packed colour at any whole (x, y) of a plane that `pattern` tiles. */
export function tileAt({ width, height, format, data }: Pixels, x: number, y: number): number {
  const row = ((y % height) + height) % height;
  return readPixel(format, data, row * width + (((x % width) + width) % width));
}

export function fillPattern(image: Pixels, pattern: Pixels, options: PatternOptions): void {
  const { width, height, format, data } = image;
  const left = checkInteger("A pattern's x", options.x ?? 0);
  const top = checkInteger("A pattern's y", options.y ?? 0);
  const mix = mixerFor(options);
  checkPattern(pattern);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      const paint = tileAt(pattern, x - left, y - top);
      writePixel(format, data, i, mix(readPixel(format, data, i), paint));
    }
  }
}
