import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type CharacterOptions, type ObstacleOptions, World } from '../../src/physics';
import { runSteps } from './engines';

/** The floor's top is at 0, and the hero stands on it: 10 wide and 16 high. */
async function setUp(options: Partial<CharacterOptions> = {}, floor = true) {
  const world = await World.create({ gravity: { x: 0, y: 900 } });
  const block = (left, top, width, height, more: Partial<ObstacleOptions> = {}) =>
    world.add({
      type: 'static',
      ...more,
      shape: 'box',
      x: left + width / 2,
      y: top + height / 2,
      width,
      height,
    });
  const ground = floor ? block(-2000, 0, 4000, 16) : undefined;
  const hero = world.addCharacter({ x: 0, y: -8, width: 10, height: 16, ...options });
  const walk = (speed, steps, check?) =>
    runSteps(world, steps, () => {
      check?.();
      hero.velocityX = speed;
    });
  return { world, hero, block, ground, walk };
}

describe('on flat ground', () => {
  it('lands on a whole pixel, and tells how fast', async () => {
    const { hero, ground, walk } = await setUp({ y: -208 });
    const landings: number[] = [];
    walk(0, 60, () => hero.landingSpeed && landings.push(hero.landingSpeed));
    expect([hero.y, hero.velocityY, hero.ground, hero.airTime]).toEqual([-8, 0, ground, 0]);
    expect(landings).toEqual([expect.closeTo(600, -1.5)]);
  });

  it('crosses the seams of separate blocks, and stops exactly at a wall', async () => {
    const { hero, block, walk } = await setUp({ stepHeight: 0 }, false);
    for (let x = -16; x < 160; x += 16) block(x, 0, 16, 16);
    const wall = block(160, -64, 16, 64);
    walk(0, 1);
    walk(120, 60, () => expect(hero.onGround).toBe(true));
    expect(hero.x).toBe(120);
    walk(120, 60);
    expect([hero.x, hero.velocityX, hero.wall, hero.wallSide]).toEqual([155, 0, wall, 1]);
  });

  it('fits a gap of its own size, and passes no thin wall at any speed', async () => {
    const { hero, block, walk } = await setUp();
    block(20, -32, 64, 16);
    block(900, -64, 1, 64);
    walk(90, 80);
    expect(hero.x).toBe(120);
    walk(1e9, 10);
    expect(hero.x).toBe(895);
  });

  it.each([30, 60, 240])('jumps as high as asked at %i steps a second', async (rate) => {
    const { world, hero, walk } = await setUp();
    walk(0, 1);
    hero.jump(50);
    let top = 0;
    for (let i = 0; i < rate; i++) {
      world.step(1 / rate);
      expect(hero.jumped).toBe(i === 0);
      if (i === 1) hero.jump(50);
      top = Math.min(top, hero.y + 8);
    }
    expect(top).toBeCloseTo(-50, 0);
  });

  it('bumps its head', async () => {
    const { hero, block, walk } = await setUp();
    const roof = block(-20, -40, 40, 10);
    walk(0, 1);
    hero.jump(50);
    while (!hero.ceiling && hero.airTime < 1) walk(0, 1);
    expect([hero.y, hero.velocityY, hero.ceiling]).toEqual([-22, 0, roof]);
  });

  it.each([
    [3, true],
    [9, false],
  ])('jumping %i steps past an edge is %s', async (late, works) => {
    const { hero, block, walk } = await setUp({}, false);
    block(-20, 0, 30, 16);
    do walk(60, 1);
    while (hero.onGround);
    walk(60, late);
    hero.jump(20);
    walk(60, 1);
    expect(hero.jumped).toBe(works);
  });

  it('keeps a jump that comes just before the landing', async () => {
    const { hero, walk } = await setUp({ y: -10 });
    hero.jump(20);
    walk(0, 12);
    expect(hero.y).toBeLessThan(-20);
  });

  it.each([
    [4, 60],
    [5, 15],
  ])('takes a step of %i pixels to x = %i', async (height, x) => {
    const { hero, block, walk } = await setUp();
    block(20, -height, 20, height);
    walk(0, 1);
    walk(60, 60, () => expect(hero.onGround).toBe(true));
    expect([hero.x, hero.y]).toEqual([x, -8]);
  });
});

describe('on slopes', () => {
  const hill = [20, 0, 60, -40, 100, -40, 180, 0];
  it.each<ObstacleOptions>([
    { shape: 'polygon', points: hill, type: 'static' },
    { shape: 'chain', points: hill },
    { shape: 'chain', points: hill, solid: true },
  ])('keeps its speed and its footing over a $shape, both ways', async (options) => {
    const { world, hero, walk } = await setUp({ stepHeight: 0 });
    world.add(options);
    walk(0, 1);
    for (const [speed, x] of [
      [240, 240],
      [-240, 0],
    ]) {
      walk(speed, 60, () => expect([hero.onGround, hero.wall]).toEqual([true, undefined]));
      expect([hero.x, hero.y]).toEqual([x, -8]);
    }
    walk(60, 35);
    walk(0, 60);
    expect([hero.x, hero.y, hero.slope]).toEqual([35, -28, expect.closeTo(-Math.PI / 4)]);
  });

  it('cannot climb a steep one, and slides down it', async () => {
    const { world, hero, walk } = await setUp();
    world.add({ shape: 'polygon', points: [20, 0, 60, -100, 60, 0], type: 'static' });
    walk(90, 60);
    expect([hero.x, hero.y, hero.wallSide]).toEqual([15, -8, 1]);
    hero.moveTo(45, -120);
    walk(0, 90);
    expect([hero.x, hero.y]).toEqual([15, -8]);
  });

  it('can jump out from between two steep ones', async () => {
    const { world, hero, walk } = await setUp({ x: 3, y: -90 }, false);
    world.add({ shape: 'chain', points: [-30, -100, 0, 0, 30, -100] });
    walk(0, 60);
    expect([hero.x, hero.onGround]).toEqual([0, true]);
  });

  it('never ends up within rough ground', async () => {
    const { world, hero } = await setUp({}, false);
    const heights = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 12, maxLength: 12 });
    const moves = fc.array(fc.tuple(fc.integer({ min: -10, max: 10 }), fc.boolean()), {
      minLength: 12,
    });
    const property = fc.property(heights, moves, (all, inputs) => {
      const points = [-96, -400, ...all.flatMap((y, i) => [i * 16 - 88, y * 8]), 96, -400];
      const parts = [{ shape: 'chain', solid: true, points } as const];
      const rock = [-999, -999, 999, -999, 999, 999, -999, 999];
      const cave = world.add({ shape: 'chain', solid: true, points: rock, parts });
      hero.moveTo(0, -60);
      for (const [speed, jumps] of inputs) {
        if (jumps) hero.jump(30);
        runSteps(world, 10, () => (hero.velocityX = speed * 30));
        expect(world.queryRect(hero.x - 4.9, hero.y - 7.9, 9.8, 15.8)).toEqual([hero]);
        expect(hero.crushed).toBe(false);
      }
      cave.remove();
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('with platforms', () => {
  it('jumps up through a one-way platform, walks through its side and drops through it', async () => {
    const { hero, block, ground, walk } = await setUp();
    const [ledge] = [-20, 0].map((x) => block(x, -30, 20, 20, { oneWay: true }));
    walk(-30, 20);
    expect([hero.x, hero.dropThrough()]).toEqual([-10, false]);
    hero.jump(40);
    walk(0, 50);
    expect([hero.y, hero.ground]).toEqual([-38, ledge]);
    walk(30, 20);
    expect(hero.dropThrough()).toBe(true);
    walk(0, 30);
    expect([hero.y, hero.ground]).toEqual([-8, ground]);
  });

  it.each([
    [80, 0, false],
    [-50, -120, false],
    [30, 300, false],
    [40, -90, true],
    [0, 200, true],
    [1, 0, false],
  ])('rides at (%i, %i), one-way: %s', async (velocityX, velocityY, oneWay) => {
    const { hero, block, walk } = await setUp({}, false);
    const lift = block(-20, 0, 40, 8, { type: 'kinematic', oneWay });
    walk(0, 1);
    lift.setVelocity(velocityX, velocityY);
    walk(0, 120, () => expect(hero.ground).toBe(lift));
    expect([hero.x, hero.y]).toEqual([
      expect.closeTo(2 * velocityX, 1),
      expect.closeTo(lift.y - 12, 3),
    ]);
    expect(hero.dropThrough()).toBe(oneWay);
    walk(0, 30);
    expect(hero.y > lift.y).toBe(oneWay);
  });

  it('rides a platform that is moved by its position, but not after a jump to elsewhere', async () => {
    const { world, hero, block, walk } = await setUp({}, false);
    const lift = block(-20, 0, 40, 8, { oneWay: true });
    walk(0, 1);
    runSteps(world, 30, () => lift.moveTo(lift.x + 2, lift.y - 1));
    expect([hero.x, hero.y]).toEqual([60, -38]);
    hero.x = 500;
    lift.x += 10;
    walk(0, 1);
    expect([hero.x, hero.onGround]).toEqual([500, false]);
  });

  it('is picked up by a one-way platform that rises through the floor', async () => {
    const { hero, block, walk } = await setUp();
    const lift = block(-20, 20, 40, 8, { type: 'kinematic', oneWay: true, velocityY: -200 });
    walk(0, 30);
    expect([hero.ground, hero.y]).toEqual([lift, expect.closeTo(lift.y - 12, 3)]);
  });

  it('is pushed by a moving wall, until it is crushed', async () => {
    const { hero, block, walk } = await setUp();
    block(-30, -40, 20, 40, { type: 'kinematic', velocityX: 60 });
    block(60, -40, 20, 40);
    walk(0, 45);
    expect([hero.x, hero.crushed]).toEqual([expect.closeTo(40, 2), false]);
    walk(0, 19);
    expect([hero.x, hero.crushed]).toEqual([55, true]);
  });
});

describe('among obstacles', () => {
  it.each([
    [1, true],
    [100, false],
  ])('pushes a crate of density %i: %s', async (density, moves) => {
    const { world, hero, walk } = await setUp();
    const crate = world.add({ shape: 'box', x: 20, y: -8, width: 16, height: 16, density });
    walk(60, 120);
    expect(crate.x > 110).toBe(moves);
    expect(crate.x - hero.x).toBeGreaterThan(12.5);
    expect(crate.x - hero.x).toBeLessThan(15);
  });

  it('tips a seesaw, and rides a motor lift', async () => {
    const { world, hero, walk } = await setUp({ x: 40, y: -12 }, false);
    const plank = world.add({ shape: 'box', width: 120, height: 8 });
    const hinge = world.addJoint({ type: 'revolute', a: plank, limits: [-0.3, 0.3] });
    walk(0, 90);
    expect([plank.rotation, hero.ground]).toEqual([expect.closeTo(0.3, 1), plank]);
    hinge.remove();
    world.addJoint({ type: 'prismatic', a: plank, axis: { x: 0, y: -1 }, motorSpeed: 60 });
    walk(0, 60);
    expect([plank.y, hero.ground]).toEqual([expect.closeTo(-60, 0), plank]);
  });

  it('has contacts with sensors, walls and other characters, unless they are filtered', async () => {
    const { world, hero, block, walk } = await setUp({ mask: ~2 });
    block(20, -10, 4, 4, { sensor: true, name: 'coin' });
    block(40, -40, 4, 40, { category: 2, name: 'ghost' });
    world.addCharacter({ x: 80, y: -8, width: 10, height: 16, name: 'guard' });
    walk(0, 1);
    const log: string[] = [];
    world.on('beginContact', hero, ({ b, normalX }) => log.push(`${b.name} ${normalX}`));
    world.on('endContact', hero, ({ b }) => log.push(`left ${b.name}`));
    walk(120, 60);
    expect(hero.x).toBe(70);
    walk(-60, 2);
    expect(log).toEqual(['coin 0', 'left coin', 'guard 1', 'left guard']);
  });

  it('falls when its ground is removed, and comes out of a floor that it starts in', async () => {
    const { hero, ground, walk } = await setUp({ y: -3, maxFallSpeed: 100 });
    walk(0, 1);
    expect(hero.y).toBe(-8);
    ground!.remove();
    walk(0, 60);
    expect([hero.onGround, hero.velocityY]).toEqual([false, 100]);
  });

  it('slides along walls when there is no gravity', async () => {
    const { world, hero } = await setUp({ gravityScale: 0, y: -20 });
    runSteps(world, 60, () => hero.setVelocity(60, 60));
    expect([hero.x, hero.y]).toEqual([60, -8]);
  });
});

it('refuses what makes no sense', async () => {
  const { world, hero } = await setUp();
  expect(() => world.addCharacter({ width: NaN, height: 1 })).toThrow(/width/);
  expect(() => world.addCharacter({ width: 9, height: 9, maxSlope: 45 })).toThrow(/radians/);
  expect(() => new World().addCharacter({ width: 9, height: 9 })).toThrow(/World.create/);
  expect(() => (hero.rotation = 1)).toThrow(/cannot turn/);
  expect(() => hero.jump(-1)).toThrow(/height/);
  hero.remove();
  expect(() => hero.jump(1)).toThrow(/removed/);
  world.step(1 / 60);
  expect(world.obstacles.size).toBe(1);
});

it('has nothing to drop through once its platform is removed', async () => {
  const { hero, block, walk } = await setUp({}, false);
  const ledge = block(-20, 0, 40, 4, { oneWay: true });
  walk(0, 2);
  expect(hero.ground).toBe(ledge);
  ledge.remove();
  expect(hero.dropThrough()).toBe(false);
});
