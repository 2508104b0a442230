import { type Modifiers, MOUSE_BUTTONS, type MouseButton } from '../../platform/sdl/input-events';
import type { KeyCode } from '../../platform/sdl/key-codes';
import { checkChoice } from '../core/validate';
import type { Input } from '../input/input';
import type { Key } from '../input/keys';
import { TestController } from './test-controller';
import { locateKey } from './us-keyboard';
import { VirtualButtons } from './virtual-buttons';

/** Above any that a recording's controllers have. */
const FIRST_CONTROLLER_ID = 1_000_000;

/** A player's hands. The game sees what they do in its next frame. */
export abstract class TestInput {
  private readonly keys = new VirtualButtons<KeyCode>((code, down) =>
    this.input.push({ type: down ? 'keyDown' : 'keyUp', ...locateKey(code), ...this.modifiers() }),
  );
  private controllers: TestController[] = [];
  private pointer = { x: 0, y: 0 };

  /** @internal */
  protected abstract readonly input: Input;

  /** Holds a key of a US keyboard down for one frame. It types no text: `type` does. */
  press(key: Key): void {
    this.keys.press(locateKey(key).code);
  }

  /** Holds a key down until `release`. */
  hold(key: Key): void {
    this.keys.hold(locateKey(key).code);
  }

  release(key: Key): void {
    this.keys.release(locateKey(key).code);
  }

  /** Enters text, in any script. */
  type(text: string): void {
    this.input.push({ type: 'text', text });
  }

  /** Moves the mouse to a point of the window, in logical pixels. */
  moveMouse(x: number, y: number): void {
    const { pointer } = this;
    this.input.push({ type: 'mouseMove', x, y, dx: x - pointer.x, dy: y - pointer.y });
    this.pointer = { x, y };
  }

  /** Moves the mouse, and presses and releases a button, all within one frame. */
  click(x: number, y: number, button: MouseButton = 'left'): void {
    checkChoice('A mouse button', button, MOUSE_BUTTONS);
    this.moveMouse(x, y);
    this.holdMouse(button);
    this.releaseMouse(button);
  }

  /** Holds a mouse button down until `releaseMouse`, as for a drag. */
  holdMouse(button: MouseButton = 'left'): void {
    this.input.push({ type: 'mouseDown', button, ...this.pointer, clicks: 1, ...this.modifiers() });
  }

  releaseMouse(button: MouseButton = 'left'): void {
    this.input.push({ type: 'mouseUp', button, ...this.pointer, clicks: 1, ...this.modifiers() });
  }

  /** Turns the wheel, by the `dx` and `dy` of a `wheel` event. */
  scroll(dx: number, dy: number): void {
    this.input.push({ type: 'wheel', dx, dy, ...this.modifiers() });
  }

  /** Plugs in a controller that has every button and axis. */
  addController(name = 'Test controller'): TestController {
    const id = FIRST_CONTROLLER_ID + this.controllers.length;
    const controller = new TestController(this.input, id, name);
    this.controllers.push(controller);
    return controller;
  }

  /** @internal Lets go of what was pressed for one frame. */
  protected endFrame(): void {
    this.keys.endFrame();
    for (const controller of this.controllers) controller.buttons.endFrame();
  }

  /** @internal For a new game, in which nothing is held and the mouse is at `pointer`. */
  protected forgetInput(pointer: { x: number; y: number }): void {
    this.keys.held.clear();
    this.controllers = [];
    this.pointer = pointer;
  }

  private modifiers(): Modifiers {
    const symbols = [...this.keys.held].map((code) => locateKey(code).key);
    const held = symbols.filter((key) => ['shift', 'ctrl', 'alt', 'meta'].includes(key));
    return Object.fromEntries(held.map((key) => [key, true]));
  }
}
