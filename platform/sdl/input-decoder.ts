import { loadFfi } from '../ffi';
import { type InputEvent, type Modifiers, MOUSE_BUTTONS } from './input-events';
import { keyCodeOf, KEYPAD_MOVEMENTS, symbolOf } from './key-codes';
import { sdlInputLibrary, takeString } from './input-library';

const WINDOW = 0x200;
const KEY_DOWN = 0x300;
const KEY_UP = 0x301;
const TEXT_EDITING = 0x302;
const TEXT_INPUT = 0x303;
const LONG_TEXT_EDITING = 0x305;
const MOUSE_MOTION = 0x400;
const MOUSE_DOWN = 0x401;
const MOUSE_UP = 0x402;
const MOUSE_WHEEL = 0x403;
const DROP_FILE = 0x1000;
const DROP_TEXT = 0x1001;

/** Bits of `SDL_Keymod`. */
const SHIFT = 0x3;
const NUM_LOCK = 0x1000;

/** SDL's window events 10 to 13. */
const WINDOW_EVENTS = ['mouseEnter', 'mouseLeave', 'focus', 'blur'] as const;

/** Reads keyboard, text, mouse and drop events. The offsets are those of SDL_Event, in 64 bits. */
export class InputDecoder {
  /** SDL's mouse events carry no modifiers, and its own state is that of the newest event. */
  private modifiers: Modifiers = toModifiers(0);

  /** `unit` gives the logical pixels to one of SDL's units. */
  constructor(private readonly unit: () => number) {}

  decode(raw: Buffer): InputEvent | undefined {
    const type = raw.readUInt32LE(0);
    switch (type) {
      case WINDOW: {
        const name = WINDOW_EVENTS[raw[12] - 10];
        if (name === 'focus') this.modifiers = toModifiers(sdlInputLibrary().getModState());
        return name && { type: name };
      }
      case KEY_DOWN:
      case KEY_UP: {
        const bits = raw.readUInt16LE(24);
        this.modifiers = toModifiers(bits);
        const code = keyCodeOf(raw.readInt32LE(16));
        if (!code) return undefined;
        const movement = keypadMoves(bits) ? KEYPAD_MOVEMENTS[code] : undefined;
        const key = { code, key: movement ?? symbolOf(raw.readInt32LE(20)), ...this.modifiers };
        if (type === KEY_UP) return { type: 'keyUp', ...key };
        return { type: 'keyDown', ...key, repeat: raw[13] !== 0 };
      }
      case TEXT_INPUT:
        return { type: 'text', text: inlineText(raw) };
      case TEXT_EDITING:
        return composition(inlineText(raw), raw.readInt32LE(44), raw.readInt32LE(48));
      case LONG_TEXT_EDITING:
        return composition(ownedText(raw, 16), raw.readInt32LE(24), raw.readInt32LE(28));
      case MOUSE_MOTION: {
        const [x, y, dx, dy] = [20, 24, 28, 32].map((at) => this.length(raw, at));
        return { type: 'mouseMove', x, y, dx, dy };
      }
      case MOUSE_DOWN:
      case MOUSE_UP: {
        const button = MOUSE_BUTTONS[raw[16] - 1];
        if (!button) return undefined;
        const click = { button, x: this.length(raw, 20), y: this.length(raw, 24), clicks: raw[18] };
        return { type: type === MOUSE_UP ? 'mouseUp' : 'mouseDown', ...click, ...this.modifiers };
      }
      case MOUSE_WHEEL: {
        // JSON has no -0.
        const [dx, dy] = [raw.readFloatLE(28) || 0, -raw.readFloatLE(32) || 0];
        return { type: 'wheel', dx, dy, ...this.modifiers };
      }
      case DROP_FILE:
        return { type: 'dropFile', path: ownedText(raw, 8) };
      case DROP_TEXT:
        return { type: 'dropText', text: ownedText(raw, 8) };
      default:
        return undefined;
    }
  }

  private length(raw: Buffer, at: number): number {
    return raw.readInt32LE(at) * this.unit();
  }
}

function toModifiers(bits: number): Modifiers {
  const held = (mask: number): boolean => (bits & mask) !== 0;
  return { shift: held(SHIFT), ctrl: held(0xc0), alt: held(0x300), meta: held(0xc00) };
}

/** Shift suspends Num Lock. A Mac has no Num Lock, and its keypad always types. */
function keypadMoves(bits: number): boolean {
  return process.platform !== 'darwin' && (!(bits & NUM_LOCK) || (bits & SHIFT) !== 0);
}

function inlineText(raw: Buffer): string {
  return raw.toString('utf8', 12, 44).split('\0')[0];
}

function ownedText(raw: Buffer, at: number): string {
  return takeString(loadFfi().decode(raw, at, 'void *'));
}

/** SDL counts in code points, and gives -1 for what the input method did not say. */
function composition(text: string, start: number, length: number): InputEvent {
  const points = [...text];
  const offset = (count: number): number => points.slice(0, count).join('').length;
  const first = start < 0 ? points.length : start;
  const selectionEnd = offset(first + Math.max(0, length));
  return { type: 'composition', text, selectionStart: offset(first), selectionEnd };
}
