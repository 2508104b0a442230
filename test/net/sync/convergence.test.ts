import { expect, it } from 'vitest';
import { Random } from '../../../src/core/random';
import { NetEventController } from '../../../src/net';
import { factories, makeWorld, PIXELS_PER_METER, stayed } from '../processes/game';

/** Three players on simulated time, whose messages take 10 to 16 steps, so that a run repeats. */
function simulate(random, place) {
  let now = 0;
  const queues = [[], [], []];
  const post = (id, event) => queues[id - 1].push({ event, due: now + random.range(10, 16) });
  const players = [1, 2, 3].map((self) => {
    const open = () => {
      post(self, { type: 'open', roomId: 'room', self, peers: [] });
      if (self > 1) post(1, { type: 'join', peer: self });
    };
    const transport = {
      maxMessageBytes: 1 << 16,
      host: open,
      join: open,
      setLocked: (locked) => post(1, { type: 'lock', locked }),
      poll: () => (queues[self - 1][0]?.due <= now ? queues[self - 1].shift().event : undefined),
      send(to, data) {
        const ids = to === 'all' ? [1, 2, 3].filter((id) => id !== self) : [to === 'host' ? 1 : to];
        for (const id of ids) post(id, { type: 'message', from: self, data: data.slice() });
      },
    };
    const net = new NetEventController({ transport, factories });
    if (self === 1) net.host();
    else net.join('room');
    return { net, world: makeWorld(), made: 0 };
  });
  let [before, resting] = [[], false];
  for (; now < 3600 && !resting; now++) {
    if (now % 60 === 0) {
      const places = players
        .flatMap(({ net }) => net.physics?.obstacles ?? [])
        .map(({ x, y }) => ({ x, y }));
      resting = places.length === 36 && stayed(before, places);
      before = places;
    }
    for (const player of players) {
      const { net, world } = player;
      if (net.isHost && net.status === 'connected' && net.players.length === 3) net.startGame();
      if (net.status === 'handshake') {
        net.enablePhysics(world);
        net.markReady();
      }
      if (net.status === 'in-game' && player.made < 4)
        player.made += Number(place(net, player.made));
      world.step(1 / 60);
      net.update();
    }
  }
  let worst = 0;
  for (const { net } of players) {
    for (const crate of net.physics.obstacles) {
      for (const other of players) {
        const copy = other.net.physics.find(net.physics.idOf(crate));
        worst = Math.max(worst, Math.hypot(crate.x - copy.x, crate.y - copy.y));
      }
    }
  }
  return { resting, metres: worst / PIXELS_PER_METER };
}

const scenes = {
  'a heap of thrown crates': (random) => (net, made) => {
    if (net.tick < made * 10) return false;
    const crate = net.physics.create('crate', {
      x: 150 * net.shortId,
      y: 290 - made * 10,
      size: 40,
    });
    crate.setVelocity((2 - net.shortId) * random.range(150, 300), 0);
    crate.angularVelocity = random.range(-9, 9);
    return true;
  },
  'towers whose crates have different owners': (random) => (net, made) => {
    if (net.tick < net.shortId * 40) return false;
    const [x, y] = [100 + made * 120 + random.range(-5, 5), 410 - net.shortId * 45];
    return Boolean(net.physics.create('crate', { x, y, size: 40 }));
  },
};

it.each(Object.keys(scenes))(
  '%s comes to rest in the same place for all',
  (scene) => {
    const all = [];
    for (let seed = 1; seed <= 5; seed++) {
      const random = new Random(seed);
      all.push(simulate(random, scenes[scene](random)));
    }
    for (const { resting, metres } of all) expect([resting, metres < 0.01]).toEqual([true, true]);
  },
  60_000,
);
