import { InkframeError } from '../../src/core/errors';
import type { Sdl } from '../addons';
import { type DisplayMode, toSdlMode } from './displays';
import type { Pointer } from '../ffi';
import { sdlLibrary } from './library';
import { sdlVideo } from './video-library';

/** Values of `SDL_WindowFlags`. */
export const WindowFlag = {
  fullscreen: 0x1,
  hidden: 0x8,
  minimized: 0x40,
  maximized: 0x80,
  focused: 0x200,
} as const;
const FULLSCREEN_DESKTOP = 0x1001;

/**
 * What can be asked of an open window.
 * @internal
 */
export class WindowControls {
  private readonly pointer: Pointer;

  constructor(readonly window: ReturnType<Sdl['video']['createWindow']>) {
    this.pointer = sdlLibrary().getWindowFromId(window.id);
  }

  get displayIndex(): number {
    return Math.max(0, sdlVideo().windowDisplay(this.pointer));
  }

  /** Asks SDL, since the addon takes every request for granted. */
  hasAny(flags: number): boolean {
    return (sdlVideo().windowFlags(this.pointer) & flags) !== 0;
  }

  /** Without a `mode`, fullscreen keeps the desktop's. */
  setFullscreen(on: boolean, mode?: DisplayMode): void {
    const sdl = sdlVideo();
    const flags = on ? (mode ? WindowFlag.fullscreen : FULLSCREEN_DESKTOP) : 0;
    const failed =
      (on && mode && sdl.setWindowMode(this.pointer, toSdlMode(mode)) < 0) ||
      sdl.setFullscreen(this.pointer, flags) < 0;
    const reason = sdlLibrary().getError();
    sdlLibrary().clearError();
    if (failed) {
      const message = `Cannot change fullscreen: ${reason}. Try another display mode.`;
      throw new InkframeError('unsupported', message);
    }
  }

  setIcon(width: number, height: number, rgba: Uint8Array): void {
    this.window.setIcon(width, height, width * 4, 'rgba32', Buffer.from(rgba));
  }
}
