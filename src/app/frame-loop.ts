import type { Clock } from './clock';
import { DisplayPace, type SyncedDisplay } from './display-pace';

/** The game time of a frame under `INKFRAME_FRAMES`. */
export const SCRIPTED_STEP = 1 / 60;

/** The longest step that a game is given, so that a stall does not throw things through walls. */
const MAX_STEP = 0.25;

/** A loop that is this many frames late gives them up, and does not rush to make them good. */
const MAX_LATE_FRAMES = 3;

/** Timers are coarse, so a fast loop may be late by this many seconds, however many frames it is. */
const TIMER_SLACK = 0.02;

const NO_DISPLAY: SyncedDisplay = { syncRate: 0, changes: 0 };

/** Calls a function at a steady rate: that of the display it waits for, or else of a timer. */
export class FrameLoop {
  private stopped = false;
  private wake: (() => void) | undefined;

  /** An `fps` of 0 is as fast as possible. A frame may change it. */
  constructor(
    private readonly clock: Clock,
    public fps: number,
    private readonly display = NO_DISPLAY,
  ) {}

  /** Runs until `stop`, or until `frame` throws. `dt` is in seconds, and 0 in the first frame. */
  run(frame: (dt: number) => void): Promise<void> {
    const { clock } = this;
    const pace = new DisplayPace(this.display);
    let period = 0;
    let last: number | undefined;
    let due = clock.now();

    return new Promise((resolve, reject) => {
      const tick = (): void => {
        if (this.stopped) return resolve();
        this.wake = undefined;
        const start = clock.now();
        try {
          frame(Math.min(pace.step(start - (last ?? start)), Math.max(MAX_STEP, 2 * period)));
        } catch (error) {
          return reject(error);
        }
        if (this.stopped) return resolve();
        last = start;
        period = this.fps > 0 ? 1 / this.fps : 0;
        // Counting from when the frame was due, not from when it ran, keeps errors from adding up.
        due += period;
        const now = clock.now();
        pace.choose(this.fps);
        // A timer beside the display would beat against it.
        const isPaced = pace.period > 0;
        if (isPaced || now - due > Math.max(TIMER_SLACK, MAX_LATE_FRAMES * period)) due = now;
        this.wake = resolve;
        clock.wait(due - now, tick);
      };
      tick();
    });
  }

  /** Ends the loop: at once between frames, and otherwise when the frame is done. */
  stop(): void {
    this.stopped = true;
    this.clock.cancel();
    this.wake?.();
  }
}
