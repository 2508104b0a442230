import { GL } from '../../../platform/gl/gl';
import { pastLimit } from '../../core/validate';
import type { Gpu } from '../../gpu/gpu';
import { Program } from '../../gpu/program';
import { QuadStream } from '../../gpu/quad-stream';
import { bytesOf } from '../../gpu/vertex-layout';
import type { Transform } from '../transform';

const MAX_CLIPS = 4096;
/** What eight bits of stencil can count. */
const MAX_ROTATED = 255;

/** A clip, together with those that it lies in. Lengths are device pixels, with y down. */
class Clip {
  /** False at the bottom of each target's clips. */
  active = false;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** How many of the clips, this one included, are rotated. */
  rotated = 0;
  /** Tells one set of rotated clips from another. */
  serial = 0;
  readonly corners = new Float32Array(8);
  /** The corners of the innermost clip that is a camera's picture. */
  camera: Float32Array | undefined = undefined;
}

/** Nested clips. Upright ones are a scissor box; rotated ones are counted in the stencil buffer. */
export class ClipStack {
  /** The index of the clip in force. Lower it to go back. */
  depth = 0;
  /** The serial that the stencil buffer holds. Reset it when the buffer is another one. */
  stenciled = 0;
  private readonly clips = [new Clip()];
  private serials = 0;
  private mask: { program: Program; stream: QuadStream } | undefined;
  private readonly vertices = new Float32Array(8);
  private readonly vertexBytes = bytesOf(this.vertices);

  constructor(private readonly gpu: Gpu) {}

  /** The box that drawing is confined to, in device pixels, if there is one. */
  get box(): Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>> | undefined {
    const clip = this.clips[this.depth];
    return clip.active ? clip : undefined;
  }

  /** The four corners of the picture of the camera in force, in device pixels. */
  get camera(): Float32Array | undefined {
    return this.clips[this.depth].camera;
  }

  /** Notes that the last clip is a camera's picture. */
  markCamera(): void {
    const clip = this.clips[this.depth];
    clip.camera = clip.corners;
  }

  /** Lifts all clips, for another target. */
  suspend(): void {
    const clip = this.next();
    clip.active = false;
    clip.rotated = 0;
    clip.camera = undefined;
    this.depth++;
  }

  /** Narrows the clip to a rectangle, and tells whether that takes a stencil buffer. */
  add(transform: Transform, x: number, y: number, width: number, height: number): boolean {
    const { a, b, c, d, e, f } = transform;
    const outer = this.clips[this.depth];
    const clip = this.next();
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let corner = 0; corner < 4; corner++) {
      const u = corner === 1 || corner === 2 ? x + width : x;
      const v = corner > 1 ? y + height : y;
      const px = (clip.corners[corner * 2] = a * u + c * v + e);
      const py = (clip.corners[corner * 2 + 1] = b * u + d * v + f);
      left = Math.min(left, px);
      right = Math.max(right, px);
      top = Math.min(top, py);
      bottom = Math.max(bottom, py);
    }
    const straight = Math.abs(a) + Math.abs(d);
    const across = Math.abs(b) + Math.abs(c);
    const rotated = Math.min(straight, across) > Math.max(straight, across) * 1e-9;
    clip.rotated = outer.rotated + (rotated ? 1 : 0);
    if (clip.rotated > MAX_ROTATED) {
      throw pastLimit('The number of nested rotated clips', clip.rotated, MAX_ROTATED);
    }
    clip.serial = rotated ? ++this.serials : outer.serial;
    // A pixel is inside if its centre is, as for a filled rectangle.
    const { target } = this.gpu;
    const within = outer.active;
    clip.left = clamp(left, within ? outer.left : 0, target.width);
    clip.top = clamp(top, within ? outer.top : 0, target.height);
    clip.right = clamp(right, clip.left, within ? outer.right : target.width);
    clip.bottom = clamp(bottom, clip.top, within ? outer.bottom : target.height);
    clip.active = true;
    clip.camera = outer.camera;
    this.depth++;
    return rotated;
  }

  /** Turns the tests on for a draw. It may change the program and the vertex array. */
  begin(): void {
    const clip = this.clips[this.depth];
    if (!clip.active) return;
    const { gl, target, userState } = this.gpu;
    if (clip.rotated > 0) {
      gl.enable(GL.STENCIL_TEST);
      // Raw calls may have drawn in the stencil buffer.
      if (this.stenciled !== clip.serial || userState) this.drawMask();
      gl.stencilFunc(GL.EQUAL, clip.rotated, 255);
      gl.stencilOp(GL.KEEP, GL.KEEP, GL.KEEP);
    }
    gl.enable(GL.SCISSOR_TEST);
    const y = target.texture ? clip.top : target.height - clip.bottom;
    gl.scissor(target.x + clip.left, target.y + y, clip.right - clip.left, clip.bottom - clip.top);
  }

  end(): void {
    const clip = this.clips[this.depth];
    if (!clip.active) return;
    const { gl } = this.gpu;
    gl.disable(GL.SCISSOR_TEST);
    if (clip.rotated > 0) gl.disable(GL.STENCIL_TEST);
  }

  private next(): Clip {
    if (this.depth === MAX_CLIPS) {
      throw pastLimit('The number of clip() calls with no pop()', MAX_CLIPS + 1, MAX_CLIPS);
    }
    return (this.clips[this.depth + 1] ??= new Clip());
  }

  private drawMask(): void {
    const { clips, vertices } = this;
    const { gl, target } = this.gpu;
    const { program, stream } = (this.mask ??= createMask(this.gpu));
    gl.stencilMask(255);
    gl.clearStencil(0);
    gl.clear(GL.STENCIL_BUFFER_BIT);
    gl.colorMask(false, false, false, false);
    gl.stencilFunc(GL.ALWAYS, 0, 255);
    gl.stencilOp(GL.KEEP, GL.KEEP, GL.INCR);
    program.use();
    for (let i = this.depth; clips[i].rotated > 0; i--) {
      const { corners, rotated } = clips[i];
      if (rotated === clips[i - 1].rotated) continue;
      for (let at = 0; at < 8; at += 2) {
        vertices[at] = (corners[at] / target.width) * 2 - 1;
        vertices[at + 1] = ((corners[at + 1] / target.height) * 2 - 1) * (target.texture ? 1 : -1);
      }
      stream.draw(this.vertexBytes, 1);
    }
    gl.colorMask(true, true, true, true);
    this.stenciled = clips[this.depth].serial;
  }
}

function clamp(edge: number, least: number, most: number): number {
  return Math.max(least, Math.min(Math.ceil(edge - 0.5), most));
}

function createMask(gpu: Gpu): { program: Program; stream: QuadStream } {
  const program = new Program(gpu, {
    name: 'clip',
    vertex: `attribute vec2 corner;
attribute vec4 top;
attribute vec4 bottom;
void main() {
  vec4 side = corner.y < 0.5 ? top : bottom.zwxy;
  gl_Position = vec4(corner.x < 0.5 ? side.xy : side.zw, 0.0, 1.0);
}`,
    fragment: 'void main() { gl_FragColor = vec4(0.0); }',
    attributes: ['corner', 'top', 'bottom'],
  });
  const stream = new QuadStream(gpu, [
    { name: 'top', size: 4 },
    { name: 'bottom', size: 4 },
  ]);
  return { program, stream };
}
