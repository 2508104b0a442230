import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/core/random';
import { POOL } from '../../../src/graphics/hidden-keys';
import type { ParticleOptions } from '../../../src/graphics/particles/particle-options';
import { Field } from '../../../src/graphics/particles/particle-pool';
import { ParticleSystem } from '../../../src/graphics/particles/particle-system';
import { SpriteSheet } from '../../../src/graphics/sprites/sprite-sheet';
import {
  BLUE,
  GREEN,
  litBounds,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
} from '../../support/drawing';

const column = ({ [POOL]: pool }: ParticleSystem, field: Field) =>
  Array.from({ length: pool.count }, (_, i) => pool.data[i * Field.Words + field]);

describe.each(RENDERERS)('particles on %s', (renderer) => {
  const screen = useWindow({ renderer });
  const draw = (system: ParticleSystem) => screen.frame((g) => g.particles(system));
  function make(options: Partial<ParticleOptions>, burst = 0) {
    const sprite = screen.g.createTexture(paint(4, 2, () => 'white'));
    const system = new ParticleSystem({ sprite, seed: 1, ...options });
    system.emit(burst);
    return system;
  }

  test.each([1, 50])('move as mechanics says, in %i steps', (steps) => {
    const thrown = make({ lifetime: 2, speed: 30, accelerationY: 40, spin: 0, endSpin: 8 }, 1);
    const dragged = make({ lifetime: 2, speed: 30, damping: 2 }, 1);
    for (let i = 0; i < steps; i++) for (const one of [thrown, dragged]) one.update(1 / steps);
    expect(column(thrown, Field.Rotation)[0]).toBeCloseTo(2);
    expect(column(thrown, Field.X)[0]).toBeCloseTo(30);
    expect(column(thrown, Field.Y)[0]).toBeCloseTo(20);
    expect(column(dragged, Field.X)[0]).toBeCloseTo(15 * (1 - Math.exp(-2)));
  });

  test('an inward pull of v²/r keeps an orbit, and a tangential push is clockwise', () => {
    const area = { shape: 'ellipse-edge', width: 20, height: 20, outward: true } as const;
    const orbit = make({ area, direction: Math.PI / 2, speed: 20, radialAcceleration: -40 }, 1);
    for (let i = 0; i < 900; i++) orbit.update(0.001);
    expect(Math.hypot(...column(orbit, Field.X), ...column(orbit, Field.Y))).toBeCloseTo(10, 0);
    const swirl = make({ speed: 10, tangentialAcceleration: 10 }, 1);
    for (let i = 0; i < 5; i++) swirl.update(0.1);
    expect(column(swirl, Field.Y)[0]).toBeGreaterThan(0.5);
  });

  test.each([
    ['rectangle', 1 / 3],
    ['ellipse', 1 / 4],
    ['ellipse-edge', 1 / 2],
    ['rectangle-edge', 2 / 3],
    ['normal', 1],
  ] as const)('a %s area has the right variance', (shape, variance) => {
    const xs = column(
      make({ capacity: 8000, area: { shape, width: 2, height: 2 } }, 8000),
      Field.X,
    );
    expect(xs.reduce((sum, x) => sum + x * x, 0) / xs.length / variance).toBeCloseTo(1, 1);
  });

  test('a spread fans them out evenly about the direction', () => {
    const system = make({ lifetime: 2, speed: 10, direction: 1, spread: 0.5 }, 500);
    system.update(1);
    const ys = column(system, Field.Y);
    const angles = column(system, Field.X).map((x, i) => Math.atan2(ys[i], x));
    expect(Math.min(...angles)).toBeCloseTo(0.75, 1);
    expect(Math.max(...angles)).toBeCloseTo(1.25, 1);
    expect(angles.filter((angle) => angle < 1).length / 500).toBeCloseTo(0.5, 1);
  });

  test('accelerationX pushes them sideways', () => {
    const system = make({ lifetime: 2, accelerationX: -40 }, 1);
    system.update(1);
    expect(column(system, Field.X)[0]).toBeCloseTo(-20);
    expect(column(system, Field.Y)[0]).toBe(0);
  });

  test('sizeVariation gives each a size of its own', () => {
    const widths = (sizeVariation: number) =>
      Array.from({ length: 8 }, (_, seed) => {
        const system = make({ x: 32, y: 32, sizes: [8], sizeVariation, seed }, 1);
        return litBounds(draw(system))![2];
      });
    expect(new Set(widths(0))).toEqual(new Set([32]));
    const varied = widths(0.5);
    expect(new Set(varied).size).toBeGreaterThan(2);
    expect(Math.min(...varied)).toBeGreaterThanOrEqual(16);
    expect(Math.max(...varied)).toBeLessThanOrEqual(32);
  });

  test('size, colour, frame and heading follow age', () => {
    const look = { x: 32, y: 32, sizes: [1, 3], colors: ['black', 'red', 'blue'] };
    const system = make({ ...look, alignToMotion: true, direction: Math.PI / 2, speed: 8 }, 1);
    system.update(0.5);
    expect(litBounds(draw(system))).toEqual([30, 32, 4, 8]);
    system.update(0.25);
    expect(rgbAt(draw(system), 32, 38)).toEqual([128, 0, 128]);
    const texture = screen.g.createTexture(paint(8, 4, (x) => (x < 4 ? 'red' : 'lime')));
    system.configure({
      sprite: new SpriteSheet(texture, { frameWidth: 4 }).frames,
      colors: ['white'],
    });
    expect(rgbAt(draw(system), 32, 38)).toEqual(GREEN);
    system.update(0.25);
    expect(litBounds(draw(system))).toBeUndefined();
  });

  test.each([
    ['top', RED],
    ['bottom', BLUE],
  ] as const)('the newest goes on the %s', (insert, color) => {
    const system = make({ insert, colors: ['red', 'blue', 'blue'] }, 1);
    system.update(0.6);
    system.emit(1);
    expect(rgbAt(draw(system), 0, 0)).toEqual(color);
  });

  test('random insertion loses none', () => {
    const system = make({ insert: 'random', rate: 8, lifetime: 2 });
    system.update(1);
    const ages = column(system, Field.Age).map((age) => age * 8);
    expect(ages).not.toEqual([7, 6, 5, 4, 3, 2, 1, 0]);
    expect(ages.sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });

  test('the emitter keeps its rate, duration and capacity, and spreads along its way', () => {
    const timed = make({ rate: 25, duration: 2, lifetime: 9 });
    for (let i = 0; i < 200; i++) timed.update(1 / 60);
    expect([timed.count, timed.emitting]).toEqual([50, false]);
    const flood = make({ rate: 1e9, capacity: 10 });
    flood.update(1e6);
    flood.emit(1e12);
    expect(flood.count).toBe(10);
    const trail = make({ rate: 4, lifetime: 9 });
    trail.teleport(0, 0);
    trail.x = 40;
    trail.update(1);
    expect(column(trail, Field.X)).toEqual([10, 20, 30, 40]);
  });

  test('a seed repeats, and comes from Random.shared when none is given', () => {
    const run = (shared: number, seed?: number) => {
      Random.shared.reseed(shared);
      return column(make({ seed, speed: [0, 9] }, 3), Field.SpeedX);
    };
    expect(run(1)).toEqual(run(1));
    expect(run(1)).not.toEqual(run(2));
    expect(run(1, 5)).toEqual(run(2, 5));
  });

  test('mistakes are named', () => {
    expect(() => make({ capacity: 1e9 })).toThrow(/past the limit/);
    expect(() => make({ speed: [1, NaN] })).toThrow(/speed must be/);
    expect(() => make({ rate: -1 })).toThrow(/rate must be/);
  });
});
