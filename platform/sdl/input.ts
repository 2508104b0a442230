import { InkframeError } from '../../src/core/errors';
import type { Rect } from '../../src/core/geometry';
import type { Pointer } from '../ffi';
import {
  CURSOR_SHAPES,
  type CursorPixels,
  type CursorShape,
  type InputDevices,
} from './input-devices';
import type { InputEvent } from './input-events';
import { SdlControllers } from './controllers';
import type { EventPump } from './event-pump';
import { InputDecoder } from './input-decoder';
import { sdlInputLibrary, takeString } from './input-library';
import { sdlLibrary } from './library';
import { TypingRepair } from './typing-repair';
import { type Clipboard, x11Clipboard } from './x11-clipboard';
import type { XConnection } from './xlib';

/** SDL_PIXELFORMAT_ABGR8888: the bytes R, G, B, A on a little-endian machine. */
const RGBA_BYTES = 0x16762004;

const SDL_CLIPBOARD: Clipboard = {
  read: () => takeString(sdlInputLibrary().getClipboardText()),
  write(text) {
    if (sdlInputLibrary().setClipboardText(text) === 0) return;
    throw new InkframeError('io', `Cannot write to the clipboard: ${sdlLibrary().getError()}`);
  },
};

/**
 * The input devices of an SDL window. Events arrive whenever the pump is polled.
 * @internal
 */
export class SdlInput implements InputDevices {
  private readonly sdl = sdlInputLibrary();
  private readonly events: InputEvent[] = [];
  private readonly controllers = new SdlControllers((event) => this.events.push(event));
  private readonly typing = new TypingRepair();
  private readonly clipboard: Clipboard;
  private readonly stopListening: () => void;
  private takesText = false;
  private cursor: Pointer = null;

  /** `unit` gives the logical pixels to one of SDL's units. */
  constructor(
    pump: EventPump,
    private readonly windowId: number,
    private readonly unit: () => number,
    x11: XConnection | undefined,
  ) {
    this.clipboard = x11 ? x11Clipboard(x11, SDL_CLIPBOARD) : SDL_CLIPBOARD;
    // Without these, SDL cuts a composition at 31 bytes, and hides the candidates on Windows.
    this.sdl.setHint('SDL_IME_SUPPORT_EXTENDED_TEXT', '1');
    this.sdl.setHint('SDL_IME_SHOW_UI', '1');
    // SDL starts with text input on, where an input method would swallow a game's keys.
    this.sdl.stopTextInput();
    const decoder = new InputDecoder(unit);
    this.stopListening = pump.listen((raw) => {
      const event = decoder.decode(raw);
      if (!event) return this.controllers.receive(raw);
      // Windows turns the input method off only for a window that has the focus.
      if (event.type === 'focus' && !this.takesText) this.sdl.stopTextInput();
      this.events.push(event);
    });
  }

  read(events: InputEvent[]): void {
    if (this.events.length > 0) this.typing.move(this.events, events);
  }

  readClipboard(): string {
    return this.clipboard.read();
  }

  writeClipboard(text: string): void {
    this.clipboard.write(text);
  }

  setTextInput(active: boolean): void {
    this.takesText = active;
    this.typing.setTextInput(active);
    if (active) this.sdl.startTextInput();
    else this.sdl.stopTextInput();
  }

  setCaret({ x, y, width, height }: Rect): void {
    this.sdl.setTextInputRect(Int32Array.from([x, y, width, height], (n) => this.toUnits(n)));
  }

  setCursor(cursor: CursorShape | CursorPixels): void {
    const { sdl } = this;
    sdl.showCursor(cursor === 'none' ? 0 : 1);
    if (cursor === 'none') return;
    const next =
      typeof cursor === 'string'
        ? sdl.createSystemCursor(CURSOR_SHAPES.indexOf(cursor))
        : this.createCursor(cursor);
    if (next) sdl.setCursor(next);
    // Freeing the cursor in use brings back the arrow, which stands in for one that failed.
    sdl.freeCursor(this.cursor);
    this.cursor = next;
  }

  setRelativeMouse(relative: boolean): boolean {
    return this.sdl.setRelativeMouseMode(relative ? 1 : 0) === 0;
  }

  moveMouse(x: number, y: number): void {
    const window = sdlLibrary().getWindowFromId(this.windowId);
    this.sdl.warpMouse(window, this.toUnits(x), this.toUnits(y));
  }

  rumble(id: number, motors: 'body' | 'triggers', a: number, b: number, seconds: number): boolean {
    return this.controllers.rumble(id, motors, a, b, seconds);
  }

  /** Leaves SDL as the next window expects it. */
  dispose(): void {
    this.stopListening();
    this.controllers.dispose();
    this.setRelativeMouse(false);
    this.sdl.showCursor(1);
    this.sdl.freeCursor(this.cursor);
    this.cursor = null;
  }

  private createCursor({ width, height, data, hotX, hotY }: CursorPixels): Pointer {
    const surface = this.sdl.surfaceFrom(data, width, height, 32, width * 4, RGBA_BYTES);
    const cursor = this.sdl.createColorCursor(surface, hotX, hotY);
    this.sdl.freeSurface(surface);
    return cursor;
  }

  private toUnits(length: number): number {
    return Math.round(length / this.unit());
  }
}
