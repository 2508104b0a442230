import { checkNumber } from '../core/validate';
import { MIX } from './mixing/controls';

/**
 * The place from which voices that have an `x` and a `y` are heard.
 *
 * @example
 * app.audio.listener.x = player.x;
 * app.audio.listener.y = player.y;
 */
export class AudioListener {
  readonly #controls: Float64Array;

  /** @internal */
  constructor(controls: Float64Array) {
    this.#controls = controls;
  }

  get x(): number {
    return this.#controls[MIX.listenerX];
  }

  set x(x: number) {
    this.#controls[MIX.listenerX] = checkNumber("The listener's x", x);
  }

  get y(): number {
    return this.#controls[MIX.listenerY];
  }

  set y(y: number) {
    this.#controls[MIX.listenerY] = checkNumber("The listener's y", y);
  }
}
