import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { Input } from '../../src/input/input';
import { Camera } from '../../src/scene3d/camera';
import { OrbitControls } from '../../src/scene3d/orbit-controls';

const near = (values: Iterable<number>) => [...values].map((value) => expect.closeTo(value, 4));
const QUARTER = Math.PI / 2;
const view = { width: 200, height: 100 };

describe('Camera', () => {
  it('turns right, tilts up and moves along its own axes', () => {
    const camera = new Camera().turn(QUARTER).move(1, 2, 3);
    expect(camera.position).toEqual(near([3, 2, 6]));
    expect(camera.tilt(Math.PI / 6).forward).toEqual(near([Math.sqrt(0.75), 0.5, 0]));
  });

  it('sees what is above on its left after rolling right', () => {
    const camera = new Camera({ fieldOfView: QUARTER }).roll(QUARTER);
    expect(Object.values(camera.project([0, 1, 0], view)!)).toEqual(near([90, 50, 5]));
  });

  it('projects in both projections, and not what is behind it', () => {
    const camera = new Camera({ fieldOfView: QUARTER, viewHeight: 4 });
    expect(Object.values(camera.project([1, 1, 3], view)!)).toEqual(near([125, 25, 2]));
    expect(camera.project([0, 0, 6], view)).toBeUndefined();
    camera.projection = 'orthographic';
    expect(Object.values(camera.project([1, 1, -9], view)!)).toEqual(near([125, 25, 14]));
    expect(camera.ray(125, 25, view)).toEqual({
      origin: near([1, 1, 5]),
      direction: near([0, 0, -1]),
    });
  });

  it('agrees with mat4.lookAt, and unprojects what it projects', () => {
    const coordinate = fc.integer({ min: -20, max: 20 });
    const point = fc.tuple(coordinate, coordinate, coordinate);
    const property = fc.property(point, point, (position, target) => {
      fc.pre(position[0] !== target[0]);
      const camera = new Camera({ position, target });
      const expected = mat4.lookAt(mat4.create(), position, target, [0, 1, 0]);
      expect([...camera.viewMatrix()]).toEqual(near(expected));
      const seen = camera.project(camera.unproject(12, 34, 5, view), view)!;
      expect(Object.values(seen)).toEqual(near([12, 34, 5]));
    });
    fc.assert(property, { seed: 6 });
  });

  it('looks straight down like a map', () => {
    const camera = new Camera({ position: [0, 5, 0], fieldOfView: QUARTER });
    expect(Object.values(camera.project([1, 0, -1], view)!)).toEqual(near([110, 40, 5]));
  });

  it('orbits, and stops at the pole', () => {
    const camera = new Camera().orbit([0, 0, 1], QUARTER);
    expect([...camera.position, ...camera.forward]).toEqual(near([4, 0, 1, -1, 0, 0]));
    expect(camera.orbit([0, 0, 1], 0, 9).position).toEqual(near([0.004, 4, 1]));
  });

  it('fits a box', () => {
    const camera = new Camera({ fieldOfView: Math.PI / 3 });
    expect(camera.fit({ min: [0, 0, 0], max: [6, 8, 0] }).position).toEqual(near([3, 4, 10]));
  });

  it('refuses degrees, a bad range and NaN', () => {
    expect(() => new Camera({ fieldOfView: 60 })).toThrow(/radians/);
    expect(() => new Camera({ near: 5, far: 1 })).toThrow(/more than its near/);
    expect(() => new Camera().move(NaN, 0, 0)).toThrow(/finite/);
  });
});

describe('OrbitControls', () => {
  const at = { x: 0, y: 0 };
  const move = (dx: number) => ({ type: 'mouseMove', ...at, dx, dy: 0 });
  const button = (type: string, button = 'left') => ({ type, ...at, button, clicks: 1 });
  function steer(events, take = false) {
    const input = new Input();
    const controls = new OrbitControls(new Camera(), { speed: QUARTER / 100, minDistance: 2 });
    for (const event of events) input.push(event);
    input.nextFrame();
    if (take) input.take(input.events[0]);
    controls.update(input);
    return controls;
  }

  it('orbits by the motion between press and release alone', () => {
    const events = [move(7), button('mouseDown'), move(100), button('mouseUp'), move(9)];
    expect(steer(events).camera.position).toEqual(near([-5, 0, 0]));
  });

  it('leaves a drag that a menu has taken', () => {
    expect(steer([button('mouseDown'), move(100)], true).camera.position).toEqual([0, 0, 5]);
  });

  it('pans the camera with its target', () => {
    const { camera, target } = steer([button('mouseDown', 'right'), move(100)]);
    expect(target[0]).toBeLessThan(0);
    expect(camera.position).toEqual(near([target[0], 0, 5]));
  });

  it('zooms as far as its limit', () => {
    const wheel = (dy: number) => [{ type: 'wheel', ...at, dx: 0, dy }];
    expect(steer(wheel(1)).camera.position).toEqual(near([0, 0, 5.75]));
    expect(steer(wheel(-50)).camera.position).toEqual(near([0, 0, 2]));
  });
});

it('the projection matrix has the focal length, the aspect and the depth range', () => {
  const camera = new Camera({ fieldOfView: Math.PI / 2, near: 1, far: 3 });
  const entries = () => {
    const matrix = camera.projectionMatrix({ width: 200, height: 100 });
    return [0, 5, 10, 11, 14].map((at) => matrix[at]);
  };
  expect(entries()).toEqual([0.5, 1, -2, -1, -3]);
  Object.assign(camera, { projection: 'orthographic', viewHeight: 4 });
  expect(entries()).toEqual([0.25, 0.5, -1, 0, -2]);
});
