import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { Image } from '../../src/image/image';

const bytes = (...parts: (string | ArrayLike<number>)[]) =>
  Buffer.concat(
    parts.map((part) =>
      typeof part === 'string' ? Buffer.from(part, 'latin1') : Uint8Array.from(part),
    ),
  );
const little = (value: number, size = 4) =>
  Array.from({ length: size }, (_, i) => (value >> (8 * i)) & 255);
const big = (value: number, size = 4) => little(value, size).reverse();

/** A file that another program encoded. `stored/README.md` says how. */
export const stored = (name: string) => readFileSync(join(__dirname, 'stored', name));

/** A block of EXIF data that holds only an orientation. */
export function exif(orientation: number, order: 'II' | 'MM' = 'MM') {
  const n = order === 'II' ? little : big;
  const entry = bytes(n(0x112, 2), n(3, 2), n(1), n(orientation, 2), [0, 0]);
  return bytes(order, n(42, 2), n(8), n(1, 2), entry, n(0));
}

export function pngChunk(name: string, ...parts: ArrayLike<number>[]) {
  const body = bytes(name, ...parts);
  return bytes(big(body.length - 4), body, big(crc32(body)));
}

const deflateRows = (rows: number[][], filters: number[] = []) =>
  deflateSync(bytes(rows.flatMap((row, y) => [filters[y] ?? 0, ...row])));

/** `rows` are the bytes of each scanline, or of each pass's scanlines if interlaced. */
export function png(
  [width, height]: number[],
  rows: number[][],
  {
    depth = 8,
    type = 0,
    interlace = 0,
    filters = [] as number[],
    before = [] as Buffer[],
    after = [] as Buffer[],
  } = {},
) {
  const header = pngChunk('IHDR', big(width), big(height), [depth, type, 0, 0, interlace]);
  const pixels = pngChunk('IDAT', deflateRows(rows, filters));
  return bytes('\x89PNG\r\n\x1a\n', header, ...before, pixels, ...after, pngChunk('IEND'));
}

/** Two frames of one grey pixel. */
export function animatedPng(first: number, second: number) {
  const control = (sequence: number) =>
    pngChunk(
      'fcTL',
      [sequence, 1, 1, 0, 0].flatMap((n) => big(n)),
      [0, 1, 0, 9, 0, 0],
    );
  return png([1, 1], [[first]], {
    before: [pngChunk('acTL', big(2), big(0)), control(0)],
    after: [control(1), pngChunk('fdAT', big(2), deflateRows([[second]]))],
  });
}

export function bmp(
  [width, height]: number[],
  pixels: number[],
  { depth = 24, compression = 0, palette = [] as number[][], masks = [] as number[] } = {},
) {
  const header = Buffer.alloc(masks.length ? 108 : 40);
  header.set(
    [header.length, width, height, 1 | (depth << 16), compression].flatMap((n) => little(n)),
  );
  header.set(little(palette.length), 32);
  if (masks.length)
    header.set(
      masks.flatMap((mask) => little(mask)),
      40,
    );
  const colors = palette.flatMap(([r, g, b]) => [b, g, r, 0]);
  const start = 14 + header.length + colors.length;
  return bytes(
    'BM',
    little(start + pixels.length),
    little(0),
    little(start),
    header,
    colors,
    pixels,
  );
}

export const jpegSegment = (marker: number, ...parts: (string | ArrayLike<number>)[]) =>
  bytes([0xff, marker], big(bytes(...parts).length + 2, 2), ...parts);

/** A baseline JPEG of flat 8×8 blocks, each given as the stored value of every component. */
export function jpeg([width, height]: number[], blocks: number[][], ...segments: Buffer[]) {
  const ids = blocks[0].map((_, i) => i + 1);
  const previous = ids.map(() => 128);
  let bits = '';
  for (const block of blocks) {
    block.forEach((value, i) => {
      const step = value - previous[i];
      const size = 32 - Math.clz32(Math.abs(step));
      const digits = (step < 0 ? step + (1 << size) - 1 : step).toString(2).padStart(size, '0');
      bits += `${size.toString(2).padStart(4, '0')}${size ? digits : ''}0`;
      previous[i] = value;
    });
  }
  const scan = bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '1'), 2));
  const codeCounts = (length: number, count: number) =>
    Array.from({ length: 16 }, (_, i) => (i + 1 === length ? count : 0));
  return bytes(
    [0xff, 0xd8],
    ...segments,
    jpegSegment(0xdb, [0], Buffer.alloc(64, 8)),
    jpegSegment(
      0xc0,
      [8],
      big(height, 2),
      big(width, 2),
      [ids.length],
      ...ids.map((id) => [id, 0x11, 0]),
    ),
    jpegSegment(0xc4, [0], codeCounts(4, 12), [...Array(12).keys()]),
    jpegSegment(0xc4, [0x10], codeCounts(1, 1), [0]),
    jpegSegment(0xda, [ids.length], ...ids.map((id) => [id, 0]), [0, 63, 0]),
    scan.flatMap((byte) => (byte === 0xff ? [0xff, 0] : [byte])),
    [0xff, 0xd9],
  );
}

/** `alphaMeaning` adds an extension area, which says what the alpha channel holds. */
export function tga(
  [width, height]: number[],
  pixels: number[],
  { type = 2, depth = 24, flags = 0, palette = [] as number[][], alphaMeaning = -1 } = {},
) {
  const id = 'made by a test';
  const file = bytes(
    [id.length, palette.length ? 1 : 0, type, 0, 0, palette.length, 0, palette.length ? 24 : 0],
    [0, 0, 0, 0, ...little(width, 2), ...little(height, 2), depth, flags],
    id,
    palette.flatMap(([r, g, b]) => [b, g, r]),
    pixels,
  );
  if (alphaMeaning < 0) return file;
  const extension = bytes(little(495, 2), Buffer.alloc(492), [alphaMeaning]);
  return bytes(file, extension, little(file.length), little(0), 'TRUEVISION-XFILE.\0');
}

/** Index `i` is a grey of `10 * i`. Each frame has at most 100 pixels, in codes of 8 bits. */
export function gif([width, height]: number[], frames) {
  const blocks = frames.map(
    ({ at = [0, 0], size, indices, transparent = -1, disposal = 0, delay = 0, interlaced }) =>
      bytes(
        [0x21, 0xf9, 4, (disposal << 2) | (transparent < 0 ? 0 : 1), delay, 0, transparent, 0],
        [0x2c, ...[...at, ...size].flatMap((n) => little(n, 2)), interlaced ? 0x40 : 0],
        [7, indices.length + 2, 128, ...indices, 129, 0],
      ),
  );
  const palette = Array.from({ length: 24 }, (_, i) => Math.floor(i / 3) * 10);
  return bytes(
    'GIF89a',
    little(width, 2),
    little(height, 2),
    [0x82, 0, 0],
    palette,
    ...blocks,
    ';',
  );
}

function riffChunk(name: string, ...parts: (string | ArrayLike<number>)[]) {
  const body = bytes(...parts);
  return bytes(name, little(body.length), body, body.length % 2 ? [0] : []);
}

/** An extended WebP: animated if it has several frames. */
export function webp([width, height]: number[], frames: Image[], metadata?: Buffer) {
  const size = (w: number, h: number) => [...little(w - 1, 3), ...little(h - 1, 3)];
  const pixels = (frame: Image) => frame.encode('webp').subarray(12);
  const animated = frames.length > 1;
  const flags = 0x10 | (animated ? 2 : 0) | (metadata ? 8 : 0);
  const frameChunk = (frame: Image) =>
    riffChunk(
      'ANMF',
      Buffer.alloc(6),
      size(frame.width, frame.height),
      [50, 0, 0, 0],
      pixels(frame),
    );
  return riffChunk(
    'RIFF',
    'WEBP',
    riffChunk('VP8X', little(flags), size(width, height)),
    ...(animated
      ? [riffChunk('ANIM', little(-1), [0, 0]), ...frames.map(frameChunk)]
      : [pixels(frames[0])]),
    metadata ? riffChunk('EXIF', metadata) : [],
  );
}

/** An RGBA image of opaque greys. */
export const greys = (width: number, values: number[]) =>
  new Image(width, values.length / width, {
    format: 'lum8',
    data: Uint8Array.from(values),
  }).convert('rgba8');
