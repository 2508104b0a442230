/** Names a player within one room. The host is 1; later players count up and no id is reused. */
export type PeerId = number;

/** The peer id of every room's host. */
export const HOST_PEER: PeerId = 1;

/** Where a message goes: `'all'` is everyone but the sender. Name yourself and you receive it. */
export type Recipient = 'all' | 'host' | PeerId;

/** Why a connection ended. New codes may be added, so keep a default case. */
export type CloseCode =
  | 'left'
  | 'unreachable'
  | 'version-mismatch'
  | 'no-such-room'
  | 'room-locked'
  | 'room-full'
  | 'lobby-full'
  | 'host-left'
  | 'removed'
  | 'lobby-closed'
  | 'connection-lost'
  | 'timed-out'
  | 'rate-limited'
  | 'too-large'
  | 'stalled'
  | 'malformed';

/** Why a connection ended: a code for the game and a sentence for the player. */
export interface CloseReason {
  readonly code: CloseCode;
  readonly message: string;
}

/** What a transport reports. `open` comes first, if at all; `close` comes last, exactly once. */
export type TransportEvent =
  | {
      readonly type: 'open';
      readonly roomId: string;
      readonly self: PeerId;
      /** The others who are already in the room. No `join` is reported for them. */
      readonly peers: readonly PeerId[];
    }
  | { readonly type: 'join'; readonly peer: PeerId }
  | { readonly type: 'leave'; readonly peer: PeerId }
  /** `from` is vouched for by the transport, not claimed by the sender. */
  | { readonly type: 'message'; readonly from: PeerId; readonly data: Uint8Array }
  /** The host's lock took effect: everyone who got in before it has been reported. */
  | { readonly type: 'lock'; readonly locked: boolean }
  | { readonly type: 'close'; readonly reason: CloseReason };

/** Where a transport stands now, which may be ahead of the events polled so far. */
export type TransportState = 'idle' | 'connecting' | 'open' | 'closed';

/**
 * Carries bytes between the players of one room, reliably and in order.
 *
 * It is polled, so nothing happens in the middle of a frame. Network trouble never throws: it is a
 * `close` event. The room ends with its host: the others get `close`, not `leave`. A closed
 * transport may host or join again, which discards the events not yet polled.
 */
export interface Transport {
  readonly state: TransportState;
  /** Why the state is `'closed'`; otherwise undefined. */
  readonly closeReason: CloseReason | undefined;
  /** The most bytes that one `send` takes. */
  readonly maxMessageBytes: number;
  /** Starts to open a new room. */
  host(): void;
  /** Starts to join a room, whose id may be as a player typed it. */
  join(roomId: string): void;
  /** Keeps newcomers out, or lets them in again. Host only. Everyone gets a `lock` event. */
  setLocked(locked: boolean): void;
  /** Ends another player's connection, after what was sent to it. Host only. It may be left out. */
  removePeer?(peer: PeerId): void;
  /** Sends a copy of the bytes. Does nothing once closed, or if the recipient has left. */
  send(to: Recipient, data: Uint8Array): void;
  /** Removes and returns the oldest event, if there is one. */
  poll(): TransportEvent | undefined;
  /** Leaves the room after what was sent has gone out. Safe to call in any state. */
  close(): void;
}
