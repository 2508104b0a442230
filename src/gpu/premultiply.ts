import type { Rect } from '../core/geometry';
import { readPixel } from '../image/format';
import type { Image } from '../image/image';

/** Glyphs come by the thousand, so small results share one array. */
const scratch = new Uint8Array(256 * 256 * 4);
const scratchPixels = new Int32Array(scratch.buffer);

/**
 * An area of an image as premultiplied RGBA bytes, inside a transparent margin. The result may be
 * longer than needed, and holds only until the next call.
 */
export function premultiply(image: Image, area: Rect, margin = 0): Uint8Array {
  const { format, data } = image;
  const stride = (area.width + 2 * margin) * 4;
  const length = stride * (area.height + 2 * margin);
  const out = length <= scratch.length ? scratch.fill(0, 0, length) : new Uint8Array(length);
  if (format === 'alpha8') {
    spreadAlpha(image, area, margin, out === scratch ? scratchPixels : new Int32Array(out.buffer));
    return out;
  }
  for (let y = 0; y < area.height; y++) {
    let from = (area.y + y) * image.width + area.x;
    let to = (y + margin) * stride + margin * 4;
    for (const end = from + area.width; from < end; from++, to += 4) {
      const color = readPixel(format, data, from);
      const alpha = color >>> 24;
      if (alpha === 0) continue;
      out[to] = scale(color & 255, alpha);
      out[to + 1] = scale((color >> 8) & 255, alpha);
      out[to + 2] = scale((color >> 16) & 255, alpha);
      out[to + 3] = alpha;
    }
  }
  return out;
}

/** Premultiplied white has its alpha in all four bytes. */
function spreadAlpha({ data, width }: Image, area: Rect, margin: number, out: Int32Array): void {
  for (let y = 0; y < area.height; y++) {
    let from = (area.y + y) * width + area.x;
    let to = (y + margin) * (area.width + 2 * margin) + margin;
    for (const end = from + area.width; from < end;)
      out[to++] = Math.imul(data[from++], 0x01010101);
  }
}

/** channel × alpha ÷ 255, rounded exactly, with no division. */
function scale(channel: number, alpha: number): number {
  const product = channel * alpha + 128;
  return (product + (product >> 8)) >> 8;
}

/** An image as RGBA bytes with every channel as it is. */
export function straightBytes({ format, data, width, height }: Image): Uint8Array {
  if (format === 'rgba8') return data;
  const out = new Int32Array(width * height);
  for (let i = 0; i < out.length; i++) out[i] = readPixel(format, data, i);
  return new Uint8Array(out.buffer);
}

/**
 * Turns premultiplied RGBA into straight, in place. Added light is brighter than its alpha, which
 * straight colour cannot be, so it gets the least alpha that holds it.
 */
export function unpremultiply(data: Uint8Array): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = (data[at + 3] = Math.max(data[at], data[at + 1], data[at + 2], data[at + 3]));
    if (alpha === 0 || alpha === 255) continue;
    for (let i = at; i < at + 3; i++) data[i] = Math.round((data[i] * 255) / alpha);
  }
}
