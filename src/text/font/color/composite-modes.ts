/** Combines two premultiplied colours, and leaves the result in `source`. */
export type Composite = (source: Float32Array, backdrop: Float32Array) => void;

/** How much of one side shows, by the alpha of the other. */
type Share = (otherAlpha: number) => number;
type Rgb = readonly number[];

const none: Share = () => 0;
const all: Share = () => 1;
const inside: Share = (alpha) => alpha;
const outside: Share = (alpha) => 1 - alpha;

function porterDuff(ofSource: Share, ofBackdrop: Share): Composite {
  return (source, backdrop) => {
    const a = ofSource(backdrop[3]);
    const b = ofBackdrop(source[3]);
    for (let i = 0; i < 4; i++) source[i] = Math.min(1, source[i] * a + backdrop[i] * b);
  };
}

/** A mode that gives the colour where both sides are opaque. Elsewhere each shows as it is. */
function blend(mix: (source: Rgb, backdrop: Rgb) => Rgb): Composite {
  const straight = (color: Float32Array): Rgb => [
    color[0] / color[3],
    color[1] / color[3],
    color[2] / color[3],
  ];
  return (source, backdrop) => {
    const both = source[3] * backdrop[3];
    const mixed = both > 0 ? mix(straight(source), straight(backdrop)) : undefined;
    for (let i = 0; i < 3; i++) {
      source[i] =
        source[i] * (1 - backdrop[3]) +
        backdrop[i] * (1 - source[3]) +
        (mixed ? mixed[i] * both : 0);
    }
    source[3] += backdrop[3] - both;
  };
}

function byChannel(mix: (source: number, backdrop: number) => number): Composite {
  return blend((source, backdrop) => source.map((value, i) => mix(value, backdrop[i])));
}

const screen = (s: number, b: number): number => s + b - s * b;
const hardLight = (s: number, b: number): number => (s <= 0.5 ? 2 * s * b : screen(2 * s - 1, b));

function softLight(s: number, b: number): number {
  if (s <= 0.5) return b - (1 - 2 * s) * b * (1 - b);
  return b + (2 * s - 1) * ((b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)) - b);
}

const luminosity = (color: Rgb): number => 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
const saturation = (color: Rgb): number => Math.max(...color) - Math.min(...color);

function withLuminosity(color: Rgb, wanted: number): Rgb {
  const around = color.map((value) => value - luminosity(color));
  const [low, high] = [Math.min(...around), Math.max(...around)];
  const scale = Math.min(1, low < 0 ? wanted / -low : 1, high > 0 ? (1 - wanted) / high : 1);
  return around.map((value) => wanted + value * scale);
}

function withSaturation(color: Rgb, wanted: number): Rgb {
  const [low, range] = [Math.min(...color), saturation(color)];
  return color.map((value) => (range > 0 ? ((value - low) * wanted) / range : 0));
}

export const SOURCE_OVER = 3;

/** The modes of the COLR table by their numbers there. They are those of CSS and the canvas. */
export const COMPOSITE_MODES: readonly Composite[] = [
  porterDuff(none, none), // clear
  porterDuff(all, none), // source
  porterDuff(none, all), // destination
  porterDuff(all, outside), // source over
  porterDuff(outside, all), // destination over
  porterDuff(inside, none), // source in
  porterDuff(none, inside), // destination in
  porterDuff(outside, none), // source out
  porterDuff(none, outside), // destination out
  porterDuff(inside, outside), // source atop
  porterDuff(outside, inside), // destination atop
  porterDuff(outside, outside), // exclusive or
  porterDuff(all, all), // plus
  byChannel(screen),
  byChannel((s, b) => hardLight(b, s)), // overlay
  byChannel(Math.min), // darken
  byChannel(Math.max), // lighten
  byChannel((s, b) => (b <= 0 ? 0 : s >= 1 ? 1 : Math.min(1, b / (1 - s)))), // colour dodge
  byChannel((s, b) => (b >= 1 ? 1 : s <= 0 ? 0 : 1 - Math.min(1, (1 - b) / s))), // colour burn
  byChannel(hardLight),
  byChannel(softLight),
  byChannel((s, b) => Math.abs(s - b)), // difference
  byChannel((s, b) => s + b - 2 * s * b), // exclusion
  byChannel((s, b) => s * b), // multiply
  blend((s, b) => withLuminosity(withSaturation(s, saturation(b)), luminosity(b))), // hue
  blend((s, b) => withLuminosity(withSaturation(b, saturation(s)), luminosity(b))), // saturation
  blend((s, b) => withLuminosity(s, luminosity(b))), // colour
  blend((s, b) => withLuminosity(b, luminosity(s))), // luminosity
];
