/**
 * A block is drawn in passes, lowest first, so that no shadow or border covers a neighbouring
 * glyph. Glyphs are pass 0, borders count down from there, and shadows count down from this.
 */
export const SHADOW_PASS = -1024;
