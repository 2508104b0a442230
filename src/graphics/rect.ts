import { type Color, PACKED_WHITE, packColor } from '../core/color';
import { checkNumber } from '../core/validate';
import type { Quad } from './quad';

/** Options of `Graphics.rect`. */
export interface RectOptions {
  /** Default: white. */
  color?: Color;
}

/** Fills a rectangle whose position and size are in `quad` already. */
export function drawRect(quad: Quad, { color }: RectOptions): void {
  if (!Number.isFinite(quad.x + quad.y + quad.right + quad.bottom)) {
    checkNumber("A rectangle's x", quad.x);
    checkNumber("A rectangle's y", quad.y);
    checkNumber("A rectangle's width", quad.right);
    checkNumber("A rectangle's height", quad.bottom);
  }
  quad.left = quad.top = quad.rotation = 0;
  quad.color = color === undefined ? PACKED_WHITE : packColor(color);
  quad.draw(null);
}
