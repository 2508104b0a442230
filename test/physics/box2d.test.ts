import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Box2d } from '../../platform/box2d';
import { InkframeError } from '../../src/core/errors';
import { Random } from '../../src/core/random';
import { World } from '../../src/physics';
import { enginesIn } from '../../tools/pack/physics-engines';
import { runSteps } from './engines';
import { playSeededScene } from './seeded-scene';

const FLOOR = { shape: 'box', type: 'static', y: 10, width: 400, height: 20 } as const;

it('brings heaps of 15 L-shapes to rest', async () => {
  for (let seed = 1; seed <= 16; seed++) {
    using world = await World.create();
    const random = new Random(seed);
    world.add({ shape: 'chain', points: [0, -2000, 0, 400, 300, 400, 300, -2000] });
    const points = [-30, -30, -10, -30, -10, 10, 30, 10, 30, 30, -30, 30];
    const heap = Array.from({ length: 15 }, (_, i) =>
      world.add({
        shape: 'polygon',
        points,
        x: random.range(50, 250),
        y: 300 - i * 90,
        rotation: random.range(0, 7),
      }),
    );
    runSteps(world, 900);
    expect(heap.filter(({ awake, y }) => awake || y > 400)).toEqual([]);
  }
});

it('gives the same bits again, in a fresh memory and in a used one', async () => {
  const [first, second] = await Promise.all([playSeededScene(1), playSeededScene(1)]);
  expect([second, await playSeededScene(1)]).toEqual([first, first]);
});

describe('a wheel that is far from its small car', () => {
  it.each([2, 21, 30])('does not overflow the scene of seed %i', async (seed) => {
    await expect(playSeededScene(seed)).resolves.toBeDefined();
  });

  it('makes the car harder to turn only while they are joined', async () => {
    using world = await World.create({ gravity: { x: 0, y: 0 } });
    const car = world.add({ shape: 'box', width: 30, height: 18 });
    const spinFromBlow = () => {
      world.step(1 / 60);
      car.applyImpulse(0, 1, car.toWorld(10, 0));
      const spin = car.angularVelocity;
      car.applyImpulse(0, -1, car.toWorld(10, 0));
      return spin;
    };
    const addWheel = (x) => {
      const a = world.add({ shape: 'circle', radius: 12, x, y: 9 });
      world.addJoint({ type: 'wheel', a, b: car });
      return a;
    };
    const [free, mass] = [spinFromBlow(), car.mass];
    addWheel(15);
    expect(spinFromBlow()).toBeCloseTo(free, 4);
    const far = addWheel(400);
    expect(spinFromBlow()).toBeLessThan(free / 10);
    expect(car.mass).toBe(mass);
    far.remove();
    expect(spinFromBlow()).toBeCloseTo(free, 4);
  });
});

it.each(['wheel', 'weld'] as const)('flings nothing that a long %s joint holds', async (type) => {
  let fastest = 0;
  for (const seed of [104, 123, 127, 130, 131]) {
    using world = await World.create();
    const random = new Random(seed);
    world.add({ shape: 'chain', points: [0, -900, 0, 400, 200, 430, 600, 400, 600, -900] });
    const bodies = Array.from({ length: 6 }, (_, i) =>
      world.add({
        ...(i % 2
          ? { shape: 'box', width: random.range(8, 30), height: random.range(8, 18) }
          : { shape: 'circle', radius: random.range(5, 25) }),
        x: random.range(40, 560),
        y: random.range(0, 300),
        rotation: random.range(0, 7),
      }),
    );
    for (let i = 0; i < 6; i += 2) world.addJoint({ type, a: bodies[i], b: bodies[i + 1] });
    runSteps(world, 240, () => {
      for (const b of bodies) fastest = Math.max(fastest, Math.hypot(b.velocityX, b.velocityY));
    });
  }
  expect(fastest).toBeLessThan(3000);
});

it('frees all that a world allocated', async () => {
  const open = vi.spyOn(Box2d, 'open');
  const used: number[] = [];
  for (let i = 0; i < 3; i++) {
    await playSeededScene(i);
    used.push((await open.mock.results[i].value).usedBytes);
  }
  open.mockRestore();
  expect(used[0]).toBeLessThan(20_000);
  expect(Math.abs(used[2] - used[0])).toBeLessThan(64);
});

it('carries on when its memory grows', async () => {
  using world = await World.create();
  world.add({ ...FLOOR, width: 1e6 });
  const balls = Array.from({ length: 16_000 }, (_, i) =>
    world.add({ shape: 'circle', radius: 5, x: i * 12, y: -5 }),
  );
  runSteps(world, 3);
  expect([balls.at(-1)!.y, world.touching(balls.at(-1)!).length]).toEqual([
    expect.closeTo(-5, 1),
    1,
  ]);
});

describe('a one-way platform', () => {
  const shapes = [
    { shape: 'box', type: 'static', y: 4, width: 200, height: 8 },
    { shape: 'chain', points: [-100, 0, 0, 0, 100, 0] },
    { shape: 'chain', solid: true, points: [-100, 0, 100, 0, 100, 8, -100, 8] },
  ] as const;
  it.each(shapes)('as a $shape lets things up through it, and holds them', async (options) => {
    using world = await World.create();
    const platform = world.add({ ...options, oneWay: true });
    const box = { shape: 'box', width: 20, height: 20, fixedRotation: true } as const;
    const [high, low, ...falling] = [
      world.add({ ...box, x: -80, y: 40, velocityY: -300 }),
      world.add({ ...box, x: -50, y: 40, velocityY: -205 }),
      ...[0, 150, 290, 3000].map((velocityY, i) =>
        world.add({ ...box, x: i * 25, y: -33, velocityY }),
      ),
    ];
    const met = new Set();
    world.on('beginContact', platform, ({ b }) => met.add(b));
    runSteps(world, 150);
    for (const { y } of [high, ...falling]) expect(y).toBeCloseTo(-10, 0);
    expect([low.y > 100, met.has(low), met.size]).toEqual([true, false, 5]);
  });

  it('takes a crate that slides on from solid ground', async () => {
    using world = await World.create();
    world.add({ ...FLOOR, x: -200, friction: 0 });
    world.add({ ...FLOOR, x: 200, friction: 0, oneWay: true });
    const crate = world.add({
      shape: 'box',
      width: 20,
      height: 20,
      x: -50,
      y: -10,
      velocityX: 100,
    });
    runSteps(world, 60);
    expect([crate.x, crate.y]).toEqual([expect.closeTo(50, 0), expect.closeTo(-10, 0)]);
  });
});

it('moves the parts of an obstacle as one, each with its own material', async () => {
  using world = await World.create({ gravity: { x: 0, y: 0 } });
  const head = {
    shape: 'box',
    width: 50,
    height: 25,
    x: 100,
    rotation: Math.PI / 2,
    density: 4,
  } as const;
  const hammer = world.add({ shape: 'box', width: 100, height: 50, parts: [head] });
  expect(hammer.mass).toBeCloseTo(2 + 2);
  expect(world.queryPoint(100, 24)).toEqual([hammer]);
  expect(world.queryPoint(120, 0)).toEqual([]);
  hammer.applyImpulse(0, 100, { x: 50, y: 0 });
  expect(hammer.angularVelocity).toBeCloseTo(0);
  expect(world.add(JSON.parse(JSON.stringify(hammer.options))).mass).toBe(hammer.mass);
  const terrain = world.add({ ...head, parts: [{ shape: 'chain', points: [0, 0, 9, 9] }] });
  expect(() => (terrain.type = 'dynamic')).toThrow(/chain/);
});

it('casts shapes', async () => {
  using world = await World.create();
  const floor = world.add(FLOOR);
  const wall = world.add({ ...FLOOR, x: 110, y: -50, width: 20, height: 100, category: 2 });
  const box = { shape: 'box', width: 20, height: 20 } as const;
  const hit = (obstacle, distance, more = {}) => ({
    obstacle,
    distance: expect.closeTo(distance, 1),
    ...more,
  });
  const ball = { shape: 'circle', radius: 10 } as const;
  for (const shape of [box, ball, { shape: 'capsule', width: 20, height: 20 } as const]) {
    expect(world.castShape(shape, 0, -10, 300, -10)).toMatchObject(
      hit(wall, 90, { normalX: expect.closeTo(-1), x: expect.closeTo(100, 1) }),
    );
    expect(world.castShape(shape, 0, -10, 0, 50)).toMatchObject(
      hit(floor, 0, { normalY: expect.closeTo(-1) }),
    );
    expect(world.castShape(shape, 0, -10, 89, -10)).toBeUndefined();
  }
  const diamond = { ...box, rotation: Math.PI / 4 };
  expect(world.castShape(diamond, 0, -50, 0, 0)).toMatchObject(hit(floor, 50 - Math.SQRT2 * 10));
  expect(world.castShape(box, 0, 0, 0, -50)).toMatchObject(hit(floor, 0));
  expect(world.castShape(box, 0, -10, 300, -10, { mask: 1 })).toBeUndefined();
  const arch = {
    shape: 'polygon',
    points: [-30, 0, -30, -40, 30, -40, 30, 0, 20, 0, 20, -30, -20, -30, -20, 0],
  } as const;
  expect(world.castShape(arch, 110, -200, 110, 0)).toMatchObject(hit(wall, 130));
});

it('reports a sensor only with what is dynamic, also when that becomes so', async () => {
  using world = await World.create({ gravity: { x: 0, y: 0 } });
  const floor = world.add(FLOOR);
  const zone = world.add({ ...FLOOR, sensor: true });
  runSteps(world, 2);
  expect(world.touching(zone)).toEqual([]);
  floor.type = 'dynamic';
  runSteps(world, 2);
  expect(world.touching(zone)).toEqual([floor]);
});

it('keeps a hinge within limits that lie past half a turn', async () => {
  using world = await World.create({ gravity: { x: 0, y: 0 } });
  const a = world.add({ shape: 'box', width: 40, height: 9, rotation: 1 });
  expect(() => world.addJoint({ type: 'revolute', a, limits: [-4, 4] })).toThrow(/whole turn/);
  const hinge = world.addJoint({ type: 'revolute', a, limits: [-0.5, 5], motorSpeed: 9 });
  runSteps(world, 60);
  expect(a.rotation).toBeCloseTo(6, 1);
  hinge.motorSpeed = -9;
  runSteps(world, 60);
  expect(a.rotation).toBeCloseTo(0.5, 1);
});

it("keeps planck's objects to planck, and its own features to itself", async () => {
  using world = await World.create();
  const a = world.add(FLOOR);
  const joint = world.addJoint({ type: 'weld', a });
  for (const read of [() => world.planck, () => a.body, () => joint.planck]) {
    expect(read).toThrow(/runs on Box2D/);
  }
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const old = new World().add({ ...FLOOR, parts: ['left', 'right'] as never });
  warn.mockRestore();
  expect([old.options.parts, old.body.getType()]).toEqual([['left', 'right'], 'static']);
});

it('refuses or survives any numbers', async () => {
  const number = fc.constantFrom(0, 0.3, 1, -7, 20, 300, 1e-9, 4e7, 1e12, -1e12, NaN);
  const sizes = fc.constantFrom(0.3, 20, 4e7);
  const acts = {
    add: (w, _, [x, y, n], size) =>
      w.add({ shape: 'box', x, y, width: size, height: 20, angularVelocity: n }),
    ball: (w, _, [x, n, m], radius) =>
      w.add({ shape: 'circle', x, radius, gravityScale: n, density: m }),
    far: (w, _, [x, y], size) =>
      w.add({ shape: 'polygon', points: [x, y, x + size, y, x, y + size] }),
    hero: (w, _, [x, velocityX, gravityScale]) =>
      w.addCharacter({ x, velocityX, gravityScale, width: 9, height: 9 }),
    move: (_, a, [x, y, angle]) => a.moveTo(x, y, angle),
    speed: (_, a, [x, y]) => a.setVelocity(x, y),
    strike: (_, a, [x, y, at]) => a.applyImpulse(x, y, { x: at, y: 0 }),
    push: (_, a, [x, y, torque]) => (a.applyForce(x, y), a.applyTorque(torque)),
    hinge: (w, a, [x, y, motorSpeed]) =>
      w.addJoint({ type: 'revolute', a, anchor: { x, y }, motorSpeed }),
    rod: (w, a, [x, y, length]) => w.addJoint({ type: 'distance', a, anchorB: { x, y }, length }),
    drag: (w, a, [x, y]) => w.addJoint({ type: 'mouse', a }).setTarget(x, y),
    gravity: (w, _, [x, y]) => (w.gravity = { x, y }),
    look: (w, _, [x, y, n]) => (
      w.raycast(x, y, n, 0),
      w.queryRect(x, y, n, n),
      w.queryCircle(x, y, n)
    ),
    cast: (w, _, [x, y, n], width) => w.castShape({ shape: 'box', width, height: 9 }, x, y, n, 0),
    step: (w, _, [seconds]) => w.step(seconds),
  };
  const act = fc.tuple(
    fc.constantFrom(...Object.keys(acts)),
    fc.tuple(number, number, number),
    sizes,
  );
  const property = fc.asyncProperty(
    fc.array(act, { minLength: 12, maxLength: 20 }),
    async (list) => {
      using world = await World.create();
      world.add(FLOOR);
      world.add({ shape: 'circle', radius: 9 });
      for (const [name, numbers, size] of list) {
        try {
          acts[name](world, [...world.obstacles].at(-1), numbers, size);
        } catch (error) {
          if (!(error instanceof InkframeError) || /Box2D stopped/.test(error.message)) throw error;
        }
        runSteps(world, 3);
      }
      for (const { x, y, rotation } of world.obstacles)
        expect(Number.isFinite(x + y + rotation)).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

it.each([
  ['const w = await physics_1.World.create(); w instanceof physics_1.World', ['box2d3-wasm']],
  ['import { World } from "inkframe/physics"; new World(); say("World")', ['planck']],
  ['import { World as W } from "inkframe/physics"; W.create()', ['box2d3-wasm', 'planck']],
  ['World.create(); class Level extends World {}', ['box2d3-wasm', 'planck']],
])('packs for %s', (code, engines) => {
  expect([...enginesIn(code)].sort()).toEqual(engines);
});
