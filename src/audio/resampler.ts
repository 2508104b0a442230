import { BLOCK } from './block';
import type { Feed } from './feed';

const LOBES = 8;
const PHASES = 512;
/** The filter widens with the step, to keep out aliases. This bounds its cost. */
const MAX_STRETCH = 8;
const REACH = LOBES * MAX_STRETCH;
const TAPER_SECONDS = 0.002;

let kernel: Float32Array | undefined;

/** Half of a sinc under a Blackman window. */
function makeKernel(): Float32Array {
  return new Float32Array(LOBES * PHASES + 2).map((_, i) => {
    const x = (Math.PI * i) / PHASES;
    const window = 0.42 + 0.5 * Math.cos(x / LOBES) + 0.08 * Math.cos((2 * x) / LOBES);
    return i === 0 ? 1 : (Math.sin(x) / x) * window;
  });
}

/** Reads a feed at any speed, through a windowed-sinc filter. */
export class Resampler {
  /** How many of the feed's frames have been played. */
  played = 0;
  private left: Float32Array = new Float32Array(1024);
  private right: Float32Array = new Float32Array(1024);
  private filled = REACH;
  private cursor = REACH;
  private ended = false;

  constructor(readonly feed: Feed) {}

  get finished(): boolean {
    return this.ended && this.cursor >= this.filled;
  }

  /** Reads ahead for two blocks of `step` frames a sample. Returns how many it can render. */
  prepare(step: number): number {
    const taper = Math.ceil(TAPER_SECONDS * this.feed.sampleRate);
    const margin = REACH + taper + 1;
    const wanted = Math.ceil(REACH + 1 + 2 * BLOCK * step + margin);
    this.discardPlayed(wanted);
    if (!this.ended && this.filled < wanted) {
      this.filled += this.feed.read(this.left, this.right, this.filled, wanted - this.filled);
      if (this.feed.ended) this.end(taper);
    }
    return this.ended ? 2 : Math.floor((this.filled - this.cursor - margin) / (BLOCK * step));
  }

  /** Writes one block, interleaved. */
  render(out: Float32Array, step: number): void {
    const { left, right, cursor } = this;
    if (step === 1 && Number.isInteger(cursor)) {
      for (let i = 0; i < BLOCK; i++) {
        out[2 * i] = left[cursor + i];
        out[2 * i + 1] = right[cursor + i];
      }
    } else this.filter(out, step);
    this.skip(step);
  }

  /** Moves on by one block. */
  skip(step: number): void {
    this.cursor += BLOCK * step;
    this.played += BLOCK * step;
  }

  private filter(out: Float32Array, step: number): void {
    const { left, right, cursor } = this;
    const table = (kernel ??= makeKernel());
    const stretch = Math.min(Math.max(step, 1), MAX_STRETCH);
    const reach = LOBES * stretch;
    const scale = PHASES / stretch;
    for (let i = 0; i < BLOCK; i++) {
      const centre = cursor + i * step;
      const last = (centre + reach) | 0;
      let sumLeft = 0;
      let sumRight = 0;
      for (let tap = ((centre - reach) | 0) + 1; tap <= last; tap++) {
        const phase = Math.abs(tap - centre) * scale;
        const index = phase | 0;
        const weight = table[index] + (table[index + 1] - table[index]) * (phase - index);
        sumLeft += left[tap] * weight;
        sumRight += right[tap] * weight;
      }
      out[2 * i] = sumLeft / stretch;
      out[2 * i + 1] = sumRight / stretch;
    }
  }

  private discardPlayed(capacity: number): void {
    const spent = Math.floor(this.cursor) - REACH;
    this.left = shifted(this.left, spent, this.filled, capacity);
    this.right = shifted(this.right, spent, this.filled, capacity);
    this.cursor -= spent;
    this.filled -= spent;
  }

  /** Audio that is cut off in mid-wave would end with a click. */
  private end(taper: number): void {
    this.ended = true;
    for (let i = 0; i < Math.min(taper, this.filled); i++) {
      this.left[this.filled - 1 - i] *= i / taper;
      this.right[this.filled - 1 - i] *= i / taper;
    }
  }
}

/** Moves `start` to `end` to the front of at least `capacity` samples, the rest being zero. */
function shifted(
  samples: Float32Array,
  start: number,
  end: number,
  capacity: number,
): Float32Array {
  samples.copyWithin(0, start, end).fill(0, end - start);
  if (samples.length >= capacity) return samples;
  const larger = new Float32Array(2 * capacity);
  larger.set(samples);
  return larger;
}
