import type { Size } from '../../core/geometry';
import { exifOrientation } from './exif';
import { need, type Outline, tagAt } from './outline';

const FRAME_HEADER_BYTES = 16;
const DO_NOT_BLEND = 2;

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
  let firstFrame: number | undefined;
  for (const [name, chunk, start] of chunksOf(bytes, 12, end)) {
    if (name === 'VP8X' && chunk.length >= 10) canvas ??= sizeAt(chunk, 4);
    else if (name === 'EXIF') orientation ??= exifOrientation(chunk);
    else if (name === 'ANMF' && canvas && chunk.length >= FRAME_HEADER_BYTES) {
      firstFrame ??= start;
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
  const file = firstFrame === undefined ? bytes : withoutBlending(bytes, firstFrame);
  // A few bytes of lossless WebP can fill a picture of any size.
  return { bytes: file, ...(canvas ?? picture), capacity: Infinity, orientation };
}

/** The first frame has nothing to blend with, and the codec's blending darkens it by a step. */
function withoutBlending(original: Buffer, frame: number): Buffer {
  const bytes = Buffer.from(original);
  bytes[frame + FRAME_HEADER_BYTES - 1] |= DO_NOT_BLEND;
  return bytes;
}
