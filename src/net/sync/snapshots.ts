import { checkInteger, checkNumber } from '../../core/validate';
import { type ByteReader, ByteWriter } from '../codec/bytes';
import { Frame } from '../session/protocol';
import type { Session } from '../session/session';
import type { PeerId } from '../transport';
import { Motion, MOTION_BYTES, type Replica } from './replica';

/** How the state of obstacles is sent. */
export interface SnapshotOptions {
  /** Updates from one snapshot to the next. Default 3: twenty a second at 60 Hz. */
  snapshotInterval?: number;
  /** Updates over which an error of position is corrected. Default 6; 1 is at once. */
  smoothing?: number;
  /** An error of more pixels than this is corrected by a jump. By default, 4 metres' worth. */
  snapDistance?: number;
}

const SNAPSHOT_BYTES = 12 << 10;

/** Reports the motion of what this player owns, and follows the reports of the others. */
export class Snapshots {
  private readonly interval: number;
  private readonly smoothing: number;
  private readonly jump: number;
  private readonly out = new ByteWriter();
  private readonly motion = new Motion();
  private now = 0;
  /** Where the last snapshot stopped, if it was full, so that every body gets its turn. */
  private resumeAt = 0;

  constructor(
    private readonly session: Session,
    private readonly replicas: ReadonlyMap<number, Replica>,
    pixelsPerMeter: number,
    { snapshotInterval = 3, smoothing = 6, snapDistance = 4 * pixelsPerMeter }: SnapshotOptions,
  ) {
    this.interval = checkInteger('snapshotInterval', snapshotInterval, 1, 600);
    this.smoothing = checkInteger('smoothing', smoothing, 1, 30);
    this.jump = checkNumber('snapDistance', snapDistance, 0) / pixelsPerMeter;
  }

  update(): void {
    const { room, outbox } = this.session;
    this.now++;
    for (const replica of this.replicas.values()) {
      if (replica.owner === room.self || replica.obstacle.removed) continue;
      replica.ease(this.now, this.smoothing, this.jump);
    }
    // A snapshot that had to wait would be stale by the time it left.
    if (this.now % this.interval === 0 && room.players.length > 1 && !outbox.busy) this.send();
  }

  receive(input: ByteReader, from: PeerId): void {
    while (input.remaining > 0) {
      const replica = this.replicas.get(input.uint());
      this.motion.read(input);
      // No fault of the sender's: its reports may have crossed a removal or a change of owner.
      if (replica?.owner !== from || replica.obstacle.removed) continue;
      replica.follow(this.motion, this.now, this.smoothing);
    }
  }

  private send(): void {
    const { room, outbox } = this.session;
    const out = this.out.reset().uint(Frame.snapshot);
    const fullAt = Math.min(SNAPSHOT_BYTES, outbox.maxFrameBytes) - MOTION_BYTES;
    const start = this.resumeAt;
    let index = (this.resumeAt = 0);
    for (const replica of this.replicas.values()) {
      if (index++ < start || replica.owner !== room.self || replica.obstacle.removed) continue;
      replica.report(out, this.now);
      if (out.length <= fullAt) continue;
      this.resumeAt = index;
      break;
    }
    if (out.length > 1) outbox.push('others', out);
  }
}
