import { describe, expect, it } from 'vitest';
import { InkframeError } from '../../src/core/errors';
import { type Contact, World } from '../../src/physics';
import { ENGINES, runSteps } from './engines';

const CUP = [-50, -50, -30, -50, -30, 30, 30, 30, 30, -50, 50, -50, 50, 50, -50, 50];
describe.each(ENGINES)('on %s', (engine, create) => {
  async function setUp(ballOptions = {}) {
    const world = await create({ gravity: { x: 0, y: 0 } });
    const ball = world.add({
      shape: 'circle',
      radius: 10,
      x: -100,
      velocityX: 200,
      ...ballOptions,
    });
    const run = (steps = 60) => {
      for (let i = 0; i < steps; i++) world.step(1 / 60);
    };
    return { world, ball, run };
  }

  describe('contacts', () => {
    it.each(['static', 'dynamic'] as const)('reports an elastic hit on a %s ball', async (type) => {
      const { world, ball, run } = await setUp({ restitution: 1 });
      const other = world.add({ shape: 'circle', radius: 10, type });
      const seen: Contact[] = [];
      for (const one of [ball, other]) world.on('beginContact', one, (c) => seen.push(c));
      run();
      const change = type === 'static' ? 400 : 200;
      expect(ball.velocityX).toBeCloseTo(200 - change);
      expect(seen).toHaveLength(2);
      for (const contact of seen) {
        expect(contact.normalX).toBeCloseTo(contact.a === ball ? 1 : -1);
        expect(contact.impulse).toBeCloseTo(change * ball.mass);
        expect(Math.abs(contact.x + 10)).toBeLessThan(2);
      }
    });

    it('reports a sensor of several pieces once', async () => {
      const { world, ball, run } = await setUp({ y: 30 });
      const cup = world.add({ shape: 'polygon', points: CUP, type: 'static', sensor: true });
      const log: string[] = [];
      for (const event of ['beginContact', 'endContact'] as const)
        world.on(event, () => log.push(event));
      run(30);
      expect(world.touching(cup)).toEqual([ball]);
      run(30);
      expect(log).toEqual(['beginContact', 'endContact']);
      expect(ball.velocityX).toBe(200);
    });

    it('lets a listener add and remove, and gives a removed bullet no second hit', async () => {
      const { world, ball, run } = await setUp();
      for (const y of [-11, 11]) world.add({ shape: 'circle', radius: 10, y });
      const log: string[] = [];
      world.on('endContact', () => log.push('end'));
      world.on('beginContact', () => {
        log.push('begin');
        ball.remove();
        world.add({ shape: 'circle', radius: 5, y: 500 });
      });
      run();
      expect(log).toEqual(['begin', 'end']);
      expect(world.queryRect(-999, -999, 2000, 2000)).toHaveLength(3);
    });

    it('carries on after a listener throws', async () => {
      const { world, ball, run } = await setUp({ restitution: 1 });
      world.add({ shape: 'box', width: 9, height: 90, type: 'static' });
      world.on('beginContact', () => world.step(1));
      expect(run).toThrow(/within its own step/);
      run();
      expect(ball.x).toBeLessThan(-200);
    });

    it.each([
      [{ mask: ~2 }, true],
      [{ group: -1 }, true],
      [{ mask: 2 }, false],
    ])('filters by %j', async (filter, passes) => {
      const { world, ball, run } = await setUp();
      world.add({ shape: 'box', width: 9, height: 90, type: 'static', category: 2, group: -1 });
      ball.setFilter(filter);
      run();
      expect(ball.x > 0).toBe(passes);
    });
  });

  it.each(['added', 'moved', 'unmasked'])(
    'reports a static sensor %s over a sleeping ball',
    async (how) => {
      const world = await create();
      world.add({ shape: 'box', type: 'static', y: 20, width: 200, height: 20 });
      const ball = world.add({ shape: 'circle', radius: 10 });
      const zone = { shape: 'circle', radius: 30, type: 'static', sensor: true } as const;
      let sensor =
        how === 'added'
          ? undefined
          : world.add({ ...zone, ...(how === 'moved' ? { x: 500 } : { mask: 0 }) });
      runSteps(world, 90);
      expect(ball.awake).toBe(false);
      const seen: Contact[] = [];
      world.on('beginContact', (contact) => seen.push(contact));
      sensor ??= world.add(zone);
      if (how === 'moved') sensor.x = 0;
      if (how === 'unmasked') sensor.setFilter({ mask: 1 });
      runSteps(world, 2);
      expect(seen).toMatchObject([{ sensor: true, x: ball.x }]);
      expect(world.touching(sensor)).toEqual([ball]);
    },
  );

  it.each(['moved', 'removed', 'masked'])(
    'drops a sleeping ball whose floor is %s',
    async (how) => {
      const world = await create();
      const floor = world.add({ shape: 'box', type: 'static', y: 20, width: 200, height: 20 });
      const ball = world.add({ shape: 'circle', radius: 10 });
      runSteps(world, 90);
      const ended: Contact[] = [];
      world.on('endContact', ball, (contact) => ended.push(contact));
      if (how === 'moved') floor.x = 900;
      else if (how === 'removed') floor.remove();
      else floor.setFilter({ mask: 0 });
      runSteps(world, 30);
      expect(ball.y).toBeGreaterThan(40);
      expect(ended.map(({ b }) => b)).toEqual([floor]);
    },
  );

  it.each([
    [0, -60],
    [0, 60],
    [-160, 0],
    [160, 0],
  ])('stops at a chain from (%i, %i)', async (x, y) => {
    const { world, ball, run } = await setUp({ x, y, velocityX: -x, velocityY: -y * 2 });
    world.add({ shape: 'chain', points: [-100, 0, -20, 0, 100, 0] });
    run();
    expect(Math.abs(x ? ball.x : ball.y)).toBeCloseTo(x ? 110 : 10, 0);
  });

  it('finds an obstacle that meets nothing, and passes over one that is ignored', async () => {
    const { world, ball } = await setUp({ mask: 0, category: 0 });
    expect(world.queryPoint(-100, 0)).toEqual([ball]);
    expect(world.raycast(0, 0, -200, 0)?.obstacle).toBe(ball);
    expect(world.raycast(0, 0, -200, 0, { ignore: ball })).toBeUndefined();
  });

  it('wakes an obstacle whose gravityScale is set', async () => {
    const world = await create();
    const ball = world.add({ shape: 'circle', radius: 10, gravityScale: 0 });
    runSteps(world, 60);
    ball.gravityScale = -2;
    runSteps(world, 30);
    expect([ball.gravityScale, ball.velocityY]).toEqual([-2, expect.closeTo(-490, 1)]);
  });

  it('can be read but not used once it is disposed, even by a listener', async () => {
    const { world, ball, run } = await setUp();
    for (const y of [-11, 11])
      world.add({ shape: 'circle', radius: 10, y, type: 'static', sensor: true });
    const joint = world.addJoint({ type: 'rope', a: ball, anchorB: { x: 0, y: 0 } });
    world.on('beginContact', () => world.dispose());
    expect(run).toThrow(/disposed/);
    world.dispose();
    expect([ball.removed, joint.removed, ball.velocityX]).toEqual([true, true, 200]);
    expect([ball.mass, joint.anchorA.x]).toEqual([expect.closeTo(Math.PI / 25), ball.x]);
    expect(() => world.add({ shape: 'circle', radius: 1 })).toThrow(/disposed/);
    expect(() => world.queryPoint(0, 0)).toThrow(/disposed/);
  });

  it('queries true shapes', async () => {
    const { world, ball } = await setUp({ category: 2 });
    const cup = world.add({ shape: 'polygon', points: CUP });
    const hit = world.raycast(0, -100, 0, 100)!;
    expect(hit.y).toBeCloseTo(30);
    expect(hit.normalY).toBeCloseTo(-1);
    expect(world.raycastAll(-200, 0, 200, 0).map((h) => Math.round(h.distance))).toEqual([90, 150]);
    expect(world.raycast(-200, 0, 200, 0, { mask: 1 })?.obstacle).toBe(cup);
    expect(world.raycast(-45, 40, 200, 40)).toBeUndefined();
    expect(world.queryPoint(0, 0)).toEqual([]);
    expect(world.queryPoint(40, 0)).toEqual([cup]);
    expect(world.queryRect(-20, -20, 40, 40)).toEqual([]);
    expect(world.queryRect(-95, -5, 10, 10)).toEqual([ball]);
    expect(world.queryCircle(0, 0, 28)).toEqual([]);
    expect(world.queryCircle(0, 0, 32)).toEqual([cup]);
  });

  it('interpolates a node, but not across a jump', async () => {
    const { world, ball } = await setUp();
    const node = (ball.node = { x: 0, y: 0, rotation: 0 });
    world.step(0.1);
    world.interpolate(0.25);
    expect(node.x).toBeCloseTo(-95);
    ball.x = 300;
    world.interpolate(0.5);
    expect(node.x).toBeCloseTo(300);
  });

  it('draws shapes in pixels', async () => {
    const { world } = await setUp();
    world.add({ shape: 'box', width: 100, height: 50, x: 50, y: 25 });
    const drawn: number[][] = [];
    world.debugDraw({
      circle: (x, y, radius) => drawn.push([x, y, radius]),
      polygon: (points) => drawn.push(points.toSorted((a, b) => a - b)),
      polyline() {},
    });
    expect(drawn).toHaveLength(2);
    expect(drawn).toContainEqual([0, 0, 0, 0, 50, 50, 100, 100]);
    expect(drawn).toContainEqual([-100, 0, 10]);
  });

  it.each<[RegExp, (world, ball) => unknown]>([
    [/radius/, (w) => w.add({ shape: 'circle', radius: NaN })],
    [/friction/, (w) => w.add({ shape: 'circle', radius: 1, friction: -1 })],
    [/shape/, (w) => w.add({ shape: 'blob' })],
    [/crosses itself/, (w) => w.add({ shape: 'polygon', points: [0, 0, 9, 9, 9, 0, 0, 9] })],
    [/area/, (w) => w.add({ shape: 'polygon', points: [0, 0, 5, 5, 9, 9] })],
    [/3 or more/, (w) => w.add({ shape: 'polygon', points: [0, 0, 0, 0, 9, 9] })],
    [/limit/, (w) => w.add({ shape: 'polygon', points: Array(2002).fill(0) })],
    [/type of a chain/, (w) => w.add({ shape: 'chain', points: [0, 0, 9, 9], type: 'dynamic' })],
    [/step/, (w) => w.step(NaN)],
    [/impulse/, (_, ball) => ball.applyImpulse(1e300, 0)],
    [/rotation/, (_, ball) => ball.moveTo(0, 0, NaN)],
    [/another obstacle/, (w, a) => w.addJoint({ type: 'weld', a, b: a })],
    [/axis/, (w, a) => w.addJoint({ type: 'prismatic', a, axis: { x: 0, y: 0 } })],
    [
      /this world/,
      (w) => w.addJoint({ type: 'weld', a: new World().add({ shape: 'circle', radius: 1 }) }),
    ],
    [
      /removed/,
      (w) => {
        const gone = w.add({ shape: 'circle', radius: 1 });
        gone.remove();
        gone.x = 1;
      },
    ],
  ])('refuses with %s and leaves the world whole', async (message, act) => {
    const { world, ball, run } = await setUp();
    expect(() => act(world, ball)).toThrow(message);
    expect(() => act(world, ball)).toThrow(InkframeError);
    run();
    expect([[...world.obstacles], world.joints.size]).toEqual([[ball], 0]);
    expect(world.queryRect(-999, -999, 2000, 2000)).toEqual([ball]);
    if (engine === 'planck') expect(world.planck.getBodyCount()).toBe(2); // One holds joints.
    expect(ball.x).toBeCloseTo(100);
  });
});
