import { GL } from '../../platform/gl/gl';
import { toHalfFloat } from '../gpu/half-float';
import { invalidEnum } from '../gpu/raw/checks';
import { componentsOf, type PixelLayout } from '../gpu/raw/pixel-store';

/** The widths of red, green, blue and alpha in the types that hold a whole pixel. */
const PACKED_BITS = new Map<number, number[]>([
  [GL.UNSIGNED_SHORT_5_6_5, [5, 6, 5]],
  [GL.UNSIGNED_SHORT_4_4_4_4, [4, 4, 4, 4]],
  [GL.UNSIGNED_SHORT_5_5_5_1, [5, 5, 5, 1]],
]);

/** Which of red, green, blue and alpha a format takes. */
function channelsOf(format: number): number[] {
  if (format === GL.ALPHA) return [3];
  return format === GL.LUMINANCE_ALPHA ? [0, 3] : [0, 1, 2, 3].slice(0, componentsOf(format));
}

/** RGBA bytes in another format and type, with no padding. */
export function convertPixels(rgba: Uint8Array, format: number, type: number): ArrayBufferView {
  const channels = channelsOf(format);
  const count = rgba.length / 4;
  const widths = PACKED_BITS.get(type);
  if (widths) {
    return new Uint16Array(count).map((_, at) =>
      widths.reduce((bits, width, i) => (bits << width) | (rgba[at * 4 + i] >> (8 - width)), 0),
    );
  }
  if (type === GL.UNSIGNED_BYTE && channels.length === 4) return rgba;
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  let values: number[];
  let out: Uint8Array | Uint16Array | Float32Array;
  const length = count * channels.length;
  if (type === GL.UNSIGNED_BYTE) [values, out] = [bytes, new Uint8Array(length)];
  else if (type === GL.FLOAT) [values, out] = [bytes.map((b) => b / 255), new Float32Array(length)];
  else if (type === GL.HALF_FLOAT || type === GL.HALF_FLOAT_OES) {
    [values, out] = [bytes.map((byte) => toHalfFloat(byte / 255)), new Uint16Array(length)];
  } else throw invalidEnum('The type of pixels', 'one that an image can become', type);
  for (let from = 0, to = 0; from < rgba.length; from += 4) {
    for (let i = 0; i < channels.length; i++) out[to++] = values[rgba[from + channels[i]]];
  }
  return out;
}

/** What WebGL's pixel store may do to pixels on their way to a texture. */
export interface Unpacking {
  flip: boolean;
  premultiply: boolean;
}

/** The pixels, or a copy of them that is flipped or premultiplied. They must reach the layout's end. */
export function unpack(
  bytes: Uint8Array,
  { start, rowBytes, rowStride, end }: PixelLayout,
  [format, type]: [number, number],
  { flip, premultiply }: Unpacking,
): Uint8Array {
  const hasAlpha = format === GL.RGBA || format === GL.SRGB_ALPHA || format === GL.LUMINANCE_ALPHA;
  const multiplies = premultiply && hasAlpha && (type === GL.UNSIGNED_BYTE || type === GL.FLOAT);
  if (end === 0 || !(flip || multiplies)) return bytes;
  const out = new Uint8Array(end);
  const components = componentsOf(format);
  const last = end - rowBytes;
  for (let to = start; to <= last; to += rowStride) {
    const from = flip ? last - (to - start) : to;
    out.set(bytes.subarray(from, from + rowBytes), to);
    if (!multiplies) continue;
    const isFloat = type === GL.FLOAT;
    const row = isFloat
      ? new Float32Array(out.buffer, to, rowBytes / 4)
      : new Uint8ClampedArray(out.buffer, to, rowBytes);
    for (let alpha = components - 1; alpha < row.length; alpha += components) {
      const factor = isFloat ? row[alpha] : row[alpha] / 255;
      for (let i = alpha - components + 1; i < alpha; i++) row[i] *= factor;
    }
  }
  return out;
}
