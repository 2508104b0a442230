import type { Size } from '../../core/geometry';

/** What an image file's structure says, read without decoding a pixel. */
export interface Outline extends Size {
  /** The file, as the codec should see it. */
  bytes: Buffer;
  /** The most pixels that this much data could describe. */
  capacity: number;
  /** Whether channels have 16 bits. */
  wide?: boolean;
  /** The EXIF orientation, from 1 to 8. Default: 1, upright. */
  orientation?: number;
  /** Whether an alpha channel of all zeros is only padding. */
  alphaMayBePadding?: boolean;
  /** Present if the pixels are indices into a palette. */
  indexed?: () => IndexedFile;
}

/** An indexed file, split in two. */
export interface IndexedFile {
  /** Its palette, as straight RGBA. */
  colors: Uint8Array;
  /** The file with a ramp of greys for a palette, so that each pixel decodes to its own index. */
  bytes: Buffer;
}

/** Throws unless the file reaches `end`, which is where `part` stops. */
export function need(bytes: Buffer, end: number, part: string): void {
  if (end > bytes.length) throw cutShort(bytes, part);
}

export function cutShort(bytes: Buffer, part: string): Error {
  return new Error(`it is cut short at byte ${bytes.length}, in ${part}`);
}

/** The letters at a place in a file. */
export function tagAt(bytes: Buffer, at: number, length = 4): string {
  return bytes.toString('latin1', at, at + length);
}
