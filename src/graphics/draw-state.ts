import { GL } from '../../platform/gl/gl';
import { type Color, toRgba, WHITE } from '../core/color';
import { InkframeError } from '../core/errors';
import { checkChoice, checkNumber, disposedError, invalid } from '../core/validate';
import type { Gpu } from '../gpu/gpu';
import { RenderTarget } from '../gpu/render-target';
import { Shader } from '../gpu/shader';
import type { DrawTarget } from '../gpu/user-state';
import type { Batch } from './batch/batch';
import { BLEND_MODES, type BlendMode } from './batch/blend-mode';
import type { TextPlacement } from './text/text-placement';
import type { Transform } from './transform';

/** Options of `Graphics.drawTo`. */
export interface DrawToOptions {
  /** Fills the target first, and resets its depth. `true` is transparent. Default: keep both. */
  clear?: Color | boolean;
}

/** Where and how draws land: target, shader, blend mode and clip. A change ends the batch. */
export class DrawState {
  /** Undefined for the window. */
  target: RenderTarget | undefined;
  /** Whether drawing is allowed: in a frame, or inside `drawTo`. */
  drawing = false;
  /** Device pixels to a logical pixel of the window. */
  windowScale = 1;
  /** Once the window's depth buffer has been used, each frame clears it. */
  private windowHasDepth = false;
  // What push() has saved, by the depth of the transform.
  private readonly shaders: (Shader | null)[] = [];
  private readonly blendModes: BlendMode[] = [];
  private readonly clipDepths: number[] = [];

  constructor(
    private readonly gpu: Gpu,
    private readonly batch: Batch,
    private readonly transform: Transform,
    private readonly placement: TextPlacement,
  ) {}

  checkDrawing(): void {
    if (!this.drawing) this.refuseToDraw();
  }

  /** Goes back to the defaults, with nothing saved. */
  reset(): void {
    this.change(null, 'alpha', 0);
    this.batch.tint.set(WHITE);
    this.transform.depth = 0;
  }

  clearWindow(red: number, green: number, blue: number): void {
    const { gl } = this.gpu;
    gl.clearColor(red, green, blue, 1);
    gl.clear(GL.COLOR_BUFFER_BIT | (this.windowHasDepth ? GL.DEPTH_BUFFER_BIT : 0));
    this.batch.clips.stenciled = 0;
  }

  push(): void {
    const { batch, transform } = this;
    transform.push();
    const at = transform.depth - 1;
    this.shaders[at] = batch.shader;
    this.blendModes[at] = batch.blendMode;
    this.clipDepths[at] = batch.clips.depth;
    batch.tint.save(at);
  }

  pop(): void {
    this.transform.pop();
    const at = this.transform.depth;
    this.batch.tint.restore(at);
    this.change(this.shaders[at], this.blendModes[at], this.clipDepths[at]);
  }

  setShader(shader: Shader | null): void {
    if (shader !== null) {
      if (!(shader instanceof Shader)) throw invalid('shader', 'a Shader or null', shader);
      shader.checkUsable('the shader');
      if (!shader.is2d) {
        const message = 'A shader with a vertex source draws meshes: pass it to mesh().';
        throw new InkframeError('invalid-argument', message);
      }
    }
    this.change(shader, this.batch.blendMode, this.batch.clips.depth);
  }

  setBlendMode(mode: BlendMode): void {
    checkChoice('blendMode', mode, BLEND_MODES);
    this.change(this.batch.shader, mode, this.batch.clips.depth);
  }

  clip(x: number, y: number, width: number, height: number): void {
    checkNumber("A clip's x", x);
    checkNumber("A clip's y", y);
    checkNumber("A clip's width", width);
    checkNumber("A clip's height", height);
    this.batch.flush();
    const { clips } = this.batch;
    const rotated = clips.add(this.transform, x, y, Math.max(0, width), Math.max(0, height));
    if (rotated) this.target?.addDepthStencil();
  }

  /** Readies the current target for a depth test. */
  needDepth(): void {
    if (!this.target) {
      if (!this.windowHasDepth) this.clearDepth();
    } else if (!this.target.hasDepth) {
      const message = 'Cannot test depth in this render target. Create it with { depth: true }.';
      throw new InkframeError('invalid-state', message);
    }
  }

  clearDepth(): void {
    if (!this.target) this.windowHasDepth = true;
    this.gpu.gl.clear(GL.DEPTH_BUFFER_BIT);
  }

  drawTo(target: RenderTarget, draw: () => void, clear: Color | boolean = false): void {
    if (!(target instanceof RenderTarget)) throw invalid('The target', 'a RenderTarget', target);
    target.checkUsable('the render target');
    target.texture.checkUsable();
    const color = clear === false ? undefined : toRgba(clear === true ? 'transparent' : clear);
    const outer = this.target;
    this.isolate(target.area, target.pixelScale, () => {
      this.target = target;
      target.users++;
      try {
        if (color) {
          const { gl } = this.gpu;
          const alpha = color[3];
          gl.clearColor(color[0] * alpha, color[1] * alpha, color[2] * alpha, alpha);
          gl.clear(GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT);
        }
        draw();
      } finally {
        this.target = outer;
        target.users--;
      }
    });
  }

  /** Runs `draw` on an area from the default state, and puts everything back. */
  isolate(area: DrawTarget, pixelScale: number, draw: () => void): void {
    const { batch, transform, gpu } = this;
    const { floor } = transform;
    const outerArea = gpu.target;
    const outerScale = this.placement.pixelScale;
    batch.flush();
    this.push();
    const depth = (transform.floor = transform.depth);
    try {
      batch.clips.suspend();
      batch.tint.set(WHITE);
      this.change(null, 'alpha', batch.clips.depth);
      this.aim(area, pixelScale);
      transform.reset(pixelScale);
      draw();
    } finally {
      transform.depth = depth;
      transform.floor = floor;
      try {
        batch.flush();
      } finally {
        this.pop();
        if (!gpu.closed) this.aim(outerArea, outerScale);
      }
    }
  }

  private refuseToDraw(): never {
    if (this.gpu.closed) throw disposedError('the window');
    throw new InkframeError('invalid-state', 'Cannot draw outside a frame. Do it in draw(g).');
  }

  private aim(area: DrawTarget, pixelScale: number): void {
    const { batch, gpu } = this;
    gpu.target.texture?.touch();
    gpu.drawTo(area);
    batch.width = area.width;
    batch.height = area.height;
    batch.pixelScale = this.placement.pixelScale = pixelScale;
    batch.clips.stenciled = 0;
  }

  private change(shader: Shader | null, blendMode: BlendMode, clipDepth: number): void {
    const { batch } = this;
    if (shader === batch.shader && blendMode === batch.blendMode) {
      if (clipDepth === batch.clips.depth) return;
    }
    try {
      batch.flush();
    } finally {
      batch.shader = shader;
      batch.blendMode = blendMode;
      batch.clips.depth = clipDepth;
    }
  }
}
