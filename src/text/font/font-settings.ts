import { type Color, type Rgba, toRgba } from '../../core/color';
import type { NamesOf } from '../../core/option-names';
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkSize,
  checkString,
  invalid,
  isRecord,
} from '../../core/validate';
import type { PostProcessor } from '../effects/post-processor';
import { MAX_FONT_SIZE } from '../limits';
import type { Hinting } from './typeface';

/** How a typeface is set. Lengths are in logical pixels. */
export interface FontStyle {
  /** Pixels per em, up to 2048. Default: 16, or a bitmap font's own size. */
  size?: number;
  /** Short for a `weight` of 700. A real bold face is used where there is one. */
  bold?: boolean;
  /** From 1 to 1000: 400 is regular and 700 is bold. */
  weight?: number;
  /** A real italic face is used where there is one; otherwise the letters are slanted. */
  italic?: boolean;
  /** A named style of a variable font, such as `'Condensed Bold'`: see `Font.instances`. */
  instance?: string;
  /** Axes of a variable font by tag, such as `{ wdth: 80 }`, kept within range: see `Font.axes`. */
  axes?: Readonly<Record<string, number>>;
  /** Whether a variable font's `opsz` axis follows the size, as in a browser. Default: false. */
  opticalSizing?: boolean;
  /** Which of a colour font's palettes to use: see `Font.palettes`. Default: 0. */
  palette?: number;
  /** Colours that replace those of the palette, by index, such as `{ 2: 'gold' }`. */
  paletteColors?: Readonly<Record<number, Color>>;
  /**
   * Keeps a font sharp whose outlines are squares: no smoothing, no hinting, and whole pixels.
   * Use a multiple of the size that it was drawn for. Default: false.
   */
  pixelFont?: boolean;
  /**
   * Whether installed fonts supply what the font and its fallbacks lack. Default: true, but false
   * for bitmap fonts and for `Font.fromTypeface`.
   */
  systemFallback?: boolean;
  underline?: boolean;
  strikeout?: boolean;
  /** Default: true, but for a `pixelFont`. Without it, text is set on whole pixels. */
  antialias?: boolean;
  /** Default: `'light'`; `'mono'` where `antialias` is off, and `'none'` for a distance field or a `pixelFont`. */
  hinting?: Hinting;
  /** Default: true. */
  kerning?: boolean;
  /** OpenType features by tag, such as `{ tnum: true, liga: false, salt: 2 }`. */
  features?: Readonly<Record<string, boolean | number>>;
  /** A BCP 47 tag such as `'ja'` or `'sr'`, which selects a language's own letter forms. */
  language?: string;
  /** Added between clusters. It turns optional ligatures off, as in a browser. Default: 0. */
  letterSpacing?: number;
  /** Added between lines. Default: 0. */
  lineSpacing?: number;
  /** The distance between tab stops, in ems. Default: 4. */
  tabWidth?: number;
  /** Stands in for a character that no font has. Default: U+FFFD, or `?` in a font without it. */
  defaultChar?: string;
  /** Draws from one image a glyph that stays sharp at any zoom and angle. Default: false. */
  distanceField?: boolean;
  /** Post-processors, which change each glyph's image in order. */
  effects?: readonly PostProcessor[];
}

/** Keys a setting that only the `lts*` API uses: ascent, descent and line gap are whole pixels. */
export const WHOLE_METRICS = Symbol('wholeMetrics');
export type InternalFontStyle = FontStyle & { [WHOLE_METRICS]?: boolean };

export const FONT_STYLE_NAMES: NamesOf<FontStyle> = {
  size: true,
  bold: true,
  weight: true,
  italic: true,
  instance: true,
  axes: true,
  opticalSizing: true,
  palette: true,
  paletteColors: true,
  pixelFont: true,
  systemFallback: true,
  underline: true,
  strikeout: true,
  antialias: true,
  hinting: true,
  kerning: true,
  features: true,
  language: true,
  letterSpacing: true,
  lineSpacing: true,
  tabWidth: true,
  defaultChar: true,
  distanceField: true,
  effects: true,
};

export const DEFAULT_SIZE = 16;
const MAX_PALETTE_INDEX = 0xfffe;
const MAX_FEATURES = 64;
const MAX_EFFECTS = 32;
const MAX_SPACING = 10_000;
const HINTINGS: readonly Hinting[] = ['none', 'light', 'normal', 'mono'];

/** `base` with the `changes` that are not undefined, checked and copied. */
export function mergeStyle(base: FontStyle, changes: InternalFontStyle): FontStyle {
  const style: InternalFontStyle = { ...base };
  if (changes[WHOLE_METRICS]) style[WHOLE_METRICS] = true;
  const { size, bold, weight, hinting, features, language, defaultChar, effects } = changes;
  if (size !== undefined) style.size = checkSize('The size of a font', size, MAX_FONT_SIZE);
  if (changes.instance !== undefined) {
    style.instance = checkString('instance', changes.instance);
    style.weight = style.italic = style.axes = undefined;
  }
  if (weight !== undefined) style.weight = checkNumber('weight', weight, 1, 1000);
  else if (bold !== undefined) style.weight = bold ? 700 : 400;
  if (style.axes || changes.axes !== undefined) mergeAxes(style, changes);
  if (hinting !== undefined) style.hinting = checkChoice('hinting', hinting, HINTINGS);
  if (features !== undefined) style.features = checkFeatures(features);
  if (effects !== undefined) style.effects = checkEffects(effects);
  if (changes.palette !== undefined)
    style.palette = checkInteger('palette', changes.palette, 0, MAX_PALETTE_INDEX);
  if (changes.paletteColors !== undefined)
    style.paletteColors = checkPaletteColors(changes.paletteColors);
  if (language !== undefined) {
    if (!/^([a-z]{2,8}([-_][a-z0-9]{1,8}){0,6})?$/i.test(language)) {
      throw invalid('language', "a BCP 47 tag such as 'ja' or 'zh-Hant'", language);
    }
    style.language = language;
  }
  if (defaultChar !== undefined) {
    if (typeof defaultChar !== 'string' || !/^.$/su.test(defaultChar)) {
      throw invalid('defaultChar', 'one character', defaultChar);
    }
    style.defaultChar = defaultChar;
  }
  for (const name of [
    'italic',
    'underline',
    'strikeout',
    'antialias',
    'kerning',
    'systemFallback',
    'distanceField',
    'opticalSizing',
    'pixelFont',
  ] as const) {
    if (changes[name] !== undefined) style[name] = Boolean(changes[name]);
  }
  for (const name of ['letterSpacing', 'lineSpacing', 'tabWidth'] as const) {
    const value = changes[name];
    const min = name === 'tabWidth' ? 0 : -MAX_SPACING;
    if (value !== undefined) style[name] = checkNumber(name, value, min, MAX_SPACING);
  }
  return style;
}

/** The latest word on an axis holds, whether it came as an axis or as `weight` or `italic`. */
function mergeAxes(style: FontStyle, changes: FontStyle): void {
  const { axes: given = {} } = changes;
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw invalid('axes', 'an object such as { wdth: 80 }', given);
  }
  const axes = { ...style.axes };
  if (changes.weight !== undefined || changes.bold !== undefined) delete axes.wght;
  if (changes.italic !== undefined) {
    delete axes.ital;
    delete axes.slnt;
  }
  for (const [tag, value] of Object.entries(given)) {
    if (!/^[ -~]{4}$/.test(tag)) throw invalid('An axis tag', 'four ASCII characters', tag);
    axes[tag] = checkNumber(`The axis "${tag}"`, value);
  }
  // The weight is then the face's own, and is never made up by thickening.
  if (axes.wght !== undefined) style.weight = undefined;
  style.axes = axes;
}

/** The colours as numbers, in a copy. */
export function checkPaletteColors(colors: Readonly<Record<number, Color>>): Record<number, Rgba> {
  if (!isRecord(colors)) throw invalid('paletteColors', "an object such as { 2: 'gold' }", colors);
  return Object.fromEntries(
    Object.entries<Color>(colors).map(([index, color]) => {
      if (!/^\d{1,5}$/.test(index))
        throw invalid('A key of paletteColors', 'an index into the palette', index);
      return [Number(index), [...toRgba(color)] as const];
    }),
  );
}

function checkFeatures(features: NonNullable<FontStyle['features']>): FontStyle['features'] {
  const entries = features && !Array.isArray(features) ? Object.entries(features) : undefined;
  if (!entries || entries.length > MAX_FEATURES) {
    throw invalid(
      'features',
      `an object of up to ${MAX_FEATURES} tags, such as { tnum: true }`,
      features,
    );
  }
  for (const [name, value] of entries) {
    if (!/^[ -~]{4}$/.test(name)) throw invalid('A feature tag', 'four ASCII characters', name);
    if (typeof value !== 'boolean') checkInteger(`The feature "${name}"`, value, 0, 255);
  }
  return Object.fromEntries(entries);
}

function checkEffects(effects: readonly PostProcessor[]): readonly PostProcessor[] {
  const valid =
    Array.isArray(effects) &&
    effects.length <= MAX_EFFECTS &&
    effects.every((effect: PostProcessor) => typeof effect?.process === 'function');
  if (!valid) throw invalid('effects', `a list of up to ${MAX_EFFECTS} post-processors`, effects);
  return [...effects];
}
