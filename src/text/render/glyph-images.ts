import type { Rgba } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { BYTES_PER_PIXEL, type ImageFormat, readPixel, writePixel } from '../../image/format';
import { Image } from '../../image/image';
import { SHADOW_PASS } from '../effects/passes';
import type { GlyphArt, GlyphLayer, GlyphPicture } from '../effects/post-processor';
import type { Char } from './custom-renderer';

/** An image format, or `'auto'`: `alpha8` for a glyph that is only a mask, and `rgba8` for any other. */
export type GlyphFormat = ImageFormat | 'auto';

/** The part of a bar to draw. Its effects reach past its ends, and only its middle stretches. */
export const BAR_MIDDLE = 0;
export const BAR_LEFT = 1;
export const BAR_RIGHT = 2;

/** One image of a glyph, ready for `createRef`. */
export interface GlyphImage {
  readonly char: Char;
  readonly image: Image;
  /** Lower passes are drawn first, across the whole block. The glyph itself is pass 0. */
  readonly pass: number;
  /** Takes the place of the text's colour, whose alpha still counts. */
  readonly color: Rgba | undefined;
}

const UNTINTED: Rgba = [1, 1, 1, 1];

/** The images of a glyph that have ink, trimmed to it. */
export function glyphImages(art: GlyphArt, format: GlyphFormat): GlyphImage[] {
  return imagesOf(art, format, (picture) => crop(picture, inkOf(picture.image)));
}

/** The images of one part of a bar that was painted `width` pixels long. */
export function barImages(
  art: GlyphArt,
  width: number,
  part: number,
  format: GlyphFormat,
): GlyphImage[] {
  // An effect that widens the advance moves the bar to the middle of it.
  const start = Math.round((art.advance - width) / 2);
  return imagesOf(art, format, (whole) => {
    const picture = crop(whole, inkOf(whole.image));
    const { image, origin } = picture;
    if (image.isEmpty) return picture;
    // A layer is a bar of its own, which an offset may have moved sideways.
    const layer = whole !== art;
    const left = layer ? Math.max(0, (image.width - width) >> 1) : start - origin.x;
    const shift = origin.x + left - start;
    const clamp = (count: number): number => Math.max(0, Math.min(image.width, count));
    const place = (x: number, count: number, column: (i: number) => number): GlyphPicture => ({
      image: pickColumns(image, count, column),
      origin: { x: x + shift, y: origin.y },
    });
    if (part === BAR_MIDDLE) return place(0, 1, () => image.width >> 1);
    const count = clamp(part === BAR_LEFT ? left : image.width - left - width);
    // A blur fades on both sides of an end. Its cap takes all of the fade, to meet the middle.
    const step = layer && (whole as GlyphLayer).kind === 'shadow' ? 2 : 1;
    const inwards = (i: number): number => Math.min(image.width - 1, (i + 1) * step - 1);
    return part === BAR_LEFT
      ? place(-count, count, inwards)
      : place(0, count, (i) => image.width - 1 - inwards(count - 1 - i));
  });
}

function pickColumns(image: Image, count: number, column: (i: number) => number): Image {
  const { width, height, format, data } = image;
  const picked = new Image(count, height, { format });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < count; x++) {
      writePixel(
        format,
        picked.data,
        y * count + x,
        readPixel(format, data, y * width + column(x)),
      );
    }
  }
  return picked;
}

function imagesOf(
  art: GlyphArt,
  format: GlyphFormat,
  cut: (picture: GlyphPicture) => GlyphPicture,
): GlyphImage[] {
  const images: GlyphImage[] = [];
  const add = (
    picture: GlyphPicture,
    pass: number,
    color: Rgba | undefined,
    colored: boolean,
  ): void => {
    const { image, origin } = cut(picture);
    if (image.data.length === 0) return;
    const glyphRect = { x: 0, y: 0, width: image.width, height: image.height };
    const metric = { glyphOrigin: origin, glyphRect, advance: Math.round(art.advance) };
    const char = { charCode: art.charCode, glyphId: art.glyphId, metric, colored };
    images.push({ char, image: convert(image, format), pass, color });
  };
  const passes = { shadow: SHADOW_PASS, border: 0 };
  // An effect's colour is frozen, and frozen arrays slow down all code that reads colours.
  for (const layer of art.layers) add(layer, --passes[layer.kind], [...layer.color], false);
  add(art, 0, art.colored ? UNTINTED : undefined, art.colored);
  return images;
}

function inkOf({ width, height, format, data }: Image): Rect {
  if (format === 'lum8') return { x: 0, y: 0, width, height };
  const stride = BYTES_PER_PIXEL[format];
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let y = 0; y < height; y++) {
    const row = y * width * stride + stride - 1;
    let first = 0;
    while (first < width && data[row + first * stride] === 0) first++;
    if (first === width) continue;
    let end = width;
    while (data[row + (end - 1) * stride] === 0) end--;
    left = Math.min(left, first);
    right = Math.max(right, end);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  if (right === 0) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function crop({ image, origin }: GlyphPicture, { x, y, width, height }: Rect): GlyphPicture {
  if (width === image.width && height === image.height) return { image, origin };
  const part = new Image(width, height, { format: image.format });
  const stride = BYTES_PER_PIXEL[image.format];
  const { data } = part;
  // A glyph's rows are too short to be worth a view each.
  for (let row = 0, to = 0; row < height; row++) {
    let from = ((y + row) * image.width + x) * stride;
    for (const end = to + width * stride; to < end;) data[to++] = image.data[from++];
  }
  return { image: part, origin: { x: origin.x + x, y: origin.y - y } };
}

function convert(image: Image, format: GlyphFormat): Image {
  const target = format !== 'auto' ? format : image.format === 'alpha8' ? 'alpha8' : 'rgba8';
  if (target === image.format) return image;
  const converted = image.convert(target);
  if (target !== 'lum8') return converted;
  // With no alpha to carry the glyph's shape, show it on black.
  for (let i = 0; i < converted.data.length; i++) {
    const alpha = readPixel(image.format, image.data, i) >>> 24;
    writePixel('lum8', converted.data, i, Math.round((converted.data[i] * alpha) / 255) * 0x010101);
  }
  return converted;
}
