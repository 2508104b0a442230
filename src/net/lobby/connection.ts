import type { WebSocket } from 'ws';
import { type CloseCode, HOST_PEER } from '../transport';
import { statusOf } from './close-reasons';
import type { LobbyLimits } from './limits';
import {
  BEATS_PER_TIMEOUT,
  type Frame,
  frameOf,
  HOLD_NOTICE,
  PROTOCOL_VERSION,
  TIMEOUTS_PER_HOLD,
} from './protocol';
import type { Member, Room } from './room';
import type { RoomDirectory } from './room-directory';
import { TokenBucket } from './token-bucket';

const BURST_SECONDS = 2;

export interface ConnectionContext {
  address: string;
  limits: LobbyLimits;
  directory: RoomDirectory;
  beforeWrite(bytes: number): void;
  onSeated(): void;
  onDropped(): void;
}

/** The lobby's end of one player's socket. Whatever goes wrong here drops this player alone. */
export class Connection implements Member {
  private readonly messages: TokenBucket;
  private readonly bytes: TokenBucket;
  private room: Room | undefined;
  private peer = 0;
  private beatsLeft = BEATS_PER_TIMEOUT;
  private dropped = false;

  constructor(
    private readonly socket: WebSocket,
    private readonly context: ConnectionContext,
  ) {
    const { messagesPerSecond, bytesPerSecond } = context.limits;
    this.messages = new TokenBucket(messagesPerSecond, messagesPerSecond * BURST_SECONDS);
    this.bytes = new TokenBucket(bytesPerSecond, bytesPerSecond * BURST_SECONDS);
    socket.on('message', (message: Buffer, isBinary) => {
      if (this.admit(message)) this.receive(frameOf(message, isBinary));
    });
    socket.on('ping', (data) => {
      if (this.admit(data) && this.keepsUp()) socket.pong(data);
    });
    socket.on('pong', (data) => {
      if (this.admit(data) && data.toString() === HOLD_NOTICE) this.beatsLeft *= TIMEOUTS_PER_HOLD;
    });
    socket.on('error', () => this.drop('malformed'));
    socket.on('close', () => this.drop('connection-lost'));
  }

  send(bytes: Buffer): void {
    if (!this.keepsUp()) return;
    this.context.beforeWrite(bytes.length);
    this.socket.send(bytes);
  }

  /** Counts beats rather than time, so that a pause of the lobby itself drops nobody. */
  beat(): void {
    if (--this.beatsLeft < 0) this.drop('timed-out');
    else this.socket.ping();
  }

  drop(code: CloseCode): void {
    if (this.dropped) return;
    this.dropped = true;
    if (code !== 'connection-lost') this.socket.close(statusOf(code), String(PROTOCOL_VERSION));
    this.context.onDropped();
    // The room may be halfway through a broadcast, and everyone must see events in one order.
    queueMicrotask(() => this.room?.remove(this.peer));
  }

  private keepsUp(): boolean {
    if (this.socket.bufferedAmount > this.context.limits.queuedBytes) this.drop('stalled');
    return !this.dropped;
  }

  private admit(data: Buffer): boolean {
    this.beatsLeft = BEATS_PER_TIMEOUT;
    if (!this.messages.take(1) || !this.bytes.take(data.length)) this.drop('rate-limited');
    return !this.dropped;
  }

  private receive(frame: Frame | undefined): void {
    const { room, peer } = this;
    if (!room) this.greet(frame);
    else if (frame?.type === 'data') room.relay(peer, frame.peer, frame.data);
    else if (frame?.type === 'lock' && peer === HOST_PEER) room.setLocked(frame.locked);
    else this.drop('malformed');
  }

  private greet(frame: Frame | undefined): void {
    const { directory, address } = this.context;
    if (frame?.type === 'host') this.seat(directory.open(frame.route, address));
    else if (frame?.type === 'enter') this.seat(directory.find(frame.roomId, address));
    else this.drop(frame?.type === 'other-version' ? 'version-mismatch' : 'malformed');
  }

  private seat(room: Room | CloseCode): void {
    if (typeof room === 'string') return this.drop(room);
    this.context.onSeated();
    this.room = room;
    this.peer = room.add(this);
  }
}
