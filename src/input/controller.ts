import {
  CONTROLLER_AXES,
  CONTROLLER_BUTTONS,
  type ControllerAxis,
  type ControllerButton,
  type ControllerInfo,
  type InputEvent,
} from '../../platform/sdl/input-events';
import { Listeners } from '../core/listeners';
import { checkChoice, checkNumber } from '../core/validate';
import { ButtonStates } from './button-states';
import type { InputContext } from './context';

// prettier-ignore
const DIRECTIONS = [
  'upLeft', 'up', 'upRight',
  'left', 'center', 'right',
  'downLeft', 'down', 'downRight',
] as const;

/** Where the D-pad points. */
export type DpadDirection = (typeof DIRECTIONS)[number];

/** What the listeners of a controller are given. */
export interface ControllerEvents {
  buttonDown: ControllerButton;
  buttonUp: ControllerButton;
  axis: { axis: ControllerAxis; value: number };
  dpad: DpadDirection;
}

/** An axis counts as a button from the first of these, until it is back under the second. */
const PRESS_POINT = 0.5;
const RELEASE_POINT = 0.4;
const MAX_RUMBLE_SECONDS = 60;

/** A game controller, as it was at the start of the frame. Once unplugged, it reads as at rest. */
export class Controller {
  /** That of its events. */
  readonly id: number;
  /** The maker's name for it. Two controllers may share one. */
  readonly name: string;
  readonly hasRumble: boolean;
  readonly hasTriggerRumble: boolean;
  /** @internal Holds buttons, and halves of axes such as `leftX-`. */
  readonly states = new ButtonStates<string>();
  private readonly values = new Float64Array(CONTROLLER_AXES.length);
  private readonly lastValues = new Float64Array(CONTROLLER_AXES.length);
  /** Halves of axes that are past the press point, whether or not the press was taken. */
  private readonly tilted = new Set<string>();
  private readonly listeners: Listeners<ControllerEvents>;
  private lastDpad: DpadDirection = 'center';
  private zone = 0;
  /** The held buttons whose press was taken. */
  readonly #taken = new Set<ControllerButton>();
  private plugged = true;

  /** @internal */
  constructor(
    private readonly info: ControllerInfo,
    private readonly place: number,
    private readonly context: InputContext,
  ) {
    this.listeners = new Listeners<ControllerEvents>(
      ['buttonDown', 'buttonUp', 'axis', 'dpad'],
      context,
    );
    this.id = info.id;
    this.name = info.name;
    this.hasRumble = Boolean(info.hasRumble);
    this.hasTriggerRumble = Boolean(info.hasTriggerRumble);
  }

  /** The lowest number, from 0, that was free when it was plugged in. */
  get player(): number {
    return this.place;
  }

  get connected(): boolean {
    return this.plugged;
  }

  /** The share of travel, from 0 (the default) to 0.95, that `axis` reads as 0. Round, for sticks. */
  get deadZone(): number {
    return this.zone;
  }

  set deadZone(share: number) {
    this.zone = checkDeadZone(share);
  }

  /** Where the D-pad points. Opposite buttons cancel. */
  get dpad(): DpadDirection {
    const { down } = this.states;
    const x = Number(down.has('dpadRight')) - Number(down.has('dpadLeft'));
    const y = Number(down.has('dpadDown')) - Number(down.has('dpadUp'));
    return DIRECTIONS[4 + 3 * y + x];
  }

  /** Whether `dpad` differs from the last frame's. */
  get dpadChanged(): boolean {
    return this.dpad !== this.lastDpad;
  }

  get hasDpad(): boolean {
    return this.info.buttons.filter((button) => button.startsWith('dpad')).length === 4;
  }

  hasButton(button: ControllerButton): boolean {
    return this.info.buttons.includes(checkButton(button));
  }

  hasAxis(axis: ControllerAxis): boolean {
    return this.info.axes.includes(CONTROLLER_AXES[indexOf(axis)]);
  }

  /** Whether the button is held. */
  isDown(button: ControllerButton): boolean {
    return this.states.down.has(checkButton(button));
  }

  /** Whether the button went down since the last frame, even if it is up again. */
  wasPressed(button: ControllerButton): boolean {
    return this.states.pressed.has(checkButton(button));
  }

  /** Whether the button came up since the last frame. */
  wasReleased(button: ControllerButton): boolean {
    return this.states.released.has(checkButton(button));
  }

  /** A stick from -1 (left, up) to 1, or a trigger from 0 to 1. */
  axis(axis: ControllerAxis, deadZone = this.zone): number {
    return read(this.values, indexOf(axis), checkDeadZone(deadZone));
  }

  /** Whether `axis` differs from the last frame's. */
  axisChanged(axis: ControllerAxis): boolean {
    return this.axis(axis) !== read(this.lastValues, indexOf(axis), this.zone);
  }

  /** Runs the low and the high motor, each from 0 to 1, in place of any rumble. False if it cannot. */
  rumble(low: number, high: number, seconds: number): boolean {
    return this.shake('body', low, high, seconds);
  }

  /** As `rumble`, for the motors in the triggers. */
  rumbleTriggers(left: number, right: number, seconds: number): boolean {
    return this.shake('triggers', left, right, seconds);
  }

  /** Calls `listener` at the start of a frame, before `update`. Returns what removes it. */
  on<Type extends keyof ControllerEvents>(
    type: Type,
    listener: (value: ControllerEvents[Type]) => void,
  ): () => void {
    return this.listeners.add(type, listener);
  }

  /** @internal */
  nextFrame(): void {
    this.lastValues.set(this.values);
    this.lastDpad = this.dpad;
    this.states.nextFrame();
  }

  /** @internal */
  apply(event: InputEvent): void {
    if (event.type === 'controllerAxis') this.setAxis(event.axis, event.value);
    else if (event.type === 'controllerDown') this.setButton(event.button, true);
    else if (event.type === 'controllerUp') this.setButton(event.button, false);
  }

  /** @internal */
  undo(event: InputEvent): void {
    if (event.type === 'controllerDown') {
      if (this.states.down.has(event.button)) this.#taken.add(event.button);
      this.states.forget(event.button);
    } else if (event.type === 'controllerAxis') {
      const half = halfOf(event.axis, event.value);
      if (this.states.pressed.has(half)) this.states.forget(half);
    }
  }

  /** @internal */
  giveBackHeld(): void {
    for (const button of this.#taken) this.states.down.add(button);
    this.#taken.clear();
  }

  /** @internal */
  unplug(): void {
    this.plugged = false;
    for (const button of CONTROLLER_BUTTONS) this.setButton(button, false);
    for (const axis of CONTROLLER_AXES) this.setAxis(axis, 0);
  }

  private setButton(button: ControllerButton, down: boolean): void {
    this.#taken.delete(button);
    if (down === this.states.down.has(button)) return;
    const before = this.dpad;
    if (down) this.states.press(button);
    else this.states.release(button);
    this.listeners.emit(down ? 'buttonDown' : 'buttonUp', button);
    if (this.dpad !== before) this.listeners.emit('dpad', this.dpad);
  }

  private setAxis(axis: ControllerAxis, position: number): void {
    const before = CONTROLLER_AXES.map((each) => this.axis(each));
    this.values[indexOf(axis)] = position;
    for (const sign of [-1, 1]) {
      const half = halfOf(axis, sign);
      if (sign * position < RELEASE_POINT) {
        this.tilted.delete(half);
        this.states.release(half);
      } else if (sign * position >= PRESS_POINT && !this.tilted.has(half)) {
        this.tilted.add(half);
        this.states.press(half);
      }
    }
    // With a round dead zone, one axis of a stick moves the other.
    CONTROLLER_AXES.forEach((each, index) => {
      const value = this.axis(each);
      if (value !== before[index]) this.listeners.emit('axis', { axis: each, value });
    });
  }

  private shake(motors: 'body' | 'triggers', a: number, b: number, seconds: number): boolean {
    checkNumber('The strength of a rumble', a, 0, 1);
    checkNumber('The strength of a rumble', b, 0, 1);
    checkNumber('The seconds of a rumble', seconds, 0, MAX_RUMBLE_SECONDS);
    return this.plugged && this.context.devices.rumble(this.id, motors, a, b, seconds);
  }
}

/** The name of the half of an axis that `position` is on. */
export function halfOf(axis: ControllerAxis, position: number): string {
  return axis + (position < 0 ? '-' : '+');
}

export function checkDeadZone(share: number): number {
  return checkNumber('A dead zone', share, 0, 0.95);
}

/** What lies past the dead zone is stretched, so that slow movement is still possible. */
function read(values: Float64Array, index: number, deadZone: number): number {
  const value = values[index];
  if (deadZone === 0) return value;
  const other = index < 4 ? values[index ^ 1] : 0;
  const length = Math.sqrt(value * value + other * other);
  if (length <= deadZone) return 0;
  return (value / length) * Math.min(1, (length - deadZone) / (1 - deadZone));
}

function indexOf(axis: ControllerAxis): number {
  return CONTROLLER_AXES.indexOf(checkChoice('A controller axis', axis, CONTROLLER_AXES));
}

function checkButton(button: ControllerButton): ControllerButton {
  return checkChoice('A controller button', button, CONTROLLER_BUTTONS);
}
