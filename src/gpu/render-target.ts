import { GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkSize } from '../core/validate';
import type { Gpu } from './gpu';
import { GpuResource } from './resource';
import { Texture, type TextureOptions } from './texture';
import type { DrawTarget } from './user-state';

/** Options of `Graphics.createRenderTarget`. */
export interface RenderTargetOptions extends Omit<TextureOptions, 'premultiply'> {
  /** Gives it a depth buffer, for `depthTest`. */
  depth?: boolean;
  /** Gives it a stencil buffer now. Otherwise its first rotated clip does. */
  stencil?: boolean;
  /** The texture's pixels for each logical pixel. Default: 1. */
  pixelScale?: number;
}

const TARGET_OPTIONS = new OptionNames<RenderTargetOptions>('g.createRenderTarget()', {
  filter: true,
  wrap: true,
  mipmaps: true,
  depth: true,
  stencil: true,
  pixelScale: true,
});

const DEPTH24_STENCIL8 = 0x88f0;

/**
 * A texture that can be drawn in. It starts transparent.
 *
 * @example
 * const map = g.createRenderTarget(128, 128);
 * g.drawTo(map, () => g.text('N', 60, 4), { clear: 'navy' });
 * g.sprite(map.texture, 10, 10);
 */
export class RenderTarget extends GpuResource {
  /** In logical pixels. */
  readonly width: number;
  readonly height: number;
  readonly pixelScale: number;
  /** What was drawn, upright like any other texture. It is disposed with the target. */
  readonly texture: Texture;
  /** @internal */
  readonly area: DrawTarget;
  /** @internal */
  readonly hasDepth: boolean;
  /** @internal The number of `drawTo` calls that are under way. */
  users = 0;
  private depthStencil = 0;

  /** @internal */
  constructor(gpu: Gpu, width: number, height: number, options: RenderTargetOptions = {}) {
    super(gpu);
    TARGET_OPTIONS.check(options);
    const { filter, wrap, mipmaps, depth = false, stencil = false, pixelScale = 1 } = options;
    const limit = Math.min(gpu.maxTextureSize, gpu.gl.getParameter(GL.MAX_RENDERBUFFER_SIZE));
    this.pixelScale = checkSize('The pixelScale of a render target', pixelScale, 64);
    const pixels = (side: string, length: number): number => {
      const name = `The ${side} of a render target`;
      const scaled = Math.round(checkSize(name, length, Infinity) * pixelScale);
      return checkSize(name, Math.max(1, scaled), limit);
    };
    const size = { width: pixels('width', width), height: pixels('height', height) };
    this.width = width;
    this.height = height;
    this.hasDepth = depth;
    this.texture = new Texture(gpu, size.width, size.height, { filter, wrap, mipmaps });

    const { gl } = gpu;
    this.area = { framebuffer: gl.createFramebuffer(), x: 0, y: 0, ...size, texture: this.texture };
    gl.bindFramebuffer(GL.FRAMEBUFFER, this.area.framebuffer);
    this.texture.attach();
    if (depth || stencil) this.addDepthStencil();
    const complete = gl.checkFramebufferStatus(GL.FRAMEBUFFER) === GL.FRAMEBUFFER_COMPLETE;
    gl.clearColor(0, 0, 0, 0);
    if (complete) gl.clear(GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT);
    gpu.drawTo(gpu.target);
    if (complete) return;
    this.dispose();
    const message = `The GPU cannot make a render target of ${size.width}×${size.height}. Try a smaller one.`;
    throw new InkframeError('unsupported', message);
  }

  /** @internal The framebuffer must be bound. Drivers offer the two only as a pair. */
  addDepthStencil(): void {
    if (this.depthStencil) return;
    const { gl } = this.gpu;
    const previous = gl.getParameter(GL.RENDERBUFFER_BINDING);
    const buffer = (this.depthStencil = gl.createRenderbuffer());
    gl.bindRenderbuffer(GL.RENDERBUFFER, buffer);
    gl.renderbufferStorage(GL.RENDERBUFFER, DEPTH24_STENCIL8, this.area.width, this.area.height);
    gl.framebufferRenderbuffer(GL.FRAMEBUFFER, GL.DEPTH_ATTACHMENT, GL.RENDERBUFFER, buffer);
    gl.framebufferRenderbuffer(GL.FRAMEBUFFER, GL.STENCIL_ATTACHMENT, GL.RENDERBUFFER, buffer);
    gl.bindRenderbuffer(GL.RENDERBUFFER, previous);
  }

  /** @internal */
  protected free(): void {
    if (this.users > 0) {
      const message = 'Cannot dispose a render target inside its drawTo(). Do it afterwards.';
      throw new InkframeError('invalid-state', message);
    }
    this.texture.dispose();
    const { gl } = this.gpu;
    gl.deleteFramebuffer(this.area.framebuffer);
    if (this.depthStencil) gl.deleteRenderbuffer(this.depthStencil);
  }
}
