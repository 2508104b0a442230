import { GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkInteger, checkSize } from '../core/validate';
import { need, supports } from './features';
import type { Gpu, TargetArea } from './gpu';
import { GpuResource } from './resource';
import { Texture, type TextureOptions } from './texture';
import { checkFormat, STORAGES, type TextureFormat } from './texture-format';

/** Options of `Graphics.createRenderTarget`. */
export interface RenderTargetOptions extends Omit<TextureOptions, 'premultiply' | 'format'> {
  /** With several, it has a texture of each, which a shader writes as `gl_FragData`. Default: `'rgba8'`. */
  format?: TextureFormat | readonly TextureFormat[];
  /** Gives it a depth buffer, for `depthTest`. */
  depth?: boolean;
  /** Gives it a depth buffer that shaders can read, as `depthTexture`. */
  depthTexture?: boolean;
  /** Gives it a stencil buffer now. Otherwise its first rotated clip does. */
  stencil?: boolean;
  /** The samples to a pixel, which smooth the edges of meshes. Default: 0, for none. */
  multisample?: number;
  /** The texture's pixels for each logical pixel. Default: 1. */
  pixelScale?: number;
}

const TARGET_OPTIONS = new OptionNames<RenderTargetOptions>('g.createRenderTarget()', {
  filter: true,
  wrap: true,
  mipmaps: true,
  format: true,
  depth: true,
  depthTexture: true,
  stencil: true,
  multisample: true,
  pixelScale: true,
});

const MAX_SAMPLES = 64;

/** Two framebuffers with one picture each: its samples, and the texture that they are merged into. */
interface Resolve {
  readonly from: number;
  readonly to: number;
  readonly mask: number;
}

function checkFormats(gpu: Gpu, format: RenderTargetOptions['format']): TextureFormat[] {
  const formats = [format].flat().map((one) => checkFormat(gpu, one));
  if (formats.length === 1) return formats;
  need(gpu, 'attachments');
  const limit = gpu.gl.getParameter(GL.MAX_DRAW_BUFFERS);
  checkSize('The number of formats of a render target', formats.length, limit);
  return formats;
}

/** As for a window, this settles for fewer samples than were asked for, down to none. */
function grantSamples(gpu: Gpu, asked: number, hasDepthTexture: boolean): number {
  if (checkInteger('The multisample of a render target', asked, 0, MAX_SAMPLES) < 2) return 0;
  // ANGLE cannot merge samples of depth.
  if (!supports(gpu, 'multisample') || (hasDepthTexture && gpu.kind === 'gles')) return 0;
  const samples = Math.min(asked, gpu.gl.getParameter(GL.MAX_SAMPLES));
  return samples < 2 ? 0 : samples;
}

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
  /** One for each format. The first is `texture`. */
  readonly textures: readonly Texture[];
  /** With the option of that name: the depth of each pixel, from 0 to 1, in its red channel. */
  readonly depthTexture: Texture | undefined;
  /** The samples to a pixel that the driver has granted, or 0 without multisampling. */
  readonly multisample: number;
  /** @internal */
  readonly area: TargetArea;
  /** @internal */
  readonly hasDepth: boolean;
  /** @internal The number of `drawTo` calls that are under way. */
  users = 0;
  #hasDepthStencil = false;
  readonly #renderbuffers: number[] = [];
  readonly #resolves: Resolve[] = [];

  /** @internal */
  constructor(gpu: Gpu, width: number, height: number, options: RenderTargetOptions = {}) {
    super(gpu);
    TARGET_OPTIONS.check(options);
    const { filter, wrap, mipmaps, depth = false, stencil = false, pixelScale = 1 } = options;
    const { depthTexture = false, multisample = 0 } = options;
    const limit = Math.min(gpu.maxTextureSize, gpu.gl.getParameter(GL.MAX_RENDERBUFFER_SIZE));
    this.pixelScale = checkSize('The pixelScale of a render target', pixelScale, 64);
    const pixels = (side: string, length: number): number => {
      const name = `The ${side} of a render target`;
      const scaled = Math.round(checkSize(name, length, Infinity) * pixelScale);
      return checkSize(name, Math.max(1, scaled), limit);
    };
    const size = { width: pixels('width', width), height: pixels('height', height) };
    const formats = checkFormats(gpu, options.format);
    if (depthTexture) need(gpu, 'depthTexture');
    this.multisample = grantSamples(gpu, multisample, depthTexture);
    this.width = width;
    this.height = height;
    this.hasDepth = depth || depthTexture;
    this.textures = formats.map(
      (format) => new Texture(gpu, size.width, size.height, { filter, wrap, mipmaps, format }),
    );
    this.texture = this.textures[0];
    this.depthTexture = depthTexture
      ? new Texture(gpu, size.width, size.height, { filter: 'nearest', format: 'depth' })
      : undefined;

    const { gl } = gpu;
    const framebuffer = gl.createFramebuffer();
    const finish = (): void => this.#finish();
    this.area = { framebuffer, x: 0, y: 0, ...size, texture: this.texture, finish };
    gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    const points = Uint32Array.from(formats, (_, i) => GL.COLOR_ATTACHMENT0 + i);
    this.textures.forEach((texture, i) => this.#attach(texture, points[i]));
    if (points.length > 1) gl.drawBuffers(points);
    if (this.depthTexture) this.#attach(this.depthTexture, GL.DEPTH_ATTACHMENT);
    this.#hasDepthStencil = depthTexture;
    if (depth || stencil) this.addDepthStencil();
    const complete = gl.checkFramebufferStatus(GL.FRAMEBUFFER) === GL.FRAMEBUFFER_COMPLETE;
    if (complete) {
      if (this.multisample) Object.assign(this, { multisample: gl.getParameter(GL.SAMPLES) });
      gl.clearColor(0, 0, 0, 0);
      gl.clear(GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT);
      this.#finish();
    }
    gpu.drawTo(gpu.target);
    if (complete) return;
    this.dispose();
    const message = `The GPU cannot make a render target of ${size.width}×${size.height} in ${formats.join(' and ')}. Try a smaller one, or another format.`;
    throw new InkframeError('unsupported', message);
  }

  /** @internal The framebuffer must be bound. Drivers offer the two only as a pair. */
  addDepthStencil(): void {
    if (this.#hasDepthStencil) return;
    this.#hasDepthStencil = true;
    this.#attachRenderbuffer(this.#createRenderbuffer(GL.DEPTH24_STENCIL8), GL.DEPTH_ATTACHMENT);
  }

  /** @internal */
  protected free(): void {
    if (this.users > 0) {
      const message = 'Cannot dispose a render target inside its drawTo(). Do it afterwards.';
      throw new InkframeError('invalid-state', message);
    }
    for (const texture of this.textures) texture.dispose();
    this.depthTexture?.dispose();
    const { gl } = this.gpu;
    gl.deleteFramebuffer(this.area.framebuffer);
    for (const { from, to } of this.#resolves) [from, to].forEach(gl.deleteFramebuffer);
    this.#renderbuffers.forEach(gl.deleteRenderbuffer);
  }

  #createRenderbuffer(format: number): number {
    const { gl } = this.gpu;
    const { width, height } = this.area;
    const buffer = gl.createRenderbuffer();
    this.#renderbuffers.push(buffer);
    gl.bindRenderbuffer(GL.RENDERBUFFER, buffer);
    if (!this.multisample) gl.renderbufferStorage(GL.RENDERBUFFER, format, width, height);
    else
      gl.renderbufferStorageMultisample(GL.RENDERBUFFER, this.multisample, format, width, height);
    return buffer;
  }

  #attachRenderbuffer(buffer: number, point: number): void {
    const { gl } = this.gpu;
    gl.framebufferRenderbuffer(GL.FRAMEBUFFER, point, GL.RENDERBUFFER, buffer);
    if (point === GL.DEPTH_ATTACHMENT) this.#attachRenderbuffer(buffer, GL.STENCIL_ATTACHMENT);
  }

  /** With multisampling, draws go to a renderbuffer in the texture's place. */
  #attach(texture: Texture, point: number): void {
    texture.target = this.area;
    if (!this.multisample) return texture.attach(point);
    const { gl } = this.gpu;
    const isDepth = point === GL.DEPTH_ATTACHMENT;
    const alone = isDepth ? point : GL.COLOR_ATTACHMENT0;
    const buffer = this.#createRenderbuffer(STORAGES[texture.format].sized);
    const [from, to] = [gl.createFramebuffer(), gl.createFramebuffer()];
    this.#resolves.push({ from, to, mask: isDepth ? GL.DEPTH_BUFFER_BIT : GL.COLOR_BUFFER_BIT });
    gl.bindFramebuffer(GL.FRAMEBUFFER, from);
    this.#attachRenderbuffer(buffer, alone);
    gl.bindFramebuffer(GL.FRAMEBUFFER, to);
    texture.attach(alone);
    gl.bindFramebuffer(GL.FRAMEBUFFER, this.area.framebuffer);
    this.#attachRenderbuffer(buffer, point);
  }

  /** Brings the textures up to date with what was drawn. It may bind other framebuffers. */
  #finish(): void {
    const { gl } = this.gpu;
    const { width, height } = this.area;
    for (let i = 0; i < this.textures.length; i++) this.textures[i].touch();
    for (let i = 0; i < this.#resolves.length; i++) {
      const { from, to, mask } = this.#resolves[i];
      gl.bindFramebuffer(GL.READ_FRAMEBUFFER, from);
      gl.bindFramebuffer(GL.DRAW_FRAMEBUFFER, to);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, mask, GL.NEAREST);
    }
  }
}
