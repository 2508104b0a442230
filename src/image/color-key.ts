import { type Color, packColor, toByte } from '../core/color';
import { checkNumber } from '../core/validate';
import { type Pixels, readPixel, writePixel } from './format';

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
