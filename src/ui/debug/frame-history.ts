/** How many frames are kept. */
export const HISTORY_LENGTH = 120;

/** The times of the latest frames, in seconds. */
export class FrameHistory {
  count = 0;
  private readonly totals = new Float64Array(HISTORY_LENGTH);
  private readonly works = new Float64Array(HISTORY_LENGTH);
  private next = 0;

  /** `work` is the part of the frame that the game's updates and drawing took. */
  add(total: number, work: number): void {
    this.totals[this.next] = total;
    this.works[this.next] = Math.min(work, total);
    this.next = (this.next + 1) % HISTORY_LENGTH;
    this.count = Math.min(this.count + 1, HISTORY_LENGTH);
  }

  /** The latest frame has an `age` of 0. */
  total(age: number): number {
    return this.totals[this.indexOf(age)];
  }

  work(age: number): number {
    return this.works[this.indexOf(age)];
  }

  summarize(): { mean: number; worst: number; work: number } {
    const summary = { mean: 0, worst: 0, work: 0 };
    for (let age = 0; age < this.count; age++) {
      summary.mean += this.total(age) / this.count;
      summary.work += this.work(age) / this.count;
      summary.worst = Math.max(summary.worst, this.total(age));
    }
    return summary;
  }

  private indexOf(age: number): number {
    return (this.next - 1 - age + HISTORY_LENGTH) % HISTORY_LENGTH;
  }
}
