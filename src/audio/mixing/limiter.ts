import { BLOCK, peakOf } from './block';

/** The frames by which the limiter looks ahead, and so delays the mix. It divides a block. */
export const LOOK_AHEAD = 32;

const CEILING = 0.99;
/** The share of the way back to full gain that one look ahead covers: about 0.1 s in all. */
const RELEASE = 0.00625;

/** Turns the mix down ahead of a peak, in place of clipping it. */
export class Limiter {
  private readonly held = new Float32Array(2 * LOOK_AHEAD);
  private readonly next = new Float32Array(2 * LOOK_AHEAD);
  private heldLimit = 1;
  private gain = 1;

  process(block: Float32Array, out: Float32Array, at: number): void {
    const { held, next } = this;
    for (let start = 0; start < 2 * BLOCK; start += held.length) {
      for (let i = 0; i < next.length; i++) next[i] = block[start + i];
      const peak = peakOf(next);
      if (Number.isNaN(peak)) next.fill(0);
      const limit = peak > CEILING ? CEILING / peak : 1;
      const { gain } = this;
      this.gain = Math.min(limit, this.heldLimit, gain + (1 - gain) * RELEASE);
      const slope = (this.gain - gain) / LOOK_AHEAD;
      for (let i = 0; i < held.length; i++)
        out[at + start + i] = held[i] * (gain + slope * (i >> 1));
      held.set(next);
      this.heldLimit = limit;
    }
  }
}
