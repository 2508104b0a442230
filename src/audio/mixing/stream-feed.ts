import type { Feed } from './feed';
import type { StreamRing } from './stream-ring';

const WAIT_MILLISECONDS = 2;
/** A mixer that waits gives up on a stream after a minute of nothing. */
const MAX_WAITS = 60_000 / WAIT_MILLISECONDS;

/** Feeds music from the ring that another thread decodes it into. */
export class StreamFeed implements Feed {
  private started = false;
  /** Frames to leave out, once they have come. */
  private owed = 0;

  constructor(
    private readonly ring: StreamRing,
    /** The frames that must be buffered before any is given, so that it does not stutter. */
    private readonly framesToStart: number,
    /** Whether a read waits for the decoder, which makes the mix repeatable. */
    private readonly waits: boolean,
  ) {}

  get ready(): boolean {
    if (this.waits) return true;
    const { ring } = this;
    this.payDebt();
    if (this.owed > 0) return false;
    return (this.started ||= ring.complete || ring.buffered >= this.framesToStart);
  }

  get ended(): boolean {
    return this.ring.complete && this.ring.buffered === 0;
  }

  read(left: Float32Array, right: Float32Array, at: number, count: number): number {
    const { ring } = this;
    if (!this.ready) return 0;
    let done = 0;
    for (let waits = 0; ; waits++) {
      this.payDebt();
      const run = this.owed > 0 ? 0 : Math.min(count - done, ring.buffered);
      ring.peek(left, right, at + done, run);
      ring.consume(run);
      done += run;
      if (done === count || !this.waits || this.ended) return done;
      if (waits >= MAX_WAITS) ring.close();
      ring.wait(WAIT_MILLISECONDS);
    }
  }

  drop(count: number): void {
    this.owed += count;
  }

  seek(frame: number): void {
    this.ring.seek(frame);
    this.started = false;
    this.owed = 0;
  }

  close(): void {
    this.ring.close();
  }

  private payDebt(): void {
    if (this.owed === 0) return;
    const paid = Math.min(this.owed, this.ring.buffered);
    this.ring.consume(paid);
    this.owed -= paid;
  }
}
