import { type GlyphBuffer, HIDDEN, UNSAFE } from './glyph-buffer';
import type { ShapeRun } from './shaper';

/** Kerns the glyphs from `from` on by a table of pairs in font units, looking past marks. */
export function applyPairKerning(
  kerning: (left: number, right: number) => number,
  run: ShapeRun,
  glyphs: GlyphBuffer,
  from: number,
): void {
  const { ids, advances, flags } = glyphs;
  const rtl = (run.level & 1) === 1;
  for (let i = from, previous = -1; i < glyphs.count; i++) {
    if (advances[i] === 0 || flags[i] & HIDDEN) continue;
    if (previous >= 0) {
      const amount = rtl ? kerning(ids[i], ids[previous]) : kerning(ids[previous], ids[i]);
      if (amount !== 0) {
        // The glyph just left of the gap takes it, so that marks stay with their bases.
        advances[rtl ? i : i - 1] += amount * run.unit;
        for (let j = previous + 1; j <= i; j++) flags[j] |= UNSAFE;
      }
    }
    previous = i;
  }
}
