import { checkChoice, checkInteger, checkNumber } from '../../core/validate';
import { MESSAGE_BYTES_CEILING } from './protocol';

/** What a lobby allows. Rates are averages: a player may save up two seconds' worth. */
export interface LobbyLimits {
  /** Rooms at once. Default 1,000. */
  rooms: number;
  /** Rooms hosted from one network address. Default 50. */
  roomsPerAddress: number;
  /** Players in a room, with the host. Default 16. */
  playersPerRoom: number;
  /** Bytes in one message. Default 256 KiB. */
  messageBytes: number;
  /** Messages a second from one player. Default 2,000. */
  messagesPerSecond: number;
  /** Bytes a second from one player. Default 2 MiB. */
  bytesPerSecond: number;
  /** Bytes that may wait in the lobby for one slow player. Default 4 MiB. */
  queuedBytes: number;
  /** Connections that are in no room. One more pushes out the oldest. Default 1,024. */
  pendingConnections: number;
  /** Wrong room ids a minute from one network address. Default 20. */
  guessesPerMinute: number;
  /** Seconds that a connection has to host or join. Default 10. */
  joinTimeout: number;
  /** Seconds of silence after which either end gives the other up. Default 15. */
  silenceTimeout: number;
}

const DEFAULTS: LobbyLimits = {
  rooms: 1000,
  roomsPerAddress: 50,
  playersPerRoom: 16,
  messageBytes: 256 << 10,
  messagesPerSecond: 2000,
  bytesPerSecond: 2 << 20,
  queuedBytes: 4 << 20,
  pendingConnections: 1024,
  guessesPerMinute: 20,
  joinTimeout: 10,
  silenceTimeout: 15,
};

export function resolveLimits(given: Partial<LobbyLimits> = {}): LobbyLimits {
  const limits = { ...DEFAULTS };
  const names = Object.keys(DEFAULTS) as (keyof LobbyLimits)[];
  for (const name of Object.keys(given) as typeof names) {
    checkChoice('The name of a limit', name, names);
    const value = given[name] ?? DEFAULTS[name];
    limits[name] = name.endsWith('Timeout')
      ? checkNumber(`limits.${name}`, value, 0.05, 3600)
      : checkInteger(`limits.${name}`, value, 1);
  }
  // A message of the largest size must not by itself get a player dropped.
  const most = Math.min(MESSAGE_BYTES_CEILING, limits.bytesPerSecond, limits.queuedBytes);
  const name = 'limits.messageBytes, which bytesPerSecond and queuedBytes must cover,';
  checkInteger(name, limits.messageBytes, 64, most);
  return limits;
}
