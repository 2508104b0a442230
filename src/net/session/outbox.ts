import { InkframeError } from '../../core/errors';
import { pastLimit } from '../../core/validate';
import { ByteWriter } from '../codec/bytes';
import { HOST_PEER, type PeerId, type Transport } from '../transport';
import { Frame, Message } from './protocol';
import { Queue } from './queue';

/** Who receives an event. `'all'` includes the sender. */
export type Audience = 'all' | 'others' | 'host' | PeerId;

/** The most that a queue of events holds, each way. */
export const QUEUE_EVENTS = 65_536;
export const QUEUE_BYTES = 8 << 20;

const FRAME_BYTES = 64 << 10;
/** The kind of a batch and the length of its first frame. */
const HEADER_BYTES = 4;
/** At 60 updates a second, these stay under a lobby's default rates. */
const BYTES_PER_UPDATE = 16 << 10;
const MESSAGES_PER_UPDATE = 24;
const PHYSICS_FRAMES = 16_384;

/** Holds frames in order, and sends them in batches at a pace that a lobby accepts. */
export class Outbox {
  readonly maxFrameBytes: number;
  private readonly queue = new Queue<{ to: Audience; frame: Uint8Array }>();
  private readonly batch = new ByteWriter();
  private credit = 0;
  /** Counted apart, so that the answers to a pushy player cannot use up the game's room. */
  private readonly physics = { frames: 0, bytes: 0 };

  constructor(private readonly transport: Transport) {
    this.maxFrameBytes = Math.min(FRAME_BYTES, transport.maxMessageBytes - HEADER_BYTES);
  }

  get events(): number {
    return this.queue.length - this.physics.frames;
  }

  /** Whether a frame pushed now would wait for a later update. */
  get busy(): boolean {
    return this.queue.bytes > BYTES_PER_UPDATE;
  }

  /** Whether the host should stop taking requests until its answers have gone out. */
  get swamped(): boolean {
    return this.physics.frames >= PHYSICS_FRAMES || this.physics.bytes >= QUEUE_BYTES;
  }

  checkSize(name: string, bytes: number): void {
    if (bytes > this.maxFrameBytes) {
      throw pastLimit(`The size of "${name}" in bytes`, bytes, this.maxFrameBytes);
    }
  }

  push(to: Audience, { bytes }: ByteWriter): void {
    if (bytes[0] !== Frame.event) this.countPhysics(bytes, 1);
    else if (
      this.events >= QUEUE_EVENTS ||
      this.queue.bytes - this.physics.bytes + bytes.length > QUEUE_BYTES
    ) {
      throw new InkframeError(
        'limit-exceeded',
        `Cannot send an event: ${this.events} are waiting already. Call update() every step, and hold back while \`unsent\` is high.`,
      );
    }
    this.queue.push({ to, frame: bytes.slice() }, bytes.length);
  }

  /** Sends one update's worth. Batches that `self` should receive go to `deliver`. */
  flush(self: PeerId, deliver: (message: Uint8Array) => void): void {
    const { queue, batch } = this;
    // A large frame overdraws the credit, and later updates pay it back.
    this.credit = Math.min(this.credit, 0) + BYTES_PER_UPDATE;
    for (let sent = 0; sent < MESSAGES_PER_UPDATE && queue.first && this.credit > 0; sent++) {
      const { to } = queue.first;
      batch.reset().uint(Message.batch);
      do {
        const { frame } = queue.shift()!;
        if (frame[0] !== Frame.event) this.countPhysics(frame, -1);
        batch.block(frame);
      } while (
        queue.first?.to === to &&
        batch.length < this.credit &&
        batch.length + queue.first.frame.length <= this.maxFrameBytes
      );
      this.credit -= batch.length;
      const onlySelf = (to === 'host' ? HOST_PEER : to) === self;
      if (!onlySelf) this.transport.send(to === 'others' ? 'all' : to, batch.bytes);
      if (onlySelf || to === 'all') deliver(batch.bytes);
    }
  }

  private countPhysics(frame: Uint8Array, sign: 1 | -1): void {
    this.physics.frames += sign;
    this.physics.bytes += sign * frame.length;
  }
}
