import type { EventTypes } from '../codec/catalog';
import type { DataOf } from '../codec/field';
import type { PeerId } from '../transport';

/** An event that a player sent. Testing `type` narrows `data`. */
export type GameEvent<E extends EventTypes> = {
  [K in keyof E & string]: {
    readonly type: K;
    /** The sender's short id, which no player can forge. */
    readonly from: PeerId;
    /** The sender's tick when it sent the event, by its own account. */
    readonly tick: number;
    readonly data: DataOf<E[K]['fields']>;
  };
}[keyof E & string];

/** A change of `players`. On entering a room, everyone in it is reported, this player too. */
export interface PlayerEvent {
  readonly type: 'playerJoined' | 'playerLeft';
  readonly player: PeerId;
}

/** What `NetEventController.poll` returns. */
export type NetEvent<E extends EventTypes> = GameEvent<E> | PlayerEvent;
