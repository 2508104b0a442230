import type { Rect, Size } from '../../src/core/geometry';
import type { Pointer } from '../ffi';
import { readRefreshRate } from './displays';
import { sdlLibrary } from './library';
import { sdlVideo } from './video-library';
import type { X11Window } from './x11-window';

/** Values of `SDL_WindowFlags`. */
export const WindowFlag = {
  fullscreen: 0x1,
  hidden: 0x8,
  minimized: 0x40,
  maximized: 0x80,
  focused: 0x200,
} as const;

/** A window manager may take this long over a change, and not every step of it brings an event. */
const SETTLING_MS = 500;

/**
 * What the desktop has made of a window, whoever asked for it. It asks the window system only for a
 * while after an event or a request, so a steady frame costs nothing.
 * @internal
 */
export class WindowStatus {
  /** Without the frame, in the desktop's units. */
  bounds: Rect = { x: 0, y: 0, width: 1, height: 1 };
  /** The same size in the display's pixels. */
  pixels: Size = this.bounds;
  displayIndex = 0;
  refreshRate = 60;
  /** Counts the events and requests that have come. */
  changes = 0;

  private settlesAt = 0;
  private managerFullscreen = false;
  /** What was asked for, until the window manager has done it or had its time. */
  private askedFullscreen: boolean | undefined;

  constructor(
    readonly pointer: Pointer,
    readonly x11: X11Window | undefined,
  ) {
    this.read();
  }

  get fullscreen(): boolean {
    const flag = this.hasAny(WindowFlag.fullscreen);
    if (!this.x11?.isManaged) return flag;
    // SDL gives the display back while it is minimised, and takes it again afterwards.
    return this.askedFullscreen ?? (this.managerFullscreen || (flag && this.minimized));
  }

  get focused(): boolean {
    return this.hasAny(WindowFlag.focused);
  }

  get minimized(): boolean {
    return this.hasAny(WindowFlag.minimized | WindowFlag.hidden);
  }

  get maximized(): boolean {
    return this.hasAny(WindowFlag.maximized);
  }

  hasAny(flags: number): boolean {
    return (sdlVideo().windowFlags(this.pointer) & flags) !== 0;
  }

  /** Says that the window or a display may be changing. */
  expectChange(): void {
    this.changes++;
    this.settlesAt = performance.now() + SETTLING_MS;
  }

  expectFullscreen(on: boolean): void {
    this.askedFullscreen = on;
    this.expectChange();
  }

  /** Catches up with a change, if one is under way. */
  update(): void {
    if (this.settlesAt === 0) return;
    if (performance.now() > this.settlesAt) {
      this.settlesAt = 0;
      this.askedFullscreen = undefined;
    }
    this.read();
  }

  private read(): void {
    const sdl = sdlVideo();
    const { pointer, x11 } = this;
    if (x11) {
      this.pixels = this.bounds = x11.readBounds();
      this.managerFullscreen = x11.readFullscreen();
      if (this.managerFullscreen === this.askedFullscreen) this.askedFullscreen = undefined;
    } else {
      const [x, y] = readPair(pointer, sdl.windowPosition);
      const [width, height] = readPair(pointer, sdl.windowSize);
      const [pixelWidth, pixelHeight] = readPair(pointer, sdl.windowPixels);
      this.bounds = { x, y, width, height };
      this.pixels = { width: pixelWidth, height: pixelHeight };
    }
    this.displayIndex = Math.max(0, sdl.windowDisplay(pointer));
    this.refreshRate = readRefreshRate(this.displayIndex);
    // The addon takes an error that is left standing for one of its own.
    sdlLibrary().clearError();
  }
}

function readPair(
  window: Pointer,
  read: (window: Pointer, first: Int32Array, second: Int32Array) => void,
): Int32Array {
  const pair = new Int32Array(2);
  read(window, pair, pair.subarray(1));
  return pair;
}
