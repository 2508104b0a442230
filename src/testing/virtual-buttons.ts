/** Buttons that a test holds, or taps for one frame. `send` makes the event. */
export class VirtualButtons<Button> {
  readonly held = new Set<Button>();
  private readonly tapped = new Set<Button>();

  constructor(private readonly send: (button: Button, down: boolean) => void) {}

  press(button: Button): void {
    this.release(button);
    this.hold(button);
    this.tapped.add(button);
  }

  hold(button: Button): void {
    this.tapped.delete(button);
    if (this.held.has(button)) return;
    this.held.add(button);
    this.send(button, true);
  }

  release(button: Button): void {
    this.tapped.delete(button);
    if (this.held.delete(button)) this.send(button, false);
  }

  endFrame(): void {
    for (const button of this.tapped) this.release(button);
  }
}
