import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { brotliCompressSync, constants } from 'node:zlib';
import { expect, it } from 'vitest';
import { Font } from '../../../src/text';
import { rebuildMetrics, rebuildOutlines } from '../../../src/text/font/woff2-transforms';

const { resolve } = createRequire(import.meta.url);
const NAMES = ['DejaVuSansMono', 'DejaVuSerif'];
const pathOf = (name: string) => resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const words = (...values: number[]) => Buffer.from(values.flatMap((value) => [value >> 8, value]));
const longs = (...values: number[]) => words(...values.flatMap((value) => [value >> 16, value]));

function tablesOf(name: string) {
  const font = readFileSync(pathOf(name));
  return Array.from({ length: font.readUInt16BE(4) }, (_, i) => {
    const at = 12 + 16 * i;
    const [offset, length] = [font.readUInt32BE(at + 8), font.readUInt32BE(at + 12)];
    return {
      tag: font.toString('latin1', at, at + 4),
      bytes: font.subarray(offset, offset + length),
    };
  });
}

it('opens each font of a collection', () => {
  const fonts = NAMES.map(tablesOf);
  const tables = fonts.flat();
  const directory = tables.map(({ tag, bytes: { length } }) =>
    Buffer.from([
      // These two count as transformed unless they say otherwise.
      tag === 'glyf' || tag === 'loca' ? 255 : 63,
      ...Buffer.from(tag),
      ...[14, 7].filter((shift) => length >> shift).map((shift) => (length >> shift) | 128),
      length & 127,
    ]),
  );
  const lists = fonts.map((own) =>
    Buffer.from([own.length, 0, 1, 0, 0, ...own.map((table) => tables.indexOf(table))]),
  );
  const compressed = brotliCompressSync(Buffer.concat(tables.map(({ bytes }) => bytes)), {
    params: { [constants.BROTLI_PARAM_QUALITY]: 0 },
  });
  const body = Buffer.concat([...directory, Buffer.of(0, 1, 0, 0, 2), ...lists, compressed]);
  const sizes = longs(48 + body.length, tables.length << 16, 0, compressed.length);
  const file = Buffer.concat([Buffer.from('wOF2ttcf'), sizes, Buffer.alloc(24), body]);
  const widthIn = (font: Font) => font.measure('Hamburg').width;
  expect([0, 1].map((faceIndex) => widthIn(Font.fromBuffer(file, { faceIndex })))).toEqual(
    NAMES.map((name) => widthIn(Font.fromFile(pathOf(name)))),
  );
});

it('rebuilds side bearings from the left edges of the glyphs', () => {
  const edges = Int16Array.of(-3, 4, 5);
  const stored = (omitted: number, ...bearings: number[]) =>
    Buffer.concat([Buffer.of(omitted), words(500, 600, ...bearings)]);
  expect(rebuildMetrics(stored(3), 2, edges)).toEqual(words(500, -3, 600, 4, 5));
  expect(rebuildMetrics(stored(1, 9), 2, edges)).toEqual(words(500, -3, 600, 4, 9));
  expect(rebuildMetrics(stored(2, 7, 8), 2, edges)).toEqual(words(500, 7, 600, 8, 5));
});

/** An empty glyph, and one that overlaps itself, with points at (−10, 0) and (990, −2000). */
const streams = [
  words(0, 1),
  [2],
  [10, 128 + 125],
  [10, ...words(1000, 2000), 1],
  [],
  longs(0),
  [0xb0],
];
const outlines = Buffer.concat([
  words(0, 1, 2, 0),
  longs(...streams.map(({ length }) => length)),
  ...streams.map((stream) => Buffer.from(stream)),
  Buffer.of(0x40),
]);

it('rebuilds a glyph with its box, instructions and overlap flag', () => {
  const { glyf, loca, leftEdges } = rebuildOutlines(outlines);
  const flags = [64 + 32 + 2 + 1, 0];
  const glyph = [...words(1, -10, -2000, 990, 0, 1, 1), 0xb0, ...flags, 10, ...words(1000, -2000)];
  expect([[...glyf], loca, [...leftEdges]]).toEqual([glyph, words(0, 0, 11), [0, -10]]);
});

it('refuses outlines that are cut short at any byte', () => {
  const refuses = (length: number) =>
    expect(() => rebuildOutlines(outlines.subarray(0, length))).toThrow(/cut short/);
  for (let length = 0; length < outlines.length; length++) refuses(length);
});
