/** UTF-16 code units in one block. */
export const MAX_TEXT_LENGTH = 8_000_000;

/** Pixels per em, as asked for and as drawn. */
export const MAX_FONT_SIZE = 2048;

/** The longer side of one glyph image with its effects, in device pixels. */
export const MAX_GLYPH_SIDE = 4096;

export const MAX_FONT_BYTES = 256 * 1024 * 1024;

/** Fonts in one chain of fallbacks, counting the fallbacks' own. */
export const MAX_FALLBACKS = 64;

/** Different fonts and inline images in one block. */
export const MAX_FONTS_PER_BLOCK = 65_535;

/** Markup tags that are open at once. */
export const MAX_MARKUP_DEPTH = 64;

/** UTF-16 code units in the value of a markup tag. */
export const MAX_TAG_VALUE = 1024;
