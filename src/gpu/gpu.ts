import type { Driver } from '../../platform/gl/driver';
import { bindGl, GL, type Gl, type GlContext, type GlKind } from '../../platform/gl/gl';
import { Image } from '../image/image';
import { LeakWatch } from './leak-watch';
import type { DrawTarget, UserState } from './user-state';

/** Where the framework draws. */
export interface TargetArea extends DrawTarget {
  /** A render target's: brings its textures up to date. It may bind other framebuffers. */
  finish?(): void;
}

/** One GL context, as the objects that live in it see it. */
export class Gpu {
  readonly kind: GlKind;
  /** Tells what the context has. The framework draws through `gl`. */
  readonly driver: Driver;
  readonly maxTextureSize: number;
  /** Once set, the context is gone with all of its objects, and no GL call may be made. */
  closed = false;
  /** The window's back buffer. */
  readonly screen: DrawTarget = { framebuffer: 0, x: 0, y: 0, width: 1, height: 1 };
  /** That of raw GL or of WebGL, whichever has made the last call. */
  userState: UserState | undefined;
  /** Where the framework's draws go. */
  target: TargetArea = this.screen;
  /** Holds draws that GL has not been given yet, and the shader that they will get. */
  pending: { flush(): void; readonly shader: object | null } | undefined;
  readonly leaks = new LeakWatch();
  private readonly calls: Gl;
  private spare = 0;

  constructor({ driver }: Pick<GlContext, 'driver'>) {
    const gl = (this.calls = bindGl(driver));
    this.driver = driver;
    this.kind = driver.kind;
    this.maxTextureSize = gl.getParameter(GL.MAX_TEXTURE_SIZE);
    gl.disable(GL.DITHER);
    // GLES always obeys gl_PointSize.
    if (this.kind === 'gl') gl.enable(GL.PROGRAM_POINT_SIZE);
  }

  /** The calls, with the user's state out of the way. Do not keep it while the user's code runs. */
  get gl(): Gl {
    this.userState?.suspend();
    return this.calls;
  }

  /** A vertex array that draws nothing, to have bound while indices are uploaded. */
  get spareVertexArray(): number {
    return (this.spare ||= this.gl.createVertexArray());
  }

  /** Follows the window's size, in device pixels. */
  resize(width: number, height: number): void {
    const { screen } = this;
    if (width === screen.width && height === screen.height) return;
    screen.width = width;
    screen.height = height;
    this.drawTo(this.target);
  }

  /** Sends the framework's draws to a target. */
  drawTo(target: TargetArea): void {
    if (target !== this.target) this.target.finish?.();
    const { framebuffer, x, y, width, height } = (this.target = target);
    const { gl } = this;
    gl.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    gl.viewport(x, y, width, height);
  }

  /** Reads the back buffer as the screen shows it: top row first, and opaque. */
  readScreen(width: number, height: number): Image {
    const image = new Image(width, height);
    const { data } = image;
    this.gl.readPixels(0, 0, width, height, GL.RGBA, GL.UNSIGNED_BYTE, data);
    const stride = width * 4;
    const row = new Uint8Array(stride);
    for (
      let top = 0, bottom = data.length - stride;
      top < bottom;
      top += stride, bottom -= stride
    ) {
      row.set(data.subarray(top, top + stride));
      data.copyWithin(top, bottom, bottom + stride);
      data.set(row, bottom);
    }
    for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
    return image;
  }
}
