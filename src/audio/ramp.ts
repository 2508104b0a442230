import { BLOCK, RATE } from './block';

/** Any quicker, and a change of gain is heard as a click. */
const MIN_BLOCKS = 3;

/** A value that moves to its target in a straight line, a block at a time. */
export class Ramp {
  target: number;
  private blocksLeft = 0;

  constructor(public value: number) {
    this.target = value;
  }

  moveTo(target: number, seconds = 0): void {
    this.target = target;
    this.blocksLeft = Math.max(MIN_BLOCKS, Math.round((seconds * RATE) / BLOCK));
  }

  /** Like `moveTo`, but leaves a move to the same target undisturbed. */
  follow(target: number): void {
    if (target !== this.target) this.moveTo(target);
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
