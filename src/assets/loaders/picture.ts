import type { Texture, TextureOptions } from '../../gpu/texture';
import { Image } from '../../image/image';
import type { LoadContext } from '../load-context';
import type { AssetLoader } from '../loader';
import type { Loading } from '../loading';

/** Small enough to be premultiplied and uploaded well within a frame's budget. */
const STRIP_PIXELS = 256 * 256;

export const imageLoader: AssetLoader<Image> = {
  kind: 'image',
  section: 'images',
  load: (context) => context.image(),
};

export const textureLoader: AssetLoader<Texture, Omit<TextureOptions, 'format'>> = {
  kind: 'texture',
  section: 'textures',
  options: ['filter', 'wrap', 'mipmaps', 'premultiply'],
  *load(context) {
    const filter = context.options.optional('filter')?.choice(['linear', 'nearest']);
    const wrap = context.options.optional('wrap')?.choice(['clamp', 'repeat', 'mirror']);
    const mipmaps = context.options.optional('mipmaps')?.boolean();
    const premultiply = context.options.optional('premultiply')?.boolean();
    return yield* upload(context, yield* context.image(), { filter, wrap, mipmaps, premultiply });
  },
  dispose: (texture) => texture.dispose(),
};

/** Makes a texture of an RGBA image, a strip at a time. */
export function* upload(
  context: LoadContext,
  image: Image,
  options: TextureOptions,
): Loading<Texture> {
  const { width, height, data, bytesPerLine } = image;
  const texture = context.graphics.createBlankTexture(width, height, options);
  const rows = Math.max(1, Math.floor(STRIP_PIXELS / width));
  let y = 0;
  try {
    for (; y < height; y += rows) {
      yield;
      const strip = data.subarray(y * bytesPerLine, (y + rows) * bytesPerLine);
      texture.update(new Image(width, strip.length / bytesPerLine, { data: strip }), 0, y);
    }
    return texture;
  } finally {
    if (y < height) texture.dispose();
  }
}
