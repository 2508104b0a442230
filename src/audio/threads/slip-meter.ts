const WINDOW_SECONDS = 0.5;
/** A device's own clock may be this much slower than ours, with nothing amiss. */
const DRIFT = 0.0005;
const SLIP_SECONDS = 0.005;
/** One slip may be a change of device. Two within this time are a buffer that is too short. */
const REPEAT_SECONDS = 30;

/**
 * Notices gaps that arise after SDL's queue, as when a busy machine starves the sound server. SDL
 * reports none, but each puts the device further behind the clock.
 */
export class SlipMeter {
  private windowEnd = 0;
  private leastLag = Infinity;
  private usualLag = Infinity;
  private lastSlip = -Infinity;

  /** Starts afresh, after a gap that has another cause. */
  reset(): void {
    this.leastLag = this.usualLag = Infinity;
  }

  /** Takes the seconds that the device had taken by `time`. Returns true if it keeps slipping. */
  observe(time: number, taken: number): boolean {
    // A device takes its samples in bursts, so only the least lag of a while means anything.
    const lag = (this.leastLag = Math.min(this.leastLag, time - taken));
    if (time < this.windowEnd) return false;
    this.windowEnd = time + WINDOW_SECONDS;
    this.leastLag = Infinity;
    this.usualLag = Math.min(this.usualLag + DRIFT * WINDOW_SECONDS, lag);
    if (lag - this.usualLag < SLIP_SECONDS) return false;
    this.usualLag = lag;
    const repeats = time - this.lastSlip < REPEAT_SECONDS;
    this.lastSlip = repeats ? -Infinity : time;
    return repeats;
  }
}
