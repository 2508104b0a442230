import { sharedSamples, weigh } from '../shared-samples';

/** The shared memory of a ring, which a message can carry. */
export interface RingMemory {
  readonly state: Int32Array;
  /** The frame of the latest seek. */
  readonly origin: Float64Array;
  readonly left: Float32Array;
  readonly right: Float32Array;
}

/** Indices into `state`. The counts of frames wrap around at 32 bits. */
const [WRITTEN, READ, SEEKS_ASKED, SEEKS_DONE, ENDED, CLOSED, TOUCHED, FIELDS] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];

/** Decoded music on its way from the thread that writes it to the one that reads it. */
export class StreamRing {
  private readonly state: Int32Array;
  private readonly capacity: number;

  constructor(readonly memory: RingMemory) {
    this.state = memory.state;
    this.capacity = memory.left.length;
    weigh(memory.left);
    weigh(memory.right);
  }

  /** A ring of one to two seconds, which asks to be filled from `frame` on. */
  static create(sampleRate: number, frame: number): StreamRing {
    const capacity = 2 ** Math.ceil(Math.log2(sampleRate));
    const ring = new StreamRing({
      state: new Int32Array(new SharedArrayBuffer(4 * FIELDS)),
      origin: new Float64Array(new SharedArrayBuffer(8)),
      left: sharedSamples(capacity),
      right: sharedSamples(capacity),
    });
    ring.memory.origin[0] = frame;
    ring.state[SEEKS_ASKED] = 1;
    return ring;
  }

  /** Whether either side has given it up. What it holds can still be read. */
  get closed(): boolean {
    return this.load(CLOSED) === 1;
  }

  /** Whether the reader has asked for a seek that the writer has yet to take up. */
  get seeking(): boolean {
    return this.load(SEEKS_ASKED) !== this.load(SEEKS_DONE);
  }

  /** Whether nothing more will be written, unless the reader seeks. */
  get complete(): boolean {
    return this.closed || (!this.seeking && this.load(ENDED) === 1);
  }

  /** Frames that can be read. */
  get buffered(): number {
    return this.seeking ? 0 : (this.load(WRITTEN) - this.load(READ)) | 0;
  }

  close(): void {
    Atomics.store(this.state, CLOSED, 1);
  }

  /** For the reader. It keeps what is buffered if that starts at the very frame. */
  seek(frame: number): void {
    if (this.load(TOUCHED) === 0 && this.memory.origin[0] === frame) return;
    this.memory.origin[0] = frame;
    Atomics.store(this.state, TOUCHED, 0);
    Atomics.add(this.state, SEEKS_ASKED, 1);
  }

  /** For the reader: copies frames that are buffered, and leaves them so. */
  peek(left: Float32Array, right: Float32Array, at: number, count: number): void {
    const { left: lefts, right: rights } = this.memory;
    const mask = this.capacity - 1;
    for (let i = 0, first = this.load(READ) & mask; i < count; i++) {
      left[at + i] = lefts[(first + i) & mask];
      right[at + i] = rights[(first + i) & mask];
    }
  }

  /** For the reader: frees frames that are buffered. */
  consume(count: number): void {
    if (count === 0) return;
    Atomics.store(this.state, TOUCHED, 1);
    Atomics.add(this.state, READ, count);
  }

  /** For the reader: blocks for a moment, or until something is written. */
  wait(milliseconds: number): void {
    Atomics.wait(this.state, WRITTEN, this.load(WRITTEN), milliseconds);
  }

  /** For the writer: empties the ring, and gives the frame to write from. */
  takeSeek(): number {
    const asked = this.load(SEEKS_ASKED);
    const frame = this.memory.origin[0];
    Atomics.store(this.state, ENDED, 0);
    Atomics.store(this.state, WRITTEN, this.load(READ));
    Atomics.store(this.state, SEEKS_DONE, asked);
    return frame;
  }

  /** For the writer: adds as much as fits from the index `from` on, and returns how much that was. */
  write([lefts, rights = lefts]: Float32Array[], from: number): number {
    const { left, right } = this.memory;
    const written = this.load(WRITTEN);
    const count = Math.min(lefts.length - from, this.capacity - ((written - this.load(READ)) | 0));
    const mask = this.capacity - 1;
    for (let i = 0, first = written & mask; i < count; i++) {
      left[(first + i) & mask] = lefts[from + i];
      right[(first + i) & mask] = rights[from + i];
    }
    Atomics.add(this.state, WRITTEN, count);
    Atomics.notify(this.state, WRITTEN);
    return count;
  }

  /** For the writer. */
  end(): void {
    Atomics.store(this.state, ENDED, 1);
    Atomics.notify(this.state, WRITTEN);
  }

  private load(field: number): number {
    return Atomics.load(this.state, field);
  }
}
