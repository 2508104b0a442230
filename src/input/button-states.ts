/** Which buttons are down, and which changed in this frame. */
export class ButtonStates<Name extends string> {
  readonly down = new Set<Name>();
  readonly pressed = new Set<Name>();
  readonly released = new Set<Name>();

  nextFrame(): void {
    // Clearing allocates, even where the set is empty.
    if (this.pressed.size > 0) this.pressed.clear();
    if (this.released.size > 0) this.released.clear();
  }

  press(name: Name): void {
    this.down.add(name);
    this.pressed.add(name);
  }

  release(name: Name): void {
    if (this.down.delete(name)) this.released.add(name);
  }

  releaseAll(): void {
    for (const name of this.down) this.release(name);
  }

  /** Undoes this frame's press, so that no release follows either. */
  forget(name: Name): void {
    this.down.delete(name);
    this.pressed.delete(name);
    this.released.delete(name);
  }
}
