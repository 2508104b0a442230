import { createHash } from 'node:crypto';
import { Random } from 'inkframe';
import { World } from 'inkframe/physics';

/** Plays every shape, joint and a character, and gives a hash of every bit of every step. */
export async function playSeededScene(seed: number) {
  const random = new Random(seed);
  const world = await World.create();
  const hash = createHash('sha256');
  let contacts = 0;
  world.on('beginContact', ({ x, y, impulse }) => {
    hash.update(Float64Array.of(x, y, impulse));
    contacts++;
  });
  world.add({ shape: 'chain', points: [0, -900, 0, 400, 200, 430, 600, 400, 600, -900] });
  world.add({
    shape: 'box',
    type: 'kinematic',
    oneWay: true,
    x: 99,
    y: 330,
    width: 90,
    height: 9,
    velocityX: 40,
  });
  const shapes = [
    { shape: 'circle', radius: 12, restitution: 0.5 },
    { shape: 'box', width: 30, height: 18 },
    { shape: 'capsule', width: 14, height: 36 },
    { shape: 'polygon', points: [-15, -15, -5, -15, -5, 5, 15, 5, 15, 15, -15, 15] },
  ] as const;
  const bodies = Array.from({ length: 80 }, (_, i) =>
    world.add({
      ...shapes[i % 4],
      x: random.range(40, 560),
      y: 250 - i * 9,
      rotation: random.range(0, 7),
    }),
  );
  (['revolute', 'weld', 'wheel', 'distance', 'rope'] as const).forEach((type, i) => {
    world.addJoint({ type, a: bodies[2 * i], b: bodies[2 * i + 1] });
  });
  const hero = world.addCharacter({ x: 100, y: 300, width: 14, height: 24 });
  for (let step = 0; step < 400; step++) {
    hero.velocityX = step % 200 < 100 ? 120 : -120;
    if (step % 45 === 0) hero.jump(70);
    if (step % 20 === 0) bodies[step / 20].applyImpulse(random.range(-50, 50), -60);
    world.step(1 / 60);
    for (const { x, y, rotation, velocityX } of world.obstacles) {
      hash.update(Float64Array.of(x, y, rotation, velocityX));
    }
  }
  world.dispose();
  return { hash: hash.digest('hex'), contacts };
}
