import { InkframeError, messageOf } from '../../src/core/errors';
import { pastLimit } from '../../src/core/validate';
import type { Sdl } from '../addons';
import { createDesktopGl, requestDesktopGl } from '../gl/desktop';
import type { GlContext, GlKind } from '../gl/gl';
import { createGles } from '../gl/gles';
import { SdlInput } from './input';
import { sdlLibrary } from './library';
import { openVideo, type Video } from './video';
import { WindowControls } from './window-controls';
import { EventLog } from './window-events';
import { survivingXErrors, x11DesktopScale } from './x11';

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
}

type SdlWindow = ReturnType<Sdl['video']['createWindow']>;

let isOpen = false;

/** An SDL window with a GL context. Its size and events change only in `poll`. */
export class NativeWindow {
  readonly context: GlContext;
  /** @internal */
  readonly controls: WindowControls;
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

  private constructor(
    private readonly video: Video,
    options: NativeWindowOptions,
    kind: GlKind,
  ) {
    const { title, width, height, resizable, fullscreen } = options;
    this.fixedScale = options.pixelScale ?? (video.isX11 ? x11DesktopScale() : undefined);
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
      // On Windows and macOS, SDL's sizes are scaled already.
      const systemScale = window.pixelWidth / window.width;
      if (this.fixedScale !== undefined && systemScale !== 1) {
        const size = scaledSize(options, scale / systemScale);
        window.setSize(size.width, size.height);
      }
      this.context =
        kind === 'gl'
          ? createDesktopGl(window.id, options.vsync)
          : createGles(window.native, window.pixelWidth, window.pixelHeight, options.vsync);
    } catch (error) {
      window.destroy();
      throw error;
    }
    this.controls = new WindowControls(window);
    this.log = new EventLog(window, video.sdl.video);
    const unit = (): number => window.pixelWidth / Math.max(1, window.width) / this.pixelScale;
    this.input = new SdlInput(video.pump, window.id, unit);
    this.listen();
    this.readSize();
    window.show();
    if (fullscreen) window.setFullscreen(true);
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
    const prefersGl = process.platform === 'linux' || options.multisample > 1;
    const preferred: GlKind[] = prefersGl ? ['gl', 'gles'] : ['gles', 'gl'];
    const kinds = options.renderer === 'auto' ? preferred : [options.renderer];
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
        '(Mesa, on Linux); "npx inkframe doctor" says what is missing.',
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

  /** Of the display that the window is on, in hertz. */
  get refreshRate(): number {
    const rate = this.window.display?.frequency || 60;
    // Some systems round 59.94 and its kin down, and a cap below the true rate drops frames.
    return (rate + 1) % 12 === 0 ? rate + 1 : rate;
  }

  /** Takes in what the window system has sent. */
  poll(): void {
    this.video.pump.poll();
    // ANGLE and Mesa's software driver look at the window's size only when they swap.
    if (this.readSize()) this.context.swap();
  }

  /** Asks for a size in device pixels, and keeps to a scale whatever the display's is. */
  forceSize(pixelWidth: number, pixelHeight: number, pixelScale: number): void {
    const { window } = this;
    const unit = window.width / window.pixelWidth;
    this.pixelScale = this.fixedScale = pixelScale;
    window.setSize(Math.round(pixelWidth * unit), Math.round(pixelHeight * unit));
  }

  dispose(): void {
    if (!isOpen || this.window.destroyed) return;
    isOpen = false;
    process.off('exit', this.disposeAtExit);
    this.log.dispose();
    this.input.dispose();
    this.context.dispose();
    this.window.destroy();
  }

  private readonly disposeAtExit = (): void => this.dispose();

  /** Listeners only take notes: one that threw would leave the addon's pump locked for good. */
  private listen(): void {
    const { window } = this;
    window.on('beforeClose', ({ prevent }) => {
      prevent();
      this.closeRequested = true;
    });
    // On process.exit() the SDL addon destroys its windows, under a context that is still alive.
    process.prependListener('exit', this.disposeAtExit);
  }

  /** Returns whether the size has changed. */
  private readSize(): boolean {
    const { window } = this;
    const width = Math.max(1, window.pixelWidth);
    const height = Math.max(1, window.pixelHeight);
    if (width === this.pixelWidth && height === this.pixelHeight) return false;
    this.pixelWidth = width;
    this.pixelHeight = height;
    // The ratio of two rounded sizes is not quite the 1.25 or 1.5 that the user has set.
    this.pixelScale =
      this.fixedScale ?? Math.round((width / Math.max(1, window.width)) * 100) / 100;
    return true;
  }
}

function scaledSize(size: NativeWindowOptions, scale: number): { width: number; height: number } {
  return {
    width: Math.max(1, Math.round(size.width * scale)),
    height: Math.max(1, Math.round(size.height * scale)),
  };
}
