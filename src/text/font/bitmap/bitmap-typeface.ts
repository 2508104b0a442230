import type { FontMetrics, FontNames, GlyphBitmap, RasterOptions, Typeface } from '../typeface';
import type { GlyphPixels } from './glyph-sheet';
import { scaleGlyph } from './scale-glyph';

/** One character of a bitmap font, in the font's own pixels. */
export interface BitmapGlyph {
  readonly advance: number;
  /** From the pen right to the picture's left edge. */
  readonly left: number;
  /** From the baseline up to the picture's top edge. */
  readonly top: number;
  /** A blank glyph has none. */
  readonly cut?: () => GlyphPixels;
}

interface BitmapDesign {
  readonly family: string;
  readonly size: number;
  readonly ascent: number;
  readonly descent: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** Above the number of glyphs that a file within the size limit can hold. */
const PAIR_STRIDE = 2 ** 24;

/** A typeface whose glyphs are pictures. */
export class BitmapTypeface implements Typeface {
  readonly bitmap = true;
  readonly names: FontNames;
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly italic: boolean;
  private readonly ids = new Map<number, number>();
  private readonly glyphs: BitmapGlyph[] = [];
  private readonly pairs = new Map<number, number>();

  constructor({ family, size, ascent, descent, bold = false, italic = false }: BitmapDesign) {
    const style = `${bold ? 'Bold' : ''} ${italic ? 'Italic' : ''}`.trim();
    const fullName = `${family} ${style}`.trim();
    this.names = { family, style: style || 'Regular', fullName, postScriptName: '', copyright: '' };
    this.unitsPerEm = size;
    this.weight = bold ? 700 : 400;
    this.italic = italic;
    const thickness = Math.max(1, Math.round(size / 16));
    this.metrics = {
      ascent,
      descent,
      lineGap: 0,
      underlineOffset: thickness,
      underlineThickness: thickness,
      strikeoutOffset: -Math.round(ascent / 3 + thickness / 2),
      strikeoutThickness: thickness,
    };
  }

  /** The first glyph of a code point stays. */
  add(codePoint: number, glyph: BitmapGlyph): void {
    if (!this.ids.has(codePoint)) this.ids.set(codePoint, this.glyphs.push(glyph));
  }

  /** Sets the kerning of two code points that have been added. */
  kern(first: number, second: number, amount: number): void {
    const left = this.glyphId(first);
    const right = this.glyphId(second);
    if (left && right) this.pairs.set(left * PAIR_STRIDE + right, amount);
  }

  glyphId(codePoint: number): number {
    return this.ids.get(codePoint) ?? 0;
  }

  advance(glyphId: number): number {
    return this.glyphs[glyphId - 1]?.advance ?? 0;
  }

  kerning(left: number, right: number): number {
    return this.pairs.get(left * PAIR_STRIDE + right) ?? 0;
  }

  rasterize(glyphId: number, options: RasterOptions): GlyphBitmap | undefined {
    const glyph = this.glyphs[glyphId - 1];
    if (!glyph?.cut) return undefined;
    return scaleGlyph(glyph.cut(), glyph, options.size / this.unitsPerEm, options);
  }
}
