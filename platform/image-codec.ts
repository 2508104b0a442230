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

/** Decodes a PNG, JPEG, BMP or WebP file. Throws the codec's own error on bad data. */
export function decodeImage(bytes: Uint8Array): RgbaPixels {
  const transformer = new (codecs().Transformer)(bytes);
  const { width, height, colorType } = transformer.metadataSync();
  // Colour types 0-3 have one to four channels of 8 bits, and 4-7 the same of 16 bits.
  const channels = (colorType & 3) + 1;
  const raw = transformer.rawPixelsSync();
  const samples = colorType & 4 ? narrow(raw) : raw;
  return { width, height, data: channels === 4 ? samples : expand(samples, channels) };
}

function narrow(raw: Uint8Array): Uint8Array {
  const wide = new Uint16Array(new Uint8Array(raw).buffer);
  return Uint8Array.from(wide, (sample) => Math.round(sample / 257));
}

function expand(samples: Uint8Array, channels: number): Uint8Array {
  const rgba = new Uint8Array((samples.length / channels) * 4);
  const step = channels === 3 ? 1 : 0;
  for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
    rgba[to] = samples[from];
    rgba[to + 1] = samples[from + step];
    rgba[to + 2] = samples[from + 2 * step];
    rgba[to + 3] = channels === 2 ? samples[from + 1] : 255;
  }
  return rgba;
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
