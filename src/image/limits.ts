import { checkInteger, pastLimit } from '../core/validate';

export const MAX_SIDE = 32768;
export const MAX_PIXELS = 16384 * 16384;
export const MAX_FILE_BYTES = 1 << 30;
/** The most that one file may decode to, over all of its frames: 512 MB of RGBA. */
export const MAX_FILE_PIXELS = 16384 * 8192;
export const MAX_FRAMES = 65536;

/** The number of pixels in an image of this size, if an image can have it. */
export function checkImageSize(width: number, height: number): number {
  checkInteger('The width of an image', width, 0);
  checkInteger('The height of an image', height, 0);
  const side = Math.max(width, height);
  if (side > MAX_SIDE) throw pastLimit('The longer side of an image', side, MAX_SIDE);
  const pixels = width * height;
  if (pixels > MAX_PIXELS) throw pastLimit('The pixel count of an image', pixels, MAX_PIXELS);
  return pixels;
}
