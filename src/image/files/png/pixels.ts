import { constants, inflateRawSync } from 'node:zlib';
import type { Size } from '../../../core/geometry';
import { OPAQUE, packPalette, sampleAt } from '../outline';
import { unfilterBytes, unfilterPixels } from './filters';

export const [GREY, RGB, INDEXED, RGBA] = [0, 2, 3, 6];
const CHANNELS_BY_COLOR_TYPE = [1, 0, 3, 1, 2, 0, 4];
const ZLIB_HEADER_BYTES = 2;
/** Some encoders leave bytes after the last row, which are ignored up to this many. */
const SURPLUS_BYTES = 1 << 20;

/** The first pixel of a pass, and the steps to its next column and row. */
type Grid = readonly [left: number, top: number, stepX: number, stepY: number];

const WHOLE: Grid[] = [[0, 0, 1, 1]];
const ADAM7: Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** How the pixels of a picture, or of one frame, are stored. */
export interface Layout extends Size {
  depth: number;
  colorType: number;
  interlaced: boolean;
  /** The content of the tRNS chunk. */
  transparency: Buffer | undefined;
  palette: Uint8Array | undefined;
}

/** Gives the packed colour of one pixel of an unfiltered row. */
type Reader = (row: Uint8Array, x: number) => number;

export function bitsPerPixel({ depth, colorType }: Layout): number {
  return depth * CHANNELS_BY_COLOR_TYPE[colorType];
}

/** Turns a zlib stream of filtered rows into RGBA. */
export function decodePixels(layout: Layout, stream: Buffer): Uint8Array {
  const { width, height, depth, colorType, interlaced, transparency } = layout;
  const bits = bitsPerPixel(layout);
  const passes = (interlaced ? ADAM7 : WHOLE).map((grid) => {
    const [left, top, stepX, stepY] = grid;
    const columns = Math.ceil((width - left) / stepX);
    const rows = columns > 0 ? Math.ceil((height - top) / stepY) : 0;
    return { grid, columns, rows, rowBytes: Math.ceil((columns * bits) / 8) };
  });
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0);
  const filtered = inflate(stream, length);
  const pixels = new Int32Array(width * height);

  if (depth === 8 && !interlaced && (colorType === RGBA || (colorType === RGB && !transparency))) {
    unfilterPixels(filtered, width, bits / 8, pixels);
    return new Uint8Array(pixels.buffer);
  }
  const read = readerFor(layout);
  let at = 0;
  for (const { grid, columns, rows, rowBytes } of passes) {
    const [left, top, stepX, stepY] = grid;
    let above: Uint8Array = Buffer.alloc(rowBytes);
    for (let y = 0; y < rows; y++, at += 1 + rowBytes) {
      const row = filtered.subarray(at + 1, at + 1 + rowBytes);
      unfilterBytes(filtered[at], row, above, Math.ceil(bits / 8));
      const first = (top + y * stepY) * width + left;
      for (let x = 0; x < columns; x++) pixels[first + x * stepX] = read(row, x);
      above = row;
    }
  }
  return new Uint8Array(pixels.buffer);
}

/** The chunks have checksums of their own, so zlib's is skipped, as browsers do. */
function inflate(stream: Buffer, length: number): Buffer {
  const rows = inflateRawSync(stream.subarray(ZLIB_HEADER_BYTES), {
    // One piece that is large enough spares the joining of many.
    chunkSize: length + constants.Z_MIN_CHUNK,
    maxOutputLength: length + SURPLUS_BYTES,
    finishFlush: constants.Z_SYNC_FLUSH,
  });
  if (rows.length < length) throw new Error(`it has ${rows.length} of ${length} bytes of pixels`);
  return rows;
}

function readerFor({ depth, colorType, palette, transparency }: Layout): Reader {
  const channels = CHANNELS_BY_COLOR_TYPE[colorType];
  const largest = (1 << depth) - 1;
  // Without an alpha channel, one colour may stand for transparency.
  const isKeyed =
    (colorType === GREY || colorType === RGB) && transparency?.length === channels * 2;
  const [keyRed = -1, keyGreen = keyRed, keyBlue = keyRed] = isKeyed
    ? Array.from({ length: channels }, (_, i) => transparency.readUInt16BE(i * 2) & largest)
    : [];
  if (channels === 1 && depth <= 8) {
    const grey = (_: unknown, value: number): number =>
      (((value * 255) / largest) * 0x010101) | (value === keyRed ? 0 : OPAQUE);
    const colors = palette ? packPalette(palette) : Int32Array.from({ length: largest + 1 }, grey);
    return (row, x) => colors[sampleAt(row, 0, x, depth)];
  }
  const wide = depth === 16;
  const sample = (row: Uint8Array, i: number): number =>
    wide ? (row[i * 2] << 8) | row[i * 2 + 1] : row[i];
  const narrow = (value: number): number => (wide ? ((value + 128) / 257) | 0 : value);
  const step = channels >= 3 ? 1 : 0;
  return (row, x) => {
    const first = x * channels;
    const red = sample(row, first);
    const green = sample(row, first + step);
    const blue = sample(row, first + 2 * step);
    let alpha = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : 255;
    if (channels % 2 === 0) alpha = narrow(sample(row, first + channels - 1));
    return narrow(red) | (narrow(green) << 8) | (narrow(blue) << 16) | (alpha << 24);
  };
}
