import { GL } from '../../../platform/gl/gl';
import { checkInteger } from '../../core/validate';
import { checkCount, checkEnum, refusal } from './checks';
import { checkExtent, MAX_SIDE } from './pixel-calls';
import type { Calls, Session } from './session';

/** Past this, drivers' sums of coordinates overflow. */
const MAX_BLIT_COORDINATE = 2 ** 24;
const MAX_DRAW_BUFFERS = 32;

/** Framebuffers and renderbuffers. */
export function framebufferCalls(session: Session): Calls {
  const { native, state, isDesktop } = session;
  const targets: number[] = [GL.FRAMEBUFFER];
  if (session.isDesktopOr('ANGLE_framebuffer_blit')) {
    targets.push(GL.READ_FRAMEBUFFER, GL.DRAW_FRAMEBUFFER);
  }
  const checkTarget = (target: number): number => checkEnum('The target', target, targets);

  const renderbuffer = state.track('changed', [0], (object) =>
    native.bindRenderbuffer(GL.RENDERBUFFER, object),
  );
  // These two belong to the window's framebuffer, which the framework draws in and reads.
  const sendDrawBuffer = (buffer: number): unknown =>
    isDesktop ? native.drawBuffer(buffer) : native.drawBuffers(1, Uint32Array.of(buffer));
  const windowDrawBuffer = state.track('assumed', [GL.BACK], (buffer) => {
    native.bindFramebuffer(GL.FRAMEBUFFER, 0);
    sendDrawBuffer(buffer);
  });
  const windowReadBuffer = state.track('assumed', [GL.BACK], (buffer) => {
    native.bindFramebuffer(GL.FRAMEBUFFER, 0);
    native.readBuffer(buffer);
  });

  function bindFramebuffer(target: number, object: number): void {
    if (checkTarget(target) !== GL.READ_FRAMEBUFFER) state.framebuffer = object;
    if (target !== GL.DRAW_FRAMEBUFFER) state.readFramebuffer = object;
    native.bindFramebuffer(target, object);
  }

  function drawBuffer(buffer: number): void {
    if (state.framebuffer) sendDrawBuffer(buffer);
    else if (state.accepts(() => sendDrawBuffer(buffer))) windowDrawBuffer.note(buffer);
  }

  /** The points that an attachment stands for. GLES has none for depth and stencil together. */
  function pointsOf(target: number, attachment: number): number[] {
    const isRead = checkTarget(target) === GL.READ_FRAMEBUFFER;
    if (!(isRead ? state.readFramebuffer : state.framebuffer)) {
      throw refusal('attach', 'no framebuffer is bound');
    }
    const isPair = attachment === GL.DEPTH_STENCIL_ATTACHMENT && !isDesktop;
    return isPair ? [GL.DEPTH_ATTACHMENT, GL.STENCIL_ATTACHMENT] : [attachment];
  }

  function storedAs(format: number, width: number, height: number, samples?: number): number {
    checkExtent([width, height], samples);
    return format === GL.DEPTH_STENCIL ? GL.DEPTH24_STENCIL8 : format;
  }

  return {
    ...session.lifeCycle(
      'Framebuffer',
      () => ({}),
      (object) => {
        if (state.framebuffer === object) state.framebuffer = 0;
        if (state.readFramebuffer === object) state.readFramebuffer = 0;
      },
    ),
    ...session.lifeCycle(
      'Renderbuffer',
      () => ({}),
      (object) => object === renderbuffer.value && renderbuffer.note(0),
    ),
    bindFramebuffer,
    bindRenderbuffer(target, object: number): void {
      native.bindRenderbuffer(checkEnum('The target', target, [GL.RENDERBUFFER]), object);
      renderbuffer.note(object);
    },
    checkFramebufferStatus: (target) => native.checkFramebufferStatus(checkTarget(target)),
    framebufferTexture2D(target, attachment, textureTarget, texture, level): void {
      for (const point of pointsOf(target, attachment)) {
        native.framebufferTexture2D(target, point, textureTarget, texture, level);
      }
    },
    framebufferRenderbuffer(target, attachment, renderbufferTarget, object): void {
      checkEnum('The target', renderbufferTarget, [GL.RENDERBUFFER]);
      for (const point of pointsOf(target, attachment)) {
        native.framebufferRenderbuffer(target, point, renderbufferTarget, object);
      }
    },
    renderbufferStorage(target, format, width, height): void {
      // Programs find the largest size by trying, so one that is too large is GL's error.
      const isInRange = Math.min(width, height) >= 0 && Math.max(width, height) <= MAX_SIDE;
      if (!isInRange) return state.raise(GL.INVALID_VALUE);
      native.renderbufferStorage(target, storedAs(format, width, height), width, height);
    },
    renderbufferStorageMultisample(target, samples, format, width, height): void {
      const stored = storedAs(format, width, height, samples);
      native.renderbufferStorageMultisample(target, samples, stored, width, height);
    },
    blitFramebuffer(...values): void {
      for (const value of values.slice(0, 8)) {
        checkInteger('A coordinate of a blit', value, -MAX_BLIT_COORDINATE, MAX_BLIT_COORDINATE);
      }
      native.blitFramebuffer(...values);
    },
    drawBuffer,
    drawBuffers(buffers): void {
      checkCount('The number of draw buffers', buffers.length, MAX_DRAW_BUFFERS);
      if (state.framebuffer) native.drawBuffers(buffers.length, buffers);
      else if (buffers.length === 1) drawBuffer(buffers[0]);
      else throw refusal('set the draw buffers', 'the window has exactly one');
    },
    readBuffer(buffer): void {
      if (state.readFramebuffer) native.readBuffer(buffer);
      else if (state.accepts(() => native.readBuffer(buffer))) windowReadBuffer.note(buffer);
    },
    discardFramebuffer(target, attachments): void {
      native.discardFramebuffer(target, attachments.length, attachments);
    },
  };
}
