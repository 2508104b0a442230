import { RATE } from './block';
import type { Feed } from './feed';

/** A voice that comes later than this was held up by a stall, and is no layer of the others. */
const MAX_LATE_FRAMES = RATE / 10;

/** Voices that the game started in one go, and that so begin on the same sample. */
export class Layers {
  /** The frame of the mix at which they began, once they have. */
  startFrame: number | undefined;
  private readonly feeds: Feed[] = [];
  private checkedAt = -1;

  constructor(private readonly batch: number) {}

  /** Whether a voice of that batch, which reaches the mixer at `frame`, is one of them. */
  admits(batch: number, frame: number): boolean {
    return batch === this.batch && frame - (this.startFrame ?? frame) <= MAX_LATE_FRAMES;
  }

  waitFor(feed: Feed): void {
    this.feeds.push(feed);
  }

  /** All get the same answer for one block, although another thread is filling their feeds. */
  mayStart(frame: number): boolean {
    if (this.startFrame === undefined && frame !== this.checkedAt) {
      this.checkedAt = frame;
      if (this.feeds.every((feed) => feed.ready)) {
        this.startFrame = frame;
        this.feeds.length = 0;
      }
    }
    return this.startFrame !== undefined;
  }
}
