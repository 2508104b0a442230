import { type Color, packColor, type Rgba, unpackColor } from '../core/color';
import type { Rect } from '../core/geometry';
import { checkInteger, invalid } from '../core/validate';
import { forEachBlitRow } from './blit';
import { type Pixels, readPixel, writePixel } from './format';

/** Gives the new colour of a pixel from the one laid on it and its own, all with straight alpha. */
export type BlendFunction = (source: Rgba, destination: Rgba) => Color;

function sourceOver(source: number, destination: number): number {
  const alpha = source >>> 24;
  if (alpha === 0) return destination;
  const total = alpha + (destination >>> 24) * (1 - alpha / 255);
  let mixed = (total + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const under = (destination >>> shift) & 255;
    mixed |= (under + ((((source >>> shift) & 255) - under) * alpha) / total + 0.5) << shift;
  }
  return mixed;
}

export function blend(
  target: Pixels,
  source: Pixels,
  x: number,
  y: number,
  custom: BlendFunction | undefined,
  area?: Rect,
): void {
  checkInteger("A blend's x", x);
  checkInteger("A blend's y", y);
  if (custom !== undefined && typeof custom !== 'function') {
    throw invalid('A blend function', 'a function of two colours', custom);
  }
  const mix = custom
    ? (over: number, under: number): number =>
        packColor(custom(unpackColor(over), unpackColor(under)))
    : sourceOver;
  const { format, data } = target;
  forEachBlitRow(target, source, x, y, area, (from, to, length) => {
    for (let i = 0; i < length; i++) {
      const over = readPixel(source.format, source.data, from + i);
      writePixel(format, data, to + i, mix(over, readPixel(format, data, to + i)));
    }
  });
}
