import type { InputDevices } from '../../platform/sdl/input-devices';
import type { Dispatch } from './listeners';

/** What the parts of one `Input` share. */
export interface InputContext extends Dispatch {
  /** They come when the window opens, and go when it closes. */
  devices: InputDevices;
}
