import { randomBytes } from 'node:crypto';

/** Crockford's base 32, which leaves out the letters that pass for digits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** An id starts with its route, which the host picks and a load balancer sees. */
export const ROUTE_LENGTH = 2;
/** The rest is 50 bits that the lobby picks, and is never part of a URL. */
export const ROOM_ID_LENGTH = 12;

export function randomSymbols(count: number): string {
  return Array.from(randomBytes(count), (byte) => ALPHABET[byte % ALPHABET.length]).join('');
}

export function isSymbols(text: string, count: number): boolean {
  return text.length === count && [...text].every((symbol) => ALPHABET.includes(symbol));
}

/** The bare symbols of an id as a player typed it, or undefined if it cannot be one. */
export function parseRoomId(typed: string): string | undefined {
  const id = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .replace(/O/g, '0')
    .replace(/[IL]/g, '1');
  return isSymbols(id, ROOM_ID_LENGTH) ? id : undefined;
}

/** Groups of four, to read aloud. */
export function formatRoomId(id: string): string {
  return id.replace(/.{4}(?!$)/g, '$&-');
}
