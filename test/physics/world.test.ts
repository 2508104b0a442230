import { describe, expect, it } from 'vitest';
import { InkframeError } from '../../src/core/errors';
import { type Contact, World } from '../../src/physics';

const CUP = [-50, -50, -30, -50, -30, 30, 30, 30, 30, -50, 50, -50, 50, 50, -50, 50];
function setUp(ballOptions = {}) {
  const world = new World({ gravity: { x: 0, y: 0 } });
  const ball = world.add({ shape: 'circle', radius: 10, x: -100, velocityX: 200, ...ballOptions });
  const run = (steps = 60) => {
    for (let i = 0; i < steps; i++) world.step(1 / 60);
  };
  return { world, ball, run };
}

describe('contacts', () => {
  it.each(['static', 'dynamic'] as const)('reports an elastic hit on a %s ball', (type) => {
    const { world, ball, run } = setUp({ restitution: 1 });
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

  it('reports a sensor of several pieces once', () => {
    const { world, ball, run } = setUp({ y: 30 });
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

  it('lets a listener add and remove, and gives a removed bullet no second hit', () => {
    const { world, ball, run } = setUp();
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
    expect(world.planck.getBodyCount()).toBe(4); // With the one that joints hold on to.
  });

  it('carries on after a listener throws', () => {
    const { world, ball, run } = setUp({ restitution: 1 });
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
  ])('filters by %j', (filter, passes) => {
    const { world, ball, run } = setUp();
    world.add({ shape: 'box', width: 9, height: 90, type: 'static', category: 2, group: -1 });
    ball.setFilter(filter);
    run();
    expect(ball.x > 0).toBe(passes);
  });
});

it('queries true shapes', () => {
  const { world, ball } = setUp({ category: 2 });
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

it('interpolates a node, but not across a jump', () => {
  const { world, ball } = setUp();
  const node = (ball.node = { x: 0, y: 0, rotation: 0 });
  world.step(0.1);
  world.interpolate(0.25);
  expect(node.x).toBeCloseTo(-95);
  ball.x = 300;
  world.interpolate(0.5);
  expect(node.x).toBeCloseTo(300);
});

it('draws shapes in pixels', () => {
  const { world } = setUp();
  world.add({ shape: 'box', width: 100, height: 50, x: 50, y: 25 });
  const drawn: number[][] = [];
  world.debugDraw({
    circle: (x, y, radius) => drawn.push([x, y, radius]),
    polygon: (points) => drawn.push(points.toSorted((a, b) => a - b)),
    polyline() {},
  });
  expect(drawn).toEqual([
    [0, 0, 0, 0, 50, 50, 100, 100],
    [-100, 0, 10],
  ]);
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
  [/this world/, (w) => w.addJoint({ type: 'weld', a: setUp().ball })],
  [
    /removed/,
    (w) => {
      const gone = w.add({ shape: 'circle', radius: 1 });
      gone.remove();
      gone.x = 1;
    },
  ],
])('refuses with %s and leaves the world whole', (message, act) => {
  const { world, ball, run } = setUp();
  const bodies = world.planck.getBodyCount();
  expect(() => act(world, ball)).toThrow(message);
  expect(() => act(world, ball)).toThrow(InkframeError);
  run();
  expect([world.planck.getBodyCount(), world.planck.getJointCount()]).toEqual([bodies, 0]);
  expect(ball.x).toBeCloseTo(100);
});
