// Giving pixels new colours where they are.
import { type Color, packColor, toByte } from '../core/color';
import { checkInteger, checkNumber, invalid } from '../core/validate';
import { type FillOptions, mixerFor } from './channels';
import { type Pixels, readPixel, writePixel } from './format';

export function fillWith(image: Pixels, colorAt: (x: number, y: number) => Color): void {
  if (typeof colorAt !== 'function') throw invalid('A fill', 'a function of x and y', colorAt);
  const { width, height, format, data } = image;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) writePixel(format, data, i, packColor(colorAt(x, y)));
  }
}

export function fillColor(image: Pixels, color: Color, options: FillOptions): void {
  const { width, height, format, data } = image;
  const paint = packColor(color);
  const mix = mixerFor(options);
  for (let i = 0; i < width * height; i++) {
    writePixel(format, data, i, mix(readPixel(format, data, i), paint));
  }
}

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

/** Options of `Image.colorKey`. */
export interface ColorKeyOptions {
  /** How far each of red, green and blue may be from the key, from 0 to 1. Default: 0. */
  tolerance?: number;
}

export function colorKey(image: Pixels, color: Color, { tolerance = 0 }: ColorKeyOptions): void {
  const key = packColor(color);
  const reach = toByte(checkNumber("A colour key's tolerance", tolerance, 0, 1));
  const near = (pixel: number, shift: number): boolean =>
    Math.abs(((pixel >> shift) & 255) - ((key >> shift) & 255)) <= reach;
  const { width, height, format, data } = image;
  for (let i = 0; i < width * height; i++) {
    const pixel = readPixel(format, data, i);
    if (near(pixel, 0) && near(pixel, 8) && near(pixel, 16)) writePixel(format, data, i, 0);
  }
}
