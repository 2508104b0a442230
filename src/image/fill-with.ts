import { type Color, packColor } from '../core/color';
import { invalid } from '../core/validate';
import { type Pixels, writePixel } from './format';

export function fillWith(image: Pixels, colorAt: (x: number, y: number) => Color): void {
  if (typeof colorAt !== 'function') throw invalid('A fill', 'a function of x and y', colorAt);
  const { width, height, format, data } = image;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) writePixel(format, data, i, packColor(colorAt(x, y)));
  }
}
