import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Image } from '../../src/image/image';
import { IndexedImage } from '../../src/image/indexed-image';

const root = process.env.INKFRAME_TEST_DATA;

/** The colour under an alpha of 0 is free. */
function visibleDifference({ data }: Image, expected: Buffer) {
  expect(data.length).toBe(expected.length);
  return data.reduce(
    (most, value, at) =>
      at % 4 < 3 && expected[at | 3] === 0 ? most : Math.max(most, Math.abs(value - expected[at])),
    0,
  );
}

it.skipIf(!root).each(['png', 'bmp'])('decodes the public %s suite', (type) => {
  const folder = join(root!, type);
  const names = readdirSync(folder).filter((name) => name.endsWith(`.${type}`));
  expect(names.length).toBeGreaterThan(20);
  for (const name of names) {
    const path = join(folder, name);
    const images = [Image.load(path)];
    const reference = path.replace(/\w+$/, 'rgba');
    if (!existsSync(reference)) continue;
    const indexed = /^pal|^.{4}3p/.test(name);
    if (indexed) images.push(IndexedImage.load(path).toImage());
    for (const image of images) {
      expect
        .soft(visibleDifference(image, readFileSync(reference)), name)
        .toBeLessThanOrEqual(name.startsWith('rgb16') ? 8 : 1);
    }
  }
});
