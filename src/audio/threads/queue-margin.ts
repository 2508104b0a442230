import { MIN_PERIOD } from '../../../platform/sdl/audio';
import { RATE } from '../mixing/block';

const MAX_MARGIN = RATE / 10;
/** One narrow escape is chance. Two within this many frames are a warning. */
const ESCAPE_FRAMES = RATE;
/** The margin shrinks by a period once this many frames have played with one to spare. */
const CALM_FRAMES = 3 * RATE;

/**
 * Frames to queue beyond the latency that the game asked for. Some devices take more than that at a
 * time, and a busy machine wakes the mixer late.
 */
export class QueueMargin {
  frames = 0;
  private calmSince = 0;
  private lastEscape = -Infinity;

  /** Takes note of how much was left in the queue, when `mixed` frames had been put in. */
  observe(queued: number, mixed: number): void {
    if (queued < MIN_PERIOD) {
      const grows = queued === 0 || mixed - this.lastEscape < ESCAPE_FRAMES;
      if (grows) this.frames = Math.min(this.frames + MIN_PERIOD, MAX_MARGIN);
      this.lastEscape = mixed;
    }
    if (queued < 2 * MIN_PERIOD) this.calmSince = mixed;
    if (mixed - this.calmSince < CALM_FRAMES) return;
    this.frames = Math.max(0, this.frames - MIN_PERIOD);
    this.calmSince = mixed;
  }
}
