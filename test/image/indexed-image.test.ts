import { expect, it } from 'vitest';
import { IndexedImage } from '../../src/image/indexed-image';
import { Palette } from '../../src/image/palette';
import { bmp, png, pngChunk } from './fixtures';

const reds = (palette: Palette) =>
  [0, 1, 2, 3, 4].map((i) => Math.round(palette.getColor(i)[0] * 255));
const ramp = () => new Palette(['#000000', '#010000', '#020000', '#030000', '#040000']);

// Two entries have one colour, so the indices cannot be guessed from the picture.
const palette = [
  [9, 8, 7],
  [9, 8, 7],
  [1, 2, 3],
];

it.each([
  ['8-bit PNG', png([3, 1], [[1, 0, 2]], { type: 3, before: [pngChunk('PLTE', palette.flat())] })],
  [
    '2-bit PNG',
    png([3, 1], [[0b01001000]], { type: 3, depth: 2, before: [pngChunk('PLTE', palette.flat())] }),
  ],
  ['4-bit BMP', bmp([3, 1], [0x10, 0x20, 0, 0], { depth: 4, palette })],
  ['run-length BMP', bmp([3, 1], [1, 1, 1, 0, 1, 2, 0, 1], { depth: 8, compression: 1, palette })],
])('keeps the indices of a %s', (_, file) => {
  const image = IndexedImage.decode(file);
  expect([...image.data]).toEqual([1, 0, 2]);
  expect([...image.toImage().data]).toEqual([9, 8, 7, 255, 9, 8, 7, 255, 1, 2, 3, 255]);
});

it("takes a PNG's transparency into the palette, and keeps the index under it", () => {
  const before = [pngChunk('PLTE', palette.flat()), pngChunk('tRNS', [255, 0])];
  const image = IndexedImage.decode(png([1, 1], [[1]], { type: 3, before }));
  expect([image.getIndex(0, 0), ...image.toImage().data]).toEqual([1, 9, 8, 7, 0]);
});

it('sets part of a palette, all or nothing', () => {
  const colors = ramp().setColors(['#090000', '#080000'], 2);
  expect(() => colors.setColors(['red', 'no such colour'])).toThrow(/no such colour/);
  expect(() => colors.setColors(['red', 'red'], 255)).toThrow(/from 0 to 1, but it is 2/);
  expect(reds(colors)).toEqual([0, 1, 9, 8, 4]);
});

it('cycles a range either way', () => {
  expect(reds(ramp().cycle(1, 3))).toEqual([0, 3, 1, 2, 4]);
  expect(reds(ramp().cycle(1, 3, -4))).toEqual([0, 2, 3, 1, 4]);
});

it('blits onto itself, skipping a key', () => {
  const image = new IndexedImage(4, 1).fillWith((x) => x);
  expect([...image.clone().blit(image, -1).data]).toEqual([1, 2, 3, 3]);
  expect([...image.blit(image, 1, 0, { key: 0 }).data]).toEqual([0, 1, 1, 2]);
});

it('names what is wrong', () => {
  expect(() => IndexedImage.decode(png([1, 1], [[0]]))).toThrow(/PNG file is not indexed/);
  expect(() => new IndexedImage(1, 1).setIndex(0, 0, 256)).toThrow(/0 to 255, but it is 256/);
  expect(() => new IndexedImage(1, 1).getIndex(1, 0)).toThrow(/x must be/);
});
