import type { InputDevices } from '../../platform/sdl/input-devices';
import type { Dispatch } from '../core/listeners';

/**
 * What the parts of one `Input` share. Listeners' errors wait until the frame's events are all
 * applied, so that no key sticks.
 */
export interface InputContext extends Dispatch {
  /** They come when the window opens, and go when it closes. */
  devices: InputDevices;
}
