import { messageOf } from '../../core/errors';
import { pastLimit } from '../../core/validate';
import type { Obstacle } from '../../physics/obstacle';
import { ByteReader, ByteWriter, malformed } from '../codec/bytes';
import type { Catalog } from '../codec/catalog';
import type { Audience } from '../session/outbox';
import { Frame } from '../session/protocol';
import type { Session } from '../session/session';
import { HOST_PEER, type PeerId } from '../transport';
import { Motion, Replica } from './replica';

/** How the shared obstacles meet the game. */
export interface ObstacleHooks {
  make(type: string, data: unknown): Obstacle;
  link(obstacle: Obstacle, type: string, data: unknown): void;
  unlink(obstacle: Obstacle): void;
  allowTransfer(replica: Replica, to: PeerId): boolean;
}

/** An id is its creator's short id times this, plus a count, so no two players pick the same. */
const IDS_PER_PLAYER = 2 ** 28;
const OBSTACLES_PER_PLAYER = 4096;
/** The kind of a frame, the longest id and a length. */
const CREATE_HEADER = 12;

const creatorOf = (id: number): PeerId => Math.floor(id / IDS_PER_PLAYER) + 1;

/**
 * Which obstacles exist and who owns each. Clients only ask: every change that the others see is
 * the host's decision, so all players learn of the changes in one order.
 */
export class SharedObstacles {
  readonly byId = new Map<number, Replica>();
  readonly byObstacle = new WeakMap<Obstacle, Replica>();
  private readonly counts = new Map<PeerId, number>();
  /** On the host: each client's latest id, which the next must pass. */
  private readonly latest = new Map<PeerId, number>();
  private readonly out = new ByteWriter();
  private created = 0;

  constructor(
    private readonly session: Session,
    private readonly factories: Catalog,
    private readonly hooks: ObstacleHooks,
  ) {}

  create(type: string, data: unknown): Obstacle {
    const { room, outbox } = this.session;
    const recipe = new ByteWriter();
    this.factories.write(recipe, type, data, room.self);
    outbox.checkSize(type, recipe.length + CREATE_HEADER);
    const id = (room.self - 1) * IDS_PER_PLAYER + this.created++;
    // Built from the bytes, so that this copy starts from the same rounded values as the others.
    const rounded = this.factories.read(new ByteReader(recipe.bytes), room.self).data;
    const obstacle = this.add(id, type, rounded, recipe.bytes);
    outbox.push(room.isHost ? 'others' : 'host', this.frame(Frame.create, id).block(recipe.bytes));
    this.hooks.link(obstacle, type, rounded);
    return obstacle;
  }

  /** Asks the host to remove, acquire or release. The host's own wish is granted at once. */
  request(kind: number, replica: Replica): void {
    if (!this.session.room.isHost) this.send('host', kind, replica.id);
    else if (kind === Frame.remove) this.remove(replica);
    else this.assign(replica, HOST_PEER, kind === Frame.acquire);
  }

  /** Host only. */
  assign(replica: Replica, owner: PeerId, held: boolean): void {
    if (replica.owner === owner && replica.held === held) return;
    replica.handTo(owner, held);
    const frame = this.frame(Frame.owner, replica.id).uint(owner).uint(Number(held));
    this.session.outbox.push('others', frame);
  }

  /** Host only. */
  describeTo(player: PeerId): void {
    const { outbox } = this.session;
    for (const replica of this.byId.values()) {
      const { id, recipe, owner, held } = replica;
      outbox.push(player, this.frame(Frame.create, id).block(recipe));
      outbox.push(player, this.frame(Frame.owner, id).uint(owner).uint(Number(held)));
      replica.write(this.out.reset().uint(Frame.pose), false);
      outbox.push(player, this.out);
    }
  }

  playerLeft(player: PeerId): void {
    this.latest.delete(player);
    for (const replica of this.byId.values()) {
      if (replica.owner === player) replica.handTo(HOST_PEER, false);
    }
  }

  receive(kind: number, input: ByteReader, from: PeerId): void {
    const { room } = this.session;
    if (!room.isHost && from !== HOST_PEER) throw malformed('only the host may change obstacles');
    const id = input.uint();
    if (kind === Frame.create) return this.receiveCreate(id, input.block(), from);
    const replica = this.byId.get(id);
    if (!replica) return;
    if (room.isHost) this.arbitrate(kind, replica, from);
    else if (kind === Frame.remove) this.forget(replica);
    else if (kind === Frame.pose) replica.start(new Motion().read(input));
    else if (kind === Frame.owner) this.handOver(replica, input.uint(), input.uint(1) === 1);
  }

  private arbitrate(kind: number, replica: Replica, from: PeerId): void {
    if (kind === Frame.owner) throw malformed('only the host may name an owner');
    if (replica.owner !== from) {
      if (kind !== Frame.acquire) return;
      const allowed = this.session.callGame(() => this.hooks.allowTransfer(replica, from));
      if (allowed) this.assign(replica, from, true);
    } else if (kind === Frame.remove) this.remove(replica);
    else if (kind === Frame.release) this.assign(replica, HOST_PEER, false);
  }

  /** The news that a player left does not wait in the host's queue, so it may have come first. */
  private handOver(replica: Replica, owner: PeerId, held: boolean): void {
    if (this.session.room.players.includes(owner)) replica.handTo(owner, held);
    else replica.handTo(HOST_PEER, false);
  }

  private receiveCreate(id: number, recipe: Uint8Array, from: PeerId): void {
    const { room, outbox } = this.session;
    const creator = creatorOf(id);
    if (room.isHost) {
      if (creator !== from || id <= (this.latest.get(from) ?? -1)) {
        throw malformed("the id of a new obstacle is not the sender's to use");
      }
      outbox.checkSize('a new obstacle', recipe.length + CREATE_HEADER);
      this.latest.set(from, id);
    } else if (creator === room.self || this.byId.has(id)) return;
    const { type, data } = this.factories.read(new ByteReader(recipe), creator);
    let obstacle: Obstacle;
    try {
      obstacle = this.add(id, type, data, recipe);
    } catch (error) {
      if (room.isHost) this.send(from, Frame.remove, id);
      return this.session.reject(from, messageOf(error));
    }
    if (room.isHost) outbox.push('others', this.frame(Frame.create, id).block(recipe));
    this.session.callGame(() => this.hooks.link(obstacle, type, data));
  }

  private add(id: number, type: string, data: unknown, recipe: Uint8Array): Obstacle {
    const creator = creatorOf(id);
    const count = (this.counts.get(creator) ?? 0) + 1;
    if (count > OBSTACLES_PER_PLAYER) {
      throw pastLimit(`The number of obstacles of player ${creator}`, count, OBSTACLES_PER_PLAYER);
    }
    const replica = new Replica(id, this.hooks.make(type, data), recipe.slice(), creator);
    this.handOver(replica, creator, creator !== HOST_PEER);
    this.counts.set(creator, count);
    this.byId.set(id, replica);
    this.byObstacle.set(replica.obstacle, replica);
    return replica.obstacle;
  }

  private remove(replica: Replica): void {
    this.send('others', Frame.remove, replica.id);
    this.forget(replica);
  }

  private forget({ id, obstacle }: Replica): void {
    this.byId.delete(id);
    this.byObstacle.delete(obstacle);
    this.counts.set(creatorOf(id), this.counts.get(creatorOf(id))! - 1);
    obstacle.remove();
    this.session.callGame(() => this.hooks.unlink(obstacle));
  }

  private frame(kind: number, id: number): ByteWriter {
    return this.out.reset().uint(kind).uint(id);
  }

  private send(to: Audience, kind: number, id: number): void {
    this.session.outbox.push(to, this.frame(kind, id));
  }
}
