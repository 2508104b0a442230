import type { Rect } from '../../src/core/geometry';
import { loadFfi, type Pointer } from '../ffi';
import { sdlVideo } from './video-library';
import { X_EVENT_BYTES, XConnection, xlib } from './xlib';

const CLIENT_MESSAGE = 33;
/** SubstructureNotifyMask and SubstructureRedirectMask, which reach the window manager. */
const TO_MANAGER = 0x180000;

/**
 * A window as the X server has it. SDL takes its own requests for granted, and does not notice
 * when the window manager refuses one or makes the window fullscreen itself.
 */
export class X11Window {
  /** Whether a window manager is running. */
  readonly isManaged: boolean;
  private windowed: Rect | undefined;

  private constructor(
    readonly connection: XConnection,
    private readonly id: number,
  ) {
    const check = connection.readProperty(connection.root, '_NET_SUPPORTING_WM_CHECK');
    this.isManaged = check.type !== 0;
  }

  /** It shares SDL's connection, so that each question comes after SDL's requests. */
  static of(window: Pointer): X11Window | undefined {
    // SDL_SysWMinfo: the caller's version of SDL, the window system, the display and the window.
    const info = Buffer.alloc(128);
    info.set([2, 26, 0]);
    const x = xlib();
    if (!x || !sdlVideo().windowSystemInfo(window, info)) return undefined;
    const display = loadFfi().decode(info, 8, 'void *') as Pointer;
    return new X11Window(new XConnection(x, display), info.readUInt32LE(16));
  }

  /** Without the frame, in the desktop's coordinates. */
  readBounds(): Rect {
    const { x, display, root } = this.connection;
    // XWindowAttributes takes 136 bytes, and starts with x, y, width and height.
    const attributes = new Int32Array(34);
    const [left, top, child] = [1, 1, 2].map((length) => new Int32Array(length));
    x.windowAttributes(display, this.id, attributes);
    x.translate(display, this.id, root, 0, 0, left, top, child);
    return { x: left[0], y: top[0], width: attributes[2], height: attributes[3] };
  }

  /** Does a missing window manager's part of fullscreen. `undefined` undoes it. */
  cover(area: Rect | undefined): void {
    const { x, display } = this.connection;
    const bounds = area ?? this.windowed;
    this.windowed = area && (this.windowed ?? this.readBounds());
    if (bounds) x.moveResize(display, this.id, bounds.x, bounds.y, bounds.width, bounds.height);
  }

  readFullscreen(): boolean {
    const { data } = this.connection.readProperty(this.id, '_NET_WM_STATE');
    const fullscreen = this.connection.atom('_NET_WM_STATE_FULLSCREEN');
    for (let at = 0; at < data.length; at += 8) {
      if (data.readUInt32LE(at) === fullscreen) return true;
    }
    return false;
  }

  requestFullscreen(on: boolean): void {
    const { connection } = this;
    const { x, display, root } = connection;
    // XClientMessageEvent: type, serial, send_event, display, window, message_type, format, data.
    const header = [CLIENT_MESSAGE, 0, 0, 0, this.id, connection.atom('_NET_WM_STATE'), 32];
    const event = new BigInt64Array(X_EVENT_BYTES / 8);
    event.set([...header, Number(on), connection.atom('_NET_WM_STATE_FULLSCREEN')].map(BigInt));
    x.sendEvent(display, root, 0, TO_MANAGER, event);
    x.flush(display);
  }

  /** Sets `WM_CLASS`, by which a desktop groups windows and finds their launcher and icon. */
  setClass(name: string): void {
    const { connection } = this;
    const [property, type] = [connection.atom('WM_CLASS'), connection.atom('STRING')];
    const names = Buffer.from(`${name}\0${name}\0`);
    const { x, display } = connection;
    x.changeProperty(display, this.id, property, type, 8, 0, names, names.length);
  }
}
