// Putting one image on another, by copying or by blending.
import { type Color, packColor, type Rgba, unpackColor } from '../core/color';
import type { Rect, Size } from '../core/geometry';
import { checkInteger, invalid } from '../core/validate';
import { BYTES_PER_PIXEL, type Pixels, readPixel, writePixel } from './format';

/** Options of `Image.blit`. */
export interface BlitOptions {
  /** The part of the image to take. Default: all of it. */
  source?: Rect;
  /** `'blend'`, the default, lays the pixels over what is there. `'copy'` replaces it, alpha too. */
  mode?: 'blend' | 'copy';
}

/** Returns `rect` if it is made of whole numbers, with a size that is not negative. */
export function checkPixelRect(name: string, rect: Rect): Rect {
  if (typeof rect !== 'object' || !rect) throw invalid(name, '{ x, y, width, height }', rect);
  checkInteger(`${name}'s x`, rect.x);
  checkInteger(`${name}'s y`, rect.y);
  checkInteger(`${name}'s width`, rect.width, 0);
  checkInteger(`${name}'s height`, rect.height, 0);
  return rect;
}

/**
 * Visits each row of a blit that puts `area` of `source` at (x, y) of `target`, clipped to both.
 * Places and lengths count pixels.
 */
export function forEachBlitRow(
  target: Size,
  source: Size,
  x: number,
  y: number,
  area: Rect = { x: 0, y: 0, width: source.width, height: source.height },
  visit: (from: number, to: number, length: number) => void,
): void {
  checkPixelRect('The source rectangle', area);
  const shiftX = checkInteger("A blit's x", x) - area.x;
  const shiftY = checkInteger("A blit's y", y) - area.y;
  const left = Math.max(0, area.x, -shiftX);
  const length = Math.min(source.width, area.x + area.width, target.width - shiftX) - left;
  const bottom = Math.min(source.height, area.y + area.height, target.height - shiftY);
  if (length <= 0) return;
  for (let row = Math.max(0, area.y, -shiftY); row < bottom; row++) {
    visit(row * source.width + left, (row + shiftY) * target.width + left + shiftX, length);
  }
}

/** Copies `source`, or an area of it, to (x, y) of another image, as far as it fits. */
export function copyPixels(
  target: Pixels,
  source: Pixels,
  x: number,
  y: number,
  area?: Rect,
): void {
  const bytes = BYTES_PER_PIXEL[source.format];
  forEachBlitRow(target, source, x, y, area, (from, to, length) => {
    if (source.format === target.format) {
      target.data.set(source.data.subarray(from * bytes, (from + length) * bytes), to * bytes);
      return;
    }
    for (let i = 0; i < length; i++) {
      const pixel = readPixel(source.format, source.data, from + i);
      writePixel(target.format, target.data, to + i, pixel);
    }
  });
}

/** Gives the new colour of a pixel from the one laid on it and its own, all with straight alpha. */
export type BlendFunction = (source: Rgba, destination: Rgba) => Color;

/** Lays one packed colour over another. */
export function sourceOver(source: number, destination: number): number {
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
