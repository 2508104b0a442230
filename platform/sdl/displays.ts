import type { Rect } from '../../src/core/geometry';
import { sdlLibrary } from './library';
import { sdlVideo } from './video-library';
import { openVideo } from './video';

/** A resolution that a display can run at. */
export interface DisplayMode {
  readonly width: number;
  readonly height: number;
  /** In hertz, or 0 where the system does not tell. */
  readonly refreshRate: number;
}

/** A monitor, as it was when it was asked for. Places are in the desktop's coordinates. */
export interface Display {
  /** 0 is the primary display. */
  readonly index: number;
  readonly name: string;
  readonly bounds: Rect;
  /** The bounds without task bars and docks. */
  readonly usableBounds: Rect;
  readonly desktopMode: DisplayMode;
  /** Differs from `desktopMode` while a fullscreen window has changed it. */
  readonly currentMode: DisplayMode;
  /** Every fullscreen mode, from the largest and fastest down. */
  readonly modes: readonly DisplayMode[];
}

/** `SDL_DisplayMode` is a format, a width, a height, a rate and a pointer. */
const MODE_INTS = 6;

/** The displays that are connected now. It works before any window is open. */
export function getDisplays(): Display[] {
  // SDL learns of monitors from events, and with no window open nothing else takes those in.
  openVideo().pump.pollIfIdle();
  return Array.from({ length: sdlVideo().countDisplays() }, (_, index) => readDisplay(index));
}

/** @internal */
export function readDisplay(index: number): Display {
  const sdl = sdlVideo();
  // SDL lists a mode once for each pixel format.
  const modes = new Map<string, DisplayMode>();
  for (let i = 0, count = sdl.countModes(index); i < count; i++) {
    const mode = readMode((out) => sdl.mode(index, i, out));
    modes.set(Object.values(mode).join(), mode);
  }
  const display = {
    index,
    name: sdl.displayName(index) ?? '',
    bounds: readRect((out) => sdl.displayBounds(index, out)),
    usableBounds: readRect((out) => sdl.usableBounds(index, out)),
    desktopMode: readMode((out) => sdl.desktopMode(index, out)),
    currentMode: readMode((out) => sdl.currentMode(index, out)),
    modes: [...modes.values()],
  };
  // The addon takes an error that is left standing for one of its own.
  sdlLibrary().clearError();
  return display;
}

/** @internal The rate that a display runs at, in hertz, or 60 where the system does not tell. */
export function readRefreshRate(index: number): number {
  const rate = readMode((out) => sdlVideo().currentMode(index, out)).refreshRate || 60;
  // Some systems round 59.94 and its kin down, and a cap below the true rate drops frames.
  return (rate + 1) % 12 === 0 ? rate + 1 : rate;
}

/** @internal */
export function toSdlMode(mode: DisplayMode): Int32Array {
  return Int32Array.of(0, mode.width, mode.height, mode.refreshRate, 0, 0);
}

function readMode(fill: (out: Int32Array) => void): DisplayMode {
  const out = new Int32Array(MODE_INTS);
  fill(out);
  return { width: out[1], height: out[2], refreshRate: out[3] };
}

function readRect(fill: (out: Int32Array) => void): Rect {
  const out = new Int32Array(4);
  fill(out);
  return { x: out[0], y: out[1], width: out[2], height: out[3] };
}
