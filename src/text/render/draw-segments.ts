import type { Rgba } from '../../core/color';
import { nextCapacity, resized } from '../../core/typed-arrays';

/** The stretches of a draw list that each have one line, pass and colour. */
export class DrawSegments {
  count = 0;
  /** One longer than the others once `close` is called: a segment ends where the next starts. */
  starts = new Int32Array(1);
  lines = new Int32Array(0);
  passes = new Int32Array(0);
  /** Four channels for each. */
  colors = new Float64Array(0);
  /** After `close`, the segments in drawing order. */
  order = new Int32Array(0);

  /** Starts a segment at image `start`, in place of an empty last one, and returns its number. */
  open(start: number, line: number, pass: number): number {
    if (this.count > 0 && this.starts[this.count - 1] === start) this.count--;
    if (this.count === this.lines.length) this.grow();
    const segment = this.count++;
    this.starts[segment] = start;
    this.lines[segment] = line;
    this.passes[segment] = pass;
    return segment;
  }

  /** Ends the last segment, and orders them by pass. There are few passes, so it sweeps for each. */
  close(end: number): void {
    const { count, passes, order } = this;
    this.starts[count] = end;
    for (let placed = 0, done = -0x40000000; placed < count;) {
      let pass = 0;
      for (let i = 0; i < count; i++) if (passes[i] > done && passes[i] < pass) pass = passes[i];
      for (let i = 0; i < count; i++) if (passes[i] === pass) order[placed++] = i;
      done = pass;
    }
  }

  colorOf(segment: number): Rgba {
    const { colors } = this;
    return [
      colors[segment * 4],
      colors[segment * 4 + 1],
      colors[segment * 4 + 2],
      colors[segment * 4 + 3],
    ];
  }

  haveSameColor(a: number, b: number): boolean {
    for (let i = 0; i < 4; i++) if (this.colors[a * 4 + i] !== this.colors[b * 4 + i]) return false;
    return true;
  }

  private grow(): void {
    const capacity = nextCapacity(this.count, this.count + 1);
    this.starts = resized(this.starts, capacity + 1);
    this.lines = resized(this.lines, capacity);
    this.passes = resized(this.passes, capacity);
    this.colors = resized(this.colors, capacity * 4);
    this.order = new Int32Array(capacity);
  }
}
