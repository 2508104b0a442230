import { type Color, packColor } from '../core/color';
import { type FillOptions, mixerFor } from './channels';
import { type Pixels, readPixel, writePixel } from './format';

export function fillColor(image: Pixels, color: Color, options: FillOptions): void {
  const { width, height, format, data } = image;
  const paint = packColor(color);
  const mix = mixerFor(options);
  for (let i = 0; i < width * height; i++) {
    writePixel(format, data, i, mix(readPixel(format, data, i), paint));
  }
}
