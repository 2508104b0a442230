import { type IndexedFile, need, type Outline } from './outline';

const FILE_HEADER_BYTES = 14;
const OS2_HEADER_BYTES = 12;
const HEADER_SIZES = [OS2_HEADER_BYTES, 40, 52, 56, 108, 124];
const [PLAIN, RLE8, RLE4, BIT_FIELDS] = [0, 1, 2, 3];
const [COMPRESSION_AT, MASKS_AT, ALPHA_MASK_AT] = [30, 54, 66];
const PIXELS_PER_RUN_BYTE = 128;
/** Runs can skip pixels, so a small file may rightly describe a fair-sized picture. */
const SKIPPABLE_PIXELS = 4096 * 4096;

export function outlineBmp(bytes: Buffer): Outline {
  need(bytes, FILE_HEADER_BYTES + 4, 'the header');
  const headerBytes = bytes.readUInt32LE(FILE_HEADER_BYTES);
  if (!HEADER_SIZES.includes(headerBytes)) {
    throw new Error(`its header, of ${headerBytes} bytes, is of no known kind`);
  }
  const paletteAt = FILE_HEADER_BYTES + headerBytes;
  need(bytes, paletteAt, 'the header');
  const os2 = headerBytes === OS2_HEADER_BYTES;
  const width = os2 ? bytes.readUInt16LE(18) : bytes.readInt32LE(18);
  const height = os2 ? bytes.readUInt16LE(20) : Math.abs(bytes.readInt32LE(22));
  const depth = bytes.readUInt16LE(os2 ? 24 : 28);
  const compression = os2 ? PLAIN : bytes.readUInt32LE(COMPRESSION_AT);
  const pixelsAt = bytes.readUInt32LE(10);
  need(bytes, pixelsAt, 'the header');

  const available = bytes.length - pixelsAt;
  let capacity = Math.floor(available / (Math.ceil((width * depth) / 32) * 4)) * width;
  if (compression === RLE8 || compression === RLE4) {
    checkRuns(bytes, pixelsAt, depth);
    capacity = Math.max(SKIPPABLE_PIXELS, available * PIXELS_PER_RUN_BYTE);
  }
  const outline: Outline = { bytes, width, height, capacity, alphaMayBePadding: true };
  if (depth <= 8) {
    const count = Math.min((os2 ? 0 : bytes.readUInt32LE(46)) || 256, 1 << depth);
    outline.indexed = () => split(bytes, paletteAt, pixelsAt, count, os2 ? 3 : 4);
  } else if (depth === 32 && compression === PLAIN && paletteAt >= ALPHA_MASK_AT + 4) {
    if (bytes.readUInt32LE(ALPHA_MASK_AT) === 0xff000000) outline.bytes = withBitFields(bytes);
  }
  return outline;
}

/** Walks run-length data to its end marker. */
function checkRuns(bytes: Buffer, start: number, depth: number): void {
  for (let at = start; ;) {
    need(bytes, at + 2, 'the pixels');
    const escape = bytes[at] === 0 ? bytes[at + 1] : 0;
    if (escape === 1) return;
    at += escape === 2 ? 4 : 2 + Math.ceil((escape * depth) / 16) * 2;
  }
}

/** Browsers heed the alpha mask of a plain file, but the codec does only among bit fields. */
function withBitFields(original: Buffer): Buffer {
  const bytes = Buffer.from(original);
  bytes.writeUInt32LE(BIT_FIELDS, COMPRESSION_AT);
  [0xff0000, 0xff00, 0xff].forEach((mask, i) => bytes.writeUInt32LE(mask, MASKS_AT + i * 4));
  return bytes;
}

function split(
  original: Buffer,
  start: number,
  end: number,
  count: number,
  entryBytes: number,
): IndexedFile {
  const bytes = Buffer.from(original);
  const colors: number[] = [];
  for (let index = 0, at = start; index < count && at + 3 <= end; index++, at += entryBytes) {
    colors.push(bytes[at + 2], bytes[at + 1], bytes[at], 255);
    bytes.fill(index, at, at + 3);
  }
  return { colors: Uint8Array.from(colors), bytes };
}
