import type { Rect } from '../../core/geometry';
import type { Image } from '../../image/image';

/** Enough for the filter's reach from a multisampled pixel whose centre is outside the tile. */
export const PADDING = 2;

/** A part of an RGBA image. */
export interface Picture {
  readonly image: Image;
  readonly source: Rect;
}

/**
 * Copies a picture to an area of a page, which may be smaller than it. It is ringed with copies of
 * its own edge, so that no filter finds a neighbour.
 */
export function writePadded({ image, source }: Picture, page: Image, area: Rect): void {
  const { width, height } = area;
  const { data, bytesPerLine } = page;
  const part = { x: 0, y: 0, width: source.width / width, height: source.height / height };
  const first = area.y * bytesPerLine + area.x * 4;
  for (let y = 0, at = first; y < height; y++, at += bytesPerLine) {
    if (part.width === 1 && part.height === 1) {
      const from = (source.y + y) * image.bytesPerLine + source.x * 4;
      data.set(image.data.subarray(from, from + width * 4), at);
    } else {
      part.y = source.y + y * part.height;
      for (let x = 0; x < width; x++) {
        part.x = source.x + x * part.width;
        average(image, part, data, at + x * 4);
      }
    }
    for (let byte = 1, end = at + width * 4; byte <= PADDING * 4; byte++) {
      data[at - byte] = data[at - byte + 4];
      data[end + byte - 1] = data[end + byte - 5];
    }
  }
  const top = first - PADDING * 4;
  const bottom = top + (height - 1) * bytesPerLine;
  const length = (width + 2 * PADDING) * 4;
  for (let ring = 1; ring <= PADDING; ring++) {
    data.copyWithin(top - ring * bytesPerLine, top, top + length);
    data.copyWithin(bottom + ring * bytesPerLine, bottom, bottom + length);
  }
}

/** Writes the mean of an area, in which a pixel counts by how much is inside and by its alpha. */
function average(source: Image, area: Rect, to: Uint8Array, at: number): void {
  const { data } = source;
  const right = Math.min(area.x + area.width, source.width);
  const bottom = Math.min(area.y + area.height, source.height);
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (let y = Math.floor(area.y); y < bottom; y++) {
    const tall = Math.min(y + 1, bottom) - Math.max(y, area.y);
    for (let x = Math.floor(area.x); x < right; x++) {
      const from = (y * source.width + x) * 4;
      const weight = tall * (Math.min(x + 1, right) - Math.max(x, area.x)) * data[from + 3];
      red += data[from] * weight;
      green += data[from + 1] * weight;
      blue += data[from + 2] * weight;
      alpha += weight;
    }
  }
  if (alpha === 0) return;
  to[at] = Math.round(red / alpha);
  to[at + 1] = Math.round(green / alpha);
  to[at + 2] = Math.round(blue / alpha);
  to[at + 3] = Math.round(alpha / (area.width * area.height));
}
