import { BLOCK } from './block';
import { ADDRESS, createSincKernel, PHASES } from './sinc-kernel';

const LOBES = 8;
/** The filter widens with the step, to keep out aliases. This bounds its cost. */
const MAX_STRETCH = 8;
/** There is a table for every eighth of a step. All 57 take 2.2 MB. */
const TABLES_PER_STEP = 8;

/** The most frames that the filter reads on either side of a position. */
export const REACH = LOBES * MAX_STRETCH;

class SincFilter {
  private readonly kernel = createSincKernel();
  private readonly floats = new Float32Array(this.kernel.memory);
  private readonly out = new Float32Array(this.kernel.memory, ADDRESS.out, 2 * BLOCK);
  private readonly tables = new Int32Array(MAX_STRETCH * TABLES_PER_STEP + 1);
  private free: number = ADDRESS.tables;

  run(left: Float32Array, right: Float32Array, cursor: number, step: number): Float32Array {
    const { out, floats } = this;
    if (step === 1 && Number.isInteger(cursor)) {
      for (let i = 0; i < BLOCK; i++) {
        out[2 * i] = left[cursor + i];
        out[2 * i + 1] = right[cursor + i];
      }
      return out;
    }
    const index = Math.round(Math.min(Math.max(step, 1), MAX_STRETCH) * TABLES_PER_STEP);
    const stretch = index / TABLES_PER_STEP;
    const taps = 4 * Math.ceil((LOBES * stretch) / 2);
    this.tables[index] ||= this.addTable(stretch, taps);
    floats.set(left, ADDRESS.left / 4);
    floats.set(right, ADDRESS.right / 4);
    this.kernel.run(this.tables[index], 8 * taps, cursor - taps / 2 + 1, step);
    return out;
  }

  private addTable(stretch: number, taps: number): number {
    const address = this.free;
    this.free += 8 * taps * PHASES;
    for (let tap = 0; tap < taps; tap++) {
      const weightAt = (phase: number): number =>
        windowedSinc((tap - taps / 2 + 1 - phase / PHASES) / stretch) / stretch;
      let at = address / 4 + 8 * (tap >> 2) + (tap & 3);
      for (let phase = 0, weight = weightAt(0); phase < PHASES; phase++, at += 2 * taps) {
        const next = weightAt(phase + 1);
        this.floats[at] = weight;
        this.floats[at + 4] = next - weight;
        weight = next;
      }
    }
    return address;
  }
}

/** A sinc under a Blackman window. */
function windowedSinc(lobes: number): number {
  if (Math.abs(lobes) >= LOBES) return 0;
  const x = Math.PI * lobes;
  const window = 0.42 + 0.5 * Math.cos(x / LOBES) + 0.08 * Math.cos((2 * x) / LOBES);
  return x === 0 ? 1 : (Math.sin(x) / x) * window;
}

let filter: SincFilter | undefined;

/** Reads a block from `cursor` on, `step` frames apart. The next call overwrites the result. */
export function filterBlock(
  left: Float32Array,
  right: Float32Array,
  cursor: number,
  step: number,
): Float32Array {
  return (filter ??= new SincFilter()).run(left, right, cursor, step);
}
