const FRAMES = 10;

/** The frame rate over the last ten frames. */
export class RateMeter {
  private readonly starts = new Float64Array(FRAMES + 1);
  private count = 0;

  /** 0 until two frames have begun. */
  get average(): number {
    const { starts } = this;
    const last = this.count - 1;
    const frames = Math.min(last, FRAMES);
    const seconds = starts[last % starts.length] - starts[(last - frames) % starts.length];
    return seconds > 0 ? frames / seconds : 0;
  }

  /** Notes that a frame began at `time`, in seconds. */
  mark(time: number): void {
    this.starts[this.count++ % this.starts.length] = time;
  }

  reset(): void {
    this.count = 0;
  }
}
