import { decodeWebp } from '../../../platform/codecs/webp';
import type { Size } from '../../core/geometry';
import { firstFrame, type Patch } from './animation';
import { exifOrientation } from './exif';
import { need, type Outline, tagAt } from './outline';

const FRAME_HEADER_BYTES = 16;
const [CLEAR_AFTERWARDS, DO_NOT_BLEND] = [1, 2];
const HAS_ALPHA = 0x10;

function* chunksOf(bytes: Buffer, start: number, end: number): Generator<[string, Buffer, number]> {
  for (let at = start; at + 8 <= end;) {
    const length = bytes.readUInt32LE(at + 4);
    if (at + 8 + length > end) throw new Error(`the chunk at byte ${at} runs past the end`);
    yield [tagAt(bytes, at), bytes.subarray(at + 8, at + 8 + length), at + 8];
    at += 8 + length + (length & 1);
  }
}

function sizeAt(chunk: Buffer, at: number): Size {
  return { width: chunk.readUIntLE(at, 3) + 1, height: chunk.readUIntLE(at + 3, 3) + 1 };
}

/** The size that a chunk of pixels states, which must be the one that its container expects. */
function sizeOfPixels(name: string, chunk: Buffer, expected: Size | undefined): Size | undefined {
  let size: Size;
  if (name === 'VP8 ' && chunk.length >= 10) {
    size = { width: chunk.readUInt16LE(6) & 0x3fff, height: chunk.readUInt16LE(8) & 0x3fff };
  } else if (name === 'VP8L' && chunk.length >= 5) {
    const bits = chunk.readUInt32LE(1);
    size = { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
  } else return undefined;
  if (expected && (expected.width !== size.width || expected.height !== size.height)) {
    const claim = `${expected.width}×${expected.height}`;
    throw new Error(`it claims ${claim} pixels, but holds ${size.width}×${size.height}`);
  }
  return size;
}

export function outlineWebp(bytes: Buffer): Outline {
  const end = bytes.readUInt32LE(4) + 8;
  need(bytes, end, `its ${end} bytes of chunks`);
  let canvas: Size | undefined;
  let picture: Size | undefined;
  let orientation: number | undefined;
  let animated = false;
  for (const [name, chunk, start] of chunksOf(bytes, 12, end)) {
    if (name === 'VP8X' && chunk.length >= 10) canvas ??= sizeAt(chunk, 4);
    else if (name === 'EXIF') orientation ??= exifOrientation(chunk);
    else if (name === 'ANMF' && canvas && chunk.length >= FRAME_HEADER_BYTES) {
      animated = true;
      const frame = sizeAt(chunk, 6);
      if (frame.width > canvas.width || frame.height > canvas.height) {
        throw new Error(`the frame at byte ${start} is larger than the picture`);
      }
      for (const [kind, part] of chunksOf(
        bytes,
        start + FRAME_HEADER_BYTES,
        start + chunk.length,
      )) {
        picture ??= sizeOfPixels(kind, part, frame);
      }
    } else picture ??= sizeOfPixels(name, chunk, canvas);
  }
  if (!picture) throw new Error('it holds no picture');
  const size = canvas ?? picture;
  const patches = animated ? () => patchesOf(bytes, end) : undefined;
  return {
    ...size,
    // A few bytes of lossless WebP can fill a picture of any size.
    capacity: Infinity,
    orientation,
    patches,
    decode: () => (patches ? firstFrame(size, patches()) : decodeWebp(bytes.subarray(0, end))),
  };
}

function* patchesOf(bytes: Buffer, end: number): Generator<Patch> {
  for (const [name, chunk] of chunksOf(bytes, 12, end)) {
    if (name !== 'ANMF' || chunk.length < FRAME_HEADER_BYTES) continue;
    const flags = chunk[FRAME_HEADER_BYTES - 1];
    yield {
      x: chunk.readUIntLE(0, 3) * 2,
      y: chunk.readUIntLE(3, 3) * 2,
      ...sizeAt(chunk, 6),
      milliseconds: chunk.readUIntLE(12, 3),
      blends: !(flags & DO_NOT_BLEND),
      afterwards: flags & CLEAR_AFTERWARDS ? 'clear' : 'keep',
      decode: () => decodeWebp(asStillFile(chunk)),
    };
  }
}

/** The codec reads no animations, so it gets each frame's chunks under a header of their own. */
function asStillFile(frame: Buffer): Buffer {
  const header = Buffer.alloc(30);
  const chunks = frame.subarray(FRAME_HEADER_BYTES);
  header.write('RIFF....WEBPVP8X');
  header.writeUInt32LE(header.length + chunks.length - 8, 4);
  header.writeUInt32LE(10, 16);
  header[20] = HAS_ALPHA;
  frame.copy(header, 24, 6, 12);
  return Buffer.concat([header, chunks]);
}
