import type { Rgba } from '../../core/color';
import type { Image } from '../../image/image';

/**
 * How outlines are fitted to the pixel grid. `'light'` sharpens horizontal edges and keeps the
 * letters' shapes; `'normal'` runs the font's own hints; `'mono'` fits both axes to whole pixels.
 */
export type Hinting = 'none' | 'light' | 'normal' | 'mono';

/** What a font calls itself. A name that it lacks is empty. */
export interface FontNames {
  /** Such as `DejaVu Sans`. */
  readonly family: string;
  /** Such as `Bold Oblique`. */
  readonly style: string;
  readonly fullName: string;
  readonly postScriptName: string;
  readonly copyright: string;
}

/** The vertical measures of a font. Offsets lead from the baseline to a bar's top edge, y down. */
export interface FontMetrics {
  /** From the baseline up to the top of a line. */
  readonly ascent: number;
  /** From the baseline down to the bottom of a line; positive. */
  readonly descent: number;
  /** The external leading: room that the font asks for below each line. */
  readonly lineGap: number;
  readonly underlineOffset: number;
  readonly underlineThickness: number;
  readonly strikeoutOffset: number;
  readonly strikeoutThickness: number;
}

/** Half the height of a capital in most fonts, in ems: the level that looks like a line's middle. */
export const HALF_CAPITAL = 0.36;

/** How a glyph is to be drawn. */
export interface RasterOptions {
  /** Device pixels per em. */
  readonly size: number;
  /** How far right of a whole pixel the pen is, from 0 up to 1. */
  readonly shift: number;
  /** Pixels to thicken stems by, to the right, where no real bold face exists. Otherwise 0. */
  readonly embolden: number;
  /** How far x moves right for each unit of height, where no real italic exists. Otherwise 0. */
  readonly slant: number;
  readonly hinting: Hinting;
  readonly antialias: boolean;
  /** Which palette of a colour font to use. Default: 0. */
  readonly palette?: number;
  /** Colours that replace those of the palette, by their index in it. */
  readonly paletteColors?: Readonly<Record<number, Rgba>>;
}

/** A drawn glyph. */
export interface GlyphBitmap {
  /** Any format with alpha. It belongs to the caller, who may change it. */
  image: Image;
  /** From the pen right to the image's left edge. */
  left: number;
  /** From the baseline up to the image's top edge. */
  top: number;
  /** Whether it has its own colours, which the text colour must not tint. */
  colored?: boolean;
}

/** A set of glyphs that can be drawn at any size. Lengths are in units of `1 / unitsPerEm` em. */
export interface Typeface {
  readonly names: FontNames;
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  /** From 1 to 1000. Default: 400. */
  readonly weight?: number;
  readonly italic?: boolean;
  /** Whether it has colour glyphs. Emoji prefer such a font. */
  readonly colored?: boolean;
  /**
   * Whether one unit is one pixel of a picture. The font's size then defaults to `unitsPerEm`, and
   * its text is set on whole pixels.
   */
  readonly bitmap?: boolean;
  /** The glyph of a code point, from 1 to 2²⁴ − 1, or 0 if there is none. */
  glyphId(codePoint: number): number;
  advance(glyphId: number): number;
  /** What to add to the advance of `left` when `right` follows it. */
  kerning?(left: number, right: number): number;
  /** Draws a glyph, or returns `undefined` for a blank one. */
  rasterize(glyphId: number, options: RasterOptions): GlyphBitmap | undefined;
  /** Called once the last font that uses the typeface has been disposed. */
  dispose?(): void;
}

/** The contents of a font file. */
export interface FontData {
  readonly bytes: Uint8Array;
  /** Which face of a collection to open. */
  readonly faceIndex: number;
  /** What to call it in an error message, such as `font "ui.ttf"`. */
  readonly label: string;
}

/** Turns font files into typefaces. Implement it to read a format or use a rasteriser of your own. */
export interface FontCreator {
  open(data: FontData): Typeface;
}
