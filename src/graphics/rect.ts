import { type Color, PACKED_WHITE, packColor } from '../core/color';
import { checkNumber } from '../core/validate';
import type { Quad } from './batch/quad';
import { Gradient } from './shapes/gradient';
import type { CornerRadius, ShapeOptions } from './shapes/options';

/** Options of `Graphics.rect`. */
export interface RectOptions extends ShapeOptions {
  /** Rounds the corners. Any radius, even 0, also antialiases the edges. */
  radius?: CornerRadius;
}

/** Whether a rectangle is one quad of one colour, with hard edges. */
export function isPlain(options: RectOptions): options is { color?: Color } {
  const { radius, stroke, color } = options;
  if (radius !== undefined || stroke !== undefined) return false;
  return typeof color !== 'object' || !(color instanceof Gradient);
}

/** Fills a rectangle whose position and size are in `quad` already. */
export function drawRect(quad: Quad, { color }: { color?: Color }): void {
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
