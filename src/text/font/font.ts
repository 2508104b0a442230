import type { Size } from '../../core/geometry';
import { checkString, invalid, pastLimit } from '../../core/validate';
import { measureText } from '../layout/measure';
import { MAX_FALLBACKS } from '../limits';
import { Face, type FaceSelector } from './face';
import {
  BOLD_FROM,
  bufferSource,
  defaultSource,
  fileSource,
  type FontFileOptions,
} from './face-sources';
import { type FontStyle, mergeStyle } from './font-settings';
import { Strike } from './strike';
import type { FontMetrics, FontNames, Typeface } from './typeface';

/** Options of a {@link Font}. */
export interface FontOptions extends FontStyle {
  /** Fonts to take missing characters from, in order. They take on this font's size and style. */
  fallbacks?: readonly Font[];
}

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
    return Font.create(() => defaultSource, options);
  }

  /** Loads a font file. Fonts from one file share its data. */
  static fromFile(path: string, options: FontOptions & FontFileOptions = {}): Font {
    return Font.create(() => fileSource(path, options), options);
  }

  /** Loads the bytes of a font file, which are copied. */
  static fromBuffer(bytes: Uint8Array, options: FontOptions & FontFileOptions = {}): Font {
    return Font.create(() => bufferSource(bytes, options), options);
  }

  /** A font whose glyphs come from your own code. */
  static fromTypeface(typeface: Typeface, options: FontOptions = {}): Font {
    const face = Face.of(typeface);
    return Font.create(() => () => face, options);
  }

  /** @internal The public face of a strike that layout chose. */
  static of(strike: Strike): Font {
    return fonts.get(strike) ?? new Font(strike);
  }

  /** Checks the options before opening anything, so that a mistake leaks nothing. */
  private static create(open: () => FaceSelector, options: FontOptions, base?: Strike): Font {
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

  /** A font like this one but for `options`. It is cheap, and is disposed on its own. */
  with(options: FontOptions): Font {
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
