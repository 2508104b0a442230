import { straightBytes } from '../gpu/premultiply';
import { Image } from '../image/image';
import { WrongTypeError } from './handles';

/** The key under which a stand-in for a browser's image keeps its pixels. */
export const PIXELS = Symbol('pixels');

/** RGBA bytes, top row first. */
export interface SourcePixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  /** Whether it is a bitmap, whose orientation and alpha were settled when it was made. */
  readonly isFinal?: boolean;
}

/** Whether a value is meant as an image, rather than as an array or an offset. */
export function isImageSource(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'width' in value;
}

/** The pixels of an `Image`, of a stand-in, or of anything shaped like `ImageData`. */
export function pixelsOf(source: unknown): SourcePixels {
  if (source instanceof Image) {
    return { width: source.width, height: source.height, data: straightBytes(source) };
  }
  const given = source as Partial<SourcePixels & { [PIXELS]: SourcePixels }> | undefined;
  const { width = NaN, height = NaN, data, isFinal } = given?.[PIXELS] ?? given ?? {};
  const isSized = [width, height].every((side) => Number.isInteger(side) && side >= 0);
  if (isSized && ArrayBuffer.isView(data) && data.byteLength === width * height * 4) {
    const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    return { width, height, data: bytes, isFinal };
  }
  throw new WrongTypeError('The image', 'an Image, or { width, height, data } in RGBA', source);
}
