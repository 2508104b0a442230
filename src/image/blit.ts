import type { Rect, Size } from '../core/geometry';
import { checkInteger, invalid } from '../core/validate';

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
