import type { GlKind } from '../../platform/gl/gl';
import type { InputDevices } from '../../platform/sdl/input-devices';
import { NativeWindow } from '../../platform/sdl/window';
import type { RawEvent } from '../../platform/sdl/window-events';
import { type Color, type Rgba, toRgba } from '../core/color';
import { InkframeError } from '../core/errors';
import { writeFile } from '../core/files';
import { checkFunction, disposedError } from '../core/validate';
import { Gpu } from '../gpu/gpu';
import type { RawGl } from '../gpu/raw/raw-gl';
import { Graphics } from '../graphics/graphics';
import type { Image } from '../image/image';
import { Input } from '../input/input';
import type { Keyboard } from '../input/keyboard';
import { SystemClock } from './clock';
import { DesktopWindow } from './desktop-window';
import { type Environment, readEnvironment } from './environment';
import { FrameLoop, SCRIPTED_STEP } from './frame-loop';
import { toWindowSettings, type WindowOptions } from './options';
import { onQuitSignal } from './quit-signals';

const GL_SAMPLES = 0x80a9;

/**
 * A window with its graphics and input, for programs that do without `Application`. A frame is
 * `pollEvents`, drawing and `present`; `run` repeats that. One can be open at a time.
 *
 * @example
 * const window = new GameWindow({ title: 'Hello' });
 * await window.run(() => window.render((g) => g.text('Hello, world', 20, 20)));
 */
export class GameWindow extends DesktopWindow {
  readonly graphics: Graphics;
  /** The samples to a pixel that the driver has granted, or 0 without multisampling. */
  readonly multisample: number;
  /** Whether the window was asked to wait for the display. */
  readonly vsync: boolean;
  /** @internal */
  readonly gpu: Gpu;
  private background: Rgba;
  private readonly environment: Environment;
  private loop: FrameLoop | undefined;

  constructor(
    options: WindowOptions = {},
    readonly input = new Input(),
  ) {
    const settings = toWindowSettings(options);
    const environment = readEnvironment(process.env);
    super(NativeWindow.open({ ...settings, renderer: environment.renderer ?? settings.renderer }));
    this.environment = environment;
    this.background = toRgba(settings.clearColor);
    this.vsync = settings.vsync;
    try {
      if (settings.icon !== undefined) this.setIcon(settings.icon);
      this.gpu = new Gpu(this.native.context);
      this.multisample = Number(this.gpu.gl.getParameter(GL_SAMPLES));
      this.graphics = new Graphics(this.gpu, this.native.pixelScale);
      this.followSize();
      input.attach(this.native.input);
    } catch (error) {
      this.native.dispose();
      throw error;
    }
  }

  /** What each frame starts as. A window is opaque, so alpha is ignored. */
  get clearColor(): Color {
    return this.background;
  }

  set clearColor(color: Color) {
    this.background = [...toRgba(color)];
  }

  /** Every event that the last `pollEvents` took in. The array is used again. */
  get events(): readonly RawEvent[] {
    return this.native.log.current;
  }

  /** @internal The machine's own, whichever `input` is attached to. */
  get devices(): InputDevices {
    return this.native.input;
  }

  /** Short for `input.keyboard`. */
  get keyboard(): Keyboard {
    return this.input.keyboard;
  }

  /** Raw GL, shaped like WebGL: the same object as `graphics.gl`. */
  get gl(): RawGl {
    return this.graphics.gl;
  }

  /** The kind of context in use. */
  get renderer(): GlKind {
    return this.gpu.kind;
  }

  /** Whether the user has asked to close the window. It stays open until `dispose()`. */
  get closeRequested(): boolean {
    return this.native.closeRequested;
  }

  /**
   * Calls `frame` between `pollEvents` and `present`, at the display's rate, until the user closes the
   * window or `frame` disposes of it. `dt` is in seconds. The window is closed when this settles.
   */
  async run(frame: (dt: number) => void): Promise<void> {
    this.checkOpen();
    checkFunction('The frame to run', frame);
    if (this.loop) throw new InkframeError('invalid-state', 'Cannot run a window twice.');
    const { frames, screenshot } = this.environment;
    let count = 0;
    let interrupted = false;
    const stopListening = onQuitSignal(() => (interrupted = true));
    this.loop = new FrameLoop(new SystemClock(), this.refreshRate);
    try {
      await this.loop.run((dt) => {
        this.pollEvents();
        frame(frames === undefined ? dt : SCRIPTED_STEP);
        if (this.gpu.closed) return;
        if (++count === frames || interrupted || this.closeRequested) {
          if (screenshot) writeFile('screenshot', screenshot, this.readPixels().encode('png'));
          this.loop?.stop();
        }
        this.present();
      });
    } finally {
      stopListening();
      this.dispose();
    }
  }

  /** Brings the size and the input up to date, for a new frame. */
  pollEvents(): void {
    this.checkOpen();
    const { input, native } = this;
    native.poll();
    native.log.nextFrame();
    this.followSize();
    input.nextFrame();
    for (let i = 0; i < input.events.length; i++) {
      const event = input.events[i];
      // The window reports these two itself.
      if (event.type !== 'focus' && event.type !== 'blur') native.log.current.push(event);
    }
  }

  /** @internal Keeps the window answering, and leaves its events for the next `pollEvents`. */
  pump(): void {
    this.native.poll();
  }

  /** Clears the back buffer, and draws in it. */
  render(draw: (g: Graphics) => void): void {
    this.checkOpen();
    const { graphics, native } = this;
    graphics.beginFrame(native.pixelWidth, native.pixelHeight, native.pixelScale, this.background);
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
    this.loop?.stop();
    try {
      this.graphics.dispose();
    } finally {
      this.input.detach();
      this.gpu.closed = true;
      this.native.dispose();
    }
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  private followSize(): void {
    const { native } = this;
    this.graphics.resize(native.pixelWidth, native.pixelHeight, native.pixelScale);
  }

  private checkOpen(): void {
    if (this.gpu.closed) throw disposedError('the window');
  }
}
