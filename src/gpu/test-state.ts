import { GL, type Gl } from '../../platform/gl/gl';

/** The function, reference, mask, three operations and write mask of front faces, then of back ones. */
// prettier-ignore
const STENCIL = [
  GL.STENCIL_FUNC, GL.STENCIL_REF, GL.STENCIL_VALUE_MASK, GL.STENCIL_FAIL,
  GL.STENCIL_PASS_DEPTH_FAIL, GL.STENCIL_PASS_DEPTH_PASS, GL.STENCIL_WRITEMASK,
  0x8800, 0x8ca3, 0x8ca4, 0x8801, 0x8802, 0x8803, 0x8ca5,
];
const STENCIL_DEFAULTS = [GL.ALWAYS, 0, -1, GL.KEEP, GL.KEEP, GL.KEEP, -1];

/** The user's settings for the depth, stencil, scissor and face tests, which clips and meshes change. */
export class TestState {
  private readonly stencil = [...STENCIL_DEFAULTS, ...STENCIL_DEFAULTS];
  private scissor: number[] | undefined;
  private depthFunc: number = GL.LESS;
  private depthMask = true;
  private clearDepth = 1;
  private clearStencil = 0;
  private cullFace: number = GL.BACK;
  private frontFace: number = GL.CCW;

  /** Notes them, and sets what the framework takes for granted. */
  save(gl: Gl): void {
    for (let i = 0; i < STENCIL.length; i++) this.stencil[i] = gl.getParameter(STENCIL[i]);
    this.scissor = gl.getVector(GL.SCISSOR_BOX);
    this.depthFunc = gl.getParameter(GL.DEPTH_FUNC);
    this.depthMask = !!gl.getParameter(GL.DEPTH_WRITEMASK);
    this.clearDepth = gl.getFloat(GL.DEPTH_CLEAR_VALUE);
    this.clearStencil = gl.getParameter(GL.STENCIL_CLEAR_VALUE);
    this.cullFace = gl.getParameter(GL.CULL_FACE_MODE);
    this.frontFace = gl.getParameter(GL.FRONT_FACE);
    gl.depthMask(true);
    gl.clearDepth(1);
  }

  restore(gl: Gl): void {
    const { stencil, scissor } = this;
    for (let at = 0; at < stencil.length; at += STENCIL_DEFAULTS.length) {
      const face = at === 0 ? GL.FRONT : GL.BACK;
      gl.stencilFuncSeparate(face, stencil[at], stencil[at + 1], stencil[at + 2]);
      gl.stencilOpSeparate(face, stencil[at + 3], stencil[at + 4], stencil[at + 5]);
      gl.stencilMaskSeparate(face, stencil[at + 6]);
    }
    if (scissor) gl.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    gl.depthFunc(this.depthFunc);
    gl.depthMask(this.depthMask);
    gl.clearDepth(this.clearDepth);
    gl.clearStencil(this.clearStencil);
    gl.cullFace(this.cullFace);
    gl.frontFace(this.frontFace);
  }
}
