import { type Coverage, FreeTypeFace, type OutlineRequest } from '../../../platform/freetype';
import { HarfBuzzFace } from '../../../platform/harfbuzz';
import { InkframeError, messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { pastLimit } from '../../core/validate';
import { Image } from '../../image/image';
import { MAX_GLYPH_SIDE } from '../limits';
import { embolden } from './embolden';
import { readNames } from './name-table';
import { readStyle, readTables, type SfntTables } from './sfnt';
import type {
  FontCreator,
  FontData,
  FontMetrics,
  FontNames,
  GlyphBitmap,
  RasterOptions,
  Typeface,
} from './typeface';

/** Below this size, synthetic bold is drawn at four samples a pixel to thicken by fractions. */
const OVERSAMPLE_BELOW = 128;
/** The widest span that 16-bit outline coordinates can have. */
const MAX_OUTLINE_UNITS = 65536;

/** An OpenType face: FreeType draws its glyphs and HarfBuzz shapes its text. */
export class OpenTypeFace implements Typeface {
  readonly names: FontNames;
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  readonly weight: number;
  readonly italic: boolean;
  readonly tables: SfntTables;
  readonly harfbuzz: HarfBuzzFace;
  private readonly freetype: FreeTypeFace;
  private readonly label: string;

  constructor(data: FontData) {
    this.label = data.label;
    this.tables = readTables(data);
    this.names = readNames(this.tables.get('name'));
    ({ weight: this.weight, italic: this.italic } = readStyle(this.tables));
    try {
      this.freetype = new FreeTypeFace(data.bytes, data.faceIndex);
      this.harfbuzz = new HarfBuzzFace(data.bytes, data.faceIndex);
    } catch (cause) {
      const reason = `it is damaged (${messageOf(cause)}). Replace it with a whole copy.`;
      throw loadError(data.label, reason, 'bad-data', cause);
    }
    const { harfbuzz } = this;
    this.unitsPerEm = harfbuzz.unitsPerEm;
    this.metrics = {
      ascent: harfbuzz.metric('hasc'),
      descent: -harfbuzz.metric('hdsc'),
      lineGap: Math.max(0, harfbuzz.metric('hlgp')),
      underlineOffset: -harfbuzz.metric('undo'),
      underlineThickness: harfbuzz.metric('unds'),
      strikeoutOffset: -harfbuzz.metric('stro'),
      strikeoutThickness: harfbuzz.metric('strs'),
    };
  }

  glyphId(codePoint: number): number {
    return this.harfbuzz.glyphId(codePoint);
  }

  advance(glyphId: number): number {
    return this.harfbuzz.advance(glyphId);
  }

  /** From the old `kern` table only: GPOS kerning is part of shaping. */
  kerning(left: number, right: number): number {
    return this.freetype.kerning(left, right);
  }

  /** The advance in pixels once the outline has been fitted to whole pixels. */
  hintedAdvance(glyphId: number, size: number): number {
    const request = {
      size,
      hinting: 'mono',
      antialias: false,
      stretch: 1,
      slant: 0,
      shift: 0,
    } as const;
    try {
      return this.freetype.measure(glyphId, request).advance;
    } catch (cause) {
      throw this.glyphError(glyphId, cause);
    }
  }

  rasterize(glyphId: number, options: RasterOptions): GlyphBitmap | undefined {
    const { size, hinting, antialias, slant } = options;
    const stretch = options.embolden > 0 && antialias && size < OVERSAMPLE_BELOW ? 4 : 1;
    const shift = options.shift * stretch;
    let coverage = this.render(glyphId, { size, hinting, antialias, stretch, slant, shift });
    if (!coverage) return undefined;
    if (options.embolden > 0) {
      coverage = embolden(coverage, Math.max(1, Math.round(options.embolden * stretch)), stretch);
    }
    const { width, height, data, left, top } = coverage;
    return { image: new Image(width, height, { format: 'alpha8', data }), left, top };
  }

  dispose(): void {
    this.harfbuzz.dispose();
  }

  private render(glyphId: number, request: OutlineRequest): Coverage | undefined {
    try {
      // Measuring costs as much as drawing, so only do it where a glyph could be huge.
      if ((MAX_OUTLINE_UNITS / this.unitsPerEm) * request.size > 2 * MAX_GLYPH_SIDE) {
        const side = Math.ceil(this.freetype.measure(glyphId, request).side);
        const name = `The size in pixels of glyph ${glyphId} of ${this.label}`;
        if (side > MAX_GLYPH_SIDE) throw pastLimit(name, side, MAX_GLYPH_SIDE);
      }
      return this.freetype.render(glyphId, request);
    } catch (cause) {
      throw cause instanceof InkframeError ? cause : this.glyphError(glyphId, cause);
    }
  }

  private glyphError(glyphId: number, cause: unknown): InkframeError {
    const reason = `it is damaged (${messageOf(cause)}). Replace the font with a whole copy.`;
    return loadError(`glyph ${glyphId} of ${this.label}`, reason, 'bad-data', cause);
  }
}

/** The built-in font creator, for TrueType and OpenType fonts and collections of them. */
export const freeTypeCreator: FontCreator = {
  open: (data) => new OpenTypeFace(data),
};
