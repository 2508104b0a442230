import type { GlKind } from '../../platform/gl';
import { NativeWindow } from '../../platform/window';
import { type Rgba, toRgba } from '../core/color';
import { disposedError } from '../core/validate';
import { Gpu } from '../gpu/gpu';
import { Graphics } from '../graphics/graphics';
import type { Image } from '../image/image';
import { Keyboard } from '../input/keyboard';
import { toWindowSettings, type WindowOptions } from './options';

/**
 * A window with its graphics and input, and no loop. A frame is `pollEvents`, `render` and `present`.
 * One can be open at a time.
 */
export class GameWindow {
  readonly graphics: Graphics;
  /** @internal */
  readonly gpu: Gpu;
  private readonly native: NativeWindow;
  private readonly clearColor: Rgba;

  constructor(
    options: WindowOptions = {},
    readonly keyboard = new Keyboard(),
  ) {
    const settings = toWindowSettings(options);
    this.clearColor = toRgba(settings.clearColor);
    this.native = NativeWindow.open(settings);
    try {
      this.gpu = new Gpu(this.native.context);
      this.graphics = new Graphics(this.gpu, this.native.pixelScale);
    } catch (error) {
      this.native.dispose();
      throw error;
    }
  }

  /** In logical pixels. */
  get width(): number {
    return Math.round(this.native.pixelWidth / this.pixelScale);
  }

  /** In logical pixels. */
  get height(): number {
    return Math.round(this.native.pixelHeight / this.pixelScale);
  }

  /** Device pixels to a logical pixel. */
  get pixelScale(): number {
    return this.native.pixelScale;
  }

  get renderer(): GlKind {
    return this.gpu.kind;
  }

  /** Of the display, in hertz. */
  get refreshRate(): number {
    return this.native.refreshRate;
  }

  /** Whether the user has asked to close the window. It stays open until `dispose()`. */
  get closeRequested(): boolean {
    return this.native.closeRequested;
  }

  /** Brings the size and the input up to date, for a new frame. */
  pollEvents(): void {
    this.checkOpen();
    const { keyboard, native } = this;
    keyboard.nextFrame();
    native.poll();
    for (let event = native.nextEvent(); event; event = native.nextEvent()) {
      if (event.type === 'keyDown') keyboard.press(event.scancode, event.key);
      else if (event.type === 'keyUp') keyboard.release(event.scancode);
      else keyboard.releaseAll();
    }
  }

  /** Clears the back buffer, and draws in it. */
  render(draw: (g: Graphics) => void): void {
    this.checkOpen();
    const { graphics, native } = this;
    graphics.beginFrame(native.pixelWidth, native.pixelHeight, native.pixelScale, this.clearColor);
    try {
      draw(graphics);
    } finally {
      if (!this.gpu.closed) graphics.endFrame();
    }
  }

  /** What has been drawn, in device pixels. Call it during or after `render`, before `present`. */
  readPixels(): Image {
    this.checkOpen();
    this.graphics.flush();
    return this.gpu.readScreen(this.native.pixelWidth, this.native.pixelHeight);
  }

  /** Shows what was drawn. */
  present(): void {
    this.checkOpen();
    this.native.context.swap();
  }

  /** Closes the window, and frees all that was made in it. */
  dispose(): void {
    if (this.gpu.closed) return;
    try {
      this.graphics.dispose();
    } finally {
      this.keyboard.releaseAll();
      this.gpu.closed = true;
      this.native.dispose();
    }
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  private checkOpen(): void {
    if (this.gpu.closed) throw disposedError('the window');
  }
}
