import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/** Whom per-address limits count against: an IPv4 address, or the /64 that one IPv6 user holds. */
export function clientAddress(request: IncomingMessage, trustProxy: boolean): string {
  // Only the last entry is the proxy's own word: the client may have written the others.
  const forwarded = String(request.headers['x-forwarded-for']).split(',').at(-1)?.trim() ?? '';
  const address = trustProxy && isIP(forwarded) ? forwarded : (request.socket.remoteAddress ?? '');
  const plain = address.replace(/^::ffff:(?=\d+\.)/i, '');
  if (isIP(plain) !== 6) return plain;
  const [head, tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  const network = [...head, ...zeros, ...tail].slice(0, 4);
  return network.map((group) => parseInt(group, 16).toString(16)).join(':');
}
