import { DISPLACED, type GlyphBuffer } from '../shaping/glyph-buffer';

/** Moves a glyph from its pen position, on top of any move that shaping gave it. */
export function displace(glyphs: GlyphBuffer, i: number, dx: number, dy: number): void {
  const moved = glyphs.flags[i] & DISPLACED;
  glyphs.dx[i] = (moved ? glyphs.dx[i] : 0) + dx;
  glyphs.dy[i] = (moved ? glyphs.dy[i] : 0) + dy;
  glyphs.flags[i] |= DISPLACED;
}
