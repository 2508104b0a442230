import type * as Fzstd from 'fzstd';

const MAGIC = 0xfd2fb528;
/** What the highest level of compression asks for. */
const MAX_WINDOW_BYTES = 1 << 27;

/** Unpacks a frame of Zstandard. Like zlib, it throws a `RangeError` rather than pass `maxBytes`. */
export function unzstd(packed: Buffer, maxBytes: number): Uint8Array {
  const { Decompress } = require('fzstd') as typeof Fzstd;
  const bytes = new Uint8Array(maxBytes);
  let length = 0;
  const stream = new Decompress((block) => {
    bytes.set(block, length);
    length += block.length;
  });
  stream.push(firstFrame(packed, maxBytes), true);
  return bytes.subarray(0, length);
}

/** The decoder takes whatever memory a frame's header asks for, so it gets one that was checked. */
function firstFrame(packed: Buffer, maxBytes: number): Uint8Array {
  const field = (at: number, size: number): number => {
    if (at + size > packed.length) throw new Error('it is cut short');
    return packed.subarray(at, at + size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  };
  if (field(0, 4) !== MAGIC) throw new Error('it has no header');
  const flags = field(4, 1);
  const hasWindow = (flags & 32) === 0;
  if (hasWindow && 2 ** (10 + (field(5, 1) >> 3)) > MAX_WINDOW_BYTES) {
    throw new Error(`its window is past the limit of ${MAX_WINDOW_BYTES} bytes`);
  }
  let at = (hasWindow ? 6 : 5) + [0, 1, 2, 4][flags & 3];
  const sizeBytes = [hasWindow ? 0 : 1, 2, 4, 8][flags >> 6];
  if (field(at, sizeBytes) > maxBytes) throw new RangeError();
  at += sizeBytes;
  for (let blocks = 0, last = false; !last; blocks++) {
    // Each block costs a copy of the window, and encoders fill theirs with kilobytes.
    if (blocks > 16 + maxBytes / 1024) throw new RangeError();
    const header = field(at, 3);
    const isRun = ((header >> 1) & 3) === 1;
    at += 3 + (isRun ? 1 : header >> 3);
    last = (header & 1) === 1;
  }
  const checksumBytes = flags & 4;
  return packed.subarray(0, at + checksumBytes);
}
