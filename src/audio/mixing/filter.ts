import { BLOCK, RATE } from './block';
import { Ramp } from './ramp';

/** The cutoff at which a low-pass lets everything through. For a high-pass, that is 0. */
export const NYQUIST = RATE / 2;

const GLIDE_SECONDS = 0.02;
/** The equations have no answer at either end of the range. */
const [MIN_CUTOFF, MAX_CUTOFF] = [1, NYQUIST - 100];
/** Numbers that are far smaller than this are slow to compute with. */
const NEGLIGIBLE = 1e-20;

/**
 * A second-order Butterworth filter for both sides. It has the state-variable form, which stays
 * stable and free of clicks while its cutoff moves.
 */
export class Filter {
  /** The logarithm of the cutoff, so that it glides evenly in pitch. */
  private readonly cutoff = new Ramp(0);
  /** The share of the filtered sound, which goes from 0 to 1 as the filter is turned on. */
  private readonly wet = new Ramp(0);
  private readonly state = new Float64Array(4);

  constructor(private readonly passes: 'low' | 'high') {}

  tune(hertz: number): void {
    const isOn = hertz !== (this.passes === 'low' ? NYQUIST : 0);
    this.wet.follow(isOn ? 1 : 0, GLIDE_SECONDS);
    if (!isOn) return;
    const cutoff = Math.log(Math.min(Math.max(hertz, MIN_CUTOFF), MAX_CUTOFF));
    if (this.wet.value === 0) this.cutoff.jumpTo(cutoff);
    else this.cutoff.follow(cutoff, GLIDE_SECONDS);
  }

  /** Forgets what it has heard, and completes any change. */
  reset(): void {
    this.state.fill(0);
    this.wet.jumpTo(this.wet.target);
    this.cutoff.jumpTo(this.cutoff.target);
  }

  process(block: Float32Array): void {
    const { state } = this;
    const wet = this.wet.value;
    const slope = (this.wet.advance() - wet) / BLOCK;
    if (wet === 0 && slope === 0) return;
    if (wet === 0) state.fill(0);
    const g = Math.tan((Math.PI * Math.exp(this.cutoff.advance())) / RATE);
    const scale = 1 / (1 + g * (g + Math.SQRT2));
    const isLow = this.passes === 'low';
    for (let side = 0; side < 2; side++) {
      let first = state[2 * side];
      let second = state[2 * side + 1];
      for (let i = 0; i < BLOCK; i++) {
        const dry = block[2 * i + side];
        const high = (dry - (g + Math.SQRT2) * first - second) * scale;
        const band = g * high + first;
        const low = g * band + second;
        first = g * high + band;
        second = g * band + low;
        block[2 * i + side] = dry + ((isLow ? low : high) - dry) * (wet + slope * i);
      }
      state[2 * side] = Math.abs(first) < NEGLIGIBLE ? 0 : first;
      state[2 * side + 1] = Math.abs(second) < NEGLIGIBLE ? 0 : second;
    }
  }
}
