import { GL, type Gl, type GlContext, type GlKind } from '../../platform/gl';
import { Image } from '../image/image';

/** One GL context, as the objects that live in it see it. */
export class Gpu {
  readonly gl: Gl;
  readonly kind: GlKind;
  readonly maxTextureSize: number;
  /** Once set, the context is gone with all of its objects, and no GL call may be made. */
  closed = false;

  constructor({ gl, kind }: GlContext) {
    this.gl = gl;
    this.kind = kind;
    this.maxTextureSize = gl.getParameter(GL.MAX_TEXTURE_SIZE);
    gl.disable(GL.DITHER);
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
