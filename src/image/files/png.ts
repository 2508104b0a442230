import { crc32 } from 'node:zlib';
import { exifOrientation } from './exif';
import { type IndexedFile, need, type Outline, tagAt } from './outline';

const SIGNATURE_BYTES = 8;
const HEADER_END = 33;
/** A chunk's length, name and checksum. */
const FRAMING = 12;
const INDEXED = 3;
const CHANNELS_BY_COLOR_TYPE = [1, 1, 3, 1, 2, 1, 4];
const BEST_DEFLATE_RATIO = 1032;

export function outlinePng(bytes: Buffer): Outline {
  need(bytes, HEADER_END, 'the header');
  if (tagAt(bytes, 12) !== 'IHDR') throw new Error('it does not start with an IHDR chunk');
  const starts = new Map<string, number>();
  let compressed = 0;
  for (let at = SIGNATURE_BYTES, name = ''; name !== 'IEND';) {
    need(bytes, at + FRAMING, 'its list of chunks');
    const length = bytes.readUInt32BE(at);
    name = tagAt(bytes, at + 4);
    if (!/^[a-z]{4}$/i.test(name)) throw new Error(`the chunk at byte ${at} is damaged`);
    need(bytes, at + FRAMING + length, `the ${name} chunk`);
    if (name === 'IDAT') compressed += length;
    else if (name === 'PLTE' || name === 'tRNS' || name === 'eXIf') starts.set(name, at);
    at += FRAMING + length;
  }
  const colorType = bytes[25];
  const bitsPerPixel = bytes[24] * (CHANNELS_BY_COLOR_TYPE[colorType] ?? 1);
  const palette = starts.get('PLTE');
  const paletteBytes = contentAt(bytes, palette).length;
  if (colorType === INDEXED && (paletteBytes === 0 || paletteBytes > 768 || paletteBytes % 3)) {
    throw new Error('its palette is missing or damaged');
  }
  return {
    bytes,
    width: bytes.readUInt32BE(16),
    height: bytes.readUInt32BE(20),
    wide: bytes[24] === 16,
    capacity: (compressed * BEST_DEFLATE_RATIO * 8) / bitsPerPixel,
    orientation: exifOrientation(contentAt(bytes, starts.get('eXIf'))),
    indexed: colorType === INDEXED ? () => split(bytes, palette!, starts.get('tRNS')) : undefined,
  };
}

function contentAt(bytes: Buffer, chunk: number | undefined): Buffer {
  if (chunk === undefined) return Buffer.alloc(0);
  return bytes.subarray(chunk + 8, chunk + 8 + bytes.readUInt32BE(chunk));
}

function split(original: Buffer, palette: number, transparency: number | undefined): IndexedFile {
  const bytes = Buffer.from(original);
  const entries = contentAt(bytes, palette);
  const end = palette + 8 + entries.length;
  const checksum = (): number => crc32(bytes.subarray(palette + 4, end));
  if (checksum() !== bytes.readUInt32BE(end)) throw new Error('its palette is damaged');
  const alphas = contentAt(bytes, transparency);
  const colors = new Uint8Array((entries.length / 3) * 4);
  for (let index = 0, at = 0; at < entries.length; index++, at += 3) {
    colors.set([entries[at], entries[at + 1], entries[at + 2], alphas[index] ?? 255], index * 4);
    entries.fill(index, at, at + 3);
  }
  bytes.writeUInt32BE(checksum(), end);
  return { colors, bytes };
}
