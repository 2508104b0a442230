import type { Size } from '../../core/geometry';
import { need, OPAQUE, type Outline, packPalette, type RgbaPixels, sampleAt } from './outline';

const FILE_HEADER_BYTES = 14;
const [OS2_HEADER_BYTES, V4_HEADER_BYTES] = [12, 108];
const HEADER_SIZES = [OS2_HEADER_BYTES, 40, 52, 56, V4_HEADER_BYTES, 124];
const [PLAIN, RLE8, RLE4, BIT_FIELDS] = [0, 1, 2, 3];
const DEPTHS_BY_COMPRESSION = [[1, 2, 4, 8, 16, 24, 32], [8], [4], [16, 32]];
const [END_OF_ROW, END_OF_PICTURE, SKIP] = [0, 1, 2];
const [COMPRESSION_AT, MASKS_AT, ALPHA_MASK_AT] = [30, 54, 66];
const [MASKS_OF_16_BITS, MASKS_OF_32_BITS] = [
  [0x7c00, 0x3e0, 0x1f, 0],
  [0xff0000, 0xff00, 0xff, 0xff000000],
];
const PIXELS_PER_RUN_BYTE = 128;
/** Runs can skip pixels, so a small file may rightly describe a fair-sized picture. */
const SKIPPABLE_PIXELS = 4096 * 4096;

/** How the pixels of a file are stored. */
interface Layout extends Size {
  start: number;
  depth: number;
  rowBytes: number;
}

export function outlineBmp(bytes: Buffer): Outline {
  need(bytes, FILE_HEADER_BYTES + 4, 'the header');
  const headerBytes = bytes.readUInt32LE(FILE_HEADER_BYTES);
  if (!HEADER_SIZES.includes(headerBytes)) {
    throw new Error(`its header, of ${headerBytes} bytes, is of no known kind`);
  }
  const headerEnd = FILE_HEADER_BYTES + headerBytes;
  need(bytes, headerEnd, 'the header');
  const os2 = headerBytes === OS2_HEADER_BYTES;
  const width = os2 ? bytes.readUInt16LE(18) : bytes.readInt32LE(18);
  const signedHeight = os2 ? bytes.readUInt16LE(20) : bytes.readInt32LE(22);
  const height = Math.abs(signedHeight);
  const depth = bytes.readUInt16LE(os2 ? 24 : 28);
  const compression = os2 ? PLAIN : bytes.readUInt32LE(COMPRESSION_AT);
  if (!DEPTHS_BY_COMPRESSION[compression]?.includes(depth)) {
    throw new Error(`compression ${compression} at ${depth} bits a pixel is of no known kind`);
  }
  const start = bytes.readUInt32LE(10);
  need(bytes, start, 'the header');

  const layout = { width, height, start, depth, rowBytes: Math.ceil((width * depth) / 32) * 4 };
  const available = bytes.length - start;
  const hasRuns = compression === RLE8 || compression === RLE4;
  if (hasRuns) checkRuns(bytes, layout);
  const count = Math.min((os2 ? 0 : bytes.readUInt32LE(46)) || 256, 1 << depth);
  const palette =
    depth <= 8 ? readPalette(bytes.subarray(headerEnd, start), count, os2 ? 3 : 4) : undefined;
  const masks = readMasks(bytes, headerEnd, compression, depth);
  return {
    width,
    height,
    capacity: hasRuns
      ? Math.max(SKIPPABLE_PIXELS, available * PIXELS_PER_RUN_BYTE)
      : Math.floor(available / layout.rowBytes) * width,
    // Rows are stored from the bottom up unless the height is negative, which is orientation 4.
    orientation: signedHeight > 0 ? 4 : 1,
    alphaMayBePadding: masks[3] !== 0,
    palette,
    decode(colors = palette) {
      const pixels = new Int32Array(width * height);
      if (hasRuns) readRuns(bytes, layout, packPalette(colors), pixels);
      else if (depth <= 8) readIndices(bytes, layout, packPalette(colors), pixels);
      else readBitFields(bytes, layout, masks, pixels);
      return new Uint8Array(pixels.buffer);
    },
  };
}

function readPalette(entries: Buffer, count: number, entryBytes: number): Uint8Array {
  const colors: number[] = [];
  for (let at = 0; at < count * entryBytes && at + 3 <= entries.length; at += entryBytes) {
    colors.push(entries[at + 2], entries[at + 1], entries[at], 255);
  }
  return Uint8Array.from(colors);
}

/** The bits of a pixel that hold red, green, blue and alpha. */
function readMasks(bytes: Buffer, headerEnd: number, compression: number, depth: number): number[] {
  const alpha = headerEnd >= ALPHA_MASK_AT + 4 ? bytes.readUInt32LE(ALPHA_MASK_AT) : 0;
  if (compression === BIT_FIELDS) {
    need(bytes, ALPHA_MASK_AT, 'the header');
    return [...[0, 4, 8].map((offset) => bytes.readUInt32LE(MASKS_AT + offset)), alpha];
  }
  if (depth === 16) return MASKS_OF_16_BITS;
  // Like browsers, this heeds the alpha mask of a plain file.
  return depth === 32 && alpha === 0xff000000 ? MASKS_OF_32_BITS : MASKS_OF_32_BITS.with(3, 0);
}

function readIndices(bytes: Buffer, layout: Layout, colors: Int32Array, pixels: Int32Array): void {
  const { width, height, start, depth, rowBytes } = layout;
  for (let y = 0, to = 0; y < height; y++) {
    const row = start + y * rowBytes;
    for (let x = 0; x < width; x++) pixels[to++] = colors[sampleAt(bytes, row, x, depth)];
  }
}

function readBitFields(bytes: Buffer, layout: Layout, masks: number[], pixels: Int32Array): void {
  const { width, height, start, depth, rowBytes } = layout;
  if (masks[3] === 0) pixels.fill(OPAQUE);
  masks.forEach((mask, channel) => {
    if (mask === 0) return;
    const scale = 255 / mask;
    const step = depth >> 3;
    for (let y = 0, to = 0; y < height; y++) {
      for (let x = 0, at = start + y * rowBytes; x < width; x++, at += step) {
        let stored = bytes[at] | (bytes[at + 1] << 8);
        if (step > 2) stored |= bytes[at + 2] << 16;
        if (step > 3) stored |= bytes[at + 3] << 24;
        pixels[to++] |= (((stored & mask) >>> 0) * scale + 0.5) << (channel * 8);
      }
    }
  });
}

/** The length of the run or the command at a place. */
function runBytes(bytes: Buffer, at: number, depth: number): number {
  const escape = bytes[at] === 0 ? bytes[at + 1] : 0;
  return escape === SKIP ? 4 : 2 + Math.ceil((escape * depth) / 16) * 2;
}

/** Walks run-length data to its end marker. */
function checkRuns(bytes: Buffer, { start, depth }: Layout): void {
  for (let at = start; ; at += runBytes(bytes, at, depth)) {
    need(bytes, at + 2, 'the pixels');
    if (bytes[at] === 0 && bytes[at + 1] === END_OF_PICTURE) return;
  }
}

function readRuns(bytes: Buffer, layout: Layout, colors: Int32Array, pixels: Int32Array): void {
  const { width, height, start, depth } = layout;
  pixels.fill(OPAQUE);
  for (let at = start, x = 0, y = 0; y < height; at += runBytes(bytes, at, depth)) {
    const repeats = bytes[at];
    const value = bytes[at + 1];
    if (repeats > 0 || value > SKIP) {
      for (let i = 0; i < (repeats || value) && x < width; i++) {
        const index = repeats
          ? sampleAt(bytes, at + 1, i % (8 / depth), depth)
          : sampleAt(bytes, at + 2, i, depth);
        pixels[y * width + x++] = colors[index];
      }
    } else if (value === END_OF_ROW) [x, y] = [0, y + 1];
    else if (value === SKIP) [x, y] = [x + bytes[at + 2], y + bytes[at + 3]];
    else return;
  }
}

/** Writes 32 bits a pixel, under the oldest header that declares alpha. */
export function encodeBmp({ width, height, data }: RgbaPixels): Uint8Array {
  const start = FILE_HEADER_BYTES + V4_HEADER_BYTES;
  const file = Buffer.alloc(start + data.length);
  const planesAndDepth = 1 | (32 << 16);
  file.write('BM');
  [file.length, 0, start, V4_HEADER_BYTES, width, height, planesAndDepth, BIT_FIELDS, data.length]
    // The resolution and the size of the palette stay 0.
    .concat(0, 0, 0, 0, MASKS_OF_32_BITS)
    .forEach((value, i) => file.writeUInt32LE(value, 2 + i * 4));
  file.write('BGRs', ALPHA_MASK_AT + 4);
  for (let y = height - 1, to = start; y >= 0; y--) {
    for (let x = 0, from = y * width * 4; x < width; x++, from += 4) {
      file[to++] = data[from + 2];
      file[to++] = data[from + 1];
      file[to++] = data[from];
      file[to++] = data[from + 3];
    }
  }
  return file;
}
