// Aseprite's blend modes, on straight RGBA with red in the lowest byte. The modes are those of the
// W3C's compositing standard and three more. They round in 8 bits where the editor does, so that a
// picture comes out as it does there.

/** Lays `source` over `backdrop`, at an opacity from 0 to 255. */
export type Blend = (backdrop: number, source: number, opacity: number) => number;

/** The colour of a mode, with no regard to alpha. */
type Mix = (backdrop: number, source: number) => number;

/** a × b ÷ 255, rounded. */
export function times(a: number, b: number): number {
  const product = a * b + 128;
  return (product + (product >> 8)) >> 8;
}

/** a ÷ b × 255, rounded, and no more than 255. */
function over(a: number, b: number): number {
  if (a === 0) return 0;
  return a >= b ? 255 : ((a * 255 + (b >> 1)) / b) | 0;
}

function normal(backdrop: number, source: number, opacity: number): number {
  const below = backdrop >>> 24;
  const above = times(source >>> 24, opacity);
  if (below === 0 || above === 255) return (source & 0xffffff) | (above << 24);
  const alpha = above + below - times(below, above);
  let result = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const from = (backdrop >> shift) & 255;
    result |= (from + ((((((source >> shift) & 255) - from) * above) / alpha) | 0)) << shift;
  }
  return result;
}

function between(first: number, second: number, share: number): number {
  let result = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const from = (first >> shift) & 255;
    result |= (from + times(((second >> shift) & 255) - from, share)) << shift;
  }
  return result;
}

/** A mode shows as far as the backdrop is opaque, and gives way to `normal` where that is not. */
function blendBy(mix: Mix): Blend {
  return (backdrop, source, opacity) => {
    const below = backdrop >>> 24;
    const plain = normal(backdrop, source, opacity);
    if (below === 0) return plain;
    const mixed = normal(backdrop, mix(backdrop, source) | (source & 0xff000000), opacity);
    const overlap = times(below, times(source >>> 24, opacity));
    return between(between(plain, mixed, below), mixed, overlap);
  };
}

function byChannel(mix: Mix): Blend {
  return blendBy(
    (b, s) =>
      mix(b & 255, s & 255) |
      (mix((b >> 8) & 255, (s >> 8) & 255) << 8) |
      (mix((b >> 16) & 255, (s >> 16) & 255) << 16),
  );
}

const screen: Mix = (b, s) => b + s - times(b, s);
const hardLight: Mix = (b, s) => (s < 128 ? times(b, 2 * s) : screen(b, 2 * s - 255));

function softLight(backdrop: number, source: number): number {
  const b = backdrop / 255;
  const s = source / 255;
  const lifted = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b);
  return Math.round(255 * (b + (2 * s - 1) * (s <= 0.5 ? b * (1 - b) : lifted - b)));
}

type Rgb = readonly number[];

const luminosity = (c: Rgb): number => 0.3 * c[0] + 0.59 * c[1] + 0.11 * c[2];
const saturation = (c: Rgb): number => Math.max(...c) - Math.min(...c);

function withSaturation(color: Rgb, wanted: number): Rgb {
  const least = Math.min(...color);
  const range = saturation(color);
  const result = color.map((c) => (range > 0 ? ((c - least) * wanted) / range : 0));
  if (range > 0) result[color.lastIndexOf(Math.max(...color))] = wanted;
  // Where two neighbouring channels tie for the least, the editor leaves the first as it was.
  const tied = [0, 1].find((at) => color[at] === least && color[at + 1] === least);
  if (tied !== undefined) result[tied] = least;
  return result;
}

function withLuminosity(color: Rgb, wanted: number): Rgb {
  const change = wanted - luminosity(color);
  let moved = color.map((c) => c + change);
  const l = luminosity(moved);
  const least = Math.min(...moved);
  const most = Math.max(...moved);
  if (least < 0) moved = moved.map((c) => l + ((c - l) * l) / (l - least));
  return most > 1 ? moved.map((c) => l + ((c - l) * (1 - l)) / (most - l)) : moved;
}

function byColor(mix: (backdrop: Rgb, source: Rgb) => Rgb): Blend {
  const unpack = (c: number): Rgb => [
    (c & 255) / 255,
    ((c >> 8) & 255) / 255,
    ((c >> 16) & 255) / 255,
  ];
  return blendBy((backdrop, source) => {
    const [r, g, b] = mix(unpack(backdrop), unpack(source));
    return (255 * r) | ((255 * g) << 8) | ((255 * b) << 16);
  });
}

/** In the order of their numbers in a file. */
const MODES = Object.entries({
  normal,
  multiply: byChannel(times),
  screen: byChannel(screen),
  overlay: byChannel((b, s) => hardLight(s, b)),
  darken: byChannel(Math.min),
  lighten: byChannel(Math.max),
  colorDodge: byChannel((b, s) => over(b, 255 - s)),
  colorBurn: byChannel((b, s) => 255 - over(255 - b, s)),
  hardLight: byChannel(hardLight),
  softLight: byChannel(softLight),
  difference: byChannel((b, s) => Math.abs(b - s)),
  exclusion: byChannel((b, s) => b + s - 2 * times(b, s)),
  hue: byColor((b, s) => withLuminosity(withSaturation(s, saturation(b)), luminosity(b))),
  saturation: byColor((b, s) => withLuminosity(withSaturation(b, saturation(s)), luminosity(b))),
  color: byColor((b, s) => withLuminosity(s, luminosity(b))),
  luminosity: byColor((b, s) => withLuminosity(b, luminosity(s))),
  addition: byChannel((b, s) => Math.min(255, b + s)),
  subtract: byChannel((b, s) => Math.max(0, b - s)),
  divide: byChannel(over),
});
const NEED_COLOR = ['hue', 'saturation', 'color', 'luminosity'];

/** The mode of this number. One that is unknown, or that needs colours in a grey file, is normal. */
export function blendOf(mode: number, grey: boolean): Blend {
  const [name, blend] = MODES[mode] ?? MODES[0];
  return grey && NEED_COLOR.includes(name) ? normal : blend;
}
