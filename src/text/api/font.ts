import type { Rgba } from '../../core/color';
import type { Size } from '../../core/geometry';
import { type NamesOf, OptionNames } from '../../core/option-names';
import { rereadable } from '../../core/reload-hook';
import { checkString, invalid, pastLimit } from '../../core/validate';
import type { Image } from '../../image/image';
import { loadBMFont } from '../font/bitmap/bmfont';
import type { BitmapFontOptions } from '../font/bitmap/glyph-sheet';
import { type GridFontOptions, gridTypeface } from '../font/bitmap/grid-font';
import { Face, type FaceSelector } from '../font/face';
import {
  BOLD_FROM,
  bufferSource,
  defaultSource,
  fileSource,
  type FontFileOptions,
  streamSource,
} from '../font/face-sources';
import { familySource } from '../font/family/family';
import { checkFontFiles, readFontFiles } from '../font/family/font-files';
import { findFontPackage, readFontPackage } from '../font/family/font-package';
import {
  canRender,
  codePointOf,
  type GlyphMeasures,
  glyphMeasures,
  isFixedWidth,
  missingCharacters,
  palettesOf,
  partWithGlyph,
} from '../font/font-queries';
import { FONT_STYLE_NAMES, type FontStyle, mergeStyle } from '../font/font-settings';
import type { FontStream } from '../font/font-stream';
import { installedFamilies, namedSource } from '../font/installed/by-name';
import { Strike } from '../font/strike';
import type { FontMetrics, FontNames, Typeface } from '../font/typeface';
import { variationsOf } from '../font/variations';
import type { FontAxis, FontInstance } from '../font/variation-table';
import { measureText, pairKerning } from '../layout/measure';
import { MAX_FALLBACKS } from '../limits';

/** Options of a {@link Font}. */
export interface FontOptions extends FontStyle {
  /** Fonts to take missing characters from, in order. They take on this font's size and style. */
  fallbacks?: readonly Font[];
}

const FONT_NAMES: NamesOf<FontOptions> = { ...FONT_STYLE_NAMES, fallbacks: true };
const FILE_NAMES = { ...FONT_NAMES, faceIndex: true, creator: true } as const;
const BITMAP_NAMES = { ...FONT_NAMES, colorKey: true, colored: true } as const;
const GRID_NAMES = { ...BITMAP_NAMES, mapping: true, cellWidth: true, cellHeight: true, margin: true, spacing: true, baseline: true, proportional: true, name: true } as const;
const ADVICE = {
  color: 'A font has no colour: give one where the text is drawn.',
  family: 'Font.fromName() opens a font by its family.',
};

function optionsOf<T>(call: string, names: NamesOf<FontOptions & T>): OptionNames<FontOptions & T> {
  return new OptionNames<FontOptions & T>(call, names, ADVICE);
}

const OPTIONS = {
  default: optionsOf('Font.default()', FONT_NAMES),
  fromFile: optionsOf<FontFileOptions>('Font.fromFile()', FILE_NAMES),
  fromFiles: optionsOf('Font.fromFiles()', FONT_NAMES),
  fromPackage: optionsOf('Font.fromPackage()', FONT_NAMES),
  fromBuffer: optionsOf<FontFileOptions>('Font.fromBuffer()', FILE_NAMES),
  fromStream: optionsOf<FontFileOptions>('Font.fromStream()', FILE_NAMES),
  fromBMFont: optionsOf<BitmapFontOptions>('Font.fromBMFont()', BITMAP_NAMES),
  fromGrid: optionsOf<GridFontOptions>('Font.fromGrid()', GRID_NAMES),
  fromName: optionsOf('Font.fromName()', FONT_NAMES),
  fromTypeface: optionsOf('Font.fromTypeface()', FONT_NAMES),
  with: optionsOf('font.with()', FONT_NAMES),
};

const fonts = new WeakMap<Strike, Font>();

/**
 * A typeface at one size and in one style. It never changes: {@link Font.with} makes a variation.
 *
 * @example
 * const body = Font.fromFile('assets/body.ttf', { size: 18 });
 * const title = body.with({ size: 40, bold: true });
 */
export class Font {
  /** @internal */
  readonly strike: Strike;

  private constructor(strike: Strike) {
    this.strike = strike;
    fonts.set(strike, this);
  }

  /** DejaVu Sans, which ships with Inkframe and needs no installed fonts. */
  static default(options: FontOptions = {}): Font {
    OPTIONS.default.check(options);
    return Font.create(() => defaultSource, options);
  }

  /** Loads a font file. Fonts from one file share its data. */
  static fromFile(path: string, options: FontOptions & FontFileOptions = {}): Font {
    OPTIONS.fromFile.check(options);
    return Font.create(() => rereadable([path], () => fileSource(path, options)), options);
  }

  /**
   * One font from the files of a family, so that bold and italic use their real faces. Each file
   * says itself what style it has. What the nearest file lacks comes from the others, in order.
   *
   * @example
   * const body = Font.fromFiles(['assets/body.ttf', 'assets/body-bold.ttf'], { size: 18 });
   */
  static fromFiles(paths: readonly string[], options: FontOptions = {}): Font {
    OPTIONS.fromFiles.check(options);
    const files = checkFontFiles(paths);
    return Font.create(() => rereadable(files, () => familySource(readFontFiles(files))), options);
  }

  /**
   * One font from an installed Fontsource package, or from the path of its folder. It has all the
   * package's weights and scripts, and opens only the files that a text needs.
   *
   * @example
   * const body = Font.fromPackage('@fontsource/noto-sans-jp', { size: 18 });
   */
  static fromPackage(name: string, options: FontOptions = {}): Font {
    OPTIONS.fromPackage.check(options);
    return Font.create(() => familySource(readFontPackage(findFontPackage(name))), options);
  }

  /** Loads the bytes of a font file, which are copied. */
  static fromBuffer(bytes: Uint8Array, options: FontOptions & FontFileOptions = {}): Font {
    OPTIONS.fromBuffer.check(options);
    return Font.create(() => bufferSource(bytes, options), options);
  }

  /** Loads an AngelCode BMFont in the text, XML or binary format, with its page images. */
  static fromBMFont(path: string, options: FontOptions & BitmapFontOptions = {}): Font {
    OPTIONS.fromBMFont.check(options);
    return Font.create(() => {
      const face = Face.of(loadBMFont(path, options));
      return () => face;
    }, options);
  }

  /** A bitmap font from an image of equal cells, which is copied. */
  static fromGrid(image: Image, options: FontOptions & GridFontOptions = {}): Font {
    OPTIONS.fromGrid.check(options);
    return Font.create(() => {
      const face = Face.of(gridTypeface(image, options));
      return () => face;
    }, options);
  }

  /** Reads a font file from a synchronous stream, to its end. The stream stays open. */
  static fromStream(stream: FontStream, options: FontOptions & FontFileOptions = {}): Font {
    OPTIONS.fromStream.check(options);
    return Font.create(() => streamSource(stream, options), options);
  }

  /**
   * An installed font, by family (`'Noto Sans'`), full name, PostScript name or generic name
   * (`'serif'`, `'sans-serif'`, `'monospace'`). `weight` and `italic` choose a face as in CSS.
   */
  static fromName(name: string, options: FontOptions = {}): Font {
    OPTIONS.fromName.check(options);
    return Font.create(() => namedSource(name), options);
  }

  /** The names of the installed font families, sorted. */
  static families(): string[] {
    return installedFamilies();
  }

  /** A font whose glyphs come from your own code. */
  static fromTypeface(typeface: Typeface, options: FontOptions = {}): Font {
    OPTIONS.fromTypeface.check(options);
    const face = Face.of(typeface);
    return Font.create(() => () => face, options, {
      style: { systemFallback: false },
      fallbacks: [],
    });
  }

  /** @internal The `Font` that wraps a strike, which may be a fallback that layout chose. */
  static of(strike: Strike): Font {
    return fonts.get(strike) ?? new Font(strike);
  }

  /** Checks the options before opening anything, so that a mistake leaks nothing. */
  private static create(
    open: () => FaceSelector,
    options: FontOptions,
    base?: Pick<Strike, 'style' | 'fallbacks'>,
  ): Font {
    if (typeof options !== 'object' || options === null) {
      throw invalid('The options of a font', 'an object such as { size: 16 }', options);
    }
    const style = mergeStyle(base?.style ?? {}, options);
    const fallbacks = options.fallbacks ? flatten(options.fallbacks) : (base?.fallbacks ?? []);
    return new Font(new Strike(open(), style, fallbacks));
  }

  /** Pixels per em. */
  get size(): number {
    return this.strike.size;
  }

  get weight(): number {
    return this.strike.weight;
  }

  get bold(): boolean {
    return this.strike.weight >= BOLD_FROM;
  }

  get italic(): boolean {
    return this.strike.italic;
  }

  get names(): FontNames {
    return this.strike.face.typeface.names;
  }

  /** The vertical measures, in pixels. */
  get metrics(): FontMetrics {
    const { ascent, descent, lineGap, unit, face } = this.strike;
    const { metrics } = face.typeface;
    return {
      ascent,
      descent,
      lineGap,
      underlineOffset: metrics.underlineOffset * unit,
      underlineThickness: metrics.underlineThickness * unit,
      strikeoutOffset: metrics.strikeoutOffset * unit,
      strikeoutThickness: metrics.strikeoutThickness * unit,
    };
  }

  /** The height of one line: ascent, descent and line gap. `lineSpacing` comes between lines. */
  get lineHeight(): number {
    return this.strike.ascent + this.strike.descent + this.strike.lineGap;
  }

  /** Whether all its ASCII characters are equally wide. */
  get fixedWidth(): boolean {
    return isFixedWidth(strikeOf('The font', this));
  }

  /** The axes of a variable font. Empty for any other. */
  get axes(): readonly FontAxis[] {
    return variationsOf(this.strike.face).axes;
  }

  /** The named styles of a variable font. Empty for any other. */
  get instances(): readonly FontInstance[] {
    return variationsOf(this.strike.face).instances;
  }

  /** The colours of each palette of a COLR font. Empty for any other. */
  get palettes(): readonly (readonly Rgba[])[] {
    return palettesOf(strikeOf('The font', this));
  }

  /** Whether the font itself, without fallbacks, has a glyph for a character or code point. */
  hasGlyph(character: string | number): boolean {
    return partWithGlyph(strikeOf('The font', this), codePointOf(character)) !== undefined;
  }

  /** Whether every character of a text can be drawn, by this font or by a fallback. */
  canRender(text: string): boolean {
    return canRender(strikeOf('The font', this), checkString('The text', text));
  }

  /**
   * The characters of some texts that a player may not see, because neither this font nor its
   * fallbacks have them. Installed fonts do not count. Each grapheme cluster is listed once.
   *
   * @example
   * assert.deepEqual(font.missingCharacters(Object.values(japanese)), []);
   */
  missingCharacters(texts: string | Iterable<string>): string[] {
    return missingCharacters(strikeOf('The font', this), texts);
  }

  /** The advance and bounds of the font's own glyph for a character, if it has one. */
  glyphMetrics(character: string | number): GlyphMeasures | undefined {
    return glyphMeasures(strikeOf('The font', this), codePointOf(character));
  }

  /** The pixels that kerning adds between two characters: negative where it tightens them. */
  kerning(first: string | number, second: string | number): number {
    return pairKerning(strikeOf('The font', this), codePointOf(first), codePointOf(second));
  }

  /** A font like this one but for `options`. It is cheap, and is disposed on its own. */
  with(options: FontOptions): Font {
    OPTIONS.with.check(options);
    const { strike } = this;
    strike.checkLive();
    return Font.create(() => strike.select, options, strike);
  }

  /** The room that a text takes without wrapping, trailing spaces included. */
  measure(text: string): Size {
    return measureText(this.strike, checkString('The text', text));
  }

  /** Frees the font's glyph images in every renderer, and its data once no other font shares it. */
  dispose(): void {
    this.strike.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/** The strike of a font that a user passed in as `name`. */
export function strikeOf(name: string, font: Font): Strike {
  if (!(font instanceof Font)) throw invalid(name, 'a Font', font);
  font.strike.checkLive();
  return font.strike;
}

function flatten(fallbacks: readonly Font[]): Strike[] {
  if (!Array.isArray(fallbacks)) throw invalid('fallbacks', 'a list of fonts', fallbacks);
  const strikes = fallbacks.map((font: Font) => strikeOf('A fallback', font));
  const all = [...new Set(strikes.flatMap((strike) => [strike, ...strike.fallbacks]))];
  if (all.length > MAX_FALLBACKS)
    throw pastLimit('The number of fallbacks', all.length, MAX_FALLBACKS);
  return all;
}

let sharedDefault: Font | undefined;

/** The font of text that is given none. A user can reach it, and so can dispose it. */
export function defaultFont(): Font {
  if (!sharedDefault || sharedDefault.strike.disposed) sharedDefault = Font.default();
  return sharedDefault;
}
