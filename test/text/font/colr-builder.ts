import { readFileSync } from 'node:fs';
import { Font } from '../../../src/text';
import { readTables } from '../../../src/text/font/sfnt';
import { dejavu } from '../../support/text';
import { fontWith, u16, u32 } from './font-builder';

const sans = Font.fromFile(dejavu());
export const glyphOf = (character: string) => sans.glyphMetrics(character).glyphId;

export const [RED, BLUE, GREEN, YELLOW, TEXT] = [0, 1, 2, 3, 0xffff];
/** Two palettes, as blue, green, red and alpha. */
const CPAL = Buffer.concat([
  u16(0, 4, 2, 8),
  u32(16),
  u16(0, 4),
  u32(0x3040e0ff, 0xe08030ff, 0x60b020ff, 0x30d0f0ff),
  u32(0xc040a0ff, 0x2080ffff, 0xffffffff, 0x804000ff),
]);

const fraction = (value: number) => Math.round(value * 0x4000);
const u24 = (value: number) => u32(value).subarray(1);
/** A paint whose one offset leads to `child`, which follows its fields. */
const paint = (format: number, fields: Buffer, child: Buffer) =>
  Buffer.concat([Buffer.of(format), u24(4 + fields.length), fields, child]);

export const solid = (color: number, alpha = 1) =>
  Buffer.concat([Buffer.of(2), u16(color, fraction(alpha))]);
/** Each stop is an offset, a colour and perhaps an alpha. `extend` is 0 to pad, 1 to repeat and 2 to reflect. */
export const colorLine = (extend: number, ...stops: number[][]) =>
  Buffer.concat([
    Buffer.of(extend),
    u16(
      stops.length,
      ...stops.flatMap(([at, color, alpha = 1]) => [fraction(at), color, fraction(alpha)]),
    ),
  ]);
export const linear = (line: Buffer, ...points: number[]) => paint(4, u16(...points), line);
export const radial = (line: Buffer, ...circles: number[]) => paint(6, u16(...circles), line);
export const sweep = (line: Buffer, x: number, y: number, ...degrees: number[]) =>
  paint(8, u16(x, y, ...degrees.map((angle) => fraction(angle / 180 - 1))), line);
export const shape = (character: string, fill: Buffer) => paint(10, u16(glyphOf(character)), fill);
export const reuse = (character: string) => Buffer.concat([Buffer.of(11), u16(glyphOf(character))]);
export const move = (x: number, y: number, child: Buffer) => paint(14, u16(x, y), child);
export const scale = (x: number, y: number, child: Buffer) =>
  paint(18, u16(fraction(x), fraction(y), 960, 520), child);
export const rotate = (degrees: number, child: Buffer) =>
  paint(26, u16(fraction(degrees / 180), 960, 520), child);
export const skew = (degrees: number, child: Buffer) =>
  paint(30, u16(fraction(degrees / 180), 0, 960, 520), child);
export const composite = (mode: number, source: Buffer, backdrop: Buffer) =>
  Buffer.concat([Buffer.of(32), u24(8), Buffer.of(mode), u24(8 + source.length), source, backdrop]);

/** A COLR table of version 1, with a paint for each of some characters of DejaVu Sans. */
export function colrTable(paints: Record<string, Buffer>) {
  const glyphs = Object.entries(paints).sort(([a], [b]) => glyphOf(a) - glyphOf(b));
  let offset = 4 + 6 * glyphs.length;
  const records = glyphs.map(([character, { length }]) =>
    Buffer.concat([u16(glyphOf(character)), u32((offset += length) - length)]),
  );
  const header = [u16(1, 0), u32(0, 0), u16(0), u32(34, 0, 0, 0, 0)];
  return Buffer.concat([
    ...header,
    u32(glyphs.length),
    ...records,
    ...glyphs.map(([, bytes]) => bytes),
  ]);
}

/** DejaVu Sans with a COLR table and two palettes. */
export function colorFont(COLR: Buffer) {
  const tables = readTables({ bytes: readFileSync(dejavu()), faceIndex: 0, label: '' });
  return fontWith({ ...Object.fromEntries(tables), COLR, CPAL });
}

const rainbow = (extend: number) => colorLine(extend, [0.1, RED], [0.5, YELLOW], [0.9, BLUE]);
const fading = colorLine(0, [0, RED, 1], [1, BLUE, 0]);
const square = (fill: Buffer) => shape('■', fill);
const star = shape('★', solid(YELLOW));

/** What no emoji shows: every composite mode, gradient, way to extend one and kind of transform. */
const SAMPLES = [
  ...Array.from({ length: 28 }, (_, mode) =>
    composite(
      mode,
      move(
        200,
        200,
        scale(
          0.8,
          0.8,
          shape('●', linear(colorLine(0, [0, BLUE], [1, YELLOW, 0.6]), 200, 0, 1600, 0, 200, 100)),
        ),
      ),
      scale(
        0.8,
        0.8,
        square(linear(colorLine(0, [0, GREEN, 0.7], [1, RED]), 0, -200, 0, 1300, 100, -200)),
      ),
    ),
  ),
  ...[0, 1, 2].flatMap((extend) => [
    square(linear(rainbow(extend), 500, 200, 1300, 400, 300, 900)),
    square(radial(rainbow(extend), 960, 520, 100, 960, 520, 700)),
    square(radial(rainbow(extend), 600, 400, 150, 1200, 600, 400)),
    square(sweep(rainbow(extend), 960, 520, 40, 220)),
  ]),
  square(linear(fading, 200, 0, 1700, 0, 200, 100)),
  square(radial(fading, 700, 300, 0, 960, 520, 800)),
  square(sweep(rainbow(0), 960, 520, 300, 20)),
  rotate(30, star),
  skew(20, star),
  scale(-0.6, 1.1, rotate(10, star)),
  shape('●', move(400, 0, square(solid(GREEN, 0.5)))),
  composite(3, scale(0.5, 0.5, reuse('ă')), square(solid(TEXT))),
];

/** The characters that show the samples in {@link samplerFont}. */
export const SAMPLER_TEXT = SAMPLES.map((_, i) => String.fromCodePoint(0x100 + i));
const paints = Object.fromEntries(SAMPLES.map((sample, i) => [SAMPLER_TEXT[i], sample]));
export const samplerFont = () => colorFont(colrTable(paints));
