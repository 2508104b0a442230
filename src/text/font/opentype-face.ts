import type {
  Coverage,
  Extents,
  FreeTypeFace,
  OutlineRequest,
} from '../../../platform/fonts/freetype';
import { HarfBuzzFace } from '../../../platform/fonts/harfbuzz';
import { InkframeError, messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { pastLimit } from '../../core/validate';
import { warnOnce } from '../../core/warn';
import { Image } from '../../image/image';
import { MAX_GLYPH_SIDE } from '../limits';
import { drawPaints } from './color/draw-paints';
import { drawPicture } from './color/draw-picture';
import { findPicture } from './color/picture-tables';
import { embolden } from './embolden';
import { readNames } from './name-table';
import { Outlines } from './outlines';
import {
  hasColorGlyphs,
  hasOutlines,
  readSpareMetrics,
  readStyle,
  readTables,
  type SfntTables,
} from './sfnt';
import { forShaping } from './shaping-tables';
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
/** A font with one of these tables may list characters whose only glyph is of a kind that we cannot draw. */
const PICTURE_TABLES = ['SVG ', 'COLR', 'sbix', 'CBDT', 'EBDT'];
const HAS_INK = /^(?![\p{Default_Ignorable_Code_Point}\u2800])[\p{L}\p{N}\p{P}\p{S}\p{Co}]/u;
/** An emoji font may leave these blank, and draw only the sequences that they form. */
const EMOJI_PART = /^\p{Emoji_Component}/u;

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
  private freetype: FreeTypeFace | undefined;
  readonly label: string;
  private readonly hasPictures: boolean;

  /**
   * With `coordinates`, which has a value for every axis, it is a variation of the face `source`, and
   * shares all that the axes do not change.
   */
  constructor(
    source: FontData | OpenTypeFace,
    private readonly coordinates?: Coordinates,
  ) {
    const origin = source instanceof OpenTypeFace ? source : undefined;
    const label = (this.label = source.label);
    const tables = (this.tables =
      source instanceof OpenTypeFace ? source.tables : readTables(source));
    this.colored = hasColorGlyphs(tables);
    if (!this.colored && !hasOutlines(tables)) {
      throw loadError(label, 'it has neither outlines nor colour glyphs. Use another font.');
    }
    this.hasPictures = PICTURE_TABLES.some((tag) => tables.has(tag));
    this.variations = origin?.variations ?? readVariations(tables);
    this.names = namesAt(
      origin?.names ?? readNames(tables.get('name')),
      this.variations,
      coordinates,
    );
    const { weight, italic } = readStyle(tables);
    const { wght = weight, ital = Number(italic), slnt = 0 } = coordinates ?? {};
    this.weight = wght;
    this.italic = ital >= 0.5 || slnt !== 0;
    try {
      if (source instanceof OpenTypeFace) this.outlines = source.outlines;
      else if (hasOutlines(tables)) this.outlines = new Outlines(source, tables, this.variations);
      this.harfbuzz = new HarfBuzzFace(
        source instanceof OpenTypeFace ? source.harfbuzz : forShaping(source, tables),
      );
      if (coordinates) this.harfbuzz.setVariations(coordinates);
    } catch (cause) {
      const reason = `it is damaged (${messageOf(cause)}). Replace it with a whole copy.`;
      throw loadError(label, reason, 'bad-data', cause);
    }
    this.unitsPerEm = this.harfbuzz.unitsPerEm;
    this.metrics = metricsOf(this.harfbuzz, tables);
  }

  /** It is 0 too for a character that the font lists but cannot draw, so that a fallback does. */
  glyphId(codePoint: number): number {
    const id = this.harfbuzz.glyphId(codePoint);
    return id !== 0 && this.hasPictures && codePoint > 0x20 && !this.draws(codePoint, id) ? 0 : id;
  }

  advance(glyphId: number): number {
    return this.harfbuzz.advance(glyphId);
  }

  /** From the old `kern` table only: GPOS kerning is part of shaping. */
  kerning(left: number, right: number): number {
    return this.outlines?.original.kerning(left, right) ?? 0;
  }

  /** All zero for a glyph that has no outline. */
  extents(glyphId: number): Extents {
    if (!this.outlines) return { left: 0, right: 0, top: 0, bottom: 0 };
    try {
      return (this.freetype ??= this.outlines.at(this.coordinates)).extents(glyphId);
    } catch (cause) {
      throw this.glyphError(glyphId, cause);
    }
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
      return (this.freetype ??= this.outlines.at(this.coordinates)).measure(glyphId, request)
        .advance;
    } catch (cause) {
      throw this.glyphError(glyphId, cause);
    }
  }

  rasterize(glyphId: number, options: RasterOptions): GlyphBitmap | undefined {
    const { size, hinting, antialias, slant } = options;
    if (this.colored) {
      const picture = this.drawPicture(glyphId, options);
      if (picture) return picture;
      if (this.harfbuzz.hasPaint(glyphId)) {
        return drawPaints(this.harfbuzz, glyphId, options, `glyph ${glyphId} of ${this.label}`);
      }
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

  /** Whether a glyph has something that we can draw, or is meant to be blank. */
  private draws(codePoint: number, glyphId: number): boolean {
    const character = String.fromCodePoint(codePoint);
    if (!HAS_INK.test(character) || this.harfbuzz.hasPaint(glyphId)) return true;
    if (this.colored && EMOJI_PART.test(character)) return true;
    try {
      const { left, right } = this.extents(glyphId);
      if (left !== right || findPicture(this.tables, glyphId, 0)) return true;
    } catch {
      // Drawing the glyph reports the damage.
      return true;
    }
    if (!this.colored && this.tables.has('SVG ')) {
      warnOnce(
        `${this.label} has SVG glyphs, which are not drawn. Use a COLR version of the font.`,
      );
    }
    return false;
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
      const freetype = (this.freetype ??= this.outlines.at(this.coordinates));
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

function metricsOf(harfbuzz: HarfBuzzFace, tables: SfntTables): FontMetrics {
  let line = [harfbuzz.metric('hasc'), -harfbuzz.metric('hdsc'), harfbuzz.metric('hlgp')];
  if (line[0] + line[1] <= 0) line = readSpareMetrics(tables) ?? [harfbuzz.unitsPerEm, 0, 0];
  return {
    ascent: line[0],
    descent: line[1],
    lineGap: Math.max(0, line[2]),
    underlineOffset: -harfbuzz.metric('undo'),
    underlineThickness: harfbuzz.metric('unds'),
    strikeoutOffset: -harfbuzz.metric('stro'),
    strikeoutThickness: harfbuzz.metric('strs'),
  };
}

/** A variable font goes by the name of the instance that its axes are set to, if there is one. */
function namesAt(names: FontNames, { instances }: Variations, at?: Coordinates): FontNames {
  const style = instances.find(({ axes }) =>
    Object.keys(axes).every((tag) => axes[tag] === at?.[tag]),
  )?.name;
  return style ? { ...names, style, fullName: `${names.family} ${style}` } : names;
}
