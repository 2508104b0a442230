/** The display that a window's frames wait for. */
export interface SyncedDisplay {
  /** In hertz, or 0 while frames do not wait for it. */
  readonly syncRate: number;
  /** Grows whenever something happens that may turn the waiting on or off. */
  readonly changes: number;
}

/** A rate is reported in whole hertz, so a period may be this much shorter than it is said to be. */
const RATE_TOLERANCE = 0.97;
/** A driver takes up to this many frames ahead before it makes the game wait. */
const QUEUED_FRAMES = 3;
/** A frame that is within this share of a period of the display's beat was shown on the beat. */
const JITTER = 0.3;
/** The share of the gap between game time and real time that each frame closes. */
const CATCH_UP = 0.05;

/**
 * Finds out whether waiting for the display holds a loop back, since a driver may ignore vsync and
 * a covered window may not wait. While it does, `dt` follows the display's beat: frames are shown
 * evenly, however unevenly the thread is woken.
 */
export class DisplayPace {
  /** Seconds from one refresh to the next, or 0 while a timer must set the pace. */
  period = 0;
  /** How many seconds the frames have run ahead of the display. */
  private lead = 0;
  /** Real time that no `dt` has covered yet. */
  private owed = 0;
  private changes = 0;
  private timedFrames = 0;

  constructor(private readonly display: SyncedDisplay) {}

  /** After each frame. A cap of `fps` below the display's rate is a timer's to keep. */
  choose(fps: number): void {
    const { syncRate, changes } = this.display;
    if (syncRate === 0 || (fps > 0 && fps < syncRate)) {
      this.period = this.lead = 0;
      return;
    }
    const period = 1 / syncRate;
    // After a change the display gets another try, but not so often that the tries add up.
    if (changes !== this.changes && this.timedFrames >= syncRate) {
      this.changes = changes;
      this.lead = 0;
    }
    this.period = this.lead > QUEUED_FRAMES * period ? 0 : period;
    this.timedFrames = this.period === 0 ? this.timedFrames + 1 : 0;
  }

  /** The `dt` for a frame that begins `elapsed` seconds after the last. */
  step(elapsed: number): number {
    const { period } = this;
    if (period === 0) return elapsed;
    this.lead = Math.max(0, this.lead + RATE_TOLERANCE * period - elapsed);
    const beat = Math.max(1, Math.round(elapsed / period)) * period;
    const shown = Math.abs(elapsed - beat) < JITTER * period ? beat : elapsed;
    const dt = Math.max(0, shown + (this.owed + elapsed - shown) * CATCH_UP);
    this.owed += elapsed - dt;
    return dt;
  }
}
