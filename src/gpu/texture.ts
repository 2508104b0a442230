import { GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkChoice, checkInteger, checkSize, disposedError } from '../core/validate';
import { Image } from '../image/image';
import type { Gpu } from './gpu';
import { unpremultiply } from './premultiply';
import {
  checkFormat,
  checkSource,
  pixelsOf,
  readValues,
  setSampling,
  STORAGES,
  storePixels,
  toRgbaBytes,
  type TextureData,
  type TextureFormat,
} from './texture-format';
import type { DrawTarget } from './user-state';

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
  /** Default: `'rgba8'`. */
  format?: TextureFormat;
}

const TEXTURE_OPTIONS = new OptionNames<TextureOptions>('g.createTexture()', {
  filter: true,
  wrap: true,
  mipmaps: true,
  premultiply: true,
  format: true,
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
  /** Only a render target's `depthTexture` is `'depth'`. */
  readonly format: TextureFormat | 'depth';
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
  /** @internal The render target that draws in it. */
  target: DrawTarget | undefined;
  private readonly premultiplied: boolean;
  private staleMipmaps = false;

  /** @internal With no image, the content is undefined until it is written. */
  constructor(
    gpu: Gpu,
    width: number,
    height: number,
    options: Omit<TextureOptions, 'format'> & { format?: Texture['format'] },
    image?: Image | TextureData,
  ) {
    if (gpu.closed) throw disposedError('the window');
    this.gpu = gpu;
    this.width = checkSide(gpu, 'width', width);
    this.height = checkSide(gpu, 'height', height);
    const { filter = 'linear', wrap = 'clamp', mipmaps = false } = options;
    this.filter = checkChoice('The filter of a texture', filter, ['linear', 'nearest']);
    this.wrap = checkChoice('The wrap of a texture', wrap, ['clamp', 'repeat', 'mirror']);
    this.mipmaps = mipmaps;
    this.format = options.format === 'depth' ? 'depth' : checkFormat(gpu, options.format);
    const isColor = STORAGES[this.format].channels === 4 && (!image || image instanceof Image);
    this.premultiplied = isColor && (options.premultiply ?? true);

    this.handle = gpu.gl.createTexture();
    this.allocate(image);
    setSampling(gpu, GL.TEXTURE_2D, filter === 'linear', mipmaps, WRAPS[wrap]);
  }

  /** @internal */
  static fromImage(gpu: Gpu, image: Image | TextureData, options?: TextureOptions): Texture {
    TEXTURE_OPTIONS.check(options);
    checkSource(image, checkFormat(gpu, options?.format));
    return new Texture(gpu, image.width, image.height, options ?? {}, image);
  }

  /** Whether the texture, or its window, is gone. */
  get disposed(): boolean {
    return this.handle === 0 || this.gpu.closed;
  }

  /** Replaces the pixels that `image` covers when put at (x, y). Earlier draws keep the old ones. */
  update(image: Image | TextureData, x = 0, y = 0): void {
    if (this.disposed) throw disposedError('the texture');
    this.checkSource(image);
    checkInteger('The width of a texture update', image.width, 0, this.width);
    checkInteger('The height of a texture update', image.height, 0, this.height);
    checkInteger('The x of a texture update', x, 0, this.width - image.width);
    checkInteger('The y of a texture update', y, 0, this.height - image.height);
    this.finishDraws();
    this.write(x, y, image.width, image.height, this.bytesOf(image));
  }

  /** Copies the pixels back from the GPU, which makes it wait for all drawing so far. */
  read(): Image {
    const data = toRgbaBytes(this.readData().data, STORAGES[this.format]);
    if (this.premultiplied) unpremultiply(data);
    return new Image(this.width, this.height, { data });
  }

  /** Like `read`, but gives the values as they are stored: 1 or 4 to a pixel, as bytes or floats. */
  readData(): TextureData {
    this.checkUsable();
    const { gpu, width, height, format } = this;
    if (format === 'depth') {
      const message = 'Cannot read a depth texture back. Draw it in an r32f target, and read that.';
      throw new InkframeError('unsupported', message);
    }
    gpu.pending?.flush();
    if (gpu.target === this.target) gpu.target.finish?.();
    const { gl } = gpu;
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    this.attach(GL.COLOR_ATTACHMENT0);
    const data = readValues(gpu, STORAGES[format], width, height);
    gpu.drawTo(gpu.target);
    gl.deleteFramebuffer(framebuffer);
    return { width, height, data };
  }

  /** @internal Swaps the image for one of any size. */
  replace(image: Image): void {
    this.checkUsable();
    this.checkSource(image);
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
    if (this.gpu.target !== this.target) return;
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

  /** @internal Attaches it to the bound framebuffer. */
  attach(point: number): void {
    const { gl } = this.gpu;
    gl.framebufferTexture2D(GL.FRAMEBUFFER, point, GL.TEXTURE_2D, this.handle, 0);
    if (point === GL.DEPTH_ATTACHMENT) this.attach(GL.STENCIL_ATTACHMENT);
  }

  /** @internal Notes that the pixels have changed. */
  touch(): void {
    this.staleMipmaps = this.mipmaps;
  }

  /** @internal Stores pixels, as the driver takes them, in an area that no pending draw reads. */
  write(x: number, y: number, width: number, height: number, pixels: ArrayBufferView): void {
    this.gpu.gl.bindTexture(GL.TEXTURE_2D, this.handle);
    storePixels(this.gpu, GL.TEXTURE_2D, STORAGES[this.format], pixels, width, height, x, y);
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
    if (this.pendingIn || target === this.target || (this.isUniform && pending?.shader)) {
      pending?.flush();
    }
  }

  private checkSource(source: Image | TextureData): void {
    if (this.format !== 'depth') return void checkSource(source, this.format);
    throw new InkframeError('invalid-state', 'Cannot update a depth texture. Draw in its target.');
  }

  private bytesOf(image: Image | TextureData): ArrayBufferView {
    return pixelsOf(image, STORAGES[this.format], this.premultiplied);
  }

  private allocate(image: Image | TextureData | undefined): void {
    const pixels = image ? this.bytesOf(image) : null;
    this.gpu.gl.bindTexture(GL.TEXTURE_2D, this.handle);
    storePixels(this.gpu, GL.TEXTURE_2D, STORAGES[this.format], pixels, this.width, this.height);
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
