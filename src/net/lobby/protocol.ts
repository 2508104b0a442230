import { InkframeError } from '../../core/errors';
import type { PeerId } from '../transport';
import { isSymbols, ROOM_ID_LENGTH, ROUTE_LENGTH } from './room-id';

export const PROTOCOL_VERSION = 1;
/** The address of everyone but the sender. */
export const EVERYONE = 0;
export const MAX_PEER_ID = 0xffff_ffff;
/**
 * The address of the lobby itself, to which a host sends the id of a peer to remove. A lobby of the
 * first release takes it for a peer that has left, so the version did not have to change.
 */
export const LOBBY_ADDRESS = MAX_PEER_ID;
export const DATA_HEADER_BYTES = 5;
/** The most that any lobby may allow in one message. */
export const MESSAGE_BYTES_CEILING = 1 << 24;
/** Pings in one timeout: a peer is dead once it has let this many go by. */
export const BEATS_PER_TIMEOUT = 5;
/** The text of a pong by which a player says that its window system is holding its thread. */
export const HOLD_NOTICE = 'hold';
/** The timeouts for which the lobby keeps the place of a player that has sent the notice. */
export const TIMEOUTS_PER_HOLD = 20;

/** One WebSocket message: a byte for the type, then big-endian fields. */
export type Frame =
  | { type: 'host'; route: string }
  | { type: 'enter'; roomId: string }
  | { type: 'other-version'; version: number }
  | Welcome
  | { type: 'join' | 'leave'; peer: PeerId }
  | { type: 'lock'; locked: boolean }
  /** `peer` is the recipient on the way to the lobby, and the sender on the way from it. */
  | { type: 'data'; peer: PeerId; data: Uint8Array };

export interface Welcome {
  type: 'welcome';
  roomId: string;
  self: PeerId;
  maxMessageBytes: number;
  timeoutMs: number;
  peers: PeerId[];
}

/** In every version, a client starts with the byte `hello` and then its version in 32 bits. */
const TAG = { hello: 0, welcome: 1, join: 2, leave: 3, lock: 4, data: 5 };

export function encodeFrame(frame: Frame): Buffer {
  switch (frame.type) {
    case 'host':
      return pack(TAG.hello, [PROTOCOL_VERSION], Buffer.from(frame.route));
    case 'enter':
      return pack(TAG.hello, [PROTOCOL_VERSION], Buffer.from(frame.roomId));
    case 'other-version':
      return pack(TAG.hello, [frame.version]);
    case 'welcome': {
      const { self, maxMessageBytes, timeoutMs, peers, roomId } = frame;
      return pack(TAG.welcome, [self, maxMessageBytes, timeoutMs, ...peers], Buffer.from(roomId));
    }
    case 'join':
    case 'leave':
      return pack(TAG[frame.type], [frame.peer]);
    case 'lock':
      return pack(TAG.lock, [Number(frame.locked)]);
    case 'data':
      return pack(TAG.data, [frame.peer], frame.data);
  }
}

function pack(tag: number, words: number[], tail?: Uint8Array): Buffer {
  const tailStart = 1 + 4 * words.length;
  const bytes = Buffer.allocUnsafe(tailStart + (tail?.length ?? 0));
  bytes[0] = tag;
  words.forEach((word, index) => bytes.writeUInt32BE(word, 1 + 4 * index));
  if (tail) bytes.set(tail, tailStart);
  return bytes;
}

/** Reads untrusted bytes. A data frame is a view of them. Throws `bad-data` and nothing else. */
export function decodeFrame(bytes: Buffer): Frame {
  if (bytes.length < DATA_HEADER_BYTES) throw malformed('it is too short');
  const word = bytes.readUInt32BE(1);
  const tag = bytes[0];
  if (tag === TAG.data)
    return { type: 'data', peer: word, data: bytes.subarray(DATA_HEADER_BYTES) };
  if (tag === TAG.hello) return decodeHello(word, bytes.toString('latin1', DATA_HEADER_BYTES));
  if (tag === TAG.welcome) return decodeWelcome(bytes);
  if (bytes.length === DATA_HEADER_BYTES) {
    if (tag === TAG.join) return { type: 'join', peer: word };
    if (tag === TAG.leave) return { type: 'leave', peer: word };
    if (tag === TAG.lock && word <= 1) return { type: 'lock', locked: word === 1 };
  }
  throw malformed(`no frame has type ${tag} and these ${bytes.length} bytes`);
}

/** The frame in a WebSocket message, or undefined if there is none. */
export function frameOf(message: unknown, isBinary: boolean): Frame | undefined {
  try {
    return isBinary && Buffer.isBuffer(message) ? decodeFrame(message) : undefined;
  } catch {
    return undefined;
  }
}

function decodeHello(version: number, room: string): Frame {
  if (version !== PROTOCOL_VERSION) return { type: 'other-version', version };
  if (isSymbols(room, ROUTE_LENGTH)) return { type: 'host', route: room };
  if (isSymbols(room, ROOM_ID_LENGTH)) return { type: 'enter', roomId: room };
  throw malformed('it names no room');
}

function decodeWelcome(bytes: Buffer): Welcome {
  const idStart = bytes.length - ROOM_ID_LENGTH;
  const count = (idStart - 1) / 4;
  if (!Number.isInteger(count) || count < 3) throw malformed('the welcome has the wrong length');
  const roomId = bytes.toString('latin1', idStart);
  if (!isSymbols(roomId, ROOM_ID_LENGTH)) throw malformed('it names no room');
  const words = Array.from({ length: count }, (_, index) => bytes.readUInt32BE(1 + 4 * index));
  const [self, maxMessageBytes, timeoutMs, ...peers] = words;
  return { type: 'welcome', roomId, self, maxMessageBytes, timeoutMs, peers };
}

function malformed(cause: string): InkframeError {
  return new InkframeError('bad-data', `Cannot read a lobby message: ${cause}.`);
}
