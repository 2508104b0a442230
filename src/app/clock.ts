/** Time, as the frame loop sees it. Tests put their own in its place. */
export interface Clock {
  /** Seconds since some fixed moment. */
  now(): number;
  /** Calls back after about that many seconds, and never before the event loop has had a turn. */
  wait(seconds: number, callback: () => void): void;
  /** Drops the pending `wait`. */
  cancel(): void;
}

/** Real time, on Node's timers. */
export class SystemClock implements Clock {
  private timeout: NodeJS.Timeout | undefined;
  private immediate: NodeJS.Immediate | undefined;

  now(): number {
    return performance.now() / 1000;
  }

  wait(seconds: number, callback: () => void): void {
    // Timers count whole milliseconds. The loop makes up for the error in the next frame.
    const milliseconds = Math.round(seconds * 1000);
    if (milliseconds > 0) this.timeout = setTimeout(callback, milliseconds);
    else this.immediate = setImmediate(callback);
  }

  cancel(): void {
    clearTimeout(this.timeout);
    clearImmediate(this.immediate);
  }
}
