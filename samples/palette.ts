// Colour cycling: the picture is uploaded once, and only its palette moves.
import {
  Application,
  type Graphics,
  IndexedImage,
  type IndexedTexture,
  Palette,
  type Rgba,
} from 'inkframe';

const [WIDTH, HEIGHT, SHORE, SUN_X] = [400, 225, 150, 150];

/** A range of the palette. `speed` is in entries a second. */
interface Band {
  first: number;
  count: number;
  speed: number;
}

const palette = new Palette();
const bands: Band[] = [];

/** Fills the next free entries with a gradient through `stops`. */
function band(count: number, speed: number, ...stops: number[]): Band {
  const first = bands.reduce((sum, other) => sum + other.count, 0);
  const colors = Array.from({ length: count }, (_, i): Rgba => {
    const place = (i / count) * (stops.length - 1);
    const [from, to] = stops.slice(Math.floor(place));
    const mix = (shift: number): number =>
      (((from >> shift) & 255) * (1 - (place % 1)) + ((to >> shift) & 255) * (place % 1)) / 255;
    return [mix(16), mix(8), mix(0), 1];
  });
  palette.setColors(colors, first);
  bands.push({ first, count, speed });
  return bands[bands.length - 1];
}

const sky = band(40, 0, 0x0d1033, 0x2c2260, 0x7a3579, 0xdc5c6c, 0xffa45e, 0xffe9b0);
const hills = band(16, 0, 0xa2497a, 0x4c2a63, 0x1d173d);
const rock = band(12, 0, 0x090a1c, 0x1f1a3a, 0x6a3a5e);
const stars = band(16, 7, 0x2c2a66, 0x4a4690, 0xffffff, 0x2c2a66);
const fall = band(24, 26, 0x35509a, 0x6fb0e0, 0xf2fbff, 0x4f80c0, 0x35509a);
const glitter = band(16, 12, 0xb04c6e, 0xff9d5c, 0xfff0c0, 0xb04c6e);
const lake = [
  band(16, 8, 0x8a3c74, 0xd0606e, 0x8a3c74),
  band(16, 8, 0x54306e, 0x8e4078, 0x54306e),
  band(16, 8, 0x2c2260, 0x56327a, 0x2c2260),
  band(16, 8, 0x141540, 0x2e2868, 0x141540),
];

const noise = (x: number, y = 0): number =>
  Math.abs(Math.sin(x * 12.9898 + y * 78.233) * 43758.5) % 1;
const ridge = (x: number): number =>
  Math.abs(Math.sin(x)) +
  Math.sin(x * 2.3 + 1) * 0.35 +
  Math.sin(x * 5.9) * 0.12 +
  Math.sin(x * 13) * 0.05;
/** The entry at `level`, from 0 to 1, of a still band. */
const shade = ({ first, count }: Band, level: number): number =>
  first + Math.max(0, Math.min(count - 1, Math.floor(level * count)));
/** The entry at `phase`, in turns, of a cycling band. */
const flow = ({ first, count }: Band, phase: number): number =>
  first + Math.floor((phase - Math.floor(phase)) * count);

function indexAt(x: number, y: number): number {
  const dither = [0, 0.5, 0.75, 0.25][(x & 1) + (y & 1) * 2];
  const spray = Math.hypot((x - 334) / 30, (y - SHORE - 12) / 8);
  if (spray < 0.4 + noise(x, y) * 0.7) return flow(fall, spray + noise(y, x) * 0.5);

  const cliffTop = 54 + Math.max(0, 304 - x) ** 1.5 * 0.3 - ridge(x / 17) * 7;
  if (y > cliffTop && y < SHORE + 12 + Math.sin(x / 9) * 2) {
    if (Math.abs(x - 334) < 6 + Math.sqrt(y - cliffTop) * 0.9) {
      return flow(fall, Math.sqrt(y - cliffTop) / 2.4 + noise(x) * 0.7);
    }
    const strata = ridge(y / 7 + ridge(x / 23)) * 0.2 + noise(x >> 2, y >> 4) * 0.15;
    return shade(rock, Math.exp((cliffTop - y) / 9) * 0.6 + strata + dither * 0.08);
  }

  if (y >= SHORE) {
    const depth = y - SHORE;
    const wave = Math.sqrt(depth) * 1.5 + Math.sin(x / (7 + depth * 0.35) + noise(y) * 6) * 0.3;
    const width = (12 + depth * 0.45) * (0.3 + noise(y, 1));
    if (Math.abs(x - SUN_X + Math.sin(y * 1.7) * 5) < width) return flow(glitter, wave);
    const distance = depth / 26 + Math.abs(x - SUN_X) / 130 + dither * 0.6 + noise(y) * 0.4 - 0.4;
    return flow(lake[Math.max(0, Math.min(3, Math.floor(distance)))], wave);
  }

  const valley = Math.min(1, 0.2 + Math.abs(x - SUN_X) / 130);
  for (let layer = 2; layer >= 0; layer--) {
    const top =
      SHORE - (ridge(x / (46 - layer * 7) + layer * 2) + 0.7) * (34 - layer * 11) * valley;
    if (y > top) return shade(hills, 0.15 + layer * 0.35 - (y - top) / 260 + dither / 16);
  }

  const sun = Math.hypot(x - SUN_X, y - 118);
  if (sun < 19) return shade(sky, 1);
  if (y < 70 && noise(x, y) > 0.991 + y / 9000) return flow(stars, noise(y, x));
  return shade(sky, (y / SHORE) ** 1.4 * 0.74 + Math.exp(-sun / 55) * 0.36 + dither / 40);
}

class ColorCycling extends Application {
  private picture?: IndexedTexture;
  private seconds = 0;

  override update(dt: number): void {
    const before = this.seconds;
    this.seconds += dt;
    for (const { first, count, speed } of bands) {
      palette.cycle(first, count, Math.floor(this.seconds * speed) - Math.floor(before * speed));
    }
  }

  override draw(g: Graphics): void {
    this.picture ??= g.createIndexedTexture(
      new IndexedImage(WIDTH, HEIGHT, { palette }).fillWith(indexAt),
    );
    g.sprite(this.picture, 0, 0, { scale: 2 });
    const { first, count } = bands[bands.length - 1];
    for (let i = 0; i < first + count; i++) {
      g.rect(24 + i * 4, HEIGHT * 2 + 9, 4, 12, { color: palette.getColor(i) });
    }
  }
}

void new ColorCycling({ title: 'Palette', width: WIDTH * 2, height: HEIGHT * 2 + 30 }).run();
