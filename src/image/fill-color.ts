import { type Color, packColor } from '../core/color';
import { type FillOptions, mixerFor } from './channels';
import { readPixel, writePixel } from './format';
import type { Image } from './image';

export function fillColor(image: Image, color: Color, options: FillOptions): void {
  const { width, height, format, data } = image;
  const paint = packColor(color);
  const mix = mixerFor(options);
  for (let i = 0; i < width * height; i++) {
    writePixel(format, data, i, mix(readPixel(format, data, i), paint));
  }
}
