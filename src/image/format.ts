/** How pixels are stored, a byte a channel, with straight alpha. */
export type ImageFormat = 'rgba8' | 'lumAlpha8' | 'alpha8' | 'lum8';

/** What the operations need of an `Image`, so that they do not depend on the class. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly format: ImageFormat;
  readonly data: Uint8Array;
}

export const IMAGE_FORMATS: readonly ImageFormat[] = ['rgba8', 'lumAlpha8', 'alpha8', 'lum8'];

export const BYTES_PER_PIXEL: Readonly<Record<ImageFormat, number>> = {
  rgba8: 4,
  lumAlpha8: 2,
  alpha8: 1,
  lum8: 1,
};

/** Rec. 709 luma, with weights that add up to 256 so that greys stay exact. */
function luminance(r: number, g: number, b: number): number {
  return (r * 54 + g * 183 + b * 19 + 128) >> 8;
}

/** Pixel number `index` as a packed colour. An alpha image is white, a luminance image opaque. */
export function readPixel(format: ImageFormat, data: Uint8Array, index: number): number {
  switch (format) {
    case 'rgba8': {
      const at = index * 4;
      return data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
    }
    case 'lumAlpha8':
      return (data[index * 2] * 0x010101) | (data[index * 2 + 1] << 24);
    case 'alpha8':
      return 0xffffff | (data[index] << 24);
    case 'lum8':
      return (data[index] * 0x010101) | (255 << 24);
  }
}

/** Stores a packed colour at pixel number `index`, dropping the channels that the format lacks. */
export function writePixel(
  format: ImageFormat,
  data: Uint8Array,
  index: number,
  color: number,
): void {
  const r = color & 255;
  const g = (color >>> 8) & 255;
  const b = (color >>> 16) & 255;
  switch (format) {
    case 'rgba8':
      data[index * 4] = r;
      data[index * 4 + 1] = g;
      data[index * 4 + 2] = b;
      data[index * 4 + 3] = color >>> 24;
      break;
    case 'lumAlpha8':
      data[index * 2] = luminance(r, g, b);
      data[index * 2 + 1] = color >>> 24;
      break;
    case 'alpha8':
      data[index] = color >>> 24;
      break;
    case 'lum8':
      data[index] = luminance(r, g, b);
  }
}
