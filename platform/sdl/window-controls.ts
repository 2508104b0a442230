import { InkframeError } from '../../src/core/errors';
import type { Position, Rect, Size } from '../../src/core/geometry';
import type { Sdl } from '../addons';
import { type DisplayMode, readDisplay, toSdlMode } from './displays';
import { sdlLibrary } from './library';
import { sdlVideo } from './video-library';
import { WindowFlag, type WindowStatus } from './window-status';

/** @internal */
export type SdlWindow = ReturnType<Sdl['video']['createWindow']>;

const FULLSCREEN_DESKTOP = 0x1001;
/** SDL cannot measure the frame on macOS, where it is a title bar of this many points. */
const MAC_TITLE_BAR = 28;

/**
 * What can be asked of an open window, in the desktop's units. `WindowStatus` has the outcome.
 * @internal
 */
export class WindowControls {
  /** `keepsOnScreen` makes a size that is too large for the display smaller. */
  constructor(
    readonly window: SdlWindow,
    private readonly status: WindowStatus,
    private readonly keepsOnScreen: boolean,
  ) {}

  /** A maximised window keeps its size: systems differ over what else the request would mean. */
  resize(size: Size): void {
    if (!this.keepsOnScreen) return this.resizeExactly(size);
    if (this.status.maximized) return;
    const room = this.room();
    const scale = Math.min(1, room.width / size.width, room.height / size.height);
    this.resizeExactly({ width: size.width * scale, height: size.height * scale });
    if (scale < 1 && !this.status.fullscreen) this.centerIn(room);
  }

  resizeExactly(size: Size): void {
    const [width, height] = [size.width, size.height].map((side) => Math.max(1, Math.round(side)));
    this.request(() => this.window.setSize(width, height));
  }

  move({ x, y }: Position): void {
    if (this.status.maximized) return;
    this.request(() => this.window.setPosition(Math.round(x), Math.round(y)));
  }

  centerIn({ x, y, width, height }: Rect): void {
    const { bounds } = this.status;
    this.move({
      x: x + Math.max(0, (width - bounds.width) / 2),
      y: y + Math.max(0, (height - bounds.height) / 2),
    });
  }

  /** Shrinks a window that was asked to be `size`, if that and its frame do not fit the display. */
  fit(size: Size): void {
    if (!this.keepsOnScreen) return;
    const room = this.room();
    if (size.width > room.width || size.height > room.height) this.resize(size);
  }

  /** An X11 window manager puts the frame where a new window asked to be. This moves the inside. */
  correctPosition({ x, y }: Position): void {
    const { bounds, x11 } = this.status;
    if (!x11?.isManaged || (bounds.x === x && bounds.y === y)) return;
    this.move({ x, y: Math.max(y, this.room().y) });
  }

  /** Without a `mode`, fullscreen keeps the desktop's. */
  setFullscreen(on: boolean, mode?: DisplayMode): void {
    const sdl = sdlVideo();
    const { status } = this;
    const { pointer, x11 } = status;
    // SDL ignores a request for what it believes to be so already.
    if (on !== status.fullscreen && on === status.hasAny(WindowFlag.fullscreen)) {
      x11?.requestFullscreen(on);
    }
    const flags = on ? (mode ? WindowFlag.fullscreen : FULLSCREEN_DESKTOP) : 0;
    const failed =
      (on && mode && sdl.setWindowMode(pointer, toSdlMode(mode)) < 0) ||
      sdl.setFullscreen(pointer, flags) < 0;
    const reason = sdlLibrary().getError();
    sdlLibrary().clearError();
    if (failed) {
      const message = `Cannot change fullscreen: ${reason}. Try another display mode.`;
      throw new InkframeError('unsupported', message);
    }
    if (x11 && !x11.isManaged) x11.cover(on ? readDisplay(status.displayIndex).bounds : undefined);
    status.expectFullscreen(on);
    status.update();
  }

  setIcon(width: number, height: number, rgba: Uint8Array): void {
    this.window.setIcon(width, height, width * 4, 'rgba32', Buffer.from(rgba));
  }

  private request(send: () => void): void {
    const { status } = this;
    // SDL neither moves nor sizes a window that it still takes for fullscreen.
    if (status.hasAny(WindowFlag.fullscreen) && !status.fullscreen) this.setFullscreen(false);
    send();
    status.expectChange();
    status.update();
  }

  /** The usable area of the window's display, less the window's frame. */
  private room(): Rect {
    const { x, y, width, height } = readDisplay(this.status.displayIndex).usableBounds;
    const sides = [0, 1, 2, 3].map(() => new Int32Array(1));
    if (sdlVideo().windowBorders(this.status.pointer, ...sides) < 0) sides[0][0] = MAC_TITLE_BAR;
    sdlLibrary().clearError();
    const [top, left, bottom, right] = sides.map((side) => side[0]);
    return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
  }
}
