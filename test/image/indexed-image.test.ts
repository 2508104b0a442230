import { expect, it } from 'vitest';
import { Image } from '../../src/image/image';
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

it('finds the nearest entry, the lowest of equals, and any transparent one for no colour', () => {
  const palette = new Palette(['red', 'blue', 'red', '#00ff0000', 'white']);
  const colors = ['#e01010', '#0000a0', '#ccc', '#111', 'transparent', '#ffffff10'];
  expect(colors.map((color) => palette.nearestIndex(color))).toEqual([0, 1, 4, 5, 3, 3]);
});

it('takes the pixels of an Image as their nearest entries', () => {
  const palette = new Palette(['transparent', 'red', 'blue', 'purple', 'blue']);
  const data = Uint8Array.of(250, 9, 9, 255, 255, 0, 0, 128, 9, 9, 9, 0);
  const image = new Image(3, 1, { data });
  const blit = (...args) => [
    ...new IndexedImage(4, 1, { palette }).fillWith(() => 4).blit(...args).data,
  ];
  expect(blit(image, 1)).toEqual([4, 1, 3, 4]);
  expect(blit(image, 1, 0, { key: 1 })).toEqual([4, 4, 3, 4]);
  expect(blit(image, 0, 0, { mode: 'copy', source: { x: 2, y: 0, width: 9, height: 9 } })).toEqual([
    0, 4, 4, 4,
  ]);
  expect(blit(new Image(1, 1, { format: 'lum8' }))).toEqual([5, 4, 4, 4]);
  expect(() => blit({})).toThrow(/an IndexedImage or an Image/);
});

it('gets back the indices of its own picture', () => {
  const colors = Array.from({ length: 256 }, (_, i) => [i / 255, ((i * 7) % 256) / 255, 0, 1]);
  const palette = new Palette(colors);
  const image = new IndexedImage(64, 64, { palette }).fillWith((x, y) => (x * y) % 256);
  expect(new IndexedImage(64, 64, { palette }).blit(image.toImage()).data).toEqual(image.data);
});
