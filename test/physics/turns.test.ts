import { expect, it } from 'vitest';
import { World } from '../../src/physics';

it('keeps the whole turns of a rotation that is set', () => {
  const world = new World();
  const wheel = world.add({ shape: 'circle', radius: 10, rotation: 7 });
  expect(wheel.rotation).toBeCloseTo(7);
  wheel.rotation = 20;
  wheel.x = 5;
  world.step(1 / 60);
  expect(wheel.rotation).toBeCloseTo(20);
});
