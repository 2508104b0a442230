import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkString,
  disposedError,
  invalid,
} from '../core/validate';
import type { World } from '../physics/world';
import { ByteWriter } from './codec/bytes';
import { Catalog, type EventTypes } from './codec/catalog';
import type { DataOf } from './codec/field';
import type { NetEvent } from './session/net-event';
import type { Audience } from './session/outbox';
import { Frame, type Hello, type NetError, writeHello } from './session/protocol';
import type { NetStatus } from './session/room';
import { Session } from './session/session';
import type { Factories } from './sync/factory';
import { PhysicsSync, type PhysicsSyncOptions, SYNC_OPTIONS } from './sync/physics-sync';
import { HOST_PEER, type PeerId, type Transport } from './transport';

/** Options of a {@link NetEventController}. */
export interface NetEventControllerOptions<E extends EventTypes, F extends Factories> {
  transport: Transport;
  /** A name and version, such as `'crates 1.2'`. Players meet only if theirs are equal. */
  game?: string;
  /** The game's kinds of event. Players meet only if theirs are equal. */
  events?: E;
  /** The ways to make a shared obstacle. Players meet only if their fields are equal. */
  factories?: F;
  /** Told of each message that was dropped because it was malformed or not allowed. */
  onRejected?: (from: PeerId, cause: string) => void;
}

const CONTROLLER_OPTIONS = new OptionNames<NetEventControllerOptions<never, never>>(
  'new NetEventController()',
  { transport: true, game: true, events: true, factories: true, onRejected: true },
);

const AUDIENCES = ['all', 'others', 'host'] as const;
const NOBODY: readonly PeerId[] = Object.freeze([]);

/**
 * One player's end of a networked game. Its state changes only in its own methods.
 *
 * @example
 * const events = { chat: { fields: { text: field.string(200) } } };
 * const net = new NetEventController({ transport, events });
 * net.host();
 * // In fixedUpdate:
 * net.update();
 * for (let event; (event = net.poll()); ) console.log(event);
 */
export class NetEventController<
  E extends EventTypes = Record<never, never>,
  F extends Factories = Record<never, never>,
> {
  readonly #options: NetEventControllerOptions<E, F>;
  readonly #events: Catalog;
  readonly #factories: Catalog;
  readonly #hello: Hello;
  readonly #out = new ByteWriter();
  #session: Session | undefined;
  #physics: PhysicsSync<F> | undefined;
  #disposed = false;

  constructor(options: NetEventControllerOptions<E, F>) {
    CONTROLLER_OPTIONS.checkNew(options, new.target, NetEventController);
    if (typeof options?.transport?.poll !== 'function') {
      throw invalid('options.transport', 'a Transport', options?.transport);
    }
    const { game = '', events = {}, factories = {} } = options;
    for (const name of ['playerJoined', 'playerLeft']) {
      if (name in events) throw invalid('The name of an event', 'one that is not built in', name);
    }
    for (const [name, factory] of Object.entries<Factories[string]>(factories)) {
      if (typeof factory?.create === 'function') continue;
      throw invalid(`"create" of the factory "${name}"`, 'a function', factory?.create);
    }
    this.#options = { ...options };
    this.#events = new Catalog('event', events);
    this.#factories = new Catalog('factory', factories);
    this.#hello = { game, types: [...this.#events.describe(), ...this.#factories.describe()] };
    // Writing checks the lengths now, rather than when the first player joins.
    writeHello(this.#out, this.#hello);
  }

  get status(): NetStatus {
    return this.#session?.room.status ?? 'idle';
  }

  /** Why the status is `'error'`; otherwise undefined. */
  get error(): NetError | undefined {
    return this.#session?.error;
  }

  get isHost(): boolean {
    return this.#connected?.room.isHost ?? false;
  }

  /** What others pass to `join`. Empty while there is no connection. */
  get roomId(): string {
    return this.#connected?.room.id ?? '';
  }

  /** This player's number in the room: 1 for the host, and 0 while there is no connection. */
  get shortId(): PeerId {
    return this.#connected?.room.self ?? 0;
  }

  /** The short ids of everyone in the room, this player too, in the same order for all. */
  get players(): readonly PeerId[] {
    return this.#connected?.room.players ?? NOBODY;
  }

  /** During the handshake, the players who have not called `markReady`. */
  get waitingFor(): readonly PeerId[] {
    if (this.status !== 'handshake' && this.status !== 'ready') return NOBODY;
    return this.players.filter((player) => !this.#session?.room.ready.has(player));
  }

  /** Whether the lobby keeps newcomers out. */
  get locked(): boolean {
    return this.#connected?.room.locked ?? false;
  }

  /** Updates since the game started. It follows the host's count and never goes back. */
  get tick(): number {
    return this.#session?.room.clock.tick ?? 0;
  }

  /** How many events wait to go out. */
  get unsent(): number {
    return this.#connected?.outbox.events ?? 0;
  }

  /** What `enablePhysics` returned, until physics is disabled or this player leaves. */
  get physics(): PhysicsSync<F> | undefined {
    return this.#physics;
  }

  /** Starts to open a new room. */
  host(): void {
    this.#connect('host a room', () => this.#options.transport.host());
  }

  /** Starts to join a room, whose id may be as a player typed it. */
  join(roomId: string): void {
    checkString('A room id', roomId);
    this.#connect('join a room', () => this.#options.transport.join(roomId));
  }

  /**
   * Keeps newcomers out, or lets them in again. Host only. Starting a game locks the room, and
   * unlocking it once the status is `'in-game'` lets players join the game in progress.
   */
  setLocked(locked: boolean): void {
    checkBoolean('locked', locked);
    const { room } = this.#asHost('lock or unlock the room', 'connected', 'in-game');
    if (room.starting && room.status === 'connected') {
      throw new InkframeError('invalid-state', 'Cannot change the lock: the game is starting.');
    }
    this.#options.transport.setLocked(locked);
  }

  /** Locks the room and brings everyone to `'handshake'`. Host only. It may be called repeatedly. */
  startGame(): void {
    const { room } = this.#asHost('start the game', 'connected');
    if (!room.starting) this.#options.transport.setLocked(true);
    room.starting = true;
  }

  /**
   * Takes a player out of the room. Its `error` gets the code `'removed'` and this message of up to
   * 200 characters. Host only. It does nothing if the player has left.
   *
   * @example
   * net.removePlayer(3, 'You were idle for too long.');
   */
  removePlayer(player: PeerId, message = 'The host removed you from the game.'): void {
    checkInteger('The player to remove', player, HOST_PEER + 1, 2 ** 32 - 1);
    checkString('The message for a removed player', message);
    if (this.status === 'error') return;
    const { room } = this.#asHost('remove a player', 'connected', 'handshake', 'ready', 'in-game');
    if (room.players.includes(player)) room.dismiss(player, 'removed', message);
  }

  /** Ends this player's handshake. When everyone has, all reach `'in-game'`. */
  markReady(): void {
    this.#during('mark this player ready', 'handshake').room.markReady();
  }

  /** Shares obstacles in `world` with the other players. Call it during the handshake. */
  enablePhysics(world: World, options: PhysicsSyncOptions<F> = {}): PhysicsSync<F> {
    SYNC_OPTIONS.check(options);
    const session = this.#during('enable physics', 'handshake');
    const factories = this.#options.factories ?? ({} as F);
    this.#physics = new PhysicsSync(world, session, this.#factories, factories, options);
    return this.#physics;
  }

  /** Stops sharing for the rest of this game. The host gets what this player owned. */
  disablePhysics(): void {
    this.#physics?.stop();
    this.#physics = undefined;
  }

  /**
   * Queues an event for the next `update`. Each receiver gets one sender's events once and in
   * order. After a network failure it does nothing.
   */
  send<K extends keyof E & string>(
    type: K,
    data: DataOf<E[K]['fields']>,
    to: Audience = 'all',
  ): void {
    if (typeof to === 'number') checkInteger('The receiver of an event', to, 1, 2 ** 32 - 1);
    else checkChoice('The receiver of an event', to, AUDIENCES);
    if (this.status === 'error') return;
    const { outbox } = this.#during('send an event', 'connected', 'handshake', 'ready', 'in-game');
    const out = this.#out.reset().uint(Frame.event).uint(this.tick);
    this.#events.write(out, type, data, this.shortId);
    outbox.checkSize(type, out.length);
    outbox.push(to, out);
  }

  /** Removes and returns the oldest event that arrived. Events outlast updates and errors. */
  poll(): NetEvent<E> | undefined {
    return this.#session?.inbox.shift() as NetEvent<E> | undefined;
  }

  /** Receives, counts a tick and sends. Call it once in every `fixedUpdate`, whatever the status. */
  update(): void {
    this.#session?.update();
  }

  /** Sends what is queued, leaves the room and returns to `'idle'`. A host's room ends with it. */
  disconnect(): void {
    this.#session?.leave();
    this.#session = this.#physics = undefined;
  }

  dispose(): void {
    this.disconnect();
    this.#disposed = true;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  get #connected(): Session | undefined {
    return this.#session?.active && this.status !== 'connecting' ? this.#session : undefined;
  }

  #connect(action: string, open: () => void): void {
    this.#during(action, 'idle', 'error');
    const { transport, onRejected = (): void => {} } = this.#options;
    open();
    this.#physics = undefined;
    this.#session = new Session(transport, this.#events, this.#hello, onRejected);
  }

  #during(action: string, ...statuses: NetStatus[]): Session {
    if (this.#disposed) throw disposedError('this NetEventController');
    if (statuses.includes(this.status)) return this.#session!;
    const allowed = statuses.map((status) => `'${status}'`).join(' or ');
    throw new InkframeError(
      'invalid-state',
      `Cannot ${action} while the status is '${this.status}'. It must be ${allowed}.`,
    );
  }

  #asHost(action: string, ...statuses: NetStatus[]): Session {
    const session = this.#during(action, ...statuses);
    if (this.isHost) return session;
    throw new InkframeError('invalid-state', `Cannot ${action}: only the host may. Check isHost.`);
  }
}
