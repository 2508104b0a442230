import type { Rect } from '../../core/geometry';
import { checkNumber, checkSize, invalid } from '../../core/validate';
import { REVISION } from '../../image/hidden-keys';
import { Image } from '../../image/image';
import { Face } from '../font/face';
import { Strike } from '../font/strike';
import { HALF_CAPITAL, type Typeface } from '../font/typeface';
import { MAX_FONT_SIZE } from '../limits';

/** What text needs of a `Texture`, which it reads back once. */
export interface InlineTexture {
  readonly width: number;
  readonly height: number;
  readonly filter: 'linear' | 'nearest';
  read(): Image;
}

/** What can stand in a line of text: an image, a texture, or a frame of a sheet or an atlas. */
export type InlineImage =
  Image | InlineTexture | (Readonly<Rect> & { readonly texture: InlineTexture });

/** Options of an image in a line of text. Lengths are in logical pixels. */
export interface InlineImageOptions {
  /** Default: what keeps the image's shape. */
  width?: number;
  /** Default: the font's size, or what keeps the shape where a width is given. */
  height?: number;
  /** Moves it down from its place, which is level with the middle of the capitals. */
  offset?: number;
}

/** What an image is in a block's text. */
export const OBJECT_REPLACEMENT = '\ufffc';

const imageIds = new WeakMap<InlineImage, number>();
let nextImageId = 0;
/** The frames of one sheet share a read, without keeping all of its pixels for good. */
const texturePixels = new WeakMap<InlineTexture, WeakRef<Image>>();

function textureOf(source: InlineImage): InlineTexture | undefined {
  if (typeof source !== 'object' || source === null || source instanceof Image) return undefined;
  const texture = 'texture' in source ? source.texture : source;
  return typeof texture?.read === 'function' ? texture : undefined;
}

/** What a frame of an atlas adds: it may be trimmed or turned, and hot reloading may change it. */
interface PackedFrame {
  readonly toImage?: () => Image;
  readonly [REVISION]?: number;
}

/** A copy of the pixels. */
function pixelsOf(source: InlineImage): Image {
  if (source instanceof Image) return source.clone();
  if (!('texture' in source)) return source.read();
  const { toImage } = source as PackedFrame;
  if (toImage) return toImage.call(source);
  let sheet = texturePixels.get(source.texture)?.deref();
  if (!sheet) texturePixels.set(source.texture, new WeakRef((sheet = source.texture.read())));
  const frame = new Image(Math.ceil(source.width), Math.ceil(source.height));
  return frame.blit(sheet, -Math.round(source.x), -Math.round(source.y), { mode: 'copy' });
}

/** A font whose only glyph is the image, so that every stage and every renderer can handle it. */
export function imageFont(image: InlineImage, font: Strike, options: InlineImageOptions): Strike {
  const texture = textureOf(image);
  if (!(image instanceof Image || texture) || !(image.width * image.height > 0)) {
    throw invalid('An inline image', 'an Image, a Texture or a frame that has pixels', image);
  }
  const aspect = image.width / image.height;
  const wanted =
    options.height ?? (options.width === undefined ? font.size : options.width / aspect);
  const height = checkSize("An inline image's height", wanted, MAX_FONT_SIZE);
  const width = checkSize(
    "An inline image's width",
    options.width ?? height * aspect,
    MAX_FONT_SIZE,
  );
  const offset = checkNumber(
    "An inline image's offset",
    options.offset ?? 0,
    -MAX_FONT_SIZE,
    MAX_FONT_SIZE,
  );
  if (!imageIds.has(image)) imageIds.set(image, nextImageId++);

  const id = `${imageIds.get(image)}.${(image as PackedFrame)[REVISION] ?? 0}`;
  return font.relative(`image ${id} ${width} ${height} ${offset}`, () => {
    const top = font.size * HALF_CAPITAL + height / 2 - offset;
    const filter = texture?.filter === 'nearest' ? 'nearest' : 'area';
    const face = Face.of(imageTypeface(pixelsOf(image), filter, font, width, height, top));
    const { underline, strikeout, letterSpacing, lineSpacing } = font.style;
    return new Strike(
      () => face,
      { size: font.size, underline, strikeout, letterSpacing, lineSpacing },
      [],
    );
  });
}

/** One unit is one logical pixel at the size of `font`. */
function imageTypeface(
  image: Image,
  filter: 'area' | 'nearest',
  font: Strike,
  width: number,
  height: number,
  top: number,
): Typeface {
  const { metrics } = font.face.typeface;
  // A mask takes the colour of the text.
  const colored = image.format !== 'alpha8';
  return {
    names: { family: 'inline image', style: '', fullName: '', postScriptName: '', copyright: '' },
    unitsPerEm: font.size,
    colored: true,
    metrics: {
      ascent: Math.max(font.ascent, top),
      descent: Math.max(font.descent, height - top),
      lineGap: 0,
      underlineOffset: metrics.underlineOffset * font.unit,
      underlineThickness: metrics.underlineThickness * font.unit,
      strikeoutOffset: metrics.strikeoutOffset * font.unit,
      strikeoutThickness: metrics.strikeoutThickness * font.unit,
    },
    glyphId: (codePoint) => (codePoint === OBJECT_REPLACEMENT.charCodeAt(0) ? 1 : 0),
    advance: () => width,
    rasterize(_, { size }) {
      const scale = size / font.size;
      const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
      return {
        image: image.clone().scale(pixels(width), pixels(height), { filter }),
        left: 0,
        top: Math.round(top * scale),
        colored,
      };
    },
  };
}
