import type { ByteReader, ByteWriter } from '../codec/bytes';
import { differences } from '../codec/catalog';
import { field } from '../codec/field';
import type { CloseCode } from '../transport';

/** Changes whenever players of two Inkframe releases could misread each other. */
export const GAME_PROTOCOL = 2;

/** The first byte of a message. A hello starts with 0 and the protocol version in every release. */
export const Message = {
  hello: 0,
  roster: 1,
  setup: 2,
  ready: 3,
  start: 4,
  clock: 5,
  batch: 6,
  lateSetup: 7,
  dismissal: 8,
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
  /** For a player who joins late, the frames from this to `caughtUp` are the state of the game. */
  catchUp: 7,
  pose: 8,
  caughtUp: 9,
} as const;

/** Why a controller's status is `'error'`. New codes may be added, so keep a default case. */
export interface NetError {
  readonly code: CloseCode | 'game-mismatch' | 'engine-mismatch' | 'not-polled';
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

/** The name of a player's physics engine, which it gives when it is ready. It may be empty. */
export const ENGINE = field.string(40);

/** Why the host has removed a player. */
export const DISMISSAL = field.object({
  code: field.choice('removed', 'engine-mismatch'),
  message: field.string(200),
});

/** Makes another player's text fit for a message, which may reach a terminal. */
export function withoutControls(text: string): string {
  return text.replace(/\p{Cc}/gu, '');
}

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
  const names = withoutControls(odd.slice(0, 5).join(', '));
  return { code: 'game-mismatch', message: `${who} and this game differ in ${names}. ${remedy}` };
}
