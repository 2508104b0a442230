import type { Size } from '../../core/geometry';
import type { Patch } from './animation';

/** Straight-alpha pixels, four bytes each, top row first. */
export interface RgbaPixels extends Size {
  data: Uint8Array;
}

/** What an image file's structure says, read without decoding a pixel. */
export interface Outline extends Size {
  /** The most pixels that this much data could describe. */
  capacity: number;
  /** Whether channels have 16 bits. */
  wide?: boolean;
  /** The EXIF orientation, from 1 to 8. Default: 1, upright. */
  orientation?: number;
  /** Whether an alpha channel of all zeros is only padding. */
  alphaMayBePadding?: boolean;
  /** Up to 256 colours as straight RGBA, if the pixels are indices into them. */
  palette?: Uint8Array;
  /** The steps of the animation, if the file is one. */
  patches?: () => Iterable<Patch>;
  /** Decodes the still picture to RGBA, in the file's own palette unless it is given another. */
  decode(palette?: Uint8Array): Uint8Array;
}

export const OPAQUE = 255 << 24;

/** A palette as 256 packed colours, of which those that it lacks are black. */
export function packPalette(palette: Uint8Array = new Uint8Array(0)): Int32Array {
  const colors = new Int32Array(256).fill(OPAQUE);
  new Uint8Array(colors.buffer).set(palette);
  return colors;
}

/** Sample number `index` of a row that packs samples of up to 8 bits, highest bits first. */
export function sampleAt(bytes: Uint8Array, row: number, index: number, depth: number): number {
  const bit = index * depth;
  return (bytes[row + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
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
