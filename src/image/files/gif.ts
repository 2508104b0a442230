import { firstFrame, type Patch } from './animation';
import { need, type Outline, packPalette } from './outline';

const HEADER_BYTES = 13;
const DESCRIPTOR_BYTES = 10;
const [EXTENSION, PICTURE, TRAILER] = [0x21, 0x2c, 0x3b];
const GRAPHIC_CONTROL = 0xf9;
const [HAS_PALETTE, INTERLACED, HAS_TRANSPARENCY] = [0x80, 0x40, 1];
const DISPOSALS = ['keep', 'keep', 'clear', 'restore', 'restore'] as const;
/** The first row of each pass, and the step to its next. */
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];
const MAX_CODES = 4096;
/** A code of 12 bits stands for fewer than `MAX_CODES` pixels. */
const MOST_PIXELS_PER_BYTE = (MAX_CODES * 8) / 12;

interface GifPatch extends Patch {
  palette(): Uint8Array;
  decode(palette?: Uint8Array): Uint8Array;
}

export function outlineGif(bytes: Buffer): Outline {
  need(bytes, HEADER_BYTES, 'the header');
  let found: GifPatch | undefined;
  // Walking all the frames proves that the file is whole.
  for (const patch of patchesOf(bytes)) found ??= patch;
  const first = found;
  if (!first) throw new Error('it holds no picture');
  // Like browsers, this grows a canvas that is too small for the first frame.
  const width = Math.max(bytes.readUInt16LE(6), first.x + first.width);
  const height = Math.max(bytes.readUInt16LE(8), first.y + first.height);
  const coversCanvas = first.width === width && first.height === height;
  return {
    width,
    height,
    capacity: Infinity,
    // The canvas around a smaller frame has no index.
    palette: coversCanvas ? first.palette() : undefined,
    patches: () => patchesOf(bytes),
    decode: (palette) =>
      coversCanvas ? first.decode(palette) : firstFrame({ width, height }, [first]),
  };
}

function* patchesOf(bytes: Buffer): Generator<GifPatch> {
  const shared = tableAt(bytes, HEADER_BYTES, bytes[10]);
  const noControl = Buffer.alloc(4);
  let control: Buffer = noControl;
  for (let at = HEADER_BYTES + shared.length; ;) {
    need(bytes, at + 1, 'its list of frames');
    if (bytes[at] === TRAILER) return;
    if (bytes[at] === PICTURE) {
      need(bytes, at + DESCRIPTOR_BYTES, 'a frame');
      const own = tableAt(bytes, at + DESCRIPTOR_BYTES, bytes[at + 9]);
      const start = at + DESCRIPTOR_BYTES + own.length;
      const end = endOfBlocks(bytes, start + 1);
      const table = own.length > 0 ? own : shared;
      yield patchOf(bytes.subarray(at, start), control, table, bytes.subarray(start, end));
      // Some programs write no trailer.
      if (end === bytes.length) return;
      [at, control] = [end, noControl];
    } else if (bytes[at] === EXTENSION) {
      const end = endOfBlocks(bytes, at + 2);
      if (bytes[at + 1] === GRAPHIC_CONTROL && bytes[at + 2] >= 4) {
        control = bytes.subarray(at + 3, at + 7);
      }
      at = end;
    } else if (bytes[at] === 0) at++;
    else throw new Error(`the block at byte ${at} is damaged`);
  }
}

/** The RGB entries at a place, if the flags before them say that there are any. */
function tableAt(bytes: Buffer, at: number, flags: number): Buffer {
  const end = at + (flags & HAS_PALETTE ? 3 * (2 << (flags & 7)) : 0);
  need(bytes, end, 'a palette');
  return bytes.subarray(at, end);
}

/** Data comes in blocks that each start with their length, and ends with an empty one. */
function endOfBlocks(bytes: Buffer, start: number): number {
  for (let at = start; ; at += bytes[at] + 1) {
    need(bytes, at + 1, 'a frame');
    if (bytes[at] === 0) return at + 1;
  }
}

function patchOf(descriptor: Buffer, control: Buffer, table: Buffer, data: Buffer): GifPatch {
  const [x, y, width, height] = [1, 3, 5, 7].map((at) => descriptor.readUInt16LE(at));
  const palette = (): Uint8Array => {
    const colors = new Uint8Array(packPalette().buffer);
    for (let i = 0; i * 3 < table.length; i++) table.copy(colors, i * 4, i * 3, i * 3 + 3);
    if (control[0] & HAS_TRANSPARENCY) colors[control[3] * 4 + 3] = 0;
    return colors;
  };
  return {
    x,
    y,
    width,
    height,
    milliseconds: control.readUInt16LE(1) * 10,
    blends: true,
    afterwards: DISPOSALS[(control[0] >> 2) & 7] ?? 'keep',
    palette,
    decode(entries = palette()) {
      const indices = expand(data, width * height);
      const colors = packPalette(entries);
      const pixels = new Int32Array(indices.length);
      let from = 0;
      for (const [top, step] of descriptor[9] & INTERLACED ? INTERLACED_PASSES : [[0, 1]]) {
        for (let row = top; row < height; row += step) {
          for (let i = 0; i < width; i++) pixels[row * width + i] = colors[indices[from++]];
        }
      }
      return new Uint8Array(pixels.buffer);
    },
  };
}

/** Undoes LZW compression. Each code stands for a stretch of the output so far. */
function expand(data: Buffer, count: number): Uint8Array {
  const [indexBits] = data;
  const damaged = (): Error => new Error(`a frame of ${count} pixels is damaged or cut short`);
  if (indexBits < 1 || indexBits > 11 || count > data.length * MOST_PIXELS_PER_BYTE)
    throw damaged();
  const indices = new Uint8Array(count);
  const starts = new Int32Array(MAX_CODES);
  const lengths = new Int32Array(MAX_CODES);
  const clear = 1 << indexBits;
  let [codes, codeBits] = [clear + 2, indexBits + 1];
  let [at, blockEnd, held, heldBits] = [1, 1, 0, 0];
  for (let to = 0; to < count;) {
    for (; heldBits < codeBits; heldBits += 8) {
      if (at === blockEnd) {
        if (data[at] === 0) throw damaged();
        blockEnd += data[at++] + 1;
      }
      held |= data[at++] << heldBits;
    }
    const code = held & ((1 << codeBits) - 1);
    held >>= codeBits;
    heldBits -= codeBits;
    if (code === clear) {
      codes = clear + 2;
      codeBits = indexBits + 1;
      continue;
    }
    if (code === clear + 1 || code >= codes) throw damaged();
    const start = to;
    if (code < clear) indices[to++] = code;
    else {
      const end = Math.min(count, to + lengths[code]);
      for (let from = starts[code]; to < end;) indices[to++] = indices[from++];
    }
    if (codes === MAX_CODES) continue;
    // The next code stands for this stretch and the one pixel that will follow it.
    starts[codes] = start;
    lengths[codes] = to - start + 1;
    if (codes++ >= 1 << codeBits) codeBits++;
  }
  return indices;
}
