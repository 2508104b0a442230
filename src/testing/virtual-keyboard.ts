import type { InputEvent, Modifiers } from '../../platform/sdl/input-events';
import type { KeyCode } from '../../platform/sdl/key-codes';
import type { Key } from '../input/keys';
import { locateKey } from './us-keyboard';
import { VirtualButtons } from './virtual-buttons';

const MODIFIER_KEYS = ['shift', 'ctrl', 'alt', 'meta'];

/** A US keyboard that a test types on. It makes the events that a real one would. */
export class VirtualKeyboard {
  private readonly keys: VirtualButtons<KeyCode>;

  constructor(send: (event: InputEvent) => void) {
    this.keys = new VirtualButtons((code, down) =>
      send({ type: down ? 'keyDown' : 'keyUp', ...locateKey(code), ...this.modifiers }),
    );
  }

  /** The modifier keys that are held. */
  get modifiers(): Modifiers {
    const symbols = [...this.keys.held].map((code) => locateKey(code).key);
    const held = symbols.filter((key) => MODIFIER_KEYS.includes(key));
    return Object.fromEntries(held.map((key) => [key, true]));
  }

  press(key: Key): void {
    this.keys.press(locateKey(key).code);
  }

  hold(key: Key): void {
    this.keys.hold(locateKey(key).code);
  }

  release(key: Key): void {
    this.keys.release(locateKey(key).code);
  }

  /** Lets go of what was pressed for one frame. */
  endFrame(): void {
    this.keys.endFrame();
  }

  /** Forgets what is held, with no events, for a game that never saw it pressed. */
  forget(): void {
    this.keys.held.clear();
  }
}
