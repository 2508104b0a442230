import { InkframeError } from '../../core/errors';
import { OptionNames } from '../../core/option-names';
import { invalid } from '../../core/validate';
import { ENGINE_NAME } from '../../physics/engine';
import type { LinkedNode, Obstacle } from '../../physics/obstacle';
import type { World } from '../../physics/world';
import type { Catalog } from '../codec/catalog';
import type { DataOf, Fields } from '../codec/field';
import { Frame } from '../session/protocol';
import type { Session, SessionPhysics } from '../session/session';
import { HOST_PEER, type PeerId } from '../transport';
import type { Factories, Origin } from './factory';
import type { Replica } from './replica';
import { SharedObstacles } from './shared-obstacles';
import { type SnapshotOptions, Snapshots } from './snapshots';

/** Options of `NetEventController.enablePhysics`. */
export interface PhysicsSyncOptions<F extends Factories> extends SnapshotOptions {
  /** Called on every player for each new shared obstacle. A node that it returns follows it. */
  link?: (obstacle: Obstacle, origin: Origin<F>) => LinkedNode | void;
  /** Called on every player when a shared obstacle has been removed. Its `node` is still set. */
  unlink?: (obstacle: Obstacle) => void;
  /** On the host: whether a player who asks gets an obstacle. By default, if nobody holds it. */
  allowTransfer?: (obstacle: Obstacle, to: PeerId, holder: PeerId | undefined) => boolean;
}

/** @internal */
export const SYNC_OPTIONS = new OptionNames<PhysicsSyncOptions<never>>('enablePhysics()', {
  link: true,
  unlink: true,
  allowTransfer: true,
  snapshotInterval: true,
  smoothing: true,
  snapDistance: true,
});

/**
 * The obstacles that all players share, made by `NetEventController.enablePhysics`. Each has one
 * owner, whose simulation of it the others follow. The host owns whatever nobody holds.
 */
export class PhysicsSync<F extends Factories> {
  readonly #session: Session;
  readonly #shared: SharedObstacles;
  readonly #port: SessionPhysics;

  /** @internal */
  constructor(
    world: World,
    session: Session,
    catalog: Catalog,
    factories: F,
    options: PhysicsSyncOptions<F>,
  ) {
    if (typeof world?.add !== 'function') throw invalid('The world to share', 'a World', world);
    const { link, unlink, allowTransfer = (_, __, holder): boolean => !holder } = options;
    const shared = new SharedObstacles(session, catalog, {
      make: (type, data) => world.add(factories[type].create(data as DataOf<Fields>)),
      link(obstacle, type, data): void {
        const node = link?.(obstacle, { type, data } as Origin<F>);
        if (typeof node === 'object') obstacle.node = node;
      },
      unlink: (obstacle) => unlink?.(obstacle),
      allowTransfer: ({ obstacle, owner, held }, to) =>
        allowTransfer(obstacle, to, held ? owner : undefined),
    });
    const snapshots = new Snapshots(session, shared.byId, world.pixelsPerMeter, options);
    this.#session = session;
    this.#shared = shared;
    session.room.engine = world[ENGINE_NAME];
    session.physics = this.#port = {
      receive(kind, input, from): void {
        if (kind === Frame.snapshot) snapshots.receive(input, from);
        else shared.receive(kind, input, from);
      },
      playerLeft: (player) => shared.playerLeft(player),
      describeTo: (player) => shared.describeTo(player),
      update: (): void => {
        this.#announceRemovals();
        snapshots.update();
      },
    };
  }

  /** The shared obstacles that are in this player's world. */
  get obstacles(): Obstacle[] {
    const all = Array.from(this.#shared.byId.values(), (replica) => replica.obstacle);
    return all.filter((obstacle) => !obstacle.removed);
  }

  /** Makes an obstacle here at once, and then for everyone. This player owns it. */
  create<K extends keyof F & string>(type: K, data: DataOf<F[K]['fields']>): Obstacle {
    if (!this.#session.error) this.#checkRunning('create');
    return this.#shared.create(type, data);
  }

  /** Removes an obstacle for everyone. For its owner, once the host agrees, or for the host. */
  remove(obstacle: Obstacle): void {
    const replica = this.#replica('remove', obstacle);
    if (!replica) return;
    if (!this.owns(obstacle)) this.#checkHost("remove another player's obstacle");
    this.#shared.request(Frame.remove, replica);
  }

  /** Asks the host for an obstacle. If it agrees, `owns` turns true after the round trip. */
  acquire(obstacle: Obstacle): void {
    const replica = this.#replica('acquire', obstacle);
    if (replica) this.#shared.request(Frame.acquire, replica);
  }

  /** Gives an obstacle back to the host, or withdraws an `acquire` that is under way. */
  release(obstacle: Obstacle): void {
    const replica = this.#replica('release', obstacle);
    if (!replica || (this.#session.room.isHost && !this.owns(obstacle))) return;
    this.#shared.request(Frame.release, replica);
  }

  /** Makes a player the owner, whoever holds it now. Host only. */
  give(obstacle: Obstacle, player: PeerId): void {
    const replica = this.#replica('give', obstacle);
    if (!replica) return;
    this.#checkHost('give an obstacle away');
    if (!this.#session.room.players.includes(player)) {
      throw invalid('The new owner', 'the short id of a player in the room', player);
    }
    this.#shared.assign(replica, player, true);
  }

  /** Whether this player's changes to an obstacle's motion reach the others. */
  owns(obstacle: Obstacle): boolean {
    return this.ownerOf(obstacle) === this.#session.room.self;
  }

  /** Undefined if the obstacle is not shared. */
  ownerOf(obstacle: Obstacle): PeerId | undefined {
    return this.#shared.byObstacle.get(obstacle)?.owner;
  }

  /** A number that names a shared obstacle for all players. Send it in a `field.int()`. */
  idOf(obstacle: Obstacle): number | undefined {
    return this.#shared.byObstacle.get(obstacle)?.id;
  }

  /** The obstacle with an id, unless it is gone or has not arrived yet. */
  find(id: number): Obstacle | undefined {
    const obstacle = this.#shared.byId.get(id)?.obstacle;
    return obstacle?.removed ? undefined : obstacle;
  }

  /** @internal */
  stop(): void {
    const { room } = this.#session;
    for (const replica of this.#shared.byId.values()) {
      if (replica.owner === room.self) this.#shared.request(Frame.release, replica);
    }
    this.#session.physics = undefined;
  }

  /** Treats `obstacle.remove()` and `world.clear()` as `remove`, where that is allowed. */
  #announceRemovals(): void {
    const { self } = this.#session.room;
    for (const replica of this.#shared.byId.values()) {
      if (!replica.obstacle.removed) continue;
      const allowed = replica.owner === self || self === HOST_PEER;
      if (allowed && !replica.leaving) this.#shared.request(Frame.remove, replica);
      replica.leaving = allowed;
    }
  }

  /** Undefined where another player's act or the network has made the call pointless. */
  #replica(verb: string, obstacle: Obstacle): Replica | undefined {
    if (this.#session.error) return undefined;
    this.#checkRunning(verb);
    const replica = this.#shared.byObstacle.get(obstacle);
    if (replica || obstacle?.removed) return replica;
    throw invalid(`What to ${verb}`, 'an obstacle that a shared factory made', obstacle);
  }

  #checkRunning(verb: string): void {
    const { room, physics } = this.#session;
    if (physics === this.#port && room.status === 'in-game') return;
    const cause =
      physics === this.#port
        ? `the status is '${room.status}', and it must be 'in-game'`
        : 'physics was disabled';
    throw new InkframeError('invalid-state', `Cannot ${verb} a shared obstacle: ${cause}.`);
  }

  #checkHost(action: string): void {
    if (this.#session.room.isHost) return;
    throw new InkframeError('invalid-state', `Cannot ${action}: only the host may.`);
  }
}
