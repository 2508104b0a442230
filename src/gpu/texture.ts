import { GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkChoice, checkInteger, checkSize, disposedError } from '../core/validate';
import { checkImage, Image } from '../image/image';
import type { Gpu } from './gpu';
import { premultiply, straightBytes, unpremultiply } from './premultiply';

const SOURCE = 'The source of a texture';

/** How a texture is read between its pixels: blended, or blocky as pixel art wants. */
export type TextureFilter = 'linear' | 'nearest';

/** What lies past a texture's edges. */
export type TextureWrap = 'clamp' | 'repeat' | 'mirror';

/** Options of `Graphics.createTexture`. */
export interface TextureOptions {
  /** Default: `'linear'`. */
  filter?: TextureFilter;
  /** Default: `'clamp'`. */
  wrap?: TextureWrap;
  /** Keeps smaller copies, so that it does not shimmer when drawn small. Default: false. */
  mipmaps?: boolean;
  /** False stores the bytes as they are, for data that is not colour. Default: true. */
  premultiply?: boolean;
}

const TEXTURE_OPTIONS = new OptionNames<TextureOptions>('g.createTexture()', {
  filter: true,
  wrap: true,
  mipmaps: true,
  premultiply: true,
});

const WRAPS = { clamp: GL.CLAMP_TO_EDGE, repeat: GL.REPEAT, mirror: GL.MIRRORED_REPEAT };

function checkSide(gpu: Gpu, side: string, length: number): number {
  if (length > gpu.maxTextureSize) {
    const message = `The ${side} of a texture is ${length}, past the limit of ${gpu.maxTextureSize} on this GPU. Scale the image down, or split it.`;
    throw new InkframeError('limit-exceeded', message);
  }
  return checkSize(`The ${side} of a texture`, length, Infinity);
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
  readonly wrap: TextureWrap;
  readonly mipmaps: boolean;
  /** @internal */
  readonly gpu: Gpu;
  /** @internal 0 once disposed. */
  handle = 0;
  /** @internal Whoever holds draws of this texture that GL has not been given yet. */
  pendingIn: { flush(): void } | null = null;
  /** @internal The texture's number in `pendingIn`. */
  slot = 0;
  /** @internal Whether a shader may read it, with no `pendingIn` to say so. */
  isUniform = false;
  private readonly premultiplied: boolean;
  private staleMipmaps = false;

  /** @internal With no image, the content is undefined until it is written. */
  constructor(gpu: Gpu, width: number, height: number, options: TextureOptions, image?: Image) {
    if (gpu.closed) throw disposedError('the window');
    this.gpu = gpu;
    this.width = checkSide(gpu, 'width', width);
    this.height = checkSide(gpu, 'height', height);
    const { filter = 'linear', wrap = 'clamp', mipmaps = false } = options;
    this.filter = checkChoice('The filter of a texture', filter, ['linear', 'nearest']);
    this.wrap = checkChoice('The wrap of a texture', wrap, ['clamp', 'repeat', 'mirror']);
    this.mipmaps = mipmaps;
    this.premultiplied = options.premultiply ?? true;

    const { gl } = gpu;
    const sampling = filter === 'linear' ? GL.LINEAR : GL.NEAREST;
    const between = filter === 'linear' ? GL.LINEAR_MIPMAP_LINEAR : GL.NEAREST_MIPMAP_LINEAR;
    this.handle = gl.createTexture();
    this.allocate(image);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MIN_FILTER, mipmaps ? between : sampling);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_MAG_FILTER, sampling);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_S, WRAPS[wrap]);
    gl.texParameteri(GL.TEXTURE_2D, GL.TEXTURE_WRAP_T, WRAPS[wrap]);
  }

  /** @internal */
  static fromImage(gpu: Gpu, image: Image, options?: TextureOptions): Texture {
    TEXTURE_OPTIONS.check(options);
    checkImage(SOURCE, image);
    return new Texture(gpu, image.width, image.height, options ?? {}, image);
  }

  /** Whether the texture, or its window, is gone. */
  get disposed(): boolean {
    return this.handle === 0 || this.gpu.closed;
  }

  /** Replaces the pixels that `image` covers when put at (x, y). Earlier draws keep the old ones. */
  update(image: Image, x = 0, y = 0): void {
    if (this.disposed) throw disposedError('the texture');
    checkImage(SOURCE, image);
    checkInteger('The width of a texture update', image.width, 0, this.width);
    checkInteger('The height of a texture update', image.height, 0, this.height);
    checkInteger('The x of a texture update', x, 0, this.width - image.width);
    checkInteger('The y of a texture update', y, 0, this.height - image.height);
    this.finishDraws();
    this.write(x, y, image.width, image.height, this.bytesOf(image));
  }

  /** Copies the pixels back from the GPU, which makes it wait for all drawing so far. */
  read(): Image {
    this.checkUsable();
    const { gpu, width, height } = this;
    gpu.pending?.flush();
    const image = new Image(width, height);
    const { gl } = gpu;
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    this.attach();
    gl.readPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, image.data);
    gpu.drawTo(gpu.target);
    gl.deleteFramebuffer(framebuffer);
    if (this.premultiplied) unpremultiply(image.data);
    return image;
  }

  /** @internal Swaps the image for one of any size. */
  replace(image: Image): void {
    this.checkUsable();
    checkImage(SOURCE, image);
    const width = checkSide(this.gpu, 'width', image.width);
    const height = checkSide(this.gpu, 'height', image.height);
    this.finishDraws();
    Object.assign(this, { width, height });
    this.allocate(image);
  }

  /** @internal */
  checkUsable(): void {
    if (this.handle === 0) throw disposedError('the texture');
    if (!this.gpu.closed) return;
    const message = 'Cannot use the texture: its window has closed. Create it again in this one.';
    throw new InkframeError('disposed', message);
  }

  /** @internal */
  checkDrawable(): void {
    this.checkUsable();
    if (this.gpu.target.texture !== this) return;
    const message = "Cannot draw a render target's texture in that same target. Use a second one.";
    throw new InkframeError('invalid-state', message);
  }

  /** @internal Readies it for a draw. */
  bind(unit: number): void {
    const { gl } = this.gpu;
    gl.activeTexture(GL.TEXTURE0 + unit);
    gl.bindTexture(GL.TEXTURE_2D, this.handle);
    if (this.staleMipmaps) gl.generateMipmap(GL.TEXTURE_2D);
    this.staleMipmaps = false;
  }

  /** @internal Makes it the colour of the bound framebuffer. */
  attach(): void {
    const { gl } = this.gpu;
    gl.framebufferTexture2D(GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, GL.TEXTURE_2D, this.handle, 0);
  }

  /** @internal Notes that the pixels have changed. */
  touch(): void {
    this.staleMipmaps = this.mipmaps;
  }

  /** @internal Stores premultiplied RGBA in an area that no pending draw reads. */
  write(x: number, y: number, width: number, height: number, pixels: Uint8Array): void {
    const { gl } = this.gpu;
    gl.bindTexture(GL.TEXTURE_2D, this.handle);
    gl.texSubImage2D(GL.TEXTURE_2D, 0, x, y, width, height, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
    this.touch();
  }

  /** Frees the texture. Earlier draws of it still show. */
  dispose(): void {
    if (this.disposed) return;
    this.finishDraws();
    this.gpu.gl.deleteTexture(this.handle);
    this.handle = 0;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  private finishDraws(): void {
    const { pending, target } = this.gpu;
    if (this.pendingIn || target.texture === this || (this.isUniform && pending?.shader)) {
      pending?.flush();
    }
  }

  private bytesOf(image: Image): Uint8Array {
    if (!this.premultiplied) return straightBytes(image);
    return premultiply(image, { x: 0, y: 0, width: image.width, height: image.height });
  }

  private allocate(image: Image | undefined): void {
    const { width, height } = this;
    const { gl } = this.gpu;
    const pixels = image ? this.bytesOf(image) : null;
    gl.bindTexture(GL.TEXTURE_2D, this.handle);
    gl.texImage2D(GL.TEXTURE_2D, 0, GL.RGBA, width, height, 0, GL.RGBA, GL.UNSIGNED_BYTE, pixels);
    this.touch();
  }
}

const whitePixels = new WeakMap<Gpu, Texture>();

/** @internal What a sampler with no texture reads. */
export function whiteOf(gpu: Gpu): Texture {
  let white = whitePixels.get(gpu);
  if (!white) {
    const image = new Image(1, 1, { data: new Uint8Array(4).fill(255) });
    whitePixels.set(gpu, (white = Texture.fromImage(gpu, image)));
  }
  return white;
}
