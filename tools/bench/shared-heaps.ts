// Three networked players who pile up obstacles, on simulated time so that a run repeats.
import { Random } from 'inkframe';
import {
  defineFactory,
  field,
  NetEventController,
  type PeerId,
  type Transport,
  type TransportEvent,
} from 'inkframe/net';
import type { World } from 'inkframe/physics';

const PLAYERS = [1, 2, 3];
const MAX_STEPS = 3600;
const L_SHAPE = [-30, -30, -10, -30, -10, 10, 30, 10, 30, 30, -30, 30];

const place = { x: field.float32(), y: field.float32() };
const factories = {
  crate: defineFactory({
    fields: place,
    create: (at) => ({ shape: 'box', width: 40, height: 40, friction: 0.6, ...at }),
  }),
  corner: defineFactory({
    fields: { ...place, rotation: field.float32() },
    create: (pose) => ({ shape: 'polygon', points: L_SHAPE, friction: 0.6, ...pose }),
  }),
};

type Net = NetEventController<Record<never, never>, typeof factories>;

export interface HeapScene {
  /** Of the pit, in pixels. Its floor is at y = 400. */
  width: number;
  /** How many obstacles each player makes. */
  each: number;
  /** Makes the next one if it is time to, and says whether it did. */
  place(net: Net, made: number, random: Random): boolean;
}

export const HEAP_SCENES: Record<'crates' | 'towers' | 'concave', HeapScene> = {
  crates: {
    width: 600,
    each: 4,
    place({ tick, shortId, physics }, made, random) {
      if (tick < made * 10) return false;
      const crate = physics!.create('crate', { x: 150 * shortId, y: 290 - made * 10 });
      crate.setVelocity((2 - shortId) * random.range(150, 300), 0);
      crate.angularVelocity = random.range(-9, 9);
      return true;
    },
  },
  towers: {
    width: 600,
    each: 4,
    place({ tick, shortId, physics }, made, random) {
      if (tick < shortId * 40) return false;
      physics!.create('crate', {
        x: 100 + made * 120 + random.range(-5, 5),
        y: 410 - shortId * 45,
      });
      return true;
    },
  },
  concave: {
    width: 300,
    each: 5,
    place({ tick, shortId, physics }, made, random) {
      if (tick < made * 40) return false;
      const x = 100 * shortId - 50 + random.range(-6, 6);
      physics!.create('corner', { x, y: 0, rotation: random.range(-Math.PI, Math.PI) });
      return true;
    },
  },
};

/** Transports whose messages take 10 to 16 steps. */
function slowNetwork(random: Random, clock: { now: number }): Transport[] {
  const queues = PLAYERS.map((): { event: TransportEvent; due: number }[] => []);
  const post = (to: PeerId, event: TransportEvent): void => {
    queues[to - 1].push({ event, due: clock.now + random.range(10, 16) });
  };
  return PLAYERS.map((self) => {
    const queue = queues[self - 1];
    const open = (): void => {
      post(self, { type: 'open', roomId: 'room', self, peers: [] });
      if (self > 1) post(1, { type: 'join', peer: self });
    };
    return {
      state: 'open',
      closeReason: undefined,
      maxMessageBytes: 1 << 16,
      host: open,
      join: open,
      close(): void {},
      setLocked: (locked) => post(1, { type: 'lock', locked }),
      poll: () => (queue[0]?.due <= clock.now ? queue.shift()!.event : undefined),
      send(to, data): void {
        const ids = to === 'all' ? PLAYERS.filter((id) => id !== self) : [to === 'host' ? 1 : to];
        for (const id of ids) post(id, { type: 'message', from: self, data: data.slice() });
      },
    };
  });
}

/**
 * Plays until nothing in any world has moved by 2 mm in a second, or for a minute. Gives the seconds
 * that this took, and the greatest distance in metres between two copies of an obstacle.
 */
export async function playHeap(
  scene: HeapScene,
  seed: number,
  createWorld: () => Promise<World>,
): Promise<{ rested: boolean; seconds: number; metres: number }> {
  const random = new Random(seed);
  const clock = { now: 0 };
  const players: { net: Net; world: World; made: number }[] = [];
  for (const transport of slowNetwork(random, clock)) {
    const net = new NetEventController({ transport, factories });
    if (players.length === 0) net.host();
    else net.join('room');
    const world = await createWorld();
    const { width } = scene;
    world.add({ shape: 'chain', points: [0, -2000, 0, 400, width, 400, width, -2000] });
    players.push({ net, world, made: 0 });
  }
  const { pixelsPerMeter } = players[0].world;
  const apart = (a: { x: number; y: number }, b = { x: Infinity, y: 0 }): number =>
    Math.hypot(a.x - b.x, a.y - b.y) / pixelsPerMeter;

  let before: { x: number; y: number }[] = [];
  let rested = false;
  while (clock.now < MAX_STEPS && !rested) {
    for (const player of players) {
      const { net, world } = player;
      if (net.isHost && net.status === 'connected' && net.players.length === 3) net.startGame();
      if (net.status === 'handshake') {
        net.enablePhysics(world);
        net.markReady();
      }
      if (net.status === 'in-game' && player.made < scene.each) {
        player.made += Number(scene.place(net, player.made, random));
      }
      world.step(1 / 60);
      net.update();
    }
    if (++clock.now % 60 !== 0) continue;
    const all = players.flatMap(({ net }) => net.physics?.obstacles ?? []);
    const isWhole = all.length === scene.each * PLAYERS.length ** 2;
    rested = isWhole && all.every((obstacle, i) => apart(obstacle, before[i]) < 0.002);
    before = all.map(({ x, y }) => ({ x, y }));
  }

  let metres = 0;
  for (const { net } of players) {
    for (const obstacle of net.physics!.obstacles) {
      const id = net.physics!.idOf(obstacle)!;
      const gaps = players.map((other) => apart(obstacle, other.net.physics!.find(id)));
      metres = Math.max(metres, ...gaps);
    }
  }
  for (const { world } of players) world.dispose();
  return { rested, seconds: clock.now / 60, metres };
}
