import { GL } from '../../../platform/gl/gl';
import { checkInteger, invalid } from '../../core/validate';
import type { UserState } from '../user-state';
import { bytesOf, checkCount, checkEnum, type GlObject, Objects, refusal } from './checks';

/** Textures, framebuffers and renderbuffers. Pixels are `RGBA` or `RGB`, as `UNSIGNED_BYTE`. */
export interface PixelCalls {
  createTexture(): number;
  texImage2D(
    target: number,
    level: number,
    internalFormat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: Uint8Array | null,
  ): void;
  texSubImage2D(
    target: number,
    level: number,
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Uint8Array,
  ): void;
  readPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Uint8Array,
  ): void;
  createFramebuffer(): number;
  checkFramebufferStatus(target: number): number;
  createRenderbuffer(): number;
  bindTexture(target: number, texture: GlObject): void;
  deleteTexture(texture: GlObject): void;
  bindFramebuffer(target: number, framebuffer: GlObject): void;
  deleteFramebuffer(framebuffer: GlObject): void;
  framebufferTexture2D(
    target: number,
    attachment: number,
    textureTarget: number,
    texture: GlObject,
    level: number,
  ): void;
  framebufferRenderbuffer(
    target: number,
    attachment: number,
    renderbufferTarget: number,
    renderbuffer: GlObject,
  ): void;
  bindRenderbuffer(target: number, renderbuffer: GlObject): void;
  deleteRenderbuffer(renderbuffer: GlObject): void;
}

const ATTACHMENTS = [
  GL.COLOR_ATTACHMENT0,
  GL.DEPTH_ATTACHMENT,
  GL.STENCIL_ATTACHMENT,
  GL.DEPTH_STENCIL_ATTACHMENT,
];
const MAX_SIDE = 16384;

const only = (target: number, expected: number): number =>
  checkEnum('The target', target, [expected]);

export function pixelCalls(state: UserState): PixelCalls {
  const { gl } = state;
  const textures = new Objects<true>('texture');
  const framebuffers = new Objects<true>('framebuffer');
  const renderbuffers = new Objects<true>('renderbuffer');
  const maxSide = Math.min(MAX_SIDE, gl.getParameter(GL.MAX_TEXTURE_SIZE));

  /** How many bytes the driver will read or write. */
  function byteLength(
    width: number,
    height: number,
    format: number,
    type: number,
    alignment: number,
  ): number {
    checkCount('The width in pixels', width, maxSide);
    checkCount('The height in pixels', height, maxSide);
    checkEnum('The format of pixels', format, [GL.RGBA, GL.RGB]);
    checkEnum('The type of pixels', type, [GL.UNSIGNED_BYTE]);
    const row = width * (format === GL.RGBA ? 4 : 3);
    const step = gl.getParameter(alignment);
    return height === 0 ? 0 : Math.ceil(row / step) * step * (height - 1) + row;
  }

  function checkPixels(pixels: Uint8Array, length: number): Uint8Array {
    const bytes = bytesOf('The pixels', pixels);
    if (bytes.length >= length) return bytes;
    throw invalid('The length of the pixels', `${length} bytes or more`, bytes.length);
  }

  function checkLevel(target: number, level: number): void {
    only(target, GL.TEXTURE_2D);
    checkCount('The level of a texture', level, Math.log2(maxSide));
    if (!gl.getParameter(GL.TEXTURE_BINDING_2D))
      throw refusal('store pixels', 'no texture is bound');
  }

  function checkAttachment(target: number, attachment: number): void {
    only(target, GL.FRAMEBUFFER);
    checkEnum('The attachment', attachment, ATTACHMENTS);
    if (state.framebuffer === 0) throw refusal('attach', 'no framebuffer is bound');
  }

  return {
    createTexture: () => textures.add(gl.createTexture(), true),
    bindTexture: (target, texture) =>
      gl.bindTexture(only(target, GL.TEXTURE_2D), textures.checkOrNone(texture)),
    deleteTexture(texture): void {
      if (texture && textures.delete(texture)) gl.deleteTexture(texture);
    },
    texImage2D(target, level, internalFormat, width, height, border, format, type, pixels): void {
      checkLevel(target, level);
      const length = byteLength(width, height, format, type, GL.UNPACK_ALIGNMENT);
      checkEnum('The internal format', internalFormat, [format]);
      if (border !== 0) throw invalid('The border of a texture', '0', border);
      const bytes = pixels === null ? new Uint8Array(length) : checkPixels(pixels, length);
      gl.texImage2D(target, level, format, width, height, 0, format, type, bytes);
    },
    texSubImage2D(target, level, x, y, width, height, format, type, pixels): void {
      checkLevel(target, level);
      checkCount('The x of the pixels', x, maxSide);
      checkCount('The y of the pixels', y, maxSide);
      const bytes = checkPixels(
        pixels,
        byteLength(width, height, format, type, GL.UNPACK_ALIGNMENT),
      );
      gl.texSubImage2D(target, level, x, y, width, height, format, type, bytes);
    },
    readPixels(x, y, width, height, format, type, pixels): void {
      checkInteger('The x of the pixels', x, -maxSide, maxSide);
      checkInteger('The y of the pixels', y, -maxSide, maxSide);
      checkEnum('The format to read', format, [GL.RGBA]);
      const bytes = checkPixels(pixels, byteLength(width, height, format, type, GL.PACK_ALIGNMENT));
      if (width > 0 && height > 0) gl.readPixels(x, y, width, height, format, type, bytes);
    },

    createFramebuffer: () => framebuffers.add(gl.createFramebuffer(), true),
    bindFramebuffer(target, framebuffer): void {
      only(target, GL.FRAMEBUFFER);
      gl.bindFramebuffer(target, (state.framebuffer = framebuffers.checkOrNone(framebuffer)));
    },
    deleteFramebuffer(framebuffer): void {
      if (!framebuffer || !framebuffers.delete(framebuffer)) return;
      if (state.framebuffer === framebuffer)
        gl.bindFramebuffer(GL.FRAMEBUFFER, (state.framebuffer = 0));
      gl.deleteFramebuffer(framebuffer);
    },
    checkFramebufferStatus: (target) => gl.checkFramebufferStatus(only(target, GL.FRAMEBUFFER)),
    framebufferTexture2D(target, attachment, textureTarget, texture, level): void {
      checkAttachment(target, attachment);
      only(textureTarget, GL.TEXTURE_2D);
      if (level !== 0) throw invalid('The level to attach', '0', level);
      gl.framebufferTexture2D(target, attachment, textureTarget, textures.checkOrNone(texture), 0);
    },
    framebufferRenderbuffer(target, attachment, renderbufferTarget, renderbuffer): void {
      checkAttachment(target, attachment);
      only(renderbufferTarget, GL.RENDERBUFFER);
      gl.framebufferRenderbuffer(
        target,
        attachment,
        renderbufferTarget,
        renderbuffers.checkOrNone(renderbuffer),
      );
    },

    createRenderbuffer: () => renderbuffers.add(gl.createRenderbuffer(), true),
    bindRenderbuffer: (target, renderbuffer) =>
      gl.bindRenderbuffer(only(target, GL.RENDERBUFFER), renderbuffers.checkOrNone(renderbuffer)),
    deleteRenderbuffer(renderbuffer): void {
      if (renderbuffer && renderbuffers.delete(renderbuffer)) gl.deleteRenderbuffer(renderbuffer);
    },
  };
}
