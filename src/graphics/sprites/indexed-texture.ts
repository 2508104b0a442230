import type { Gpu } from '../../gpu/gpu';
import { Shader } from '../../gpu/shader';
import { shaderFromStrings } from '../../gpu/shader-source';
import { Texture } from '../../gpu/texture';
import { DATA, REVISION } from '../../image/hidden-keys';
import { Image } from '../../image/image';
import { checkIndexedImage, type IndexedImage } from '../../image/indexed-image';
import { checkPalette, type Palette, PALETTE_SIZE } from '../../image/palette';

const LOOKUP = `uniform sampler2D palette;
vec4 effect(vec4 color, vec2 uv, vec2 pixel) {
  float index = texture2D(image, uv).r * 255.0;
  return color * texture2D(palette, vec2((index + 0.5) / 256.0, 0.5));
}`;

/** One shader serves all the indexed textures of a window. */
const lookups = new WeakMap<Gpu, Shader>();

function asGreys(image: IndexedImage): Image {
  const { width, height, data } = checkIndexedImage('The source of an indexed texture', image);
  return new Image(width, height, { format: 'lum8', data });
}

/**
 * An `IndexedImage` on the GPU, which looks its colours up as it draws. A change of palette shows at
 * the next draw, and uploads none of the pixels.
 *
 * @example
 * const water = g.createIndexedTexture(IndexedImage.load('water.png'));
 * water.palette.cycle(16, 8);
 * g.sprite(water, 0, 0);
 */
export class IndexedTexture {
  readonly width: number;
  readonly height: number;
  /** @internal */
  readonly indices: Texture;
  private readonly colors: Texture;
  private readonly uniforms: { palette: Texture };
  private readonly row = new Image(PALETTE_SIZE, 1);
  private current: Palette;
  private uploadedRevision = -1;

  /** @internal */
  constructor(gpu: Gpu, image: IndexedImage) {
    this.indices = Texture.fromImage(gpu, asGreys(image), { filter: 'nearest' });
    this.colors = new Texture(gpu, PALETTE_SIZE, 1, { filter: 'nearest' });
    this.uniforms = { palette: this.colors };
    this.width = image.width;
    this.height = image.height;
    this.current = image.palette;
  }

  /** The colours to draw with. It starts as the image's own palette, not a copy. */
  get palette(): Palette {
    return this.current;
  }

  set palette(palette: Palette) {
    if (checkPalette(palette) !== this.current) this.uploadedRevision = -1;
    this.current = palette;
  }

  /** Whether the texture, or its window, is gone. */
  get disposed(): boolean {
    return this.indices.disposed;
  }

  /** Replaces the indices that `image` covers when put at (x, y). The palette stays. */
  update(image: IndexedImage, x = 0, y = 0): void {
    this.indices.update(asGreys(image), x, y);
  }

  /** @internal Brings the colours up to date, and returns the shader to draw `indices` with. */
  prepare(): Shader {
    this.indices.checkUsable();
    const data = this.current[DATA];
    const revision = this.current[REVISION];
    if (revision !== this.uploadedRevision) {
      this.row.data.set(data);
      this.colors.update(this.row);
      this.uploadedRevision = revision;
    }
    const { gpu } = this.indices;
    let lookup = lookups.get(gpu);
    if (!lookup) {
      lookup = new Shader(gpu, shaderFromStrings({ fragment: LOOKUP }));
      lookups.set(gpu, lookup);
    }
    return lookup.set(this.uniforms);
  }

  /** Frees the texture. Earlier draws of it still show. */
  dispose(): void {
    this.indices.dispose();
    this.colors.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
