import { type CloseCode, HOST_PEER, type PeerId } from '../transport';
import type { LobbyLimits } from './limits';
import { encodeFrame, EVERYONE, LOBBY_ADDRESS } from './protocol';

/** What a room needs of a player's connection. */
export interface Member {
  send(bytes: Buffer): void;
  drop(code: CloseCode): void;
}

/** The players of one game, and the relay between them. It knows of no other room. */
export class Room {
  private readonly members = new Map<PeerId, Member>();
  private nextPeer = HOST_PEER;
  private locked = false;

  constructor(
    private readonly id: string,
    private readonly limits: LobbyLimits,
    private readonly onEnd: () => void,
  ) {}

  get size(): number {
    return this.members.size;
  }

  /** Why a newcomer cannot come in, if so. */
  get refusal(): CloseCode | undefined {
    if (this.locked) return 'room-locked';
    const full = this.size >= this.limits.playersPerRoom || this.nextPeer >= LOBBY_ADDRESS;
    return full ? 'room-full' : undefined;
  }

  add(member: Member): PeerId {
    const self = this.nextPeer++;
    const peers = [...this.members.keys()];
    const maxMessageBytes = this.limits.messageBytes;
    const timeoutMs = Math.round(this.limits.silenceTimeout * 1000);
    this.members.set(self, member);
    member.send(
      encodeFrame({ type: 'welcome', roomId: this.id, self, peers, maxMessageBytes, timeoutMs }),
    );
    this.broadcast(encodeFrame({ type: 'join', peer: self }), self);
    return self;
  }

  remove(peer: PeerId): void {
    if (!this.members.delete(peer)) return;
    if (peer !== HOST_PEER) return this.broadcast(encodeFrame({ type: 'leave', peer }));
    this.end();
  }

  private end(): void {
    const members = [...this.members.values()];
    this.members.clear();
    this.onEnd();
    for (const member of members) member.drop('host-left');
  }

  setLocked(locked: boolean): void {
    this.locked = locked;
    this.broadcast(encodeFrame({ type: 'lock', locked }));
  }

  relay(from: PeerId, to: PeerId, data: Uint8Array): void {
    if (to === LOBBY_ADDRESS) return this.expel(from, data);
    const stamped = encodeFrame({ type: 'data', peer: from, data });
    if (to === EVERYONE) this.broadcast(stamped, from);
    else this.members.get(to)?.send(stamped);
  }

  private expel(from: PeerId, data: Uint8Array): void {
    if (from !== HOST_PEER || data.length !== 4) return;
    const peer = Buffer.from(data).readUInt32BE();
    if (peer !== HOST_PEER) this.members.get(peer)?.drop('removed');
  }

  private broadcast(bytes: Buffer, except?: PeerId): void {
    for (const [peer, member] of this.members) if (peer !== except) member.send(bytes);
  }
}
