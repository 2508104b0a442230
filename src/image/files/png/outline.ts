import { crc32 } from 'node:zlib';
import type { Patch } from '../animation';
import { exifOrientation } from '../exif';
import { need, type Outline, tagAt } from '../outline';
import { bitsPerPixel, decodePixels, INDEXED, type Layout } from './pixels';

const SIGNATURE_BYTES = 8;
const HEADER_END = 33;
/** A chunk's length, name and checksum. */
const FRAMING = 12;
const DEPTHS_BY_COLOR_TYPE = [[1, 2, 4, 8, 16], [], [8, 16], [1, 2, 4, 8], [8, 16], [], [8, 16]];
const BEST_DEFLATE_RATIO = 1032;
const FRAME_CONTROL_BYTES = 26;
const DISPOSALS = ['keep', 'clear', 'restore'] as const;

interface Chunk {
  name: string;
  content: Buffer;
  at: number;
}

function* chunksOf(bytes: Buffer, start = SIGNATURE_BYTES): Generator<Chunk> {
  for (let at = start, name = ''; name !== 'IEND';) {
    need(bytes, at + FRAMING, 'its list of chunks');
    const length = bytes.readUInt32BE(at);
    name = tagAt(bytes, at + 4);
    if (!/^[a-z]{4}$/i.test(name)) throw new Error(`the chunk at byte ${at} is damaged`);
    need(bytes, at + FRAMING + length, `the ${name} chunk`);
    yield { name, content: bytes.subarray(at + 8, at + 8 + length), at };
    at += FRAMING + length;
  }
}

function verify(bytes: Buffer, { name, content, at }: Chunk): void {
  const end = at + 8 + content.length;
  if (crc32(bytes.subarray(at + 4, end)) === bytes.readUInt32BE(end)) return;
  throw new Error(`the ${name} chunk at byte ${at} is damaged`);
}

export function outlinePng(bytes: Buffer): Outline {
  need(bytes, HEADER_END, 'the header');
  if (tagAt(bytes, 12) !== 'IHDR') throw new Error('it does not start with an IHDR chunk');
  const contents = new Map<string, Buffer>();
  let compressed = 0;
  let pixelsAt: number | undefined;
  for (const chunk of chunksOf(bytes)) {
    const { name, content } = chunk;
    if (name === 'IDAT') {
      pixelsAt ??= chunk.at;
      compressed += content.length;
    } else if (name === 'IHDR' || name === 'PLTE') verify(bytes, chunk);
    if (['PLTE', 'tRNS', 'eXIf', 'acTL'].includes(name)) contents.set(name, content);
  }
  const [depth, colorType, compression, filtering, interlacing] = bytes.subarray(24, 29);
  const isKnown = compression === 0 && filtering === 0 && interlacing <= 1;
  if (!isKnown || !DEPTHS_BY_COLOR_TYPE[colorType]?.includes(depth)) {
    throw new Error('its header is of no known kind');
  }
  const transparency = contents.get('tRNS');
  const layout: Layout = {
    width: bytes.readUInt32BE(16),
    height: bytes.readUInt32BE(20),
    depth,
    colorType,
    interlaced: interlacing === 1,
    transparency,
    palette: colorType === INDEXED ? readPalette(contents.get('PLTE'), transparency) : undefined,
  };
  const exif = contents.get('eXIf');
  return {
    width: layout.width,
    height: layout.height,
    wide: depth === 16,
    capacity: (compressed * BEST_DEFLATE_RATIO * 8) / bitsPerPixel(layout),
    orientation: exif && exifOrientation(exif),
    palette: layout.palette,
    patches: contents.has('acTL') ? () => patchesOf(bytes, layout) : undefined,
    decode: (palette = layout.palette) =>
      decodePixels({ ...layout, palette }, pixelStream(bytes, pixelsAt ?? SIGNATURE_BYTES)),
  };
}

function readPalette(entries: Buffer | undefined, alphas: Buffer | undefined): Uint8Array {
  if (!entries?.length || entries.length > 768 || entries.length % 3) {
    throw new Error('its palette is missing or damaged');
  }
  const colors = new Uint8Array((entries.length / 3) * 4);
  for (let index = 0, at = 0; at < entries.length; index++, at += 3) {
    colors.set([entries[at], entries[at + 1], entries[at + 2], alphas?.[index] ?? 255], index * 4);
  }
  return colors;
}

/** The compressed pixels of one frame, joined from the chunks between `start` and the next frame. */
function pixelStream(bytes: Buffer, start: number): Buffer {
  const forEachPart = (visit: (part: Buffer, chunk: Chunk) => void): void => {
    for (const chunk of chunksOf(bytes, start)) {
      if (chunk.name === 'fcTL') return;
      if (chunk.name === 'IDAT') visit(chunk.content, chunk);
      // The chunks of later frames start with a serial number.
      else if (chunk.name === 'fdAT') visit(chunk.content.subarray(4), chunk);
    }
  };
  let length = 0;
  forEachPart((part, chunk) => {
    verify(bytes, chunk);
    length += part.length;
  });
  const stream = Buffer.allocUnsafe(length);
  let to = 0;
  forEachPart((part) => (to += part.copy(stream, to)));
  return stream;
}

function* patchesOf(bytes: Buffer, layout: Layout): Generator<Patch> {
  for (const { name, content, at } of chunksOf(bytes)) {
    if (name !== 'fcTL') continue;
    if (content.length < FRAME_CONTROL_BYTES) throw new Error(`the frame at byte ${at} is damaged`);
    const [width, height, x, y] = [4, 8, 12, 16].map((field) => content.readUInt32BE(field));
    if (width * height === 0 || x + width > layout.width || y + height > layout.height) {
      throw new Error(`the frame at byte ${at} does not fit the picture`);
    }
    const start = at + FRAMING + content.length;
    yield {
      x,
      y,
      width,
      height,
      milliseconds: (content.readUInt16BE(20) * 1000) / (content.readUInt16BE(22) || 100),
      afterwards: DISPOSALS[content[24]] ?? 'keep',
      blends: content[25] === 1,
      decode: () => decodePixels({ ...layout, width, height }, pixelStream(bytes, start)),
    };
  }
}
