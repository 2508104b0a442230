import { BYTES_PER_PIXEL, type ImageFormat } from '../../image/format';
import { Image } from '../../image/image';
import type { GlyphArt, GlyphPicture } from './post-processor';

/** A blank picture just large enough for some others, of which there is at least one. */
export function canvasFor(pictures: readonly GlyphPicture[], format: ImageFormat): GlyphPicture {
  let [left, right, top, bottom] = [Infinity, -Infinity, -Infinity, Infinity];
  for (const { image, origin } of pictures) {
    left = Math.min(left, Math.round(origin.x));
    right = Math.max(right, Math.round(origin.x) + image.width);
    top = Math.max(top, Math.round(origin.y));
    bottom = Math.min(bottom, Math.round(origin.y) - image.height);
  }
  return { image: new Image(right - left, top - bottom, { format }), origin: { x: left, y: top } };
}

/** The `alpha8` shape of a glyph with its borders so far, if it has one. Shadows cast nothing. */
export function silhouetteOf(glyph: GlyphArt): GlyphPicture | undefined {
  const parts = [glyph, ...glyph.layers.filter(({ kind }) => kind === 'border')].filter(
    ({ image }) => !image.isEmpty,
  );
  if (parts.length === 0) return undefined;
  if (parts.length === 1 && parts[0].image.format === 'alpha8') return parts[0];
  const shape = canvasFor(parts, 'alpha8');
  for (const { image, origin } of parts) {
    const left = Math.round(origin.x) - shape.origin.x;
    const top = shape.origin.y - Math.round(origin.y);
    unite(shape.image, image.format === 'lum8' ? image.convert('alpha8') : image, left, top);
  }
  return shape;
}

function unite(
  shape: Image,
  { width, height, data, format }: Image,
  left: number,
  top: number,
): void {
  const to = shape.data;
  const bytes = BYTES_PER_PIXEL[format];
  for (let y = 0, from = bytes - 1; y < height; y++) {
    let at = (top + y) * shape.width + left;
    for (let x = 0; x < width; x++, at++, from += bytes) {
      // The larger of the two, without a branch that is hard to predict.
      const excess = to[at] - data[from];
      to[at] -= excess & (excess >> 31);
    }
  }
}
