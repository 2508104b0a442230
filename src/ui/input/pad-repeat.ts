import type { InputEvent } from '../../../platform/sdl/input-events';
import type { NavigationDirection } from './spatial-navigation';

const DELAY = 0.4;
const INTERVAL = 0.08;
/** A stick points from the first of these, until it is back under the second. */
const PRESS_POINT = 0.5;
const RELEASE_POINT = 0.4;
const DPAD: Partial<Record<string, NavigationDirection>> = {
  dpadLeft: 'left',
  dpadRight: 'right',
  dpadUp: 'up',
  dpadDown: 'down',
};

/** Turns D-pads and left sticks into steps that repeat as a held key does. */
export class PadRepeat {
  private held: { id: number; source: string; direction: NavigationDirection } | undefined;
  private wait = 0;

  /** The step that an event begins, if any. */
  read(event: InputEvent): NavigationDirection | undefined {
    if (event.type === 'blur') this.stop();
    if (!('id' in event)) return undefined;
    const held = this.held?.id === event.id ? this.held : undefined;
    if (event.type === 'controllerDown') {
      const direction = DPAD[event.button];
      return direction && this.hold(event.id, event.button, direction);
    }
    if (event.type === 'controllerAxis') {
      const { axis, value } = event;
      if (axis !== 'leftX' && axis !== 'leftY') return undefined;
      const [back, forth] =
        axis === 'leftX' ? (['left', 'right'] as const) : (['up', 'down'] as const);
      const direction = value < 0 ? back : forth;
      if (
        held?.source === axis &&
        (held.direction !== direction || Math.abs(value) < RELEASE_POINT)
      ) {
        this.stop();
      }
      // The axis that was first keeps the lead, so that a diagonal does not zigzag.
      if (this.held || Math.abs(value) < PRESS_POINT) return undefined;
      return this.hold(event.id, axis, direction);
    }
    const released = event.type === 'controllerUp' && held?.source === event.button;
    if (released || (held && event.type === 'controllerRemoved')) this.stop();
    return undefined;
  }

  /** The step that is due after `dt` more seconds, if any. A long frame gives only one. */
  advance(dt: number): NavigationDirection | undefined {
    if (!this.held || (this.wait -= dt) > 0) return undefined;
    this.wait = Math.max(0, this.wait + INTERVAL);
    return this.held.direction;
  }

  stop(): void {
    this.held = undefined;
  }

  private hold(id: number, source: string, direction: NavigationDirection): NavigationDirection {
    this.held = { id, source, direction };
    this.wait = DELAY;
    return direction;
  }
}
