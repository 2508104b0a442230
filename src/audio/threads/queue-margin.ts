import { BLOCK, RATE } from '../mixing/block';

const GROWTH = 2 * BLOCK;
const MAX_MARGIN = RATE / 10;
/** The margin shrinks by a block once this many frames have played with room to spare. */
const CALM_FRAMES = 2 * RATE;
const ROOM_TO_SPARE = 3 * BLOCK;

/**
 * Frames to queue beyond the latency that the game asked for. Some devices take more than that at a
 * time, and a busy machine wakes the mixer late. Either way the queue is found empty.
 */
export class QueueMargin {
  frames = 0;
  private calmSince = 0;

  /** Takes note of how much was left in the queue, when `mixed` frames had been put in. */
  observe(queued: number, mixed: number): void {
    if (queued === 0) this.frames = Math.min(this.frames + GROWTH, MAX_MARGIN);
    if (queued < ROOM_TO_SPARE) this.calmSince = mixed;
    if (mixed - this.calmSince < CALM_FRAMES) return;
    this.frames = Math.max(0, this.frames - BLOCK);
    this.calmSince = mixed;
  }
}
