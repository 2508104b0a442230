import { BLOCK, peakOf } from './block';

const CEILING = 0.99;
/** The share of the way back to full gain that a block covers: about 0.1 s in all. */
const RELEASE = 0.025;

/** Turns the mix down ahead of a peak, in place of clipping it. It delays by one block. */
export class Limiter {
  private readonly held = new Float32Array(2 * BLOCK);
  private heldLimit = 1;
  private gain = 1;

  process(block: Float32Array, out: Float32Array, at: number): void {
    const { held, gain } = this;
    const peak = peakOf(block);
    if (Number.isNaN(peak)) block.fill(0);
    const limit = peak > CEILING ? CEILING / peak : 1;
    this.gain = Math.min(limit, this.heldLimit, gain + (1 - gain) * RELEASE);
    const slope = (this.gain - gain) / BLOCK;
    for (let i = 0; i < held.length; i++) out[at + i] = held[i] * (gain + slope * (i >> 1));
    held.set(block);
    this.heldLimit = limit;
  }
}
