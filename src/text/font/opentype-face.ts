import type { Coverage, OutlineRequest } from '../../../platform/fonts/freetype';
import { HarfBuzzFace } from '../../../platform/fonts/harfbuzz';
import { InkframeError, messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { pastLimit } from '../../core/validate';
import { Image } from '../../image/image';
import { MAX_GLYPH_SIDE } from '../limits';
import { drawLayers, drawPicture } from './color-glyphs';
import { embolden } from './embolden';
import { readNames } from './name-table';
import { Outlines } from './outlines';
import { findPicture } from './picture-tables';
import { hasColorGlyphs, hasOutlines, readStyle, readTables, type SfntTables } from './sfnt';
import type {
  FontData,
  FontMetrics,
  FontNames,
  GlyphBitmap,
  RasterOptions,
  Typeface,
} from './typeface';
import { type Coordinates, readVariations, type Variations } from './variation-table';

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
  readonly colored: boolean;
  readonly variations: Variations;
  /** Missing in a font that has only pictures. */
  private readonly outlines: Outlines | undefined;
  private readonly label: string;

  /** `coordinates` has a value for every axis of a variable font. */
  constructor(
    readonly data: FontData,
    coordinates?: Coordinates,
  ) {
    this.label = data.label;
    this.tables = readTables(data);
    this.colored = hasColorGlyphs(this.tables);
    if (!this.colored && !hasOutlines(this.tables)) {
      throw loadError(data.label, 'it has neither outlines nor colour glyphs. Use another font.');
    }
    this.variations = readVariations(this.tables);
    this.names = namesAt(readNames(this.tables.get('name')), this.variations, coordinates);
    const { weight, italic } = readStyle(this.tables);
    const { wght = weight, ital = Number(italic), slnt = 0 } = coordinates ?? {};
    this.weight = wght;
    this.italic = ital >= 0.5 || slnt !== 0;
    const moved = this.variations.axes.some((axis) => coordinates?.[axis.tag] !== axis.default);
    try {
      if (hasOutlines(this.tables))
        this.outlines = new Outlines(data, moved ? coordinates : undefined);
      this.harfbuzz = new HarfBuzzFace(data.bytes, data.faceIndex);
      if (coordinates) this.harfbuzz.setVariations(coordinates);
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
    return this.outlines?.original.kerning(left, right) ?? 0;
  }

  /** The advance in pixels once the outline has been fitted to whole pixels. */
  hintedAdvance(glyphId: number, size: number): number {
    if (!this.outlines) return (this.advance(glyphId) * size) / this.unitsPerEm;
    const request = {
      size,
      hinting: 'mono',
      antialias: false,
      stretch: 1,
      slant: 0,
      shift: 0,
    } as const;
    try {
      return this.outlines.of(glyphId).measure(glyphId, request).advance;
    } catch (cause) {
      throw this.glyphError(glyphId, cause);
    }
  }

  rasterize(glyphId: number, options: RasterOptions): GlyphBitmap | undefined {
    const { size, hinting, antialias, slant } = options;
    if (this.colored) {
      const picture = this.drawPicture(glyphId, options);
      if (picture) return picture;
      const layers = this.harfbuzz.colorLayers(glyphId);
      // Hinting would move each layer on its own, and open gaps between them.
      const request = { ...options, hinting: 'none', stretch: 1 } as const;
      if (layers.length > 0) return drawLayers(layers, (id) => this.render(id, request));
    }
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

  private drawPicture(glyphId: number, { size, shift }: RasterOptions): GlyphBitmap | undefined {
    try {
      const picture = findPicture(this.tables, glyphId, size);
      return picture && drawPicture(picture, size, shift);
    } catch (cause) {
      const tooLarge = cause instanceof InkframeError && cause.code === 'limit-exceeded';
      throw tooLarge ? cause : this.glyphError(glyphId, cause);
    }
  }

  private render(glyphId: number, request: OutlineRequest): Coverage | undefined {
    if (!this.outlines) return undefined;
    try {
      const freetype = this.outlines.of(glyphId);
      // Measuring costs as much as drawing, so only do it where a glyph could be huge.
      if ((MAX_OUTLINE_UNITS / this.unitsPerEm) * request.size > 2 * MAX_GLYPH_SIDE) {
        const side = Math.ceil(freetype.measure(glyphId, request).side);
        const name = `The size in pixels of glyph ${glyphId} of ${this.label}`;
        if (side > MAX_GLYPH_SIDE) throw pastLimit(name, side, MAX_GLYPH_SIDE);
      }
      return freetype.render(glyphId, request);
    } catch (cause) {
      throw cause instanceof InkframeError ? cause : this.glyphError(glyphId, cause);
    }
  }

  private glyphError(glyphId: number, cause: unknown): InkframeError {
    const reason = `it is damaged (${messageOf(cause)}). Replace the font with a whole copy.`;
    return loadError(`glyph ${glyphId} of ${this.label}`, reason, 'bad-data', cause);
  }
}

/** A variable font goes by the name of the instance that its axes are set to, if there is one. */
function namesAt(names: FontNames, { instances }: Variations, at?: Coordinates): FontNames {
  const style = instances.find(({ axes }) =>
    Object.keys(axes).every((tag) => axes[tag] === at?.[tag]),
  )?.name;
  return style ? { ...names, style, fullName: `${names.family} ${style}` } : names;
}
