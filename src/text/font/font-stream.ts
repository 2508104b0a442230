import { InkframeError, messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { checkInteger, invalid } from '../../core/validate';
import { MAX_FONT_BYTES } from '../limits';

/** A synchronous source of bytes, such as an entry of an archive. */
export interface FontStream {
  /** Fills the start of `buffer` and returns how many bytes that took: any number, 0 at the end. */
  read(buffer: Uint8Array): number;
  /** Moves to a byte from the font's start. Without it, reading begins where the stream stands. */
  seek?(position: number): void;
}

const CHUNK_BYTES = 64 * 1024;

/** All the bytes of a stream, which stays open. */
export function readStream(stream: FontStream, label: string): Uint8Array {
  if (typeof stream?.read !== 'function' || 'pipe' in stream) {
    const expected = 'an object with a synchronous read(buffer); for a Node stream, use fromBuffer';
    throw invalid('The stream of a font', expected, stream);
  }
  const chunk = new Uint8Array(CHUNK_BYTES);
  let bytes = new Uint8Array(CHUNK_BYTES);
  let length = 0;
  try {
    stream.seek?.(0);
    for (;;) {
      const count = checkInteger(
        "The result of a stream's read",
        stream.read(chunk),
        0,
        CHUNK_BYTES,
      );
      if (count === 0) return bytes.slice(0, length);
      if (length + count > MAX_FONT_BYTES) {
        throw loadError(
          label,
          `it goes on past the limit of ${MAX_FONT_BYTES} bytes.`,
          'limit-exceeded',
        );
      }
      if (length + count > bytes.length) {
        const larger = new Uint8Array(bytes.length * 2);
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(chunk.subarray(0, count), length);
      length += count;
    }
  } catch (cause) {
    if (cause instanceof InkframeError) throw cause;
    throw loadError(label, `reading failed at byte ${length} (${messageOf(cause)}).`, 'io', cause);
  }
}
