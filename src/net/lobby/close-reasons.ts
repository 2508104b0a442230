import type { CloseCode, CloseReason } from '../transport';
import { PROTOCOL_VERSION } from './protocol';

/** The WebSocket status and the words for each code. A status keeps its meaning in every version. */
const REASONS: Record<CloseCode, [status: number, message: string]> = {
  left: [1000, 'You left the room.'],
  'lobby-closed': [1001, 'The lobby shut down.'],
  malformed: [1002, 'A message broke the lobby protocol.'],
  'connection-lost': [1006, 'The connection to the lobby was lost.'],
  'too-large': [1009, 'A message was larger than the lobby allows.'],
  'version-mismatch': [4000, 'The game and the lobby speak different protocols.'],
  unreachable: [4001, 'Cannot reach the lobby. Check its address, and that it is running.'],
  'no-such-room': [4002, 'There is no room with that id. Check it with the host.'],
  'room-locked': [4003, 'The host has locked the room.'],
  'room-full': [4004, 'The room is full.'],
  'lobby-full': [4005, 'The lobby cannot take another room. Try again later.'],
  'host-left': [4006, 'The host left, or lost its connection.'],
  'timed-out': [4007, 'The game and the lobby did not hear from each other for too long.'],
  'rate-limited': [4008, 'The lobby got too many messages or wrong room ids. Wait a minute.'],
  stalled: [4009, 'The game fell too far behind with its messages.'],
  removed: [4010, 'The host removed you from the room.'],
};

export function statusOf(code: CloseCode): number {
  return REASONS[code][0];
}

export function reasonFor(code: CloseCode, detail?: string): CloseReason {
  const [, message] = REASONS[code];
  return { code, message: detail ? `${message} ${detail}` : message };
}

/** Why the lobby closed a socket. Its `text` is its version, and is shown only if a number. */
export function reasonFromStatus(status: number, text: string): CloseReason {
  const codes = Object.keys(REASONS) as CloseCode[];
  const code = codes.find((each) => each !== 'left' && statusOf(each) === status);
  if (code !== 'version-mismatch') return reasonFor(code ?? 'connection-lost');
  const theirs = /^\d{1,10}$/.test(text) ? text : 'another';
  const versions = `The game has version ${PROTOCOL_VERSION} and the lobby has ${theirs}.`;
  return reasonFor(code, `${versions} Update the older one.`);
}
