import { BLOCK, RATE } from './block';
import { Ramp } from './ramp';

/** Primes from 23 to 61 ms, so that the echoes of the lines seldom coincide. */
const LINE_FRAMES = [1087, 1283, 1511, 1747, 2003, 2293, 2591, 2927];
const LINES = LINE_FRAMES.length;
/** For the left and then the right, the lengths of the all-pass filters that blur the input. */
const DIFFUSER_FRAMES = [
  [149, 379],
  [163, 353],
];
const DIFFUSION = 0.6;
/** The share of each sample that is put off to the next, so that high notes die away sooner. */
const DAMPING = 0.15;
const GLIDE_SECONDS = 0.02;

/** The longest that a reverb can be silent between taking a sound in and giving it out. */
export const REVERB_DELAY = 4096;

/** A delay of at least a block. */
class Delay {
  private readonly samples: Float32Array;
  private at = 0;

  constructor(frames: number) {
    this.samples = new Float32Array(frames);
  }

  /** Copies out the block that the next `write` replaces. */
  read(block: Float32Array): void {
    const { samples } = this;
    for (let i = 0, at = this.at; i < BLOCK; i++) {
      block[i] = samples[at];
      if (++at === samples.length) at = 0;
    }
  }

  write(block: Float32Array): void {
    const { samples } = this;
    let { at } = this;
    for (let i = 0; i < BLOCK; i++) {
      samples[at] = block[i];
      if (++at === samples.length) at = 0;
    }
    this.at = at;
  }

  clear(): void {
    this.samples.fill(0);
  }
}

/**
 * A network of eight delays that feed each other through a Hadamard matrix. The matrix loses no
 * energy, so the gains of the delays alone set how long the sound takes to die away.
 */
export class Reverb {
  private readonly amount = new Ramp(0);
  private readonly lines = LINE_FRAMES.map((frames) => new Delay(frames));
  private readonly diffusers = DIFFUSER_FRAMES.map((side) => side.map((n) => new Delay(n)));
  private readonly echoes = LINE_FRAMES.map(() => new Float32Array(BLOCK));
  private readonly inputs = [new Float32Array(BLOCK), new Float32Array(BLOCK)];
  private readonly scratch = new Float32Array(BLOCK);
  private readonly gains = new Float64Array(LINES);
  private readonly lastEchoes = new Float64Array(LINES);
  private inputGain = 0;
  private seconds = 0;

  /** `seconds` is the time in which it falls by 60 dB. */
  tune(amount: number, seconds: number): void {
    this.amount.follow(amount, GLIDE_SECONDS);
    if (seconds === this.seconds) return;
    this.seconds = seconds;
    const gainOver = (frames: number): number => 10 ** ((-3 * frames) / (seconds * RATE));
    LINE_FRAMES.forEach((frames, line) => (this.gains[line] = gainOver(frames)));
    // This makes the reverb about as loud as the sound, however long it rings.
    this.inputGain = Math.sqrt(1 - gainOver(LINE_FRAMES[LINES / 2]) ** 2) / 2;
  }

  /** Forgets what it has heard. */
  clear(): void {
    for (const delay of [...this.lines, ...this.diffusers.flat()]) delay.clear();
    this.lastEchoes.fill(0);
  }

  /** Completes a change of amount. */
  settle(): void {
    this.amount.jumpTo(this.amount.target);
  }

  process(block: Float32Array): void {
    const { echoes, inputs, lines } = this;
    const amount = this.amount.value;
    const slope = (this.amount.advance() - amount) / BLOCK;
    if (amount === 0 && slope === 0) return;
    for (let side = 0; side < 2; side++) this.takeInput(block, side);
    for (let line = 0; line < LINES; line++) {
      const echo = echoes[line];
      lines[line].read(echo);
      const sign = line & 2 ? -1 : 1;
      for (let i = 0; i < BLOCK; i++)
        block[2 * i + (line & 1)] += sign * echo[i] * (amount + slope * i);
      this.weaken(line);
    }
    this.scatter();
    for (let line = 0; line < LINES; line++) {
      const echo = echoes[line];
      const input = inputs[line & 1];
      for (let i = 0; i < BLOCK; i++) echo[i] += input[i];
      lines[line].write(echo);
    }
    if (this.amount.value === 0) this.clear();
  }

  private takeInput(block: Float32Array, side: number): void {
    const { scratch } = this;
    const input = this.inputs[side];
    for (let i = 0; i < BLOCK; i++) input[i] = block[2 * i + side] * this.inputGain;
    for (const diffuser of this.diffusers[side]) {
      diffuser.read(scratch);
      for (let i = 0; i < BLOCK; i++) {
        const delayed = scratch[i];
        const fed = input[i] + DIFFUSION * delayed;
        // Numbers that are far smaller than this are slow to compute with.
        scratch[i] = Math.abs(fed) < 1e-20 ? 0 : fed;
        input[i] = delayed - DIFFUSION * fed;
      }
      diffuser.write(scratch);
    }
  }

  private weaken(line: number): void {
    const echo = this.echoes[line];
    const gain = this.gains[line] / Math.sqrt(LINES);
    let last = this.lastEchoes[line];
    for (let i = 0; i < BLOCK; i++) {
      const sample = echo[i];
      echo[i] = gain * (sample + DAMPING * (last - sample));
      last = sample;
    }
    this.lastEchoes[line] = last;
  }

  private scatter(): void {
    for (let stride = 1; stride < LINES; stride *= 2) {
      for (let line = 0; line < LINES; line++) {
        if (line & stride) continue;
        const a = this.echoes[line];
        const b = this.echoes[line + stride];
        for (let i = 0; i < BLOCK; i++) {
          const sum = a[i] + b[i];
          b[i] = a[i] - b[i];
          a[i] = sum;
        }
      }
    }
  }
}
