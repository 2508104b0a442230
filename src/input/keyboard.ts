import type { InputEvent } from '../../platform/sdl/input-events';
import { ButtonStates } from './button-states';
import { checkKey, type Key, latinLetterOf } from './keys';

/**
 * The keyboard, as it was at the start of the frame.
 *
 * @example
 * if (this.keyboard.isDown('KeyW')) y -= speed * dt;
 * if (this.keyboard.wasPressed('space')) jump();
 */
export class Keyboard {
  /** @internal Holds both places and symbols. */
  readonly states = new ButtonStates<Key>();
  /** Names by place: two keys may share a symbol, and the layout may change while a key is down. */
  private readonly held = new Map<Key, Key[]>();
  /** The same for the held keys whose press was taken. */
  private readonly taken = new Map<Key, Key[]>();
  private readonly repeated = new Set<Key>();

  /** Whether the key is held. */
  isDown(key: Key): boolean {
    return this.states.down.has(checkKey(key));
  }

  /** Whether the key went down since the last frame, even if it is up again. Repeats do not count. */
  wasPressed(key: Key): boolean {
    return this.states.pressed.has(checkKey(key));
  }

  /** As `wasPressed`, and also whenever the system repeats the held key: for menus and carets. */
  wasPressedOrRepeated(key: Key): boolean {
    return this.wasPressed(key) || this.repeated.has(checkKey(key));
  }

  /** Whether the key came up since the last frame. */
  wasReleased(key: Key): boolean {
    return this.states.released.has(checkKey(key));
  }

  /** @internal */
  nextFrame(): void {
    this.states.nextFrame();
    if (this.repeated.size > 0) this.repeated.clear();
  }

  /** @internal */
  apply(event: InputEvent): void {
    if (event.type === 'keyDown') {
      const names = namesOf(event);
      if (this.held.has(event.code)) for (const name of names) this.repeated.add(name);
      else if (!event.repeat) {
        this.held.set(event.code, names);
        for (const name of names) this.states.press(name);
      }
    } else if (event.type === 'keyUp') this.release(event.code);
    else if (event.type === 'blur') {
      for (const code of this.held.keys()) this.release(code);
      this.taken.clear();
    }
  }

  /** @internal */
  undo(event: InputEvent): void {
    if (event.type !== 'keyDown') return;
    const names = namesOf(event);
    for (const name of names) this.repeated.delete(name);
    if (event.repeat) return;
    if (this.held.delete(event.code)) this.taken.set(event.code, names);
    for (const name of names) {
      if (this.isHeld(name)) this.states.pressed.delete(name);
      else this.states.forget(name);
    }
  }

  /** @internal */
  giveBackHeld(): void {
    for (const [code, names] of this.taken) {
      this.held.set(code, names);
      for (const name of names) this.states.down.add(name);
    }
    this.taken.clear();
  }

  private release(code: Key): void {
    this.taken.delete(code);
    const names = this.held.get(code) ?? [];
    this.held.delete(code);
    for (const name of names) if (!this.isHeld(name)) this.states.release(name);
  }

  private isHeld(name: Key): boolean {
    return [...this.held.values()].some((names) => names.includes(name));
  }
}

/** All that a key answers to. The keypad answers to its digits whatever Num Lock makes of them. */
function namesOf({ code, key }: { code: Key; key: Key }): Key[] {
  const digit = code === 'NumpadDecimal' ? '.' : /^Numpad(\d)$/.exec(code)?.[1];
  const other = digit ?? latinLetterOf(code, key);
  return other ? [code, key, other] : [code, key];
}
