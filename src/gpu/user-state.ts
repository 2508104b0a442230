import { GL, type Gl } from '../../platform/gl/gl';
import { TestState } from './test-state';

/** A viewport of a framebuffer, where 0 is the window's. */
export interface DrawTarget {
  framebuffer: number;
  x: number;
  y: number;
  width: number;
  height: number;
  /** A render target's. Its rows run from the top down, so draws in it are flipped. */
  texture?: { touch(): void };
}

/** All that users may enable. */
// prettier-ignore
export const CAPABILITIES: readonly number[] = [
  GL.BLEND, GL.CULL_FACE, GL.DEPTH_TEST, GL.DITHER, GL.POLYGON_OFFSET_FILL, GL.SCISSOR_TEST,
  GL.STENCIL_TEST,
];

/** The framework binds textures to the units below this. */
const SHARED_UNITS = 8;

/**
 * Lets the user and the framework each have the context to themselves. It holds the state that the
 * framework changes or depends on, and swaps it only when the other side makes a call.
 */
export class UserState {
  /** Stands in for vertex array 0, which a core context lacks. */
  readonly defaultVertexArray: number;
  /** Until the user sets a viewport, it follows the window. */
  viewport: number[] | undefined;
  framebuffer = 0;

  private readonly tests = new TestState();
  private active = false;
  private readonly enabled = CAPABILITIES.map(() => false);
  private readonly textures = new Array<number>(SHARED_UNITS).fill(0);
  private colorMask = [1, 1, 1, 1];
  private clearColor = [0, 0, 0, 0];
  private readonly integers = new Map<number, number>([
    [GL.ACTIVE_TEXTURE, GL.TEXTURE0],
    [GL.CURRENT_PROGRAM, 0],
    [GL.ARRAY_BUFFER_BINDING, 0],
    [GL.BLEND_EQUATION_RGB, GL.FUNC_ADD],
    [GL.BLEND_EQUATION_ALPHA, GL.FUNC_ADD],
    [GL.BLEND_SRC_RGB, GL.ONE],
    [GL.BLEND_DST_RGB, GL.ZERO],
    [GL.BLEND_SRC_ALPHA, GL.ONE],
    [GL.BLEND_DST_ALPHA, GL.ZERO],
    [GL.PACK_ALIGNMENT, 4],
    [GL.UNPACK_ALIGNMENT, 4],
  ]);
  /** The one that is bound for the user. */
  vertexArray: number;

  constructor(
    readonly gl: Gl,
    private readonly screen: DrawTarget,
    private readonly frameworkTarget: () => DrawTarget,
  ) {
    this.vertexArray = this.defaultVertexArray = gl.createVertexArray();
  }

  /** Where the user's own draws go. */
  target(): DrawTarget {
    const { framebuffer, viewport, screen } = this;
    if (!viewport) return framebuffer === 0 ? screen : { ...screen, framebuffer };
    const [x, y, width, height] = viewport;
    return { framebuffer, x, y, width, height };
  }

  /** Notes the user's state, and sets what the framework takes for granted. */
  suspend(): void {
    if (!this.active) return;
    this.active = false;
    const { gl, integers } = this;
    this.tests.save(gl);
    for (const name of integers.keys()) integers.set(name, gl.getParameter(name));
    for (let i = 0; i < CAPABILITIES.length; i++) {
      this.enabled[i] = gl.isEnabled(CAPABILITIES[i]);
      if (this.enabled[i]) gl.disable(CAPABILITIES[i]);
    }
    for (let unit = SHARED_UNITS - 1; unit >= 0; unit--) {
      gl.activeTexture(GL.TEXTURE0 + unit);
      this.textures[unit] = gl.getParameter(GL.TEXTURE_BINDING_2D);
    }
    this.colorMask = gl.getVector(GL.COLOR_WRITEMASK);
    this.clearColor = gl.getVector(GL.COLOR_CLEAR_VALUE);
    gl.colorMask(true, true, true, true);
    gl.blendEquation(GL.FUNC_ADD);
    gl.pixelStorei(GL.PACK_ALIGNMENT, 4);
    gl.pixelStorei(GL.UNPACK_ALIGNMENT, 4);
    const { framebuffer, x, y, width, height } = this.frameworkTarget();
    gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    gl.viewport(x, y, width, height);
  }

  /** Puts the user's state back. */
  resume(): void {
    if (this.active) return;
    this.active = true;
    const { gl, colorMask, clearColor } = this;
    this.tests.restore(gl);
    for (let i = 0; i < CAPABILITIES.length; i++) {
      if (this.enabled[i]) gl.enable(CAPABILITIES[i]);
      else gl.disable(CAPABILITIES[i]);
    }
    for (let unit = 0; unit < SHARED_UNITS; unit++) {
      gl.activeTexture(GL.TEXTURE0 + unit);
      gl.bindTexture(GL.TEXTURE_2D, this.textures[unit]);
    }
    gl.activeTexture(this.saved(GL.ACTIVE_TEXTURE));
    gl.useProgram(this.saved(GL.CURRENT_PROGRAM));
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(GL.ARRAY_BUFFER, this.saved(GL.ARRAY_BUFFER_BINDING));
    gl.blendEquationSeparate(
      this.saved(GL.BLEND_EQUATION_RGB),
      this.saved(GL.BLEND_EQUATION_ALPHA),
    );
    gl.blendFuncSeparate(
      this.saved(GL.BLEND_SRC_RGB),
      this.saved(GL.BLEND_DST_RGB),
      this.saved(GL.BLEND_SRC_ALPHA),
      this.saved(GL.BLEND_DST_ALPHA),
    );
    gl.pixelStorei(GL.PACK_ALIGNMENT, this.saved(GL.PACK_ALIGNMENT));
    gl.pixelStorei(GL.UNPACK_ALIGNMENT, this.saved(GL.UNPACK_ALIGNMENT));
    gl.colorMask(!!colorMask[0], !!colorMask[1], !!colorMask[2], !!colorMask[3]);
    gl.clearColor(clearColor[0], clearColor[1], clearColor[2], clearColor[3]);
    const { framebuffer, x, y, width, height } = this.target();
    gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    gl.viewport(x, y, width, height);
  }

  private saved(name: number): number {
    return this.integers.get(name) ?? 0;
  }
}
