import { checkChoice, checkInteger, checkNumber, checkSize, invalid } from '../../core/validate';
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
  underline?: boolean;
  strikeout?: boolean;
  /** Default: true. Without it, text is set on whole pixels. */
  antialias?: boolean;
  /** Default: `'light'`, or `'mono'` where `antialias` is off. */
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
  /** Post-processors, which change each glyph's image in order. */
  effects?: readonly PostProcessor[];
}

const MAX_FEATURES = 64;
const MAX_EFFECTS = 32;
const MAX_SPACING = 10_000;
const HINTINGS: readonly Hinting[] = ['none', 'light', 'normal', 'mono'];

/** `base` with the `changes` that are not undefined, checked and copied. */
export function mergeStyle(base: FontStyle, changes: FontStyle): FontStyle {
  const style = { ...base };
  const { size, bold, weight, hinting, features, language, defaultChar, effects } = changes;
  if (size !== undefined) style.size = checkSize('The size of a font', size, MAX_FONT_SIZE);
  if (weight !== undefined) style.weight = checkNumber('weight', weight, 1, 1000);
  else if (bold !== undefined) style.weight = bold ? 700 : 400;
  if (hinting !== undefined) style.hinting = checkChoice('hinting', hinting, HINTINGS);
  if (features !== undefined) style.features = checkFeatures(features);
  if (effects !== undefined) style.effects = checkEffects(effects);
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
  for (const name of ['italic', 'underline', 'strikeout', 'antialias', 'kerning'] as const) {
    if (changes[name] !== undefined) style[name] = Boolean(changes[name]);
  }
  for (const name of ['letterSpacing', 'lineSpacing', 'tabWidth'] as const) {
    const value = changes[name];
    const min = name === 'tabWidth' ? 0 : -MAX_SPACING;
    if (value !== undefined) style[name] = checkNumber(name, value, min, MAX_SPACING);
  }
  return style;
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
