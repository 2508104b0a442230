import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Camera2D } from '../../src/graphics/camera-2d';
import { litBounds, RENDERERS, useWindow } from '../support/drawing';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test('screenArea is the letterboxed picture, in the middle of the window', () => {
  const camera = new Camera2D({ width: 320, height: 180 });
  camera.resize(640, 480);
  expect(camera.screenArea).toEqual({ x: 0, y: 60, width: 640, height: 360 });
  camera.resize(1000, 180);
  expect(camera.screenArea).toEqual({ x: 340, y: 0, width: 320, height: 180 });
});

test('screenToWorld undoes worldToScreen', () => {
  const options = fc.record({
    x: between(-1e4, 1e4),
    zoom: between(0.01, 50),
    rotation: between(-7, 7),
  });
  const property = fc.property(options, between(-1e4, 1e4), (view, y) => {
    const camera = new Camera2D({ ...view, width: 320, height: 180, scaling: 'pixel-perfect' });
    camera.resize(1001, 777, 1.5);
    const point = camera.worldToScreen(5, y);
    expect(camera.screenToWorld(point.x, point.y)).toEqual({
      x: expect.closeTo(5, 5),
      y: expect.closeTo(y, 5),
    });
  });
  fc.assert(property, { seed: 1 });
});

test('bounds hold the view, and centre a world that is smaller', () => {
  const bounds = { x: 0, y: 0, width: 1000, height: 20 };
  const camera = new Camera2D({ width: 200, height: 100, zoom: 2, bounds });
  camera.follow({ x: 5000, y: 5000 }, 0.1);
  expect([camera.x, camera.y]).toEqual([950, 10]);
  camera.x = -50;
  expect(camera.visibleArea).toEqual({ x: 0, y: -15, width: 100, height: 50 });
});

test.each([1, 30])('following covers half of the way in one lag, in %i steps', (steps) => {
  const camera = new Camera2D();
  const options = { lag: 0.5, deadZone: { width: 20, height: 20 } };
  for (let i = 0; i < steps; i++) camera.follow({ x: 110, y: 9 }, 0.5 / steps, options);
  expect([camera.x, camera.y]).toEqual([expect.closeTo(50), 0]);
});

test('mistakes are named', () => {
  expect(() => new Camera2D({ zoom: 0 })).toThrow(/zoom must be/);
  expect(() => new Camera2D({ scaling: 'pixel-perfect' })).toThrow(/width must be/);
  expect(() => new Camera2D({ bounds: { width: 1 } as never })).toThrow(/bounds must be/);
});

describe.each(RENDERERS)('Camera2D on %s, with 128×128 device pixels', (renderer) => {
  const { frame } = useWindow({ renderer, pixelScale: 2 });
  const show = (camera: Camera2D, x: number, y: number, size: number) =>
    litBounds(
      frame((g) => {
        g.applyCamera(camera);
        g.rect(x, y, size, size);
      }),
    );

  test.each([
    ['letterbox', [0, 32, 128, 64]],
    ['pixel-perfect', [4, 34, 120, 60]],
    ['expand', [0, 0, 128, 128]],
  ] as const)('%s fills its area and no more', (scaling, area) => {
    expect(show(new Camera2D({ width: 40, height: 20, scaling }), -99, -99, 300)).toEqual(area);
  });

  test('draws where worldToScreen says, turned and zoomed', () => {
    const camera = new Camera2D({ x: 100, y: 100, zoom: 2, rotation: Math.PI / 2 });
    expect(show(camera, 109, 99, 2)).toEqual([60, 20, 8, 8]);
    expect(camera.worldToScreen(110, 100)).toEqual({
      x: expect.closeTo(32),
      y: expect.closeTo(12),
    });
  });

  test('keeps to its viewport', () => {
    const camera = new Camera2D({ viewport: { x: 32, y: 0, width: 32, height: 64 } });
    expect(show(camera, -99, 0, 300)).toEqual([64, 64, 64, 64]);
  });
});
