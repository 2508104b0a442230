import { type Loop, wrap } from '../loop';

/** The frames of one voice in playing order, so a loop has no seam. */
export interface Feed {
  /** Whether a read would give something at once. */
  readonly ready: boolean;
  /** Whether nothing more will come. */
  readonly ended: boolean;
  /** Copies up to `count` frames to index `at`, and returns how many there were. */
  read(left: Float32Array, right: Float32Array, at: number, count: number): number;
  /** Leaves out the next frames. */
  drop(count: number): void;
  seek(frame: number): void;
  close(): void;
}

/** Feeds a sound from memory. */
export class SoundFeed implements Feed {
  readonly ready = true;
  private readonly lefts: Float32Array;
  private readonly rights: Float32Array;
  private next = 0;

  constructor(
    channels: Float32Array[],
    private readonly loop: Loop | undefined,
  ) {
    this.lefts = channels[0];
    this.rights = channels[1] ?? channels[0];
  }

  get ended(): boolean {
    return this.next >= this.lefts.length;
  }

  read(left: Float32Array, right: Float32Array, at: number, count: number): number {
    const { lefts, rights } = this;
    const end = this.loop?.end ?? lefts.length;
    let done = 0;
    while (done < count && !this.ended) {
      const run = Math.min(count - done, end - this.next) | 0;
      for (let i = 0, from = this.next | 0, to = (at + done) | 0; i < run; i++) {
        left[to + i] = lefts[from + i];
        right[to + i] = rights[from + i];
      }
      done += run;
      this.drop(run);
    }
    return done;
  }

  drop(count: number): void {
    this.seek(this.next + count);
  }

  seek(frame: number): void {
    this.next = wrap(frame, this.loop);
  }

  close(): void {}
}
