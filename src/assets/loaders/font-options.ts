import { type Color, toRgba } from '../../core/color';
import { blame, type JsonReader } from '../../core/json';
import { Border, type BorderOptions } from '../../text/effects/border';
import { FillColor, type FillColorOptions } from '../../text/effects/fill-color';
import { FillGradient, type FillGradientOptions } from '../../text/effects/fill-gradient';
import type { PostProcessor } from '../../text/effects/post-processor';
import { Shadow, type ShadowOptions } from '../../text/effects/shadow';
import type { BitmapFontOptions } from '../../text/font/bitmap/glyph-sheet';
import type { GridFontOptions } from '../../text/font/bitmap/grid-font';
import { type FontStyle, mergeStyle } from '../../text/font/font-settings';

/** The entry of a font: a `file`, `files`, a `package`, a `family` or a `base`, and how it is set. */
export interface FontAssetOptions extends FontStyle, BitmapFontOptions {
  /** The files of a family, as for `Font.fromFiles`. */
  files?: readonly string[];
  /** A Fontsource package, as for `Font.fromPackage`. */
  package?: string;
  /** An installed font, as for `Font.fromName`, or `'default'` for the one in Inkframe. */
  family?: string;
  /** The name of another font asset, of which this one is a variation. */
  base?: string;
  /** The names of other font assets, to take missing characters from. */
  fallbacks?: readonly string[];
  /** Says that `file` is an image of equal cells, and where its characters are. */
  grid?: Omit<GridFontOptions, keyof BitmapFontOptions>;
  /** Which face of a collection (.ttc) to use. Default: 0. */
  faceIndex?: number;
}

type Read = (value: JsonReader) => unknown;

const flag: Read = (value) => value.boolean();
const number: Read = (value) => value.number();
const count: Read = (value) => value.integer(0);
const string: Read = (value) => value.string();
const table: Read = (value) => value.object().value;
const color: Read = (value) => blame(value, () => toRgba(value.value as Color));

const STYLE: Record<keyof FontStyle, Read> = {
  size: number,
  bold: flag,
  weight: number,
  italic: flag,
  instance: string,
  axes: table,
  opticalSizing: flag,
  palette: count,
  paletteColors: table,
  pixelFont: flag,
  systemFallback: flag,
  underline: flag,
  strikeout: flag,
  antialias: flag,
  hinting: (value) => value.choice(['none', 'light', 'normal', 'mono']),
  kerning: flag,
  features: table,
  language: string,
  letterSpacing: number,
  lineSpacing: number,
  tabWidth: number,
  defaultChar: string,
  distanceField: flag,
  effects: (value) => value.array().map(readEffect),
};

const BITMAP: Record<keyof BitmapFontOptions, Read> = { colorKey: color, colored: flag };

const GRID: Record<keyof NonNullable<FontAssetOptions['grid']>, Read> = {
  mapping: (value) => (Array.isArray(value.value) ? value.array().map(string) : value.string()),
  cellWidth: count,
  cellHeight: count,
  margin: count,
  spacing: count,
  baseline: number,
  proportional: flag,
  name: string,
};

const EFFECTS = {
  border: [['width', 'color', 'strength', 'keepSize'], (o) => new Border(o as BorderOptions)],
  shadow: [['radius', 'offset', 'color', 'strength'], (o) => new Shadow(o as ShadowOptions)],
  gradient: [
    ['colors', 'stops', 'channels', 'mode'],
    (o) => new FillGradient(o as FillGradientOptions),
  ],
  fillColor: [['color', 'channels', 'mode'], (o) => new FillColor(o as FillColorOptions)],
} satisfies Record<string, [keys: string[], create: (options: unknown) => PostProcessor]>;

export const FONT_KEYS = [
  ...Object.keys({ ...STYLE, ...BITMAP }),
  ...['files', 'package', 'family', 'base', 'fallbacks', 'grid', 'faceIndex'],
] as (keyof FontAssetOptions)[];

export function readStyle(entry: JsonReader): FontStyle & BitmapFontOptions {
  const style = readFields(entry, STYLE);
  // The ranges are the font's own. Trying each option alone tells which one is at fault.
  for (const [key, value] of Object.entries(style)) {
    blame(entry.get(key), () => mergeStyle({}, { [key]: value }));
  }
  return { ...style, ...readFields(entry, BITMAP) };
}

export function readGrid(grid: JsonReader): GridFontOptions {
  return readFields(grid.object(Object.keys(GRID)), GRID);
}

function readFields(entry: JsonReader, fields: Record<string, Read>): Record<string, unknown> {
  const given = Object.entries(fields).filter(([key]) => entry.optional(key));
  return Object.fromEntries(given.map(([key, read]) => [key, read(entry.get(key))]));
}

function readEffect(effect: JsonReader): PostProcessor {
  // Code passes the effects themselves.
  const given = effect.value as PostProcessor | null;
  if (typeof given?.process === 'function') return given;
  const type = effect.get('type').choice(Object.keys(EFFECTS) as (keyof typeof EFFECTS)[]);
  const [keys, create] = EFFECTS[type];
  effect.object(['type', 'include', 'exclude', ...keys]);
  const { type: _, ...options } = effect.value as Record<string, unknown>;
  return blame(effect, () => create(options));
}
