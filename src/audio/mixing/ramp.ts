import { BLOCK, RATE } from './block';
import { FADE } from './controls';

/** Any quicker, and a change of gain is heard as a click. */
const MIN_BLOCKS = 3;

/** A value that moves to its target in a straight line, a block at a time. */
export class Ramp {
  target: number;
  private blocksLeft = 0;
  private fadeCount = 0;
  private fadeSeconds = 0;

  constructor(public value: number) {
    this.target = value;
  }

  moveTo(target: number, seconds = 0): void {
    this.target = target;
    this.blocksLeft = Math.max(MIN_BLOCKS, Math.round((seconds * RATE) / BLOCK));
  }

  /** Like `moveTo`, but leaves a move to the same target undisturbed. */
  follow(target: number, seconds = 0): void {
    if (target !== this.target) this.moveTo(target, seconds);
  }

  /** Starts the fade at `at`, if it is new. One that was read half written is new again later. */
  obey(controls: Float64Array, at: number): void {
    const count = controls[at + FADE.count];
    if (count === 0) return;
    const target = controls[at + FADE.target];
    const seconds = controls[at + FADE.seconds];
    if (count === this.fadeCount && target === this.target && seconds === this.fadeSeconds) return;
    this.fadeCount = count;
    this.fadeSeconds = seconds;
    this.moveTo(target, seconds);
  }

  jumpTo(target: number): void {
    this.value = this.target = target;
  }

  /** Skips a move that is there only to prevent a click. */
  settle(): void {
    if (this.blocksLeft <= MIN_BLOCKS) this.value = this.target;
  }

  advance(): number {
    if (this.blocksLeft > 1) this.value += (this.target - this.value) / this.blocksLeft--;
    else this.value = this.target;
    return this.value;
  }
}
