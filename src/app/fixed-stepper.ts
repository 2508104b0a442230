import { checkNumber } from '../core/validate';

/** With the bound on a frame's `dt`, this bounds the steps that one frame has to catch up. */
const MIN_STEP = 0.0001;

/** Sixty sums of 1/60 fall just short of a second, and must still make sixty steps. */
const ROUNDING = 1e-9;

/** Cuts the time of uneven frames into even steps. */
export class FixedStepper {
  count = 0;
  private length: number | undefined;
  private unspent = 0;

  /** In seconds. `undefined` is off, which also starts the count again. */
  get step(): number | undefined {
    return this.length;
  }

  set step(seconds: number | undefined) {
    if (seconds === undefined) this.count = this.unspent = 0;
    else checkNumber('The fixedStep, in seconds,', seconds, MIN_STEP, 60);
    // Time left over from a long step must not turn into a flood of short ones.
    if (seconds && this.length && seconds < this.length) this.unspent *= seconds / this.length;
    this.length = seconds;
  }

  get remainder(): number {
    return Math.max(0, this.unspent);
  }

  resetRemainder(): void {
    this.unspent = 0;
  }

  add(dt: number): void {
    if (this.length !== undefined) this.unspent += dt;
  }

  /** Spends one step, if there is time for one. */
  take(): boolean {
    if (this.length === undefined || this.unspent < this.length - ROUNDING) return false;
    this.unspent -= this.length;
    this.count++;
    return true;
  }
}
