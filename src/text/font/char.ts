import type { Position, Rect } from '../../core/geometry';

/** Where a glyph's image goes, in device pixels. */
export interface GlyphMetric {
  /** The top left of `glyphRect` is drawn at (pen.x + x, pen.y − y). */
  glyphOrigin: Position;
  /** The part of the image to draw. */
  glyphRect: Rect;
  /** How far the glyph moves the pen, before kerning and justification. */
  advance: number;
}

/** The glyph that an image shows. */
export interface Char {
  /** The first code point of the text that the glyph was first drawn for. */
  readonly charCode: number;
  /** The glyph's number in its font. */
  readonly glyphId: number;
  metric: GlyphMetric;
  /**
   * Whether the image has its own colours, as an emoji does. `setColor` is then white with the
   * text's alpha, so a renderer that multiplies every image by the colour is right for both kinds.
   */
  readonly colored: boolean;
  /** Set where the image is a distance field for `renderField`: opaque `rgba8`, in any format. */
  readonly distanceField?: boolean;
}
