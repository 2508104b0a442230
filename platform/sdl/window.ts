import { InkframeError, messageOf } from '../../src/core/errors';
import type { Size } from '../../src/core/geometry';
import { pastLimit } from '../../src/core/validate';
import { IS_PACKED } from '../addons-location';
import { createDesktopGl, requestDesktopGl } from '../gl/desktop';
import type { GlContext, GlKind } from '../gl/gl';
import { createGles, glesDrawsInPoints } from '../gl/gles';
import { DISPLAY_EVENT, WINDOW_EVENT } from './event-pump';
import { SdlInput } from './input';
import { sdlLibrary } from './library';
import { openVideo, type Video } from './video';
import { type SdlWindow, WindowControls } from './window-controls';
import { EventLog } from './window-events';
import { WindowStatus } from './window-status';
import { survivingXErrors, x11DesktopScale } from './x11';
import { X11Window } from './x11-window';

/** The longest side of a window, in device pixels. */
export const MAX_WINDOW_SIDE = 16384;

/** Values of `SDL_GLattr`. */
const MULTISAMPLE_BUFFERS = 13;
const MULTISAMPLE_SAMPLES = 14;

const CONTEXT_NAMES: Record<GlKind, string> = { gl: 'OpenGL 3.3', gles: 'OpenGL ES 2' };

/** Sizes are in logical pixels. */
export interface NativeWindowOptions {
  title: string;
  width: number;
  height: number;
  resizable: boolean;
  fullscreen: boolean;
  vsync: boolean;
  multisample: number;
  position?: { x: number; y: number };
  pixelScale?: number;
  renderer: GlKind | 'auto';
  /** What the desktop knows the program by. */
  appId: string;
  /** Keeps a size that is too large for the display, so that a run can be repeated anywhere. */
  exactSize: boolean;
}

/** SDL's window events for the mouse entering and leaving, which change nothing of the window. */
const HOVER_EVENTS = [10, 11];

let isOpen = false;

/** An SDL window with a GL context. Its size and events change only in `poll`. */
export class NativeWindow {
  readonly context: GlContext;
  /** @internal */
  readonly controls: WindowControls;
  /** @internal */
  readonly status: WindowStatus;
  /** @internal */
  readonly log: EventLog;
  /** @internal */
  readonly input: SdlInput;
  pixelWidth = 0;
  pixelHeight = 0;
  /** Device pixels to a logical pixel. */
  pixelScale = 1;
  closeRequested = false;

  private readonly window: SdlWindow;
  /** The scale, where the window system does not keep one for each display. */
  private fixedScale: number | undefined;
  private readonly vsync: boolean;
  private readonly drawsInPoints: boolean;
  private readonly stopListening: () => void;

  private constructor(
    private readonly video: Video,
    options: NativeWindowOptions,
    kind: GlKind,
  ) {
    const { title, width, height, resizable, fullscreen } = options;
    this.fixedScale = options.pixelScale ?? (video.isX11 ? x11DesktopScale() : undefined);
    this.vsync = options.vsync;
    this.drawsInPoints = kind === 'gles' && glesDrawsInPoints();
    const scale = this.fixedScale ?? 1;
    const side = Math.round(Math.max(width, height) * scale);
    if (side > MAX_WINDOW_SIDE) {
      throw pastLimit('The longer side of the window, in device pixels,', side, MAX_WINDOW_SIDE);
    }

    sdlLibrary().glResetAttributes();
    if (kind === 'gl') requestDesktopGl();
    if (kind === 'gl' && options.multisample > 1) {
      sdlLibrary().glSetAttribute(MULTISAMPLE_BUFFERS, 1);
      sdlLibrary().glSetAttribute(MULTISAMPLE_SAMPLES, options.multisample);
    }
    // Hidden at first, so that a context that fails flashes no window.
    const window = (this.window = video.sdl.video.createWindow({
      title,
      ...scaledSize(options, scale),
      ...options.position,
      resizable,
      opengl: true,
      visible: false,
    }));
    try {
      const pointer = sdlLibrary().getWindowFromId(window.id);
      const x11 = video.isX11 ? X11Window.of(pointer) : undefined;
      if (!process.env.SDL_VIDEO_X11_WMCLASS) x11?.setClass(options.appId);
      this.status = new WindowStatus(pointer, x11);
      // A bare X server has no title bar to lose, and is there to take pictures of any size.
      const keepsOnScreen = !options.exactSize && (x11?.isManaged ?? true);
      this.controls = new WindowControls(window, this.status, keepsOnScreen);
      // On Windows and macOS, SDL's sizes are scaled already.
      if (this.fixedScale !== undefined && this.density !== 1) {
        this.controls.resizeExactly(scaledSize(options, scale / this.density));
      }
      this.context =
        kind === 'gl'
          ? createDesktopGl(window.id, options.vsync)
          : createGles(window.native, this.surface.width, this.surface.height, options.vsync);
    } catch (error) {
      window.destroy();
      throw error;
    }
    this.log = new EventLog(window);
    const unit = (): number => this.density / this.pixelScale;
    this.input = new SdlInput(video.pump, window.id, unit, this.status.x11?.connection);
    this.stopListening = this.listen();
    this.readSize();
    this.show(options.position);
    if (fullscreen) this.controls.setFullscreen(true);
    this.poll();
  }

  /** Opens a window with the context asked for; for `'auto'`, with the first one that works. */
  static open(options: NativeWindowOptions): NativeWindow {
    // SDL and ANGLE each remember which context is current, and neither sees the other change it.
    if (isOpen) {
      const message = 'Cannot open a second window. Wait until the first one has closed.';
      throw new InkframeError('invalid-state', message);
    }
    const video = openVideo();
    const kinds: GlKind[] = options.renderer === 'auto' ? ['gl', 'gles'] : [options.renderer];
    const failures: string[] = [];
    for (const kind of kinds) {
      try {
        const window = NativeWindow.create(video, options, kind);
        isOpen = true;
        return window;
      } catch (error) {
        const isOurs = error instanceof InkframeError;
        if (isOurs && (kinds.length === 1 || error.code !== 'setup-required')) throw error;
        failures.push(`${CONTEXT_NAMES[kind]}: ${messageOf(error).replace(/\.$/, '')}`);
      }
    }
    const remedy = kinds.length === 1 ? "Try the renderer 'auto', or install" : 'Install';
    throw new InkframeError(
      'no-gl',
      `Cannot create a graphics context (${failures.join('; ')}). ${remedy} a graphics driver ` +
        `(Mesa, on Linux)${IS_PACKED ? '' : '; "npx inkframe doctor" says what is missing'}.`,
    );
  }

  /** Settles for fewer samples, down to none, where the driver has not as many as were asked for. */
  private static create(video: Video, options: NativeWindowOptions, kind: GlKind): NativeWindow {
    const create = (): NativeWindow => new NativeWindow(video, options, kind);
    try {
      return video.isX11 ? survivingXErrors(create) : create();
    } catch (error) {
      if (kind !== 'gl' || options.multisample < 2 || error instanceof InkframeError) throw error;
      sdlLibrary().clearError();
      const multisample = 2 ** (Math.ceil(Math.log2(options.multisample)) - 1);
      return NativeWindow.create(video, { ...options, multisample }, kind);
    }
  }

  /** The rate of the display that a swap waits for, or 0 if it was not asked to or cannot. */
  get syncRate(): number {
    return this.vsync && !this.window.destroyed && !this.status.minimized
      ? this.status.refreshRate
      : 0;
  }

  /** Counts what has happened to the window and the displays. */
  get changes(): number {
    return this.status.changes;
  }

  /** The size of what GL draws on. */
  private get surface(): Size {
    return this.drawsInPoints ? this.status.bounds : this.status.pixels;
  }

  /** The surface's pixels to one of the desktop's units. */
  private get density(): number {
    return Math.max(1, this.surface.width) / Math.max(1, this.status.bounds.width);
  }

  /** Takes in what the window system has sent. */
  poll(): void {
    this.video.pump.poll();
    this.status.update();
    // ANGLE and Mesa's software driver look at the window's size only when they swap.
    if (this.readSize()) this.context.swap();
  }

  /** Asks for a size in logical pixels. */
  resize(width: number, height: number): void {
    this.controls.resize(scaledSize({ width, height }, this.pixelScale / this.density));
  }

  /** Asks for a size in device pixels, and keeps to a scale whatever the display's is. */
  forceSize(width: number, height: number, pixelScale: number): void {
    this.pixelScale = this.fixedScale = pixelScale;
    this.controls.resizeExactly(scaledSize({ width, height }, 1 / this.density));
  }

  dispose(): void {
    if (!isOpen || this.window.destroyed) return;
    isOpen = false;
    process.off('exit', this.disposeAtExit);
    this.stopListening();
    this.log.dispose();
    this.input.dispose();
    this.context.dispose();
    this.window.destroy();
  }

  private readonly disposeAtExit = (): void => this.dispose();

  private show(position: NativeWindowOptions['position']): void {
    const { controls, status } = this;
    const asked = status.bounds;
    // Once so that a huge window never shows, and again when X11 has given it a frame.
    controls.fit(asked);
    this.window.show();
    status.expectChange();
    this.video.pump.poll();
    status.update();
    if (position) controls.correctPosition(position);
    controls.fit(asked);
  }

  /** Listeners only take notes: one that threw would leave the addon's pump locked for good. */
  private listen(): () => void {
    const { window } = this;
    window.on('beforeClose', ({ prevent }) => {
      prevent();
      this.closeRequested = true;
    });
    // On process.exit() the SDL addon destroys its windows, under a context that is still alive.
    process.prependListener('exit', this.disposeAtExit);
    return this.video.pump.listen((raw) => {
      const type = raw.readUInt32LE(0);
      if (type === DISPLAY_EVENT) this.log.addDisplayEvent(raw);
      else if (type !== WINDOW_EVENT || HOVER_EVENTS.includes(raw[12])) return;
      this.status.expectChange();
    });
  }

  /** Returns whether the size has changed. */
  private readSize(): boolean {
    const width = Math.max(1, this.surface.width);
    const height = Math.max(1, this.surface.height);
    if (width === this.pixelWidth && height === this.pixelHeight) return false;
    this.pixelWidth = width;
    this.pixelHeight = height;
    // The ratio of two rounded sizes is not quite the 1.25 or 1.5 that the user has set.
    this.pixelScale = this.fixedScale ?? Math.round(this.density * 100) / 100;
    return true;
  }
}

function scaledSize(size: Size, scale: number): Size {
  return {
    width: Math.max(1, Math.round(size.width * scale)),
    height: Math.max(1, Math.round(size.height * scale)),
  };
}
