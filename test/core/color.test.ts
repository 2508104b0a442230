import { describe, expect, it } from 'vitest';
import { packColor, toRgba, unpackColor } from '../../src/core/color';

describe('colours', () => {
  it.each([
    ['tomato', [255, 99, 71, 1]],
    ['RebeccaPurple', [102, 51, 153, 1]],
    ['#f80', [255, 136, 0, 1]],
    [' #102030 ', [16, 32, 48, 1]],
    ['rgb(1 2 3 / 50%)', [1, 2, 3, 0.5]],
    ['hsl(120, 100%, 25%)', [0, 128, 0, 1]],
    ['transparent', [0, 0, 0, 0]],
  ])('reads %s', (css, [r, g, b, a]) => {
    expect(toRgba(css)).toEqual([r / 255, g / 255, b / 255, a]);
  });

  it.each(['', 'reed', '#12', 'constructor', [1, 1, 1], [1, NaN, 0, 1], null, 7])(
    'refuses %j',
    (bad) => {
      expect(() => toRgba(bad)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
    },
  );

  it('packs red lowest, and clamps', () => {
    expect(packColor([2, 0.5, -1, 1]) >>> 0).toBe(0xff0080ff);
    expect(unpackColor(0xff0000ff)).toEqual([1, 0, 0, 1]);
  });
});
