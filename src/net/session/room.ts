import { type ByteReader, ByteWriter, malformed } from '../codec/bytes';
import { field } from '../codec/field';
import { HOST_PEER, type PeerId, type Recipient, type Transport } from '../transport';
import { GameClock } from './game-clock';
import { type Hello, Message, mismatchWith, type NetError, writeHello } from './protocol';

/** The stages of a session, in order. `'error'` may follow any of them. */
export type NetStatus =
  'idle' | 'connecting' | 'connected' | 'handshake' | 'ready' | 'in-game' | 'error';

export interface RoomListener {
  joined(player: PeerId): void;
  left(player: PeerId): void;
  failed(error: NetError): void;
}

const ROSTER = field.array(field.int(1), 4096);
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
    this.send('all', Message.ready);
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
    if (kind === Message.ready) {
      if (this.players.includes(from) && this.status !== 'connected') this.ready.add(from);
      return;
    }
    if (from !== HOST_PEER) throw malformed(`only the host may send kind ${kind}`);
    if (kind === Message.roster) {
      const players = ROSTER.read(input);
      if (players.includes(this.self)) this.setPlayers(players);
    } else if (kind === Message.setup) {
      if (this.status === 'connected') this.status = 'handshake';
      else if (this.status === 'connecting') {
        this.listener.failed({ code: 'room-locked', message: 'The game has already started.' });
      }
    } else if (kind === Message.start) {
      if (this.status === 'ready') this.status = 'in-game';
    } else if (kind === Message.clock) this.clock.hear(input.uint(2 ** 48));
    else throw malformed(`there is no kind ${kind}`);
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
    if (this.status === 'connected') this.announce([...this.players, from]);
    else this.send(from, Message.setup);
  }

  private lead(): void {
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
    for (const id of before) if (!players.includes(id)) this.listener.left(id);
    for (const id of players) if (!before.includes(id)) this.listener.joined(id);
  }

  private greet(to: Recipient): void {
    this.transport.send(to, writeHello(this.out.reset(), this.hello).bytes);
  }

  private send(to: Recipient, kind: number): void {
    this.transport.send(to, Uint8Array.of(kind));
  }
}
