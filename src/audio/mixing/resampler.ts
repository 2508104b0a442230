import { BLOCK } from './block';
import type { Feed } from './feed';
import { filterBlock, REACH } from './sinc-filter';

const TAPER_SECONDS = 0.002;

/** Reads a feed at any speed, through a windowed-sinc filter. */
export class Resampler {
  /** How many of the feed's frames have been played. */
  played = 0;
  private left: Float32Array = new Float32Array(768);
  private right: Float32Array = new Float32Array(768);
  private filled = REACH;
  private cursor = REACH;
  private ended = false;
  /** The part of a frame that `drop` has yet to take from the feed. */
  private owed = 0;

  constructor(
    private readonly feed: Feed,
    private readonly sampleRate: number,
  ) {}

  get finished(): boolean {
    return this.ended && this.cursor >= this.filled;
  }

  /** Reads ahead for two blocks of `step` frames a sample. Returns how many it can render. */
  prepare(step: number): number {
    const taper = Math.ceil(TAPER_SECONDS * this.sampleRate);
    const margin = REACH + taper + 1;
    const wanted = Math.ceil(REACH + 1 + 2 * BLOCK * step + margin);
    this.discardPlayed(wanted);
    if (!this.ended && this.filled < wanted) {
      this.filled += this.feed.read(this.left, this.right, this.filled, wanted - this.filled);
      if (this.feed.ended) this.end(taper);
    }
    return this.ended ? 2 : Math.floor((this.filled - this.cursor - margin) / (BLOCK * step));
  }

  /** Gives one block, interleaved, which lasts until any resampler renders again. */
  render(step: number): Float32Array {
    const block = filterBlock(this.left, this.right, this.cursor, step);
    this.skip(step);
    return block;
  }

  /** Puts silence before the feed's first frame. Call it before anything is read. */
  delay(frames: number): void {
    this.filled += Math.ceil(frames);
    this.cursor += Math.ceil(frames) - frames;
    this.played -= frames;
  }

  /** Leaves out frames that the feed has yet to give. */
  drop(frames: number): void {
    const whole = Math.round(this.owed + frames);
    this.owed += frames - whole;
    this.played += whole;
    this.feed.drop(whole);
  }

  /** Moves on by one block. */
  skip(step: number): void {
    this.cursor += BLOCK * step;
    this.played += BLOCK * step;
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
  samples.copyWithin(0, start, end).fill(0, end - start, end);
  if (samples.length >= capacity) return samples;
  const larger = new Float32Array(Math.ceil(1.25 * capacity));
  larger.set(samples);
  return larger;
}
