import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { messageOf } from '../../core/errors';
import { loadError, readFile } from '../../core/files';
import { checkString } from '../../core/validate';

const WINDOW_BYTES = 1 << 17;
const BYTES_BETWEEN_BREATHS = 1 << 20;

/** The bytes of an audio file, a piece at a time. */
export interface ByteSource {
  /** For error messages, such as `music "theme.ogg"`. */
  readonly what: string;
  readonly size: number;
  /** Gives fewer than `length` bytes at the end. */
  read(offset: number, length: number): Buffer;
}

export function bytesInMemory(what: string, bytes: Uint8Array): ByteSource {
  const all = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return { what, size: all.length, read: (at, length) => all.subarray(at, at + length) };
}

/** Opens the file for each read, so that there is no handle to dispose of. */
export function bytesOnDisk(kind: string, path: string): ByteSource {
  const what = `${kind} "${checkString(`The path of the ${kind}`, path)}"`;
  const size = sizeOfFile(path);
  // Whatever is not a readable file gets the same errors as everywhere else.
  if (size === undefined) return bytesInMemory(what, readFile(kind, path, 0));
  const read = (offset: number, length: number): Buffer => {
    const piece = Buffer.alloc(length);
    let file: number | undefined;
    try {
      file = openSync(path, 'r');
      return piece.subarray(0, readSync(file, piece, 0, length, offset));
    } catch (error) {
      throw loadError(what, messageOf(error), 'io', error);
    } finally {
      if (file !== undefined) closeSync(file);
    }
  };
  return windowed({ what, size, read });
}

/** The part of a source from `start` up to `end`. */
export function bytesBetween(source: ByteSource, start: number, end: number): ByteSource {
  const size = Math.min(end, source.size) - start;
  const read = (at: number, length: number): Buffer =>
    source.read(start + at, Math.max(0, Math.min(length, size - at)));
  return { what: source.what, size, read };
}

/** The offset of the next `mark` from `start` and before `end`, or -1. */
export function find(source: ByteSource, mark: Buffer, start: number, end = source.size): number {
  const stride = 4096;
  for (let at = start; at < end; at += stride) {
    const index = source.read(at, stride + mark.length - 1).indexOf(mark);
    if (index >= 0) return at + index < end ? at + index : -1;
  }
  return -1;
}

/** Makes a function for a long scan to await. It lets frames be drawn after each megabyte. */
export function breather(): (offset: number) => Promise<void> | undefined {
  let last = 0;
  return (offset) => {
    if (offset - last < BYTES_BETWEEN_BREATHS) return undefined;
    last = offset;
    return setImmediate();
  };
}

/** Serves small reads from one larger one. */
function windowed(source: ByteSource): ByteSource {
  let start = 0;
  let window: Buffer = Buffer.alloc(0);
  const read = (offset: number, length: number): Buffer => {
    const end = Math.min(offset + length, source.size);
    if (end <= offset) return Buffer.alloc(0);
    if (offset < start || end > start + window.length) {
      window = source.read((start = offset), Math.max(end - offset, WINDOW_BYTES));
      if (window.length < end - offset)
        throw loadError(source.what, 'it changed while in use.', 'io');
    }
    return window.subarray(offset - start, end - start);
  };
  return { ...source, read };
}

function sizeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}
