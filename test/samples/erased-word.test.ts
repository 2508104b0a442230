import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Image } from '../../src/image/image';
import { folderWith } from '../support/folder-with';
import { expectSampleFrame, sampleReference } from '../support/samples';

/** Paints over an area with the pixels just to its left, as if nothing had been written there. */
function erase(image: Image, [left, top, width, height]: number[]) {
  for (let y = top; y < top + height; y++) {
    const background = image.getPixel(left - 1, y);
    for (let x = left; x < left + width; x++) image.setPixel(x, y, background);
  }
}

test.each([
  ['showcase', 'in', [143, 302, 14, 16]],
  ['showcase', 's', [966, 107, 10, 16]],
  ['lamplighter', 'Quit', [165, 392, 39, 19]],
  ['lamplighter', 'L', [926, 507, 10, 16]],
])('the picture of %s fails without the word "%s"', (name, _, area) => {
  // A copy, as a failure leaves its pictures beside the reference.
  const folder = folderWith({ 'reference.png': readFileSync(sampleReference(name)) });
  const reference = join(folder, 'reference.png');
  const frame = Image.load(reference);
  expectSampleFrame(frame, reference);
  erase(frame, area);
  expect(() => expectSampleFrame(frame, reference)).toThrow(/Pixels that differ/);
});
