import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Image } from '../../src/image/image';

const lum = (width: number, values: number[]) =>
  new Image(width, values.length / width, { format: 'lum8', data: Uint8Array.from(values) });
const six = () => lum(3, [1, 2, 3, 4, 5, 6]);

it('blits any part to any place, onto itself too, as a pixel-by-pixel copy would', () => {
  const place = fc.integer({ min: -4, max: 6 });
  const area = fc.record({ x: place, y: place, width: fc.nat(8), height: fc.nat(8) });
  const modes = fc.constantFrom('copy' as const, 'blend' as const);
  const property = fc.property(area, place, place, modes, (source, x, y, mode) => {
    const image = lum(5, [...Array(20).keys()]);
    const expected = [...image.data].map((own, at) => {
      const [dx, dy] = [(at % 5) - x, Math.floor(at / 5) - y];
      const [sx, sy] = [source.x + dx, source.y + dy];
      const inside = Math.min(dx, dy, sx, sy) >= 0 && dx < source.width && dy < source.height;
      return inside && sx < 5 && sy < 4 ? sy * 5 + sx : own;
    });
    expect([...image.blit(image, x, y, { source, mode }).data]).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('blends by default, and copies alpha when told to', () => {
  const veil = new Image(1, 1, { format: 'alpha8', data: Uint8Array.of(51) });
  const black = () => new Image(1, 1).fillColor('black');
  expect([...black().blit(veil).data]).toEqual([51, 51, 51, 255]);
  expect([...black().blit(veil, 0, 0, { mode: 'copy' }).data]).toEqual([255, 255, 255, 51]);
});

it('keys out a colour, within a tolerance', () => {
  const row = () => new Image(2, 1).fillWith((x) => (x ? '#fa05fa' : 'magenta'));
  expect([...row().colorKey('magenta').data]).toEqual([0, 0, 0, 0, 250, 5, 250, 255]);
  expect([...row().colorKey('magenta', { tolerance: 0.02 }).data]).toEqual(Array(8).fill(0));
  expect([...lum(2, [255, 9]).colorKey('white').data]).toEqual([0, 0, 9, 255]);
});

it('crops, flips and scales', () => {
  expect([...six().crop({ x: 1, y: 1, width: 3, height: 1 }).data]).toEqual([5, 6, 0]);
  expect([...six().flip('horizontal').data]).toEqual([3, 2, 1, 6, 5, 4]);
  expect([...six().flip('vertical').data]).toEqual([4, 5, 6, 1, 2, 3]);
  expect([...lum(2, [0, 100]).scale(3, 1).data]).toEqual([0, 50, 100]);
  expect([...lum(2, [0, 100]).scale(3, 1, { filter: 'nearest' }).data]).toEqual([0, 100, 100]);
  expect(() => six().crop({ x: 0.5, y: 0, width: 1, height: 1 })).toThrow(/rectangle's x.*whole/);
});
