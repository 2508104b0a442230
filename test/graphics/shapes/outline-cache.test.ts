import { expect, test } from 'vitest';
import { OutlineCache } from '../../../src/graphics/shapes/outline-cache';

const dart = (x, y, notch = 4) => Float64Array.of(x, y, x + 9.5, y, x + notch, y + 4, x, y + 9);

test('an outline is found again wherever it lies, and no other is', () => {
  const cache = new OutlineCache();
  const triangles = [0, 1, 2, 0, 2, 3];
  expect(cache.find(dart(0, 0), 2, [4], 1)).toBeUndefined();
  cache.keep(triangles);
  expect(cache.find(dart(100.3, -7.7), 2, [4], 1)).toBe(triangles);
  expect(cache.find(dart(0, 0, 4.001), 2, [4], 1)).toBeUndefined();
  expect(cache.find(dart(0, 0), 2, [3], 1)).toBeUndefined();
  expect(cache.find(dart(0, 0), 2, [2, 4], 2)).toBeUndefined();
});

test('old outlines make way for new ones', () => {
  const cache = new OutlineCache();
  for (let i = 0; i < 10_000; i++) if (!cache.find(dart(0, 0, i), 2, [4], 1)) cache.keep([i]);
  expect(cache.find(dart(0, 0, 0), 2, [4], 1)).toBeUndefined();
  expect(cache.find(dart(0, 0, 9999), 2, [4], 1)).toEqual([9999]);
});
