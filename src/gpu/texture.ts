import { GL } from '../../platform/gl';
import { checkChoice, checkInteger, checkSize, disposedError, invalid } from '../core/validate';
import { Image } from '../image/image';
import type { Gpu } from './gpu';
import { premultiply } from './premultiply';

/** How a texture is read between its pixels: blended, or blocky as pixel art wants. */
export type TextureFilter = 'linear' | 'nearest';

/** Options of `Graphics.createTexture`. */
export interface TextureOptions {
  /** Default: `'linear'`. */
  filter?: TextureFilter;
}

function checkImage(image: Image): void {
  if (!(image instanceof Image)) throw invalid('The source of a texture', 'an Image', image);
}

function premultiplyAll(image: Image): Uint8Array {
  return premultiply(image, { x: 0, y: 0, width: image.width, height: image.height });
}

/**
 * An image on the GPU. It lasts until `dispose()`, or until its window closes.
 *
 * @example
 * const ship = g.createTexture(Image.load('ship.png'));
 * g.sprite(ship, 100, 80);
 */
export class Texture {
  readonly width: number;
  readonly height: number;
  readonly filter: TextureFilter;
  /** @internal */
  readonly gpu: Gpu;
  /** @internal 0 once disposed. */
  handle = 0;
  /** @internal Whoever holds draws of this texture that GL has not been given yet. */
  pendingIn: { flush(): void } | null = null;
  /** @internal The texture's number in `pendingIn`. */
  slot = 0;

  /** @internal With no image, the content is undefined until it is written. */
  constructor(gpu: Gpu, width: number, height: number, options: TextureOptions, image?: Image) {
    if (gpu.closed) throw disposedError('the window');
    this.gpu = gpu;
    this.width = checkSize('The width of a texture', width, gpu.maxTextureSize);
    this.height = checkSize('The height of a texture', height, gpu.maxTextureSize);
    const { filter = 'linear' } = options;
    this.filter = checkChoice('The filter of a texture', filter, ['linear', 'nearest']);

    const { gl } = gpu;
    const pixels = image ? premultiplyAll(image) : null;
    const sampling = filter === 'linear' ? GL.LINEAR : GL.NEAREST;
    this.handle = gl.createTexture();
    gl.bindTexture(GL.TEXTURE_2D, this.handle);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, sampling);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MAG_FILTER, sampling);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_S, GL.CLAMP_TO_EDGE);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_T, GL.CLAMP_TO_EDGE);
    gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
  }

  /** @internal */
  static fromImage(gpu: Gpu, image: Image, options?: TextureOptions): Texture {
    checkImage(image);
    return new Texture(gpu, image.width, image.height, options ?? {}, image);
  }

  /** Whether the texture, or its window, is gone. */
  get disposed(): boolean {
    return this.handle === 0 || this.gpu.closed;
  }

  /** Replaces the pixels that `image` covers when put at (x, y). Earlier draws keep the old ones. */
  update(image: Image, x = 0, y = 0): void {
    if (this.disposed) throw disposedError('the texture');
    checkImage(image);
    checkInteger('The width of a texture update', image.width, 0, this.width);
    checkInteger('The height of a texture update', image.height, 0, this.height);
    checkInteger('The x of a texture update', x, 0, this.width - image.width);
    checkInteger('The y of a texture update', y, 0, this.height - image.height);
    this.pendingIn?.flush();
    this.write(x, y, image.width, image.height, premultiplyAll(image));
  }

  /** @internal Stores premultiplied RGBA in an area that no pending draw reads. */
  write(x: number, y: number, width: number, height: number, pixels: Uint8Array): void {
    const { gl } = this.gpu;
    gl.bindTexture(GL.TEXTURE_2D, this.handle);
    gl.texSubImage2D(GL.TEXTURE_2D, 0, x, y, width, height, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
  }

  /** Frees the texture. Earlier draws of it still show. */
  dispose(): void {
    if (this.disposed) return;
    this.pendingIn?.flush();
    this.gpu.gl.deleteTexture(this.handle);
    this.handle = 0;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
