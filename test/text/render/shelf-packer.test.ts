import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShelfPacker } from '../../../src/text/render/shelf-packer';

const side = fc.integer({ min: 1, max: 60 });
const steps = fc.array(fc.oneof(fc.tuple(side, side), fc.nat()), { maxLength: 300, size: 'max' });

test('places never overlap or leave the page, and all of it comes back', () => {
  const property = fc.property(steps, (script) => {
    const packer = new ShelfPacker(128, 128);
    const live = [];
    for (const step of script) {
      if (typeof step === 'number') {
        if (live.length > 0) packer.release(live.splice(step % live.length, 1)[0].cell);
        continue;
      }
      const cell = packer.allocate(...step);
      if (!cell) continue;
      const [x, y] = [cell.x, cell.shelf.y];
      const [right, bottom] = [x + step[0], y + step[1]];
      expect(x >= 0 && y >= 0 && right <= 128 && bottom <= 128).toBe(true);
      expect(live.some((o) => x < o.right && o.x < right && y < o.bottom && o.y < bottom)).toBe(
        false,
      );
      live.push({ cell, x, y, right, bottom });
    }
    for (const { cell } of live) packer.release(cell);
    expect(packer.isEmpty).toBe(true);
    expect(packer.allocate(128, 128)).toBeDefined();
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('fills a page completely, and reuses a freed place', () => {
  const packer = new ShelfPacker(64, 64);
  const cells = Array.from({ length: 16 }, () => packer.allocate(16, 16));
  expect(cells).not.toContain(undefined);
  expect(packer.allocate(16, 16)).toBeUndefined();
  packer.release(cells[5]);
  expect(packer.allocate(16, 16)).toEqual(cells[5]);
});
