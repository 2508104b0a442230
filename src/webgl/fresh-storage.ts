import { GL } from '../../platform/gl/gl';
import type { Bridge, Methods } from './bridge';

const DEPTH_FORMATS: number[] = [GL.DEPTH_COMPONENT16, GL.DEPTH_COMPONENT24, GL.DEPTH_COMPONENT32F];
const PAIRED_FORMATS: number[] = [GL.DEPTH_STENCIL, GL.DEPTH24_STENCIL8, GL.DEPTH32F_STENCIL8];
const ZEROS = new Uint32Array(4);

/** Where an image of a format is attached to a framebuffer. */
function pointsOf(format: number): number[] {
  if (PAIRED_FORMATS.includes(format)) return [GL.DEPTH_ATTACHMENT, GL.STENCIL_ATTACHMENT];
  if (DEPTH_FORMATS.includes(format)) return [GL.DEPTH_ATTACHMENT];
  return [format === GL.STENCIL_INDEX8 ? GL.STENCIL_ATTACHMENT : GL.COLOR_ATTACHMENT0];
}

/**
 * The calls that allocate an image with no pixels. A driver leaves in it whatever its memory held,
 * where WebGL promises zeros, and a depth of 1.
 */
export function storageMethods({ gl, session, isDesktop }: Bridge): Methods {
  const { native, state } = session;

  function clearColor(): void {
    const query = native.getFramebufferAttachmentParameteriv;
    const name = GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
    const type = isDesktop && session.ask(query, GL.FRAMEBUFFER, GL.COLOR_ATTACHMENT0, name);
    if (type === GL.INT) native.clearBufferiv(GL.COLOR, 0, ZEROS);
    else if (type === GL.UNSIGNED_INT) native.clearBufferuiv(GL.COLOR, 0, ZEROS);
    else native.clear(GL.COLOR_BUFFER_BIT);
  }

  /** Allocates, and clears each level. A format that cannot be drawn in stays as the driver made it. */
  function allocate(
    store: () => void,
    format: number,
    levels: number,
    attach: (point: number, level: number) => void,
  ): void {
    session.enter();
    if (!state.accepts(store)) return;
    const points = pointsOf(format);
    const isColor = points[0] === GL.COLOR_ATTACHMENT0;
    // At rest nothing is masked or cut off, and the values to clear to are the ones that WebGL wants.
    state.suspend();
    const framebuffer = session.ask(native.genFramebuffers, 1);
    native.bindFramebuffer(GL.FRAMEBUFFER, framebuffer);
    if (isDesktop && !isColor) {
      native.drawBuffer(GL.NONE);
      native.readBuffer(GL.NONE);
    }
    for (let level = 0; level < levels; level++) {
      if (!state.offers(() => points.forEach((point) => attach(point, level)))) break;
      if (native.checkFramebufferStatus(GL.FRAMEBUFFER) !== GL.FRAMEBUFFER_COMPLETE) break;
      if (isColor) clearColor();
      else native.clear(GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT);
    }
    native.deleteFramebuffers(1, Uint32Array.of(framebuffer));
    state.resume();
  }

  function allocateRenderbuffer(store: () => void, format: number): void {
    const renderbuffer = gl.getParameter(GL.RENDERBUFFER_BINDING);
    allocate(store, format, 1, (point) =>
      native.framebufferRenderbuffer(GL.FRAMEBUFFER, point, GL.RENDERBUFFER, renderbuffer),
    );
  }

  /** A texture is attached with all of its faces or layers, so one clear serves a level. */
  function allocateTexture(store: () => void, [target, levels, format]: number[]): void {
    const texture = session.boundTexture(target);
    allocate(store, format, levels, (point, level) =>
      native.framebufferTexture(GL.FRAMEBUFFER, point, texture, level),
    );
  }

  return {
    renderbufferStorage: (...values: Parameters<typeof gl.renderbufferStorage>) =>
      allocateRenderbuffer(() => gl.renderbufferStorage(...values), values[1]),
    renderbufferStorageMultisample: (
      ...values: Parameters<typeof gl.renderbufferStorageMultisample>
    ) => allocateRenderbuffer(() => gl.renderbufferStorageMultisample(...values), values[2]),
    texStorage2D: (...values: Parameters<typeof gl.texStorage2D>) =>
      allocateTexture(() => gl.texStorage2D(...values), values),
    texStorage3D: (...values: Parameters<typeof gl.texStorage3D>) =>
      allocateTexture(() => gl.texStorage3D(...values), values),
  };
}
