import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { messageOf } from '../core/errors';
import { loadError, readFile } from '../core/files';
import { checkString } from '../core/validate';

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
  return { what, size, read };
}

function sizeOfFile(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}
