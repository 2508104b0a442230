import type { GlKind } from '../../platform/gl/gl';
import { type Display, type DisplayMode, readDisplay } from '../../platform/sdl/displays';
import type { InputDevices } from '../../platform/sdl/input-devices';
import { MAX_WINDOW_SIDE, NativeWindow } from '../../platform/sdl/window';
import type { WindowControls } from '../../platform/sdl/window-controls';
import type { RawEvent } from '../../platform/sdl/window-events';
import type { WindowStatus } from '../../platform/sdl/window-status';
import { type Color, type Rgba, toRgba } from '../core/color';
import { InkframeError } from '../core/errors';
import { writeFile } from '../core/files';
import type { Position, Rect } from '../core/geometry';
import { checkFunction, checkSize, checkString, disposedError, invalid } from '../core/validate';
import { Gpu } from '../gpu/gpu';
import type { RawGl } from '../gpu/raw/raw-gl';
import { Graphics } from '../graphics/graphics';
import { Image } from '../image/image';
import { Input } from '../input/input';
import type { Keyboard } from '../input/keyboard';
import { runAnimationFrames } from '../webgl/animation-frames';
import type { WebGl2Context, WebGlContext } from '../webgl/context-types';
import { WindowContexts } from '../webgl/window-contexts';
import { SystemClock } from './clock';
import type { SyncedDisplay } from './display-pace';
import { type Environment, readEnvironment } from './environment';
import { FrameLoop, SCRIPTED_STEP } from './frame-loop';
import { describeGame } from './metadata';
import {
  checkFlag,
  checkPosition,
  checkSide,
  toWindowSettings,
  WINDOW_OPTIONS,
  type WindowOptions,
} from './options';
import { onQuitSignal } from './quit-signals';
import type { StandIn, WindowState } from './window-state';

const GL_SAMPLES = 0x80a9;
const MAX_ICON_SIDE = 1024;

/** What an application tells its window, beside the user's options. */
interface WindowOwner {
  readonly appId: string;
  /** Whether the run must be repeatable, whatever the size of the display. */
  readonly scripted: boolean;
}

/** A bare window does not need its package.json, so a faulty one does not stop it. */
function appIdOfScript(): string {
  try {
    return describeGame({}).metadata.appId;
  } catch {
    return 'inkframe';
  }
}

/**
 * A window with its graphics and input, for programs that do without `Application`. A frame is
 * `pollEvents`, drawing and `present`; `run` repeats that. One can be open at a time.
 *
 * The window manager has the last word on each request for a size, a place or a state, and a new
 * size shows from the next frame on.
 *
 * @example
 * const window = new GameWindow({ title: 'Hello' });
 * await window.run(() => window.render((g) => g.text('Hello, world', 20, 20)));
 */
export class GameWindow {
  readonly input: Input;
  readonly graphics: Graphics;
  /** The samples to a pixel that the driver has granted, or 0 without multisampling. */
  readonly multisample: number;
  /** Whether the window was asked to wait for the display. */
  readonly vsync: boolean;
  /** @internal */
  readonly gpu: Gpu;
  /** @internal */
  standIn: StandIn | undefined;

  readonly #native: NativeWindow;
  readonly #environment: Environment;
  #background: Rgba;
  #mode: DisplayMode | undefined;
  #loop: FrameLoop | undefined;
  #contexts: WindowContexts | undefined;

  constructor(options?: WindowOptions, input?: Input);
  /** @internal */
  constructor(options: WindowOptions, input: Input, owner: WindowOwner);
  constructor(options: WindowOptions = {}, input = new Input(), owner?: WindowOwner) {
    const settings = toWindowSettings(options);
    WINDOW_OPTIONS.checkNew(options, new.target, GameWindow);
    const environment = readEnvironment(process.env);
    this.#native = NativeWindow.open({
      ...settings,
      renderer: environment.renderer ?? settings.renderer,
      appId: owner?.appId ?? appIdOfScript(),
      exactSize: owner?.scripted || environment.frames !== undefined,
    });
    this.input = input;
    this.#environment = environment;
    this.#background = toRgba(settings.clearColor);
    this.vsync = settings.vsync;
    try {
      if (settings.icon !== undefined) this.setIcon(settings.icon);
      this.gpu = new Gpu(this.#native.context);
      this.multisample = Number(this.gpu.gl.getParameter(GL_SAMPLES));
      this.graphics = new Graphics(this.gpu, this.#native.pixelScale);
      this.#followSize();
      input.attach(this.#native.input);
    } catch (error) {
      this.#native.dispose();
      throw error;
    }
  }

  /** What each frame starts as. A window is opaque, so alpha is ignored. */
  get clearColor(): Color {
    return this.#background;
  }

  set clearColor(color: Color) {
    this.#background = [...toRgba(color)];
  }

  /** Every event that the last `pollEvents` took in. The array is used again. */
  get events(): readonly RawEvent[] {
    return this.#native.log.current;
  }

  /** @internal The machine's own, whichever `input` is attached to. */
  get devices(): InputDevices {
    return this.#native.input;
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
    return this.#native.closeRequested;
  }

  /** @internal What a frame loop needs to let the display set its pace. */
  get syncedDisplay(): SyncedDisplay {
    return this.#native;
  }

  /** In logical pixels. */
  get width(): number {
    return Math.round(this.#native.pixelWidth / this.pixelScale);
  }

  /** In logical pixels. */
  get height(): number {
    return Math.round(this.#native.pixelHeight / this.pixelScale);
  }

  /** In device pixels. */
  get pixelWidth(): number {
    return this.#native.pixelWidth;
  }

  /** In device pixels. */
  get pixelHeight(): number {
    return this.#native.pixelHeight;
  }

  /** Device pixels to a logical pixel. */
  get pixelScale(): number {
    return this.#native.pixelScale;
  }

  /** The part that no notch or rounded corner hides, in logical pixels. On desktops, all of it. */
  get safeArea(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  /** Of the display, in hertz. */
  get refreshRate(): number {
    return this.standIn?.refreshRate ?? this.#native.status.refreshRate;
  }

  /** The display that holds the middle of the window. */
  get display(): Display {
    return readDisplay(this.#status.displayIndex);
  }

  get title(): string {
    return this.#controls.window.title;
  }

  set title(title: string) {
    this.#controls.window.setTitle(checkString('The title of the window', title));
  }

  /** Of the top left corner, in the desktop's coordinates. Assign a new object to move it. */
  get position(): Readonly<Position> {
    const { x, y } = this.#status.bounds;
    return { x, y };
  }

  set position(position: Readonly<Position>) {
    this.#controls.move(checkPosition(position));
  }

  get resizable(): boolean {
    return this.#controls.window.resizable;
  }

  set resizable(resizable: boolean) {
    this.#controls.window.setResizable(checkFlag('resizable', resizable));
  }

  /** Whether the window fills its display, in `fullscreenMode`. */
  get fullscreen(): boolean {
    return this.standIn?.fullscreen ?? this.#status.fullscreen;
  }

  set fullscreen(on: boolean) {
    checkFlag('fullscreen', on);
    if (this.standIn) this.standIn.fullscreen = on;
    else this.#controls.setFullscreen(on, this.#mode);
  }

  /** One of `display.modes` for fullscreen to switch to. `undefined` keeps the desktop's. */
  get fullscreenMode(): DisplayMode | undefined {
    return this.#mode;
  }

  set fullscreenMode(mode: DisplayMode | undefined) {
    const known = this.display.modes.find(
      ({ width, height, refreshRate }) =>
        width === mode?.width && height === mode.height && refreshRate === mode.refreshRate,
    );
    if (mode !== undefined && !known) {
      throw invalid('The fullscreenMode', 'one of display.modes, or undefined', mode);
    }
    if (this.fullscreen && !this.standIn) this.#controls.setFullscreen(true, known);
    this.#mode = known;
  }

  /** Whether keys go to this window. */
  get focused(): boolean {
    return this.standIn?.focused ?? this.#status.focused;
  }

  /** Whether the window is minimised, or hidden by the desktop in some other way. */
  get minimized(): boolean {
    return this.standIn?.minimized ?? this.#status.minimized;
  }

  get maximized(): boolean {
    return this.standIn?.maximized ?? this.#status.maximized;
  }

  /** Whether the window has closed. */
  get disposed(): boolean {
    return this.#native.controls.window.destroyed;
  }

  /** In logical pixels. A size that is too large for the display is scaled down to fit. */
  setSize(width: number, height: number): void {
    this.#checkOpen();
    const side = Math.max(checkSide('width', width), checkSide('height', height));
    const what = 'The longer side of the window, in device pixels,';
    checkSize(what, side * this.pixelScale, MAX_WINDOW_SIDE);
    if (!this.standIn?.sizeLocked) this.#native.resize(width, height);
  }

  /** @internal */
  forceSize({ pixelWidth, pixelHeight, pixelScale }: WindowState): void {
    this.#native.forceSize(pixelWidth, pixelHeight, pixelScale);
  }

  /** Puts the window in the middle of a display. */
  center(display = this.display): void {
    if (!display?.usableBounds) throw invalid('The display', 'one of getDisplays()', display);
    const { x, y } = checkPosition(display.usableBounds);
    this.#controls.centerIn({ ...display.usableBounds, x, y });
  }

  /** Sets the picture in the title bar and the task bar, from an image or the path of one. */
  setIcon(icon: Image | string): void {
    const image = typeof icon === 'string' ? Image.load(icon) : icon;
    if (!(image instanceof Image)) throw invalid('The icon', 'an Image or a path', icon);
    const { width, height } = image;
    checkSize('The width of the icon', width, MAX_ICON_SIDE);
    checkSize('The height of the icon', height, MAX_ICON_SIDE);
    this.#controls.setIcon(width, height, image.convert('rgba8').data);
  }

  minimize(): void {
    if (!this.standIn) this.#controls.window.minimize();
  }

  maximize(): void {
    if (!this.standIn) this.#controls.window.maximize();
  }

  /** Undoes `minimize` or `maximize`. */
  restore(): void {
    if (!this.standIn) this.#controls.window.restore();
  }

  /**
   * Calls `frame` between `pollEvents` and `present`, at the display's rate, until the user closes the
   * window or `frame` disposes of it. `dt` is in seconds. The window is closed when this settles.
   */
  async run(frame: (dt: number) => void): Promise<void> {
    this.#checkOpen();
    checkFunction('The frame to run', frame);
    if (this.#loop) throw new InkframeError('invalid-state', 'Cannot run a window twice.');
    const { frames, screenshot } = this.#environment;
    let count = 0;
    let interrupted = false;
    const stopListening = onQuitSignal(() => (interrupted = true));
    const loop = new FrameLoop(new SystemClock(), this.refreshRate, this.syncedDisplay);
    this.#loop = loop;
    try {
      await loop.run((dt) => {
        this.pollEvents();
        frame(frames === undefined ? dt : SCRIPTED_STEP);
        if (this.gpu.closed) return;
        if (++count === frames || interrupted || this.closeRequested) {
          if (screenshot) writeFile('screenshot', screenshot, this.readPixels().encode('png'));
          loop.stop();
        }
        this.present();
        loop.fps = this.refreshRate;
      });
    } finally {
      stopListening();
      this.dispose();
    }
  }

  /** Brings the size and the input up to date, for a new frame. */
  pollEvents(): void {
    this.#checkOpen();
    const { input } = this;
    const native = this.#native;
    native.poll();
    native.log.nextFrame();
    this.#followSize();
    input.nextFrame();
    for (let i = 0; i < input.events.length; i++) {
      const event = input.events[i];
      // The window reports these two itself.
      if (event.type !== 'focus' && event.type !== 'blur') native.log.current.push(event);
    }
  }

  /** @internal Keeps the window answering, and leaves its events for the next `pollEvents`. */
  pump(): void {
    this.#native.poll();
  }

  /**
   * A standard WebGL context that draws in the window, for libraries such as three.js. `'webgl2'`
   * needs desktop OpenGL, and throws on GLES. A browser's attributes may follow, and change nothing.
   *
   * @example
   * const gl = window.getContext('webgl2');
   * const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
   */
  getContext(kind: 'webgl2', attributes?: object): WebGl2Context;
  getContext(kind: 'webgl', attributes?: object): WebGlContext;
  getContext(kind: 'webgl' | 'webgl2'): object {
    this.#checkOpen();
    return (this.#contexts ??= new WindowContexts(this.gpu, this)).get(kind);
  }

  /** Clears the back buffer, and draws in it. */
  render(draw: (g: Graphics) => void): void {
    this.#checkOpen();
    const { graphics } = this;
    const native = this.#native;
    graphics.beginFrame(native.pixelWidth, native.pixelHeight, native.pixelScale, this.#background);
    try {
      runAnimationFrames();
      draw(graphics);
    } finally {
      if (!this.gpu.closed) graphics.endFrame();
    }
  }

  /** What has been drawn, in device pixels. Call it during or after `render`, before `present`. */
  readPixels(): Image {
    this.#checkOpen();
    this.graphics.flush();
    return this.gpu.readScreen(this.#native.pixelWidth, this.#native.pixelHeight);
  }

  /** Shows what was drawn. */
  present(): void {
    this.#checkOpen();
    this.#native.context.swap();
    this.#contexts?.clearDrawingBuffer();
  }

  /** Closes the window, and frees all that was made in it. */
  dispose(): void {
    if (this.gpu.closed) return;
    this.#loop?.stop();
    try {
      this.graphics.dispose();
    } finally {
      this.input.detach();
      this.gpu.closed = true;
      this.#native.dispose();
    }
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  get #controls(): WindowControls {
    if (this.disposed) throw disposedError('the window');
    return this.#native.controls;
  }

  get #status(): WindowStatus {
    if (this.disposed) throw disposedError('the window');
    return this.#native.status;
  }

  #followSize(): void {
    const native = this.#native;
    this.graphics.resize(native.pixelWidth, native.pixelHeight, native.pixelScale);
  }

  #checkOpen(): void {
    if (this.gpu.closed) throw disposedError('the window');
  }
}
