import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkInteger, checkNumber, checkString, invalid, pastLimit } from '../core/validate';
import { reasonFor } from './lobby/close-reasons';
import { Inbox } from './lobby/inbox';
import { resolveLimits } from './lobby/limits';
import { LobbySocket } from './lobby/lobby-socket';
import { EVERYONE, type Frame, LOBBY_ADDRESS, MAX_PEER_ID, type Welcome } from './lobby/protocol';
import { formatRoomId, parseRoomId, randomSymbols, ROUTE_LENGTH } from './lobby/room-id';
import {
  type CloseReason,
  HOST_PEER,
  type PeerId,
  type Recipient,
  type Transport,
  type TransportEvent,
  type TransportState,
} from './transport';

/** Options of a {@link WebSocketTransport}. */
export interface WebSocketTransportOptions {
  /** Seconds to wait for the lobby to answer `host` or `join`. Default 10. */
  connectTimeout?: number;
}

const TRANSPORT_OPTIONS = new OptionNames<WebSocketTransportOptions>('new WebSocketTransport()', {
  connectTimeout: true,
});

/**
 * The transport that plays through a lobby.
 * @example
 * const transport = new WebSocketTransport('ws://127.0.0.1:7420');
 * transport.join('7gq2-m4xk-d9ta');
 */
export class WebSocketTransport implements Transport {
  readonly #url: URL;
  readonly #connectTimeout: number;
  #inbox = new Inbox();
  #socket: LobbySocket | undefined;
  #welcome: Welcome | undefined;
  #reason: CloseReason | undefined;

  /** @param url The lobby's `ws://` or `wss://` address. Nothing opens until `host` or `join`. */
  constructor(url: string, options: WebSocketTransportOptions = {}) {
    TRANSPORT_OPTIONS.checkNew(options, new.target, WebSocketTransport);
    const { connectTimeout = 10 } = options;
    if (!/^\s*wss?:\/\/[^#]+$/i.test(checkString('url', url)) || !URL.canParse(url)) {
      throw invalid("The lobby's URL", 'like "ws://127.0.0.1:7420" or "wss://example.com"', url);
    }
    this.#url = new URL(url);
    this.#connectTimeout = checkNumber('connectTimeout', connectTimeout, 0.05, 3600);
  }

  get state(): TransportState {
    if (this.#reason) return 'closed';
    if (this.#welcome) return 'open';
    return this.#socket ? 'connecting' : 'idle';
  }

  get closeReason(): CloseReason | undefined {
    return this.#reason;
  }

  /** The lobby's limit once open; before that, the default. */
  get maxMessageBytes(): number {
    return this.#welcome?.maxMessageBytes ?? resolveLimits().messageBytes;
  }

  host(): void {
    this.#reset();
    const route = randomSymbols(ROUTE_LENGTH);
    this.#connect(route, { type: 'host', route });
  }

  join(roomId: string): void {
    const id = parseRoomId(checkString('roomId', roomId));
    this.#reset();
    if (id) this.#connect(id.slice(0, ROUTE_LENGTH), { type: 'enter', roomId: id });
    else this.#onClose(reasonFor('no-such-room', 'An id has 12 letters and digits.'));
  }

  setLocked(locked: boolean): void {
    const socket = this.#socketTo('lock the room');
    if (socket && this.#welcome?.self !== HOST_PEER) {
      throw new InkframeError('invalid-state', 'Cannot lock the room: only its host can.');
    }
    socket?.send({ type: 'lock', locked: Boolean(locked) });
  }

  removePeer(peer: PeerId): void {
    const data = Buffer.alloc(4);
    data.writeUInt32BE(checkInteger('The peer to remove', peer, HOST_PEER + 1, MAX_PEER_ID));
    const socket = this.#socketTo('remove a peer');
    if (socket && this.#welcome?.self !== HOST_PEER) {
      throw new InkframeError('invalid-state', 'Cannot remove a peer: only the host can.');
    }
    socket?.send({ type: 'data', peer: LOBBY_ADDRESS, data });
  }

  send(to: Recipient, data: Uint8Array): void {
    if (!(data instanceof Uint8Array)) throw invalid('data', 'a Uint8Array', data);
    const peer = addressOf(to);
    const socket = this.#socketTo('send');
    if (socket && data.length > this.maxMessageBytes) {
      throw pastLimit("The message's size in bytes", data.length, this.maxMessageBytes);
    }
    socket?.send({ type: 'data', peer, data });
  }

  poll(): TransportEvent | undefined {
    return this.#inbox.shift();
  }

  close(): void {
    this.#socket?.end(reasonFor('left'));
  }

  /** Undefined once closed: the game may not have polled that news yet, so it is no mistake. */
  #socketTo(action: string): LobbySocket | undefined {
    if (this.#welcome || this.#reason) return this.#socket;
    const problem = "the transport is in no room yet. Host or join, and wait for 'open'";
    throw new InkframeError('invalid-state', `Cannot ${action}: ${problem}.`);
  }

  #reset(): void {
    if (this.#socket) {
      const problem = `the transport is already ${this.state}. Close it first`;
      throw new InkframeError('invalid-state', `Cannot host or join: ${problem}.`);
    }
    this.#inbox = new Inbox();
    this.#welcome = this.#reason = undefined;
  }

  #connect(route: string, hello: Frame): void {
    const url = new URL(this.#url);
    url.searchParams.set('route', route);
    this.#socket = new LobbySocket(url, hello, {
      onFrame: (frame) => this.#onFrame(frame),
      onClose: (reason) => this.#onClose(reason),
    });
    this.#socket.watch(this.#connectTimeout * 1000);
  }

  #onFrame(frame: Frame): void {
    const event = this.#welcome ? roomEvent(frame) : this.#open(frame);
    if (!event) this.#socket?.end(reasonFor('malformed'));
    else if (this.#inbox.isFull) this.#socket?.end(reasonFor('stalled'));
    else this.#inbox.push(event);
  }

  #open(frame: Frame): TransportEvent | undefined {
    if (frame.type !== 'welcome') return undefined;
    this.#welcome = frame;
    this.#socket?.watch(frame.timeoutMs);
    const { roomId, self, peers } = frame;
    return { type: 'open', roomId: formatRoomId(roomId), self, peers };
  }

  #onClose(reason: CloseReason): void {
    this.#socket = undefined;
    this.#reason = reason;
    this.#inbox.push({ type: 'close', reason });
  }
}

function addressOf(to: Recipient): number {
  if (to === 'all') return EVERYONE;
  if (to === 'host') return HOST_PEER;
  return checkInteger("A recipient other than 'all' or 'host'", to, HOST_PEER, MAX_PEER_ID);
}

function roomEvent(frame: Frame): TransportEvent | undefined {
  switch (frame.type) {
    case 'data':
      // A copy, or a small message would keep the socket's whole read buffer alive.
      return { type: 'message', from: frame.peer, data: new Uint8Array(frame.data) };
    case 'join':
    case 'leave':
    case 'lock':
      return frame;
    default:
      return undefined;
  }
}
