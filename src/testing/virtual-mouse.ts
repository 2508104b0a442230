import { type InputEvent, MOUSE_BUTTONS, type MouseButton } from '../../platform/sdl/input-events';
import type { Position } from '../core/geometry';
import { checkChoice } from '../core/validate';
import type { VirtualKeyboard } from './virtual-keyboard';

/** A mouse that a test moves. Its events carry its place, and the modifiers of a keyboard. */
export class VirtualMouse {
  position: Position = { x: 0, y: 0 };

  constructor(
    private readonly send: (event: InputEvent) => void,
    private readonly keyboard: VirtualKeyboard,
  ) {}

  move(x: number, y: number): void {
    const { position } = this;
    this.send({ type: 'mouseMove', x, y, dx: x - position.x, dy: y - position.y });
    this.position = { x, y };
  }

  click(x: number, y: number, button: MouseButton): void {
    // A wrong button must not leave a move behind.
    checkChoice('A mouse button', button, MOUSE_BUTTONS);
    this.move(x, y);
    this.setButton(button, true);
    this.setButton(button, false);
  }

  setButton(button: MouseButton, down: boolean): void {
    const type = down ? 'mouseDown' : 'mouseUp';
    this.send({ type, button, ...this.position, clicks: 1, ...this.keyboard.modifiers });
  }

  scroll(dx: number, dy: number): void {
    this.send({ type: 'wheel', dx, dy, ...this.keyboard.modifiers });
  }
}
