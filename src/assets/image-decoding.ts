import {
  copyAsRgba,
  decodeRaw,
  decodeRawAsync,
  isRgba8,
  type RawPixels,
} from '../../platform/image-codec';
import { checkContent } from '../core/files';
import { Image, undecodable } from '../image/image';
import type { Loading, Work } from './loader';

const PIXELS_PER_STEP = 1 << 17;

/** Decodes a picture off the main thread, then widens it to RGBA a little at a time. */
export function* decodeInSteps(what: string, bytes: Uint8Array): Loading<Image> {
  checkContent(what, bytes);
  try {
    const work: Work<RawPixels> = {
      sync: () => decodeRaw(bytes),
      async: () => decodeRawAsync(bytes),
    };
    const raw = (yield work) as RawPixels;
    const { width, height } = raw;
    if (isRgba8(raw)) return new Image(width, height, { data: raw.samples });
    const image = new Image(width, height);
    for (let start = 0; start < width * height; start += PIXELS_PER_STEP) {
      copyAsRgba(raw, image.data, start, start + PIXELS_PER_STEP);
      yield;
    }
    return image;
  } catch (cause) {
    throw undecodable(what, cause);
  }
}
