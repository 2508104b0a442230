import { expect, test } from 'vitest';
import { RasterScales } from '../../../src/graphics/text/raster-scales';

function play(frames: number[]) {
  const scales = new RasterScales();
  return frames.map((scale) => (scales.nextFrame(), scales.choose(scale, 1)));
}

test('a scale at rest is exact from its first frame', () => {
  expect(play([1.37, 1.37, 1.37])).toEqual([1.37, 1.37, 1.37]);
});

test.each([1, 3])('a zoom that moves every %i frames uses a few larger scales', (hold) => {
  const wanted = Array.from({ length: 300 }, (_, i) => 1.01 + Math.floor(i / hold) * hold * 0.009);
  const chosen = play(wanted);
  expect(new Set(chosen).size).toBeLessThanOrEqual(9);
  chosen.forEach((scale, i) => expect(scale >= wanted[i] && scale < wanted[i] * 1.2).toBe(true));
});

test('becomes exact once the zoom stops', () => {
  expect(play([1.1, 1.2, ...Array(10).fill(1.3)]).at(-1)).toBe(1.3);
});

test('a thousand scales in one frame share a few', () => {
  const scales = new RasterScales();
  const chosen = Array.from({ length: 1000 }, (_, i) => scales.choose(1 + i / 1000, 1));
  expect(new Set(chosen).size).toBeLessThanOrEqual(20);
});
