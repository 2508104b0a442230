import { GL } from '../../platform/gl/gl';
import { checkChoice, checkInteger, invalid } from '../core/validate';
import { checkImage, Image } from '../image/image';
import { need } from './features';
import type { Gpu } from './gpu';
import { fromHalfFloat, toHalfFloat } from './half-float';
import { premultiply, straightBytes } from './premultiply';

/** What a texture holds for each pixel: four channels or red alone, as bytes or as floats. */
export type TextureFormat = 'rgba8' | 'r8' | 'rgba16f' | 'r16f' | 'rgba32f' | 'r32f';

/** Values for a texture, row by row from the top: bytes for an 8-bit format, and else floats. */
export interface TextureData {
  width: number;
  height: number;
  data: Uint8Array | Float32Array;
}

/** How GL is told of a format. */
export interface Storage {
  readonly channels: 1 | 4;
  readonly isFloat: boolean;
  /** For a renderbuffer, and for a texture on the desktop. */
  readonly sized: number;
  readonly format: number;
  readonly type: number;
}

const { RGBA, RED, UNSIGNED_BYTE, HALF_FLOAT, FLOAT } = GL;

// prettier-ignore
export const STORAGES: Readonly<Record<TextureFormat | 'depth', Storage>> = {
  rgba8: { channels: 4, isFloat: false, sized: GL.RGBA8, format: RGBA, type: UNSIGNED_BYTE },
  r8: { channels: 1, isFloat: false, sized: GL.R8, format: RED, type: UNSIGNED_BYTE },
  rgba16f: { channels: 4, isFloat: true, sized: GL.RGBA16F, format: RGBA, type: HALF_FLOAT },
  r16f: { channels: 1, isFloat: true, sized: GL.R16F, format: RED, type: HALF_FLOAT },
  rgba32f: { channels: 4, isFloat: true, sized: GL.RGBA32F, format: RGBA, type: FLOAT },
  r32f: { channels: 1, isFloat: true, sized: GL.R32F, format: RED, type: FLOAT },
  // Drivers offer depth and stencil only as a pair, and a rotated clip needs the stencil.
  depth: {
    channels: 1, isFloat: true, sized: GL.DEPTH24_STENCIL8, format: GL.DEPTH_STENCIL,
    type: GL.UNSIGNED_INT_24_8,
  },
};

const FORMATS = Object.keys(STORAGES).filter((name) => name !== 'depth') as TextureFormat[];

/** Returns a format that this context has. */
export function checkFormat(gpu: Gpu, format: TextureFormat = 'rgba8'): TextureFormat {
  need(gpu, checkChoice('The format of a texture', format, FORMATS));
  return format;
}

/** Returns `source` if it is an image, or values of the right type and number for a format. */
export function checkSource(
  source: Image | TextureData,
  format: TextureFormat,
): Image | TextureData {
  const what = 'The source of a texture';
  const { width, height, data } = (source ?? {}) as TextureData;
  if (source instanceof Image || !ArrayBuffer.isView(data) || source.constructor !== Object) {
    return checkImage(what, source as Image);
  }
  const { channels, isFloat } = STORAGES[format];
  const length =
    checkInteger('The width', width, 0) * checkInteger('The height', height, 0) * channels;
  const Values = isFloat ? Float32Array : Uint8Array;
  if (data instanceof Values && data.length === length) return source;
  const given = `a ${data.constructor.name} of ${data.length}`;
  throw invalid(
    `The data of a ${width}×${height} ${format} texture`,
    `a ${Values.name} of ${length}`,
    given,
  );
}

/** One channel takes an image's red, or its alpha if it has nothing else. */
function valuesOfImage(
  image: Image,
  { channels, isFloat }: Storage,
  isColor: boolean,
): Uint8Array | Float32Array {
  const { width, height } = image;
  const rgba = isColor ? premultiply(image, { x: 0, y: 0, width, height }) : straightBytes(image);
  if (channels === 4 && !isFloat) return rgba;
  const first = channels === 1 && image.format === 'alpha8' ? 3 : 0;
  const values = new (isFloat ? Float32Array : Uint8Array)(width * height * channels);
  const step = 4 / channels;
  for (let i = 0; i < values.length; i++) values[i] = rgba[first + i * step] / (isFloat ? 255 : 1);
  return values;
}

/** What the driver takes of a checked source. `isColor` premultiplies an image. */
export function pixelsOf(
  source: Image | TextureData,
  storage: Storage,
  isColor: boolean,
): ArrayBufferView {
  const values = source instanceof Image ? valuesOfImage(source, storage, isColor) : source.data;
  return storage.type === HALF_FLOAT ? Uint16Array.from(values, toHalfFloat) : values;
}

/** Gives pixels to the bound texture: to a part at (x, y), or with no place as its whole new image. */
export function storePixels(
  gpu: Gpu,
  target: number,
  { channels, sized, format, type }: Storage,
  pixels: ArrayBufferView | null,
  width: number,
  height: number,
  x?: number,
  y = 0,
): void {
  const { gl, kind } = gpu;
  const sent = kind === 'gles' && type === HALF_FLOAT ? GL.HALF_FLOAT_OES : type;
  // Rows of one channel need not fill whole words.
  if (channels === 1) gl.pixelStorei(GL.UNPACK_ALIGNMENT, 1);
  if (x !== undefined) gl.texSubImage2D(target, 0, x, y, width, height, format, sent, pixels);
  else
    gl.texImage2D(
      target,
      0,
      kind === 'gl' ? sized : format,
      width,
      height,
      0,
      format,
      sent,
      pixels,
    );
  if (channels === 1) gl.pixelStorei(GL.UNPACK_ALIGNMENT, 4);
}

/** Sets how the bound texture is read. */
export function setSampling(
  gpu: Gpu,
  target: number,
  isLinear: boolean,
  mipmaps: boolean,
  wrap: number,
): void {
  const { gl } = gpu;
  const sampling = isLinear ? GL.LINEAR : GL.NEAREST;
  const between = isLinear ? GL.LINEAR_MIPMAP_LINEAR : GL.NEAREST_MIPMAP_LINEAR;
  gl.texParameteri(target, GL.TEXTURE_MIN_FILTER, mipmaps ? between : sampling);
  gl.texParameteri(target, GL.TEXTURE_MAG_FILTER, sampling);
  gl.texParameteri(target, GL.TEXTURE_WRAP_S, wrap);
  gl.texParameteri(target, GL.TEXTURE_WRAP_T, wrap);
}

/** Reads the colour of the bound framebuffer, with as many values to a pixel as it stores. */
export function readValues(
  { gl }: Gpu,
  storage: Storage,
  width: number,
  height: number,
): TextureData['data'] {
  const { channels, isFloat, format, type } = storage;
  // GLES reads bytes only as RGBA, and floats only as they are stored.
  if (!isFloat) {
    const rgba = new Uint8Array(width * height * 4);
    gl.readPixels(0, 0, width, height, RGBA, UNSIGNED_BYTE, rgba);
    return channels === 4 ? rgba : rgba.filter((_, i) => i % 4 === 0);
  }
  const values = new (type === HALF_FLOAT ? Uint16Array : Float32Array)(width * height * channels);
  gl.pixelStorei(GL.PACK_ALIGNMENT, 1);
  gl.readPixels(0, 0, width, height, format, type, values);
  gl.pixelStorei(GL.PACK_ALIGNMENT, 4);
  return values instanceof Float32Array ? values : Float32Array.from(values, fromHalfFloat);
}

/** Values as RGBA bytes, the way that they are drawn: one channel is red, and opaque. */
export function toRgbaBytes(
  values: TextureData['data'],
  { channels, isFloat }: Storage,
): Uint8Array {
  if (channels === 4 && !isFloat) return values as Uint8Array;
  const step = 4 / channels;
  const bytes = new Uint8ClampedArray(values.length * step);
  for (let i = 0; i < values.length; i++) {
    bytes[i * step] = isFloat ? values[i] * 255 : values[i];
    if (channels === 1) bytes[i * 4 + 3] = 255;
  }
  return new Uint8Array(bytes.buffer);
}
