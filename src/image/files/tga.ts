import { need, OPAQUE, type Outline, packPalette, tagAt } from './outline';

const HEADER_BYTES = 18;
const [MAPPED, COLOR, GREY] = [1, 2, 3];
/** Added to the type of a file whose pixels are in runs. */
const RUNS = 8;
const COLOR_DEPTHS = [15, 16, 24, 32];
const DEPTHS: Record<number, number[] | undefined> = {
  [MAPPED]: [8, 16],
  [COLOR]: COLOR_DEPTHS,
  [GREY]: [8, 16],
};
/** The EXIF orientation that means the same as each corner that the pixels may start from. */
const ORIENTATIONS = [4, 3, 1, 2];
const LONGEST_RUN = 128;
const FOOTER_BYTES = 26;
const EXTENSION_BYTES = 495;

/** Gives the packed colour that is stored at a place. */
type Reader = (at: number) => number;
type Alpha = 'none' | 'straight' | 'premultiplied';

/** The format has no signature, so a file is told by a header that makes sense. */
export function looksLikeTga(bytes: Buffer): boolean {
  if (bytes.length < HEADER_BYTES) return false;
  const [, hasMap, type] = bytes;
  const mapFits = hasMap === 1 ? COLOR_DEPTHS.includes(bytes[7]) : hasMap === 0;
  const depthFits = DEPTHS[type & ~RUNS]?.includes(bytes[16]) ?? false;
  return mapFits && depthFits && ((type & ~RUNS) !== MAPPED || hasMap === 1) && bytes[17] < 64;
}

export function outlineTga(bytes: Buffer): Outline {
  const [idBytes, hasMap, type] = bytes;
  const kind = type & ~RUNS;
  const [firstEntry, entries, width, height] = [3, 5, 12, 14].map((at) => bytes.readUInt16LE(at));
  const [entryDepth, depth] = [bytes[7], bytes[16]];
  const [entryBytes, pixelBytes] = [Math.ceil(entryDepth / 8), Math.ceil(depth / 8)];
  const mapAt = HEADER_BYTES + idBytes;
  const start = mapAt + hasMap * entries * entryBytes;
  need(bytes, start, 'the header');

  const colorDepth = kind === MAPPED ? entryDepth : depth;
  const alpha = alphaOf(bytes, colorDepth === 32 || (kind === GREY && depth === 16));
  const readColor = colorReader(bytes, kind === GREY, colorDepth, alpha);
  const map = Int32Array.from({ length: kind === MAPPED ? firstEntry + entries : 0 }, (_, i) =>
    i < firstEntry ? OPAQUE : readColor(mapAt + (i - firstEntry) * entryBytes),
  );
  if (map.every((color) => color >>> 24 === 0))
    map.forEach((color, i) => (map[i] = color | OPAQUE));
  const indexed = kind === MAPPED && depth === 8;
  const hasRuns = type !== kind;
  return {
    width,
    height,
    capacity: Math.floor((bytes.length - start) / pixelBytes) * (hasRuns ? LONGEST_RUN : 1),
    orientation: ORIENTATIONS[bytes[17] >> 4],
    alphaMayBePadding: kind !== MAPPED,
    palette: indexed ? new Uint8Array(map.slice(0, 256).buffer) : undefined,
    decode(palette) {
      const colors = palette ? packPalette(palette) : map;
      const readIndex: Reader = (at) => colors[bytes.readUIntLE(at, pixelBytes)] ?? OPAQUE;
      const read = kind === MAPPED ? readIndex : readColor;
      const pixels = new Int32Array(width * height);
      if (hasRuns) readRuns(bytes, start, pixelBytes, read, pixels);
      else for (let i = 0; i < pixels.length; i++) pixels[i] = read(start + i * pixelBytes);
      return new Uint8Array(pixels.buffer);
    },
  };
}

/** Many programs write a byte of alpha and declare none, so only the extension area can deny it. */
function alphaOf(bytes: Buffer, hasAlphaByte: boolean): Alpha {
  const declared = (bytes[17] & 15) > 0;
  const footer = bytes.length - FOOTER_BYTES;
  if (footer >= HEADER_BYTES && tagAt(bytes, footer + 8, 16) === 'TRUEVISION-XFILE') {
    const extension = bytes.readUInt32LE(footer);
    if (extension > 0 && extension + EXTENSION_BYTES <= footer) {
      const meaning = bytes[extension + EXTENSION_BYTES - 1];
      if (meaning === 4) return 'premultiplied';
      if (meaning === 1 || meaning === 2 || (meaning === 0 && !declared)) return 'none';
    }
  }
  return declared || hasAlphaByte ? 'straight' : 'none';
}

function colorReader(bytes: Buffer, grey: boolean, depth: number, alpha: Alpha): Reader {
  const pack = (r: number, g: number, b: number, a: number): number => {
    if (alpha === 'none') return r | (g << 8) | (b << 16) | OPAQUE;
    if (alpha === 'straight' || a === 0) return r | (g << 8) | (b << 16) | (a << 24);
    const straight = (value: number): number => Math.min(255, (value * 255) / a + 0.5);
    return straight(r) | (straight(g) << 8) | (straight(b) << 16) | (a << 24);
  };
  if (grey) return (at) => pack(bytes[at], bytes[at], bytes[at], depth > 8 ? bytes[at + 1] : 255);
  if (depth >= 24) {
    return (at) => pack(bytes[at + 2], bytes[at + 1], bytes[at], depth > 24 ? bytes[at + 3] : 255);
  }
  const widen = (bits: number): number => Math.round(((bits & 31) * 255) / 31);
  return (at) => {
    const bits = bytes[at] | (bytes[at + 1] << 8);
    const opaque = depth === 15 || bits >> 15;
    return pack(widen(bits >> 10), widen(bits >> 5), widen(bits), opaque ? 255 : 0);
  };
}

/** A run may go on from one row to the next. */
function readRuns(
  bytes: Buffer,
  start: number,
  pixelBytes: number,
  read: Reader,
  pixels: Int32Array,
): void {
  for (let at = start, to = 0; to < pixels.length;) {
    need(bytes, at + 1, 'the pixels');
    const repeats = bytes[at] >= LONGEST_RUN;
    const count = Math.min((bytes[at++] % LONGEST_RUN) + 1, pixels.length - to);
    const length = repeats ? pixelBytes : count * pixelBytes;
    need(bytes, at + length, 'the pixels');
    if (repeats) pixels.fill(read(at), to, to + count);
    else for (let i = 0; i < count; i++) pixels[to + i] = read(at + i * pixelBytes);
    at += length;
    to += count;
  }
}
