import type { WebSocket } from 'ws';
import { onHold } from '../../core/thread-hold';
import type { CloseReason } from '../transport';
import { reasonFor, reasonFromStatus } from './close-reasons';
import { loadWs } from './load-ws';
import {
  BEATS_PER_TIMEOUT,
  DATA_HEADER_BYTES,
  encodeFrame,
  type Frame,
  frameOf,
  HOLD_NOTICE,
  MESSAGE_BYTES_CEILING,
} from './protocol';

const MAX_UNSENT_BYTES = 32 << 20;
/** How long what was sent has to go out after closing. */
const LINGER_MS = 5000;

export interface SocketListener {
  onFrame(frame: Frame): void;
  onClose(reason: CloseReason): void;
}

/** A player's socket to the lobby: frames in and out, a watch for silence, and one ending. */
export class LobbySocket {
  private readonly socket: WebSocket;
  private watchdog: NodeJS.Timeout | undefined;
  private readonly stopWatchingHolds: () => void;
  private missedBeats = 0;
  private reached = false;
  private ended = false;

  constructor(
    url: URL,
    hello: Frame,
    private readonly listener: SocketListener,
  ) {
    const socket = (this.socket = new (loadWs().WebSocket)(url, {
      perMessageDeflate: false,
      maxPayload: MESSAGE_BYTES_CEILING + DATA_HEADER_BYTES,
    }));
    this.stopWatchingHolds = onHold(() => this.announceHold());
    socket.on('open', () => {
      this.reached = true;
      this.send(hello);
    });
    socket.on('ping', () => (this.missedBeats = 0));
    socket.on('message', (message, isBinary) => {
      if (this.ended) return;
      this.missedBeats = 0;
      const frame = frameOf(message, isBinary);
      if (frame) listener.onFrame(frame);
      else this.end(reasonFor('malformed'));
    });
    socket.on('error', (error: NodeJS.ErrnoException) => {
      const detail = `(${url.origin}: ${error.code ?? error.message})`;
      this.end(reasonFor(this.reached ? 'malformed' : 'unreachable', detail));
    });
    socket.on('close', (status, text) => this.end(reasonFromStatus(status, text.toString())));
  }

  /** Counts beats rather than time, so that the game's own long frame is not taken for silence. */
  watch(timeoutMs: number): void {
    clearInterval(this.watchdog);
    this.watchdog = setInterval(() => {
      if (++this.missedBeats <= BEATS_PER_TIMEOUT) return;
      this.end(reasonFor(this.reached ? 'timed-out' : 'unreachable'));
      this.socket.terminate();
    }, timeoutMs / BEATS_PER_TIMEOUT);
  }

  send(frame: Frame): void {
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) this.end(reasonFor('stalled'));
    else this.socket.send(encodeFrame(frame));
  }

  end(reason: CloseReason): void {
    if (this.ended) return;
    this.ended = true;
    clearInterval(this.watchdog);
    this.stopWatchingHolds();
    const { socket } = this;
    if (socket.readyState !== socket.CLOSED) {
      const linger = setTimeout(() => socket.terminate(), LINGER_MS).unref();
      socket.once('close', () => clearTimeout(linger));
      socket.close(1000);
    }
    this.listener.onClose(reason);
  }

  /**
   * Pings go unanswered while the window is dragged. A write that finds nothing ahead of it goes out
   * at once, but under TLS only the first does, so one notice has to be enough.
   */
  private announceHold(): void {
    const { socket } = this;
    if (socket.readyState === socket.OPEN && socket.bufferedAmount === 0) socket.pong(HOLD_NOTICE);
  }
}
