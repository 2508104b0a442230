import { encodeWebp } from '../../../platform/codecs/webp';
import { encodeBmp } from './bmp';
import { encodeJpeg } from './jpeg/encode';
import type { RgbaPixels } from './outline';
import { encodePng } from './png/encode';

export type FileType = 'png' | 'jpeg' | 'bmp' | 'webp';

/** What writes each type of file. All but JPEG keep every byte of the pixels. */
export const ENCODERS: Readonly<Record<FileType, (pixels: RgbaPixels) => Uint8Array>> = {
  png: encodePng,
  jpeg: encodeJpeg,
  bmp: encodeBmp,
  webp: ({ data, width, height }) => encodeWebp(data, width, height),
};
