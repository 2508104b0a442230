import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ENGINES } from './engines';

const STEP = 1 / 240;
function run(world, seconds) {
  for (let i = 0; i < Math.round(seconds / STEP); i++) world.step(STEP);
}
/** The mean time between rising zero crossings. */
function period(world, read) {
  const times: number[] = [];
  for (let i = 0, before = read(); i < 1500; i++, before = read()) {
    world.step(STEP);
    if (before < 0 && read() >= 0) times.push(i * STEP);
  }
  return (times.at(-1)! - times[0]) / (times.length - 1);
}

describe.each(ENGINES)('on %s', (engine, create) => {
  const weightless = () => create({ gravity: { x: 0, y: 0 } });

  describe('motion', () => {
    it.each([10, 50, 200])('throws a parabola at %i pixels a metre', async (pixelsPerMeter) => {
      const world = await create({ pixelsPerMeter, gravity: { x: 0, y: 400 } });
      const ball = world.add({ shape: 'circle', radius: 5, velocityX: 100, velocityY: -300 });
      run(world, 1);
      expect(ball.x).toBeCloseTo(100);
      expect(ball.y).toBeCloseTo(-300 + 200 * (1 + (engine === 'planck' ? STEP : STEP / 4)), 1);
    });

    it('obeys force, impulse and torque', async () => {
      const world = await weightless();
      const disc = world.add({ shape: 'circle', radius: 30, density: 2 });
      const mass = 2 * Math.PI * 0.6 ** 2;
      disc.applyForce(1000, 0);
      disc.applyTorque(5000);
      world.step(0.1);
      disc.applyImpulse(0, 70);
      expect(disc.velocityX).toBeCloseTo(100 / mass);
      expect(disc.velocityY).toBeCloseTo(70 / mass);
      expect(disc.angularVelocity).toBeCloseTo(500 / ((mass * 30 ** 2) / 2));
    });

    it('slides v² / 2μg', async () => {
      const world = await create();
      world.add({ shape: 'chain', points: [-50, 10.75, 100, 10.75, 900, 10.75], friction: 0.5 });
      const box = world.add({ shape: 'box', width: 60, height: 20, velocityX: 300, friction: 0.5 });
      run(world, 2);
      expect(box.x / (300 ** 2 / 490)).toBeCloseTo(1, 1);
    });

    it('gives a capsule the mass and inertia of its outline, also after a change of type', async () => {
      const world = await weightless();
      const points = Array.from({ length: 200 }, (_, i) => {
        const angle = (Math.PI * (i + 0.5)) / 100;
        return [20 * Math.cos(angle), 20 * Math.sin(angle) + (i < 100 ? 30 : -30)];
      }).flat();
      const outline = world.add({ shape: 'polygon', points });
      const capsule = world.add({ shape: 'capsule', width: 40, height: 100, type: 'static' });
      capsule.type = 'dynamic';
      expect(capsule.mass / outline.mass).toBeCloseTo(1, 2);
      outline.x = 500;
      for (const one of [capsule, outline]) one.applyTorque(1000);
      world.step(STEP);
      expect(capsule.angularVelocity / outline.angularVelocity).toBeCloseTo(1, 2);
    });

    it('balances an uneven polygon on its centroid', async () => {
      // A unit square, and a triangle of the same area whose centroid is at (5/3, 1/3).
      const plate = (await weightless()).add({
        shape: 'polygon',
        points: [0, 0, 150, 0, 50, 50, 0, 50],
      });
      plate.applyImpulse(100, 100, { x: 25 * (1 / 2 + 5 / 3), y: 25 * (1 / 2 + 1 / 3) });
      expect(plate.angularVelocity).toBeCloseTo(0, 5);
      plate.applyImpulse(0, 100, { x: 60, y: 0 });
      expect(plate.angularVelocity).toBeGreaterThan(0.01);
    });

    it('keeps the area of any concave polygon', async () => {
      const world = await weightless();
      const radii = fc.array(fc.integer({ min: 10, max: 200 }), { minLength: 3, maxLength: 40 });
      const property = fc.property(radii, fc.constantFrom(1, -1), (all, way) => {
        const angle = (2 * Math.PI) / all.length;
        const points = all.flatMap((r, i) => [
          r * Math.cos(i * angle),
          way * r * Math.sin(i * angle),
        ]);
        const area = all.reduce((sum, r, i) => sum + (r * all.at(i - 1)! * Math.sin(angle)) / 2, 0);
        expect(world.add({ shape: 'polygon', points }).mass).toBeCloseTo(area / 2500, 4);
      });
      fc.assert(property, { seed: 1 });
    });
  });

  describe('joints', () => {
    it.each(['distance', 'rope'] as const)('swings a %s pendulum in 2π√(l/g)', async (type) => {
      const world = await create();
      const a = world.add({ shape: 'circle', radius: 5, y: 100, velocityX: 20 });
      world.addJoint({ type, a, anchorB: { x: 0, y: 0 } });
      expect(period(world, () => a.x)).toBeCloseTo(2 * Math.PI * Math.sqrt(100 / 490), 1);
    });

    it.each(['distance', 'wheel'] as const)(
      'bounces a %s spring at its frequency',
      async (type) => {
        const world = await weightless();
        const a = world.add({ shape: 'circle', radius: 5, velocityY: 200 });
        world.addJoint({ type, a, anchorB: { x: 0, y: -100 }, frequency: 1, damping: 0 });
        expect(period(world, () => a.y)).toBeCloseTo(1, 2);
      },
    );

    it('drives motors up to their limits', async () => {
      const world = await weightless();
      const [arm, lift] = [0, 500].map((x) => world.add({ shape: 'box', width: 40, height: 9, x }));
      world.addJoint({ type: 'revolute', a: arm, motorSpeed: 1, limits: [0, 1] });
      const axis = { x: 0, y: -3 };
      world.addJoint({ type: 'prismatic', a: lift, axis, motorSpeed: 80, limits: [0, 60] });
      run(world, 0.5);
      expect(arm.rotation).toBeCloseTo(0.5);
      expect(lift.y).toBeCloseTo(-40);
      run(world, 1);
      expect(arm.rotation).toBeCloseTo(1, 1);
      expect(lift.y).toBeCloseTo(-60, 0);
    });

    it('drags a welded pair, and loses joints with their obstacle', async () => {
      const world = await weightless();
      const [a, b] = [0, 30].map((x) => world.add({ shape: 'circle', radius: 10, x }));
      world.addJoint({ type: 'weld', a, b });
      const grip = world.addJoint({ type: 'mouse', a });
      grip.setTarget(200, 0);
      run(world, 2);
      expect(b.x).toBeCloseTo(230, 0);
      expect(grip.anchorB).toEqual({ x: 200, y: 0 });
      a.remove();
      expect(world.joints.size).toBe(0);
      expect(() => grip.setTarget(0, 0)).toThrow(/removed/);
    });
  });

  it("a joint's anchorA moves with its obstacle", async () => {
    const world = await create();
    const a = world.add({ shape: 'circle', radius: 5, x: 100, y: 0 });
    const joint = world.addJoint({ type: 'distance', a, anchorB: { x: 0, y: 0 } });
    for (let i = 0; i < 20; i++) world.step(1 / 60);
    expect(a.y).toBeGreaterThan(10);
    expect(joint.anchorA).toEqual({ x: expect.closeTo(a.x), y: expect.closeTo(a.y) });
  });

  it('keeps the whole turns of a rotation that is set', async () => {
    const world = await create();
    const wheel = world.add({ shape: 'circle', radius: 10, rotation: 7 });
    expect(wheel.rotation).toBeCloseTo(7);
    wheel.rotation = 20;
    wheel.x = 5;
    world.step(1 / 60);
    expect(wheel.rotation).toBeCloseTo(20);
  });
});
