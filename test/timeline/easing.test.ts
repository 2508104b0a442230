import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cubicBezier } from '../../src/timeline/cubic-bezier';
import { easingFunction } from '../../src/timeline/easing';

test.each([
  ['quad-in', 0.5, 0.25],
  ['cubic-out', 0.5, 0.875],
  ['quart-in-out', 0.25, 0.03125],
  ['quint-in', 0.5, 0.03125],
  ['sine-out', 1 / 3, 0.5],
  ['expo-in', 0.9, 0.5],
  ['circ-in', 0.6, 0.2],
  ['back-out', 0.58, 1.1],
  ['elastic-out', 0.15, 1.35355],
  ['bounce-out', 6 / 11, 0.75],
  ['ease', 0.5, 0.8024],
] as const)('%s at %d is %d, and its ends are exact', (name, t, value) => {
  expect(easingFunction(name)(t)).toBeCloseTo(value, 4);
  expect([0, 1].map(easingFunction(name))).toEqual([0, 1]);
});

test('a Bézier passes through the points that de Casteljau finds', () => {
  const unit = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
  const at = (points, s) =>
    points.length === 1
      ? points[0]
      : at(
          points.slice(1).map((p, i) => points[i] + (p - points[i]) * s),
          s,
        );
  fc.assert(
    fc.property(unit, unit, unit, unit, unit, (x1, y1, x2, y2, s) => {
      expect(cubicBezier(x1, y1, x2, y2)(at([0, x1, x2, 1], s))).toBeCloseTo(
        at([0, y1, y2, 1], s),
        3,
      );
    }),
    { seed: 1 },
  );
});

test('bad easings are refused', () => {
  expect(() => easingFunction('easeIn' as never)).toThrow(/-in-out.*"easeIn"/);
  expect(() => cubicBezier(2, 0, 1, 1)).toThrow(/x1/);
});
