import { type ByteReader, ByteWriter, malformed } from '../codec/bytes';
import { field } from '../codec/field';
import { HOST_PEER, type PeerId, type Recipient, type Transport } from '../transport';
import { GameClock } from './game-clock';
import {
  DISMISSAL,
  ENGINE,
  type Hello,
  Message,
  mismatchWith,
  type NetError,
  withoutControls,
  writeHello,
} from './protocol';

/** The stages of a session, in order. `'error'` may follow any of them. */
export type NetStatus =
  'idle' | 'connecting' | 'connected' | 'handshake' | 'ready' | 'in-game' | 'error';

export interface RoomListener {
  joined(player: PeerId): void;
  left(player: PeerId): void;
  failed(error: NetError): void;
  /** On the host: a player who joined late is ready to be told the state of the game. */
  arrived(player: PeerId): void;
  /** On the host: a player could not stay. */
  refused(player: PeerId, cause: string): void;
}

const ROSTER = field.array(field.int(1), 4096);
const REMEMBERED_LEAVERS = 64;
const CLOCK_INTERVAL = 30;
/** How long, in updates, either side waits for the other's greeting. */
const GREETING_PATIENCE = 600;

/** Who is playing, and the steps from an open connection to a running game. The host decides both. */
export class Room {
  status: NetStatus = 'connecting';
  id = '';
  self: PeerId = 0;
  locked = false;
  players: readonly PeerId[] = [];
  readonly ready = new Set<PeerId>();
  readonly clock = new GameClock();
  /** On the host: those who got in but have not said hello, and when they came. */
  private readonly strangers = new Map<PeerId, number>();
  private readonly out = new ByteWriter();
  private updates = 0;
  private openedAt = Infinity;
  starting = false;
  /** The name of this player's physics engine, if it shares obstacles. */
  engine = '';
  /** Whether this player joined a game in progress, and has not caught up with it yet. */
  late = false;
  /** The latest to leave. One that was removed may still have messages under way. */
  readonly leavers: PeerId[] = [];
  /** On the host: the engines of the players who are ready, until it has compared them. */
  private readonly unchecked = new Map<PeerId, string>();

  constructor(
    private readonly transport: Transport,
    private readonly hello: Hello,
    private readonly listener: RoomListener,
  ) {}

  get isHost(): boolean {
    return this.self === HOST_PEER;
  }

  open(id: string, self: PeerId): void {
    [this.id, this.self, this.openedAt] = [id, self, this.updates];
    if (this.isHost) this.setPlayers([self]);
    else this.greet('host');
  }

  peerJoined(peer: PeerId): void {
    if (!this.isHost) return;
    this.strangers.set(peer, this.updates);
    this.greet(peer);
  }

  peerLeft(peer: PeerId): void {
    this.strangers.delete(peer);
    if (!this.isHost || !this.players.includes(peer)) return;
    this.announce(this.players.filter((player) => player !== peer));
  }

  markReady(): void {
    this.status = 'ready';
    this.ready.add(this.self);
    ENGINE.write(this.out.reset().uint(Message.ready), this.engine, 'engine');
    this.transport.send('all', this.out.bytes);
  }

  /** Host only. */
  dismiss(player: PeerId, code: 'removed' | 'engine-mismatch', message: string): void {
    DISMISSAL.write(this.out.reset().uint(Message.dismissal), { code, message }, 'reason');
    this.transport.send(player, this.out.bytes);
    this.transport.removePeer?.(player);
    this.peerLeft(player);
  }

  caughtUp(tick: number): void {
    this.late = false;
    this.status = 'in-game';
    this.clock.startAt(tick);
  }

  /** Call once an update, after the messages that arrived. */
  update(): void {
    this.updates++;
    if (this.status === 'in-game') this.clock.advance();
    if (this.isHost) this.lead();
    else if (this.status === 'connecting' && this.updates - this.openedAt > GREETING_PATIENCE) {
      this.listener.failed({ code: 'timed-out', message: 'The host of the room does not answer.' });
    }
  }

  receive(kind: number, input: ByteReader, from: PeerId): void {
    if (kind === Message.hello) return this.receiveHello(input, from);
    if (kind === Message.ready) return this.receiveReady(ENGINE.read(input), from);
    if (from !== HOST_PEER) throw malformed(`only the host may send kind ${kind}`);
    if (kind === Message.roster) {
      const players = ROSTER.read(input);
      if (players.includes(this.self)) this.setPlayers(players);
    } else if (kind === Message.setup) {
      if (this.status === 'connected') this.status = 'handshake';
      else if (this.status === 'connecting') {
        this.listener.failed({ code: 'room-locked', message: 'The game has already started.' });
      }
    } else if (kind === Message.lateSetup) {
      if (this.status !== 'connected') return;
      this.status = 'handshake';
      this.late = true;
      for (const player of this.players) if (player !== this.self) this.ready.add(player);
    } else if (kind === Message.dismissal) {
      const { code, message } = DISMISSAL.read(input);
      this.listener.failed({ code, message: withoutControls(message) });
    } else if (kind === Message.start) {
      if (this.status === 'ready') this.status = 'in-game';
    } else if (kind === Message.clock) this.clock.hear(input.uint(2 ** 48));
    else throw malformed(`there is no kind ${kind}`);
  }

  private receiveReady(engine: string, from: PeerId): void {
    if (!this.players.includes(from) || this.status === 'connected' || this.ready.has(from)) return;
    this.ready.add(from);
    if (this.isHost) this.unchecked.set(from, withoutControls(engine));
  }

  /** The host knows its own engine once it is ready. */
  private checkEngines(): void {
    for (const [player, engine] of this.unchecked) {
      this.unchecked.delete(player);
      if (engine && this.engine && engine !== this.engine) {
        const message = `The host's physics runs on ${this.engine}, but that of player ${player} on ${engine}. Everyone must make the world in the same way.`;
        this.dismiss(player, 'engine-mismatch', message);
        this.listener.refused(player, message);
      } else if (this.status === 'in-game') this.listener.arrived(player);
    }
  }

  private receiveHello(input: ByteReader, from: PeerId): void {
    if (!this.isHost) {
      if (from !== HOST_PEER || this.status !== 'connecting') throw malformed('a stray hello');
      const error = mismatchWith(input, this.hello, 'The host');
      if (error) this.listener.failed(error);
      return;
    }
    if (!this.strangers.delete(from)) throw malformed('a stray hello');
    const error = mismatchWith(input, this.hello, `Player ${from}`);
    if (error) throw new Error(error.message);
    const isOpen = this.status === 'in-game' && !this.locked;
    if (this.status !== 'connected' && !isOpen) return this.send(from, Message.setup);
    this.announce([...this.players, from]);
    if (isOpen) this.send(from, Message.lateSetup);
  }

  private lead(): void {
    if (this.unchecked.size > 0 && this.ready.has(this.self)) this.checkEngines();
    if (this.status === 'in-game') {
      if (this.clock.tick % CLOCK_INTERVAL !== 0) return;
      this.transport.send('all', this.out.reset().uint(Message.clock).uint(this.clock.tick).bytes);
    } else if (this.status === 'connected' && this.starting && this.locked) {
      // Whoever beat the lock gets the chance to finish joining.
      for (const since of this.strangers.values()) {
        if (this.updates - since < GREETING_PATIENCE) return;
      }
      this.status = 'handshake';
      this.send('all', Message.setup);
    } else if (this.status === 'ready' && this.players.every((id) => this.ready.has(id))) {
      this.status = 'in-game';
      this.send('all', Message.start);
    }
  }

  private announce(players: PeerId[]): void {
    ROSTER.write(this.out.reset().uint(Message.roster), players, 'players');
    this.transport.send('all', this.out.bytes);
    this.setPlayers(players);
  }

  private setPlayers(players: PeerId[]): void {
    const before = this.players;
    this.players = Object.freeze(players);
    if (this.status === 'connecting') this.status = 'connected';
    for (const id of before) if (!players.includes(id)) this.forget(id);
    for (const id of players) if (!before.includes(id)) this.listener.joined(id);
  }

  private forget(player: PeerId): void {
    this.ready.delete(player);
    this.unchecked.delete(player);
    if (this.leavers.push(player) > REMEMBERED_LEAVERS) this.leavers.shift();
    this.listener.left(player);
  }

  private greet(to: Recipient): void {
    this.transport.send(to, writeHello(this.out.reset(), this.hello).bytes);
  }

  private send(to: Recipient, kind: number): void {
    this.transport.send(to, Uint8Array.of(kind));
  }
}
