import type { InputEvent } from '../../platform/sdl/input-events';
import { ButtonStates } from './button-states';
import { checkKey, type Key } from './keys';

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
  /** Symbols by place: two keys may share one, and the layout may change while a key is down. */
  private readonly held = new Map<Key, Key>();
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
      const { code, key } = event;
      if (this.held.has(code)) this.repeated.add(code).add(key);
      else if (!event.repeat) {
        this.held.set(code, key);
        this.states.press(code);
        this.states.press(key);
      }
    } else if (event.type === 'keyUp') this.release(event.code);
    else if (event.type === 'blur') for (const code of this.held.keys()) this.release(code);
  }

  /** @internal */
  undo(event: InputEvent): void {
    if (event.type !== 'keyDown') return;
    const { code, key } = event;
    this.repeated.delete(code);
    this.repeated.delete(key);
    if (event.repeat) return;
    this.held.delete(code);
    this.states.forget(code);
    if (this.isHeld(key)) this.states.pressed.delete(key);
    else this.states.forget(key);
  }

  private release(code: Key): void {
    const key = this.held.get(code);
    if (key === undefined) return;
    this.held.delete(code);
    this.states.release(code);
    if (!this.isHeld(key)) this.states.release(key);
  }

  private isHeld(symbol: Key): boolean {
    return [...this.held.values()].includes(symbol);
  }
}
