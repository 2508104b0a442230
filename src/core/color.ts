import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { describeValue, invalid } from './validate';
import { warnOnce, wouldWarn } from './warn';

extend([names]);

/** Red, green, blue and straight (not premultiplied) alpha, each from 0 to 1. */
export type Rgba = readonly [r: number, g: number, b: number, a: number];

/** A CSS colour (`'tomato'`, `'#f80'`, `'rgb(0 0 0 / 50%)'`, `'hsl(20, 90%, 50%)'`) or `[r, g, b, a]`. */
export type Color = string | Rgba;

export const WHITE: Rgba = Object.freeze([1, 1, 1, 1] as const);
export const PACKED_WHITE = -1;

const MAX_CACHED_COLORS = 1024;
const MAX_CSS_LENGTH = 128;
const EXPECTED = "a CSS colour such as '#ff8800', or [r, g, b, a] in 0..1";
/** An easing that overshoots, or a bright light, goes a little past 1. Bytes go far past it. */
const MAX_PLAUSIBLE_SUM = 16;
const IN_BYTES = 'a colour in bytes';
const parsed = new Map<string, Rgba>();

function parseCss(css: string): Rgba {
  const color = css.length <= MAX_CSS_LENGTH ? colord(css.trim()) : undefined;
  if (!color?.isValid()) throw invalid('A colour', EXPECTED, css);
  const { r, g, b, a } = color.toRgb();
  const rgba: Rgba = [r / 255, g / 255, b / 255, a];
  if (parsed.size >= MAX_CACHED_COLORS) parsed.clear();
  parsed.set(css, rgba);
  return rgba;
}

/** The channels of a colour. The result may be shared: copy it to keep it or to hand it out. */
export function toRgba(color: Color): Rgba {
  if (typeof color === 'string') return parsed.get(color) ?? parseCss(color);
  // Once code has read a frozen array, V8 boxes the channels of every colour that it reads.
  if (color === WHITE) return color;
  if (color?.length !== 4) throw invalid('A colour', EXPECTED, color);
  const sum = color[0] + color[1] + color[2] + color[3];
  if (!Number.isFinite(sum)) throw invalid('A colour', EXPECTED, color);
  if (sum > MAX_PLAUSIBLE_SUM && wouldWarn(IN_BYTES)) warnOfBytes(color);
  return color;
}

function warnOfBytes(color: Rgba): void {
  const channels = Array.from(color);
  const css = `rgb(${channels.slice(0, 3).join(' ')})`;
  const message = `the channels of a colour run from 0 to 1, but ${describeValue(channels)} looks like 0 to 255. Divide by 255, or write '${css}'.`;
  warnOnce(message, IN_BYTES);
}

/** A channel from 0 to 1 as a byte, clamped. */
export function toByte(channel: number): number {
  return channel <= 0 ? 0 : channel >= 1 ? 255 : (channel * 255 + 0.5) | 0;
}

/** A colour as one signed 32-bit integer with straight alpha: red in the low byte, alpha in the high. */
export function packColor(color: Color): number {
  if (color === WHITE) return PACKED_WHITE;
  const c = toRgba(color);
  return toByte(c[0]) | (toByte(c[1]) << 8) | (toByte(c[2]) << 16) | (toByte(c[3]) << 24);
}

/** The inverse of {@link packColor}. */
export function unpackColor(packed: number): Rgba {
  return [
    (packed & 255) / 255,
    ((packed >>> 8) & 255) / 255,
    ((packed >>> 16) & 255) / 255,
    (packed >>> 24) / 255,
  ];
}
