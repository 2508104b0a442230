import { checkNumber, pastLimit } from '../../core/validate';
import type { Image } from '../../image/image';
import { MAX_GLYPH_SIDE } from '../limits';
import type { GlyphArt } from './post-processor';

/** In logical pixels: a border's width or a shadow's radius, an offset, and all of them added up. */
const MAX_RADIUS = 128;
export const MAX_OFFSET = 256;
export const MAX_REACH = 512;

/** Keys how far a glyph's effects reach so far. Users' post-processors see the same object. */
const REACH = Symbol('reach');

export function checkRadius(name: string, radius: number): number {
  if (checkNumber(name, radius, 0) > MAX_RADIUS) throw pastLimit(name, radius, MAX_RADIUS);
  return radius;
}

/** Counts an effect's reach against a glyph's total. Culling relies on that limit. */
export function spendReach(glyph: GlyphArt & { [REACH]?: number }, reach: number): void {
  const total = (glyph[REACH] ?? 0) + reach;
  if (total > MAX_REACH) throw pastLimit("The reach of a font's effects in all", total, MAX_REACH);
  glyph[REACH] = total;
}

/** Refuses a picture that would be too large, before the work of making it. */
export function checkGrowth({ width, height }: Image, radius: number): void {
  const side = Math.max(width, height) + 2 * Math.ceil(radius);
  if (side > MAX_GLYPH_SIDE) throw pastLimit('The longer side of a glyph', side, MAX_GLYPH_SIDE);
}
