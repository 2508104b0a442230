import { messageOf } from '../core/errors';
import { warn } from '../core/warn';
import type { Feed } from './feed';
import type { Track } from './track';

const SECONDS_AHEAD = 2;
/** More than the mixer takes at once, so that a stream does not stutter as it starts. */
const SECONDS_TO_START = 1;

/** Keeps a little of a track decoded ahead of the mixer, across the end of a loop too. */
export class StreamFeed implements Feed {
  length = Infinity;
  /** Frames that are decoded and not yet read. */
  buffered = 0;
  private readonly queue: Float32Array[][] = [];
  private offset = 0;
  private decoding = true;
  private started = false;
  private wake: (() => void) | undefined;

  constructor(
    private readonly track: Track,
    readonly sampleRate: number,
    firstFrame: number,
    loop: boolean,
  ) {
    this.decode(firstFrame, loop)
      .catch((error) => warn(`the music stops early. ${messageOf(error)}`))
      .finally(() => (this.decoding = false));
  }

  get ended(): boolean {
    return !this.decoding && this.buffered === 0;
  }

  read(left: Float32Array, right: Float32Array, at: number, count: number): number {
    this.started ||= !this.decoding || this.buffered >= SECONDS_TO_START * this.sampleRate;
    const total = this.started ? Math.min(count, this.buffered) : 0;
    for (let done = 0; done < total;) {
      const lefts = this.queue[0][0];
      const rights = this.queue[0][1] ?? lefts;
      for (; done < total && this.offset < lefts.length; done++, this.offset++) {
        left[at + done] = lefts[this.offset];
        right[at + done] = rights[this.offset];
      }
      if (this.offset === lefts.length) {
        this.queue.shift();
        this.offset = 0;
      }
    }
    this.buffered -= total;
    if (!this.full) this.resumeDecoding();
    return total;
  }

  close(): void {
    this.decoding = false;
    this.resumeDecoding();
  }

  private get full(): boolean {
    return this.buffered >= SECONDS_AHEAD * this.sampleRate;
  }

  private resumeDecoding(): void {
    this.wake?.();
    this.wake = undefined;
  }

  private async decode(firstFrame: number, loop: boolean): Promise<void> {
    for (let start = firstFrame; this.decoding; start = 0) {
      let frame = start;
      for await (const { channels } of this.track.pieces(start)) {
        this.queue.push(channels);
        this.buffered += channels[0].length;
        frame += channels[0].length;
        if (this.full && this.decoding) await new Promise<void>((wake) => (this.wake = wake));
        if (!this.decoding) return;
      }
      if (frame > start) this.length = frame;
      if (!loop) return;
      // A very short loop must not keep the thread to itself.
      await new Promise((resolve) => setImmediate(resolve));
    }
  }
}
