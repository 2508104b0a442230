import type { Image } from '../../image/image';

/** Lays `image`, stretched to `width` and multiplied by `color`, over `target`. */
export function composite(
  target: Image,
  image: Image,
  left: number,
  top: number,
  width: number,
  color: number,
): void {
  const to = target.data;
  const from = image.data;
  const mask = image.format === 'alpha8';
  const stretch = image.width / width;
  const red = color & 255;
  const green = (color >> 8) & 255;
  const blue = (color >> 16) & 255;
  const opacity = (color >>> 24) / 255;
  const firstX = Math.max(0, -left);
  const endX = Math.min(width, target.width - left);
  const endY = Math.min(image.height, target.height - top);
  for (let y = Math.max(0, -top); y < endY; y++) {
    let at = ((top + y) * target.width + left + firstX) * 4;
    for (let x = firstX; x < endX; x++, at += 4) {
      const pixel = y * image.width + (((x + 0.5) * stretch) | 0);
      const alpha = from[mask ? pixel : pixel * 4 + 3] * opacity;
      if (alpha < 0.5) continue;
      const under = to[at + 3] * (1 - alpha / 255);
      const share = alpha / (alpha + under);
      const r = mask ? red : (red * from[pixel * 4]) / 255;
      const g = mask ? green : (green * from[pixel * 4 + 1]) / 255;
      const b = mask ? blue : (blue * from[pixel * 4 + 2]) / 255;
      to[at] += (r - to[at]) * share + 0.5;
      to[at + 1] += (g - to[at + 1]) * share + 0.5;
      to[at + 2] += (b - to[at + 2]) * share + 0.5;
      to[at + 3] = alpha + under + 0.5;
    }
  }
}

/**
 * A quicker {@link composite} for an `alpha8` mask in an opaque colour, drawn at its own width.
 * `pixels` is the target's memory.
 */
export function compositeMask(
  target: Image,
  pixels: Int32Array,
  mask: Image,
  left: number,
  top: number,
  color: number,
): void {
  const { data, width } = mask;
  const rgb = color & 0xffffff;
  const targetWidth = target.width;
  const firstX = Math.max(0, 0 - left);
  const endX = Math.min(width, target.width - left);
  const endY = Math.min(mask.height, target.height - top);
  for (let y = Math.max(0, 0 - top); y < endY; y++) {
    let at = ((top + y) * targetWidth + left + firstX) | 0;
    for (
      let from = (y * width + firstX) | 0, end = (y * width + endX) | 0;
      from < end;
      from++, at++
    ) {
      blend(pixels, at, rgb, data[from]);
    }
  }
}

/** The longest side of a mask that {@link listInk} takes. */
export const MAX_LISTED_SIDE = 64;

/** The pixels of a small `alpha8` mask that have ink, each as the bytes alpha, x and y. */
export function listInk({ data, width }: Image): Int32Array {
  const ink = new Int32Array(data.reduce((count, alpha) => count + Math.sign(alpha), 0));
  for (let from = 0, to = 0; from < data.length; from++) {
    if (data[from] > 0) ink[to++] = data[from] | ((from % width) << 8) | ((from / width) << 16);
  }
  return ink;
}

/** Like {@link compositeMask}, for a mask that lies wholly in the target, from the pixel `corner` on. */
export function compositeInk(
  pixels: Int32Array,
  stride: number,
  ink: Int32Array,
  corner: number,
  color: number,
): void {
  const rgb = color & 0xffffff;
  for (let i = 0; i < ink.length; i++) {
    const dot = ink[i];
    blend(pixels, (corner + Math.imul(dot >> 16, stride) + ((dot >> 8) & 255)) | 0, rgb, dot & 255);
  }
}

function blend(pixels: Int32Array, at: number, rgb: number, alpha: number): void {
  const under = pixels[at];
  const underAlpha = (under >> 24) & 255;
  // Nearly every pixel lands on nothing or on its own colour, and then only alpha changes.
  // The masks cover the cases of no ink, where a branch would often be mispredicted.
  if (((under ^ rgb) & 0xffffff & ((0 - underAlpha) >> 31)) === 0) {
    const total = alpha + divideBy255(Math.imul(underAlpha, 255 - alpha));
    pixels[at] = (rgb | (total << 24)) & ((0 - total) >> 31);
  } else if (alpha !== 0) pixels[at] = over(rgb, alpha, under);
}

function divideBy255(product: number): number {
  return Math.imul(product + 128, 257) >> 16;
}

/** Source-over, on packed colours with straight alpha. */
function over(rgb: number, alpha: number, under: number): number {
  const total = alpha + ((under >>> 24) * (255 - alpha)) / 255;
  const share = alpha / total;
  let packed = (total + 0.5) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const below = (under >> shift) & 255;
    packed |= (below + (((rgb >> shift) & 255) - below) * share + 0.5) << shift;
  }
  return packed;
}
