import { MIN_PERIOD } from '../../../platform/sdl/audio';
import { RATE } from '../mixing/block';

const MAX_PERIOD = 2048;
/** A starved server gets no more than this unasked, because the delay outlasts the load. */
const MAX_GROWN_PERIOD = 1024;
const FIRST_CALM_SECONDS = 30;

/** Chooses how many frames the device takes at a time: more while its sound server is starved. */
export class PeriodChooser {
  period = MIN_PERIOD;
  private readonly asked: number;
  private calmSeconds = FIRST_CALM_SECONDS;
  private lastSlip = 0;

  constructor(latency: number) {
    // The queue holds two periods or more.
    while (this.period < MAX_PERIOD && 4 * this.period <= latency * RATE) this.period *= 2;
    this.asked = this.period;
  }

  /** Returns whether the period has changed. A change can be heard, so it shrinks only in silence. */
  update(time: number, slipping: boolean, silent: boolean): boolean {
    const { period } = this;
    if (slipping) {
      this.lastSlip = time;
      if (period < MAX_GROWN_PERIOD) this.period *= 2;
    } else if (silent && period > this.asked && time - this.lastSlip >= this.calmSeconds) {
      this.period = this.asked;
      // A machine that is always too busy is tried less and less often.
      this.calmSeconds *= 4;
    }
    return this.period !== period;
  }
}
