import type { ByteReader, ByteWriter } from '../codec/bytes';
import { differences } from '../codec/catalog';
import { field } from '../codec/field';
import type { CloseCode } from '../transport';

/** Changes whenever players of two Inkframe releases could misread each other. */
export const GAME_PROTOCOL = 1;

/** The first byte of a message. A hello starts with 0 and the protocol version in every release. */
export const Message = {
  hello: 0,
  roster: 1,
  setup: 2,
  ready: 3,
  start: 4,
  clock: 5,
  batch: 6,
} as const;

/** The first byte of each frame of a batch. */
export const Frame = {
  event: 0,
  create: 1,
  remove: 2,
  acquire: 3,
  release: 4,
  owner: 5,
  snapshot: 6,
} as const;

/** Why a controller's status is `'error'`. New codes may be added, so keep a default case. */
export interface NetError {
  readonly code: CloseCode | 'game-mismatch' | 'not-polled';
  readonly message: string;
}

/** What players must agree on. */
export interface Hello {
  game: string;
  types: string[];
}

export const HELLO = field.object({
  game: field.string(200),
  types: field.array(field.string(200), 2048),
});

export function writeHello(out: ByteWriter, hello: Hello): ByteWriter {
  HELLO.write(out.uint(Message.hello).uint(GAME_PROTOCOL), hello, 'options');
  return out;
}

/** Reads another player's hello and tells why we cannot play together, if we cannot. */
export function mismatchWith(input: ByteReader, ours: Hello, who: string): NetError | undefined {
  const remedy = 'Everyone must run the same version of the game.';
  const version = input.uint();
  if (version !== GAME_PROTOCOL) {
    const message = `${who} speaks protocol ${version}, but this game speaks ${GAME_PROTOCOL}.`;
    return { code: 'version-mismatch', message: `${message} ${remedy}` };
  }
  const theirs = HELLO.read(input);
  input.end();
  if (theirs.game !== ours.game) {
    const [a, b] = [theirs.game, ours.game].map((name) => JSON.stringify(name));
    return { code: 'game-mismatch', message: `${who} runs ${a}, but this is ${b}. ${remedy}` };
  }
  const odd = differences(ours.types, theirs.types);
  if (odd.length === 0) return undefined;
  // The names are another player's text, and this message may reach a terminal.
  const names = odd
    .slice(0, 5)
    .join(', ')
    .replace(/\p{Cc}/gu, '');
  return { code: 'game-mismatch', message: `${who} and this game differ in ${names}. ${remedy}` };
}
