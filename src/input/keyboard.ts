import { checkKey, findKey, type Key } from './keys';

/**
 * The keyboard, as it was at the start of the frame.
 *
 * @example
 * if (this.keyboard.isDown('w')) y -= speed * dt;
 * if (this.keyboard.wasPressed('space')) jump();
 */
export class Keyboard {
  /** By scancode: two keys may share a name, and the layout may change while one is down. */
  private readonly held = new Map<number, Key>();
  private readonly holders = new Map<Key, number>();
  private readonly pressed = new Set<Key>();
  private readonly released = new Set<Key>();

  /** Whether the key is held. */
  isDown(key: Key): boolean {
    return this.holders.has(checkKey(key));
  }

  /** Whether the key went down since the last frame, even if it is up again. Repeats do not count. */
  wasPressed(key: Key): boolean {
    return this.pressed.has(checkKey(key));
  }

  /** Whether the key came up since the last frame. */
  wasReleased(key: Key): boolean {
    return this.released.has(checkKey(key));
  }

  /** @internal */
  nextFrame(): void {
    // Clearing allocates, even where the set is empty.
    if (this.pressed.size > 0) this.pressed.clear();
    if (this.released.size > 0) this.released.clear();
  }

  /** @internal */
  press(scancode: number, name: string): void {
    const key = findKey(name);
    if (key === undefined || this.held.has(scancode)) return;
    this.held.set(scancode, key);
    this.holders.set(key, (this.holders.get(key) ?? 0) + 1);
    this.pressed.add(key);
  }

  /** @internal */
  release(scancode: number): void {
    const key = this.held.get(scancode);
    if (key === undefined) return;
    this.held.delete(scancode);
    const others = (this.holders.get(key) ?? 1) - 1;
    if (others > 0) this.holders.set(key, others);
    else {
      this.holders.delete(key);
      this.released.add(key);
    }
  }

  /** @internal */
  releaseAll(): void {
    for (const scancode of this.held.keys()) this.release(scancode);
  }
}
