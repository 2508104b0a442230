import { messageOf } from '../../src/core/errors';
import type { Pointer } from '../ffi';
import { CONTROLLER_AXES, CONTROLLER_BUTTONS, type InputEvent } from './input-events';
import { sdlInputLibrary } from './input-library';

const AXIS_MOTION = 0x650;
const BUTTON_DOWN = 0x651;
const BUTTON_UP = 0x652;
const DEVICE_ADDED = 0x653;
const DEVICE_REMOVED = 0x654;

/** Keeps every controller open, and reports what they do. */
export class SdlControllers {
  private readonly sdl = sdlInputLibrary();
  private readonly open = new Map<number, Pointer>();

  constructor(private readonly emit: (event: InputEvent) => void) {
    this.scan();
  }

  /** Handles an SDL_Event, if it is about a controller. */
  receive(raw: Buffer): void {
    const type = raw.readUInt32LE(0);
    const id = raw.readInt32LE(8);
    // The index in this event may be out of date already.
    if (type === DEVICE_ADDED) return this.scan();
    if (!this.open.has(id)) return;
    if (type === DEVICE_REMOVED) {
      this.sdl.closeController(this.open.get(id));
      this.open.delete(id);
      this.emit({ type: 'controllerRemoved', id });
    } else if (type === AXIS_MOTION) {
      const axis = CONTROLLER_AXES[raw[12]];
      const value = Math.max(-1, raw.readInt16LE(16) / 0x7fff);
      if (axis) this.emit({ type: 'controllerAxis', id, axis, value });
    } else if (type === BUTTON_DOWN || type === BUTTON_UP) {
      const button = CONTROLLER_BUTTONS[raw[12]];
      if (!button) return;
      if (type === BUTTON_UP) this.emit({ type: 'controllerUp', id, button });
      else this.emit({ type: 'controllerDown', id, button });
    }
  }

  rumble(id: number, motors: 'body' | 'triggers', a: number, b: number, seconds: number): boolean {
    const controller = this.open.get(id);
    if (!controller) return false;
    // To SDL, no time at all means for ever.
    const milliseconds = Math.ceil(seconds * 1000);
    const full = milliseconds > 0 ? 0xffff : 0;
    const call = motors === 'body' ? 'rumble' : 'rumbleTriggers';
    return (
      this.sdl[call](controller, Math.round(a * full), Math.round(b * full), milliseconds) === 0
    );
  }

  dispose(): void {
    for (const controller of this.open.values()) this.sdl.closeController(controller);
    this.open.clear();
  }

  private scan(): void {
    const { sdl } = this;
    for (let index = 0; index < sdl.countJoysticks(); index++) {
      const id = sdl.instanceId(index);
      // A joystick that SDL has no mapping for does not open.
      const controller = id >= 0 && !this.open.has(id) && sdl.openController(index);
      if (!controller) continue;
      try {
        this.emit(this.describe(id, controller));
        this.open.set(id, controller);
      } catch (error) {
        sdl.closeController(controller);
        console.warn(`Ignoring a controller that cannot be read: ${messageOf(error)}`);
      }
    }
  }

  private describe(id: number, controller: Pointer): InputEvent {
    const { sdl } = this;
    return {
      type: 'controllerAdded',
      id,
      name: sdl.controllerName(controller) ?? 'Controller',
      buttons: CONTROLLER_BUTTONS.filter((_, button) => sdl.hasButton(controller, button)),
      axes: CONTROLLER_AXES.filter((_, axis) => sdl.hasAxis(controller, axis)),
      hasRumble: sdl.hasRumble(controller) !== 0,
      hasTriggerRumble: sdl.hasTriggerRumble(controller) !== 0,
    };
  }
}
