import {
  CONTROLLER_AXES,
  CONTROLLER_BUTTONS,
  type ControllerAxis,
  type ControllerButton,
} from '../../platform/sdl/input-events';
import { checkChoice } from '../core/validate';
import type { Input } from '../input/input';
import { VirtualButtons } from './virtual-buttons';

/** A controller that a test works, from `game.addController()`. The next frame sees what it does. */
export class TestController {
  /** @internal */
  readonly buttons = new VirtualButtons<ControllerButton>((button, down) => {
    const { input, id } = this;
    if (down) input.push({ type: 'controllerDown', id, button });
    else input.push({ type: 'controllerUp', id, button });
  });

  private readonly input: Input;
  private readonly id: number;

  /** @internal */
  constructor(input: Input, id: number, name: string) {
    this.input = input;
    this.id = id;
    const parts = { buttons: CONTROLLER_BUTTONS, axes: CONTROLLER_AXES };
    const motors = { hasRumble: false, hasTriggerRumble: false };
    input.push({ type: 'controllerAdded', id, name, ...parts, ...motors });
  }

  /** Holds a button down for one frame. */
  press(button: ControllerButton): void {
    this.buttons.press(checkButton(button));
  }

  /** Holds a button down until `release`. */
  hold(button: ControllerButton): void {
    this.buttons.hold(checkButton(button));
  }

  release(button: ControllerButton): void {
    this.buttons.release(checkButton(button));
  }

  /** Moves a stick, from -1 to 1, or a trigger, from 0 to 1. It stays there. */
  setAxis(axis: ControllerAxis, value: number): void {
    this.input.push({ type: 'controllerAxis', id: this.id, axis, value });
  }

  /** Unplugs it. */
  remove(): void {
    this.input.push({ type: 'controllerRemoved', id: this.id });
  }
}

function checkButton(button: ControllerButton): ControllerButton {
  return checkChoice("A controller's button", button, CONTROLLER_BUTTONS);
}
