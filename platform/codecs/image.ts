import type * as Codecs from '@napi-rs/image';

/** Straight-alpha pixels, four bytes each, top row first. */
export interface RgbaPixels {
  width: number;
  height: number;
  data: Uint8Array;
}

export type EncodedFormat = 'png' | 'jpeg' | 'bmp' | 'webp';

const JPEG_QUALITY = 90;

function codecs(): typeof Codecs {
  return require('@napi-rs/image') as typeof Codecs;
}

/** Pixels as a file has them: one to four channels, of 8 or 16 bits. */
export interface RawPixels {
  width: number;
  height: number;
  channels: number;
  wide: boolean;
  samples: Uint8Array;
}

/** Decodes a PNG, JPEG, BMP or WebP file as it is stored. Throws the codec's own error on bad data. */
export function decodeRaw(bytes: Uint8Array): RawPixels {
  const transformer = new (codecs().Transformer)(bytes);
  return describe(transformer.metadataSync(), transformer.rawPixelsSync());
}

/** Like `decodeRaw`, on libuv's threads. */
export async function decodeRawAsync(bytes: Uint8Array): Promise<RawPixels> {
  const transformer = new (codecs().Transformer)(bytes);
  return describe(await transformer.metadata(), await transformer.rawPixels());
}

function describe({ width, height, colorType }: Codecs.Metadata, samples: Uint8Array): RawPixels {
  // Colour types 0-3 have one to four channels of 8 bits, and 4-7 the same of 16 bits.
  return { width, height, channels: (colorType & 3) + 1, wide: (colorType & 4) !== 0, samples };
}

export function isRgba8({ channels, wide }: RawPixels): boolean {
  return channels === 4 && !wide;
}

/** Converts the pixels from `start` up to `end`, into the same place of `rgba`. */
export function copyAsRgba(raw: RawPixels, rgba: Uint8Array, start: number, end: number): void {
  const { channels, wide } = raw;
  const size = wide ? 2 * channels : channels;
  const part = raw.samples.subarray(start * size, end * size);
  const samples = wide ? narrow(part) : part;
  const step = channels >= 3 ? 1 : 0;
  for (let from = 0, to = start * 4; from < samples.length; from += channels, to += 4) {
    rgba[to] = samples[from];
    rgba[to + 1] = samples[from + step];
    rgba[to + 2] = samples[from + 2 * step];
    rgba[to + 3] = channels % 2 === 0 ? samples[from + channels - 1] : 255;
  }
}

function narrow(raw: Uint8Array): Uint8Array {
  const wide = new Uint16Array(new Uint8Array(raw).buffer);
  const narrowed = new Uint8Array(wide.length);
  for (let i = 0; i < wide.length; i++) narrowed[i] = Math.round(wide[i] / 257);
  return narrowed;
}

export function encodeImage(
  { width, height, data }: RgbaPixels,
  format: EncodedFormat,
): Uint8Array {
  const transformer = codecs().Transformer.fromRgbaPixels(data, width, height);
  switch (format) {
    case 'png':
      return transformer.pngSync();
    case 'jpeg':
      return transformer.jpegSync(JPEG_QUALITY);
    case 'bmp':
      return transformer.bmpSync();
    case 'webp':
      return transformer.webpLosslessSync();
  }
}
