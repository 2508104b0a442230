import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dilate } from '../../src/image/dilate';
import { Image } from '../../src/image/image';

test.each([
  [0.3, 4, 1],
  [4.1, 12, 64],
])('radii from %d to %d match an exhaustive search', (min, max, tolerance) => {
  const shapes = fc.array(fc.constantFrom(0, 0, 0, 90, 200, 255), { minLength: 36, maxLength: 36 });
  const check = (ink, radius) => {
    const grown = dilate(
      new Image(6, 6, { format: 'alpha8', data: Uint8Array.from(ink) }),
      radius,
      1,
    );
    const pad = Math.ceil(radius);
    const errors = Array.from(grown.data, (alpha, i) => {
      const [x, y] = [(i % grown.width) - pad, Math.floor(i / grown.width) - pad];
      const covers = ink.map(
        (a, j) => a && a + 255 * (radius - Math.hypot(x - (j % 6), y - Math.floor(j / 6))),
      );
      return Math.abs(alpha - Math.min(255, Math.max(0, ...covers)));
    });
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  };
  fc.assert(fc.property(shapes, fc.double({ min, max, noNaN: true }), check), {
    seed: 3,
    numRuns: 40,
  });
});
