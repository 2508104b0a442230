import type { Rgba } from '../../core/color';
import type { Position } from '../../core/geometry';
import type { Image } from '../../image/image';

/** A picture that belongs to a glyph, in device pixels. */
export interface GlyphPicture {
  image: Image;
  /** The image's top left corner goes at (pen.x + x, pen.y − y). */
  origin: Position;
}

/** A picture under a glyph. All shadows of a block are drawn first, then all borders. */
export interface GlyphLayer extends GlyphPicture {
  readonly kind: 'shadow' | 'border';
  /** Multiplies the image. The text colour does not: only its alpha counts here. */
  color: Rgba;
}

/** A glyph on its way from the font creator to a renderer. Lengths are in device pixels. */
export interface GlyphArt extends GlyphPicture {
  readonly charCode: number;
  readonly glyphId: number;
  /** Device pixels for each logical pixel. Multiply an effect's lengths by it. */
  readonly scale: number;
  /** The font's extent above and below the baseline, for effects that span a line. */
  readonly ascent: number;
  readonly descent: number;
  /** Whether the image has its own colours, as an emoji does. */
  readonly colored: boolean;
  /** How far the glyph moves the pen. */
  advance: number;
  /** Pictures under the glyph. Of two of one kind, the later lies further down. */
  layers: GlyphLayer[];
}

/**
 * Changes glyph images before any renderer sees them. It runs once for each distinct image, so it
 * must give the same result every time.
 */
export interface PostProcessor {
  /** Set it to false if `process` never changes `advance`: layout then need not draw each glyph. */
  readonly changesAdvance?: boolean;
  /** Changes the glyph in place. A blank glyph, such as a space, has an image of no pixels. */
  process(glyph: GlyphArt): void;
}
