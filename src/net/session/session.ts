import { messageOf } from '../../core/errors';
import { ByteReader, ByteWriter, malformed } from '../codec/bytes';
import type { Catalog } from '../codec/catalog';
import { HOST_PEER, type PeerId, type Transport, type TransportEvent } from '../transport';
import { Outbox, QUEUE_BYTES, QUEUE_EVENTS } from './outbox';
import { Frame, type Hello, Message, type NetError } from './protocol';
import { Queue } from './queue';
import { Room } from './room';

/** What a session needs of physics sync. */
export interface SessionPhysics {
  receive(kind: number, input: ByteReader, from: PeerId): void;
  playerLeft(player: PeerId): void;
  /** On the host: queues, for one player, the frames that rebuild every shared obstacle. */
  describeTo(player: PeerId): void;
  update(): void;
}

/** Updates for which the in queue may stay full. */
const FULL_PATIENCE = 600;

/** One visit to one room: moves messages between the transport, the room, physics and the queues. */
export class Session {
  readonly room: Room;
  readonly inbox = new Queue<object>();
  outbox: Outbox;
  physics: SessionPhysics | undefined;
  error: NetError | undefined;
  private fullFor = 0;
  /** For a player who joins late: the state so far. It is applied at once, so that no heap sags. */
  private backlog: Uint8Array[] | undefined;
  private fault: { error: unknown } | undefined;

  constructor(
    private readonly transport: Transport,
    private readonly events: Catalog,
    hello: Hello,
    readonly reject: (from: PeerId, cause: string) => void,
  ) {
    this.outbox = new Outbox(transport);
    this.room = new Room(transport, hello, {
      joined: (player) => this.inbox.push({ type: 'playerJoined', player }, 0),
      left: (player) => {
        this.inbox.push({ type: 'playerLeft', player }, 0);
        this.physics?.playerLeft(player);
      },
      failed: (error) => this.fail(error),
      arrived: (player) => {
        const out = new ByteWriter();
        this.outbox.push(player, out.uint(Frame.catchUp));
        this.physics?.describeTo(player);
        this.outbox.push(player, out.reset().uint(Frame.caughtUp).uint(this.room.clock.tick));
      },
      refused: (player, cause) => this.callGame(() => reject(player, cause)),
    });
  }

  get active(): boolean {
    return this.room.status !== 'error' && this.room.status !== 'idle';
  }

  private get full(): boolean {
    return this.inbox.length >= QUEUE_EVENTS || this.inbox.bytes >= QUEUE_BYTES;
  }

  update(): void {
    if (!this.active) return;
    this.fullFor = this.full ? this.fullFor + 1 : 0;
    if (this.fullFor > FULL_PATIENCE) {
      const message = `${this.inbox.length} events are waiting. Call poll() until it returns undefined.`;
      return this.fail({ code: 'not-polled', message });
    }
    // What does not fit waits in the transport, so nothing is lost.
    while (this.active && !this.full && !this.outbox.swamped) {
      const event = this.transport.poll();
      if (!event) break;
      this.handle(event);
    }
    if (this.active) this.room.update();
    if (this.room.status === 'in-game') this.physics?.update();
    if (this.active && this.fullFor === 0) this.outbox.flush(this.room.self, this.echo);
    const { fault } = this;
    this.fault = undefined;
    if (fault) throw fault.error;
  }

  /**
   * Runs the game's own code. What it throws is the game's bug and not the sender's, so it comes
   * out at the end of `update`, when no message is left half read.
   */
  callGame<T>(callback: () => T): T | undefined {
    try {
      return callback();
    } catch (error) {
      this.fault ??= { error };
      return undefined;
    }
  }

  /** Sends everything that waits, whatever the pace, and leaves. */
  leave(): void {
    if (this.active) {
      do this.outbox.flush(this.room.self, () => {});
      while (this.outbox.events > 0);
    }
    this.room.status = 'idle';
    this.transport.close();
  }

  private fail(error: NetError): void {
    this.error = error;
    this.room.status = 'error';
    this.transport.close();
  }

  private handle(event: TransportEvent): void {
    switch (event.type) {
      case 'open':
        // The size of a message is the lobby's to set, so it is known only now.
        this.outbox = new Outbox(this.transport);
        return this.room.open(event.roomId, event.self);
      case 'join':
        return this.room.peerJoined(event.peer);
      case 'leave':
        return this.room.peerLeft(event.peer);
      case 'lock':
        this.room.locked = event.locked;
        return;
      case 'message':
        return this.receive(event.data, event.from);
      case 'close':
        return this.fail(event.reason);
    }
  }

  private readonly echo = (message: Uint8Array): void => this.receive(message, this.room.self);

  /** The first fault ends a message, so that a bad one costs one exception at most. */
  private receive(message: Uint8Array, from: PeerId): void {
    try {
      const input = new ByteReader(message);
      const kind = input.uint();
      if (kind !== Message.batch) return this.room.receive(kind, input, from);
      // Broadcasts reach a newcomer before the host has let it in.
      if (this.room.status === 'connecting' || this.room.leavers.includes(from)) return;
      if (!this.room.players.includes(from)) throw malformed('the host did not admit its sender');
      while (input.remaining > 0 && this.active) this.receiveFrame(input.block(), from);
    } catch (error) {
      this.reject(from, messageOf(error));
    }
  }

  /** What was broadcast before the host's account of the game is part of that account. */
  private catchUp(kind: number, input: ByteReader, frame: Uint8Array, from: PeerId): void {
    if (from !== HOST_PEER || this.room.status !== 'ready') return;
    if (kind === Frame.catchUp) this.backlog = [];
    else if (kind !== Frame.caughtUp) this.backlog?.push(frame.slice());
    else {
      const { backlog = [] } = this;
      this.backlog = undefined;
      this.room.caughtUp(input.uint(2 ** 48));
      for (const waiting of backlog) {
        const reader = new ByteReader(waiting);
        this.physics?.receive(reader.uint(), reader, from);
      }
    }
  }

  private receiveFrame(frame: Uint8Array, from: PeerId): void {
    const input = new ByteReader(frame);
    const kind = input.uint(Frame.caughtUp);
    if (kind !== Frame.event && this.room.late) return this.catchUp(kind, input, frame, from);
    if (kind > Frame.snapshot) throw malformed('this player has not joined late');
    if (kind !== Frame.event) return this.physics?.receive(kind, input, from);
    const tick = input.uint();
    const { type, data } = this.events.read(input, from);
    this.inbox.push({ type, from, tick, data }, frame.length);
  }
}
