import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Image } from '../../src/image/image';
import { IndexedImage } from '../../src/image/indexed-image';
import { largestDifference } from '../support/drawing';
import { animatedPng, gif, greys, png, stored, tga, webp } from './fixtures';

const channel = ({ data }: Image, index: number) => [...data.filter((_, at) => at % 4 === index)];

describe('JPEG', () => {
  const names = readdirSync(join(__dirname, 'stored')).filter((name) => /^\dx.*jpg$/.test(name));

  it.each(names)('%s has the pixels that djpeg gives', (name) => {
    const rgb = Image.decode(stored(name)).data.filter((_, at) => at % 4 < 3);
    const expected = stored(name.replace(/\..*/, '.ppm')).subarray(-35 * 19 * 3);
    expect(Buffer.compare(rgb, expected)).toBe(0);
  });

  it.each([
    [1, 1],
    [9, 17],
    [64, 40],
  ])('is saved closely at %i×%i', (width, height) => {
    const picture = new Image(width, height).fillWith((x, y) => [
      x / 64,
      y / 40,
      0.5 + Math.sin(x / 3) / 4,
      1,
    ]);
    expect(largestDifference(Image.decode(picture.encode('jpeg')), picture)).toBeLessThanOrEqual(8);
  });
});

const folder = join(process.env.INKFRAME_TEST_DATA ?? '', 'images');

it.skipIf(!existsSync(folder))('shows the four squares of each file in the test data', () => {
  const colors = ['100', '010', '001', '110'];
  for (const name of readdirSync(folder)) {
    const image = Image.load(join(folder, name)).scale(2, 2, { filter: 'nearest' });
    // This file stores the red square first, under a header that says that the bottom row is first.
    if (name === 'squares.tga') image.flip('vertical');
    const seen = colors.map((_, i) =>
      image
        .getPixel(i % 2, i >> 1)
        .slice(0, 3)
        .map(Math.round)
        .join(''),
    );
    expect(seen, name).toEqual(colors);
  }
});

it.each(['png', 'bmp', 'webp'] as const)('saves every byte of a picture as %s', (type) => {
  const pictures = fc
    .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 }))
    .chain(([width, height]) => {
      const length = width * height * 4;
      return fc
        .uint8Array({ minLength: length, maxLength: length })
        .map((data) => new Image(width, height, { data }));
    });
  const survives = (picture: Image) => {
    // A BMP whose alpha is all zero is taken to have none.
    picture.data[3] ||= 1;
    expect(Image.decode(picture.encode(type))).toEqual(picture);
  };
  fc.assert(fc.property(pictures, survives), { seed: 13, numRuns: 30 });
});

it('says that a picture is too wide for WebP', () => {
  expect(() => new Image(16384, 1).encode('webp')).toThrow(/at most 16383 pixels on a side/);
});

it.each([
  ['grey', 0, 1],
  ['RGB', 2, 3],
  ['RGBA', 6, 4],
])('undoes every filter of a PNG in %s as the standard defines it', (_, type, step) => {
  const width = 6;
  const nearest = (a: number, b: number, c: number) =>
    [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];
  const sample = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 3, 255));
  const line = fc.tuple(
    fc.nat(4),
    fc.array(sample, { minLength: width * step, maxLength: width * step }),
  );
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 6 }), (lines) => {
    const rows = lines.map(([filter, row], y) =>
      row.map((value, i) => {
        const above = lines[y - 1]?.[1] ?? [];
        const [a, b, c] = [row[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0];
        return (value - [0, a, b, (a + b) >> 1, nearest(a, b, c)][filter]) & 255;
      }),
    );
    const filters = lines.map(([filter]) => filter);
    const { data } = Image.decode(png([width, rows.length], rows, { type, filters }));
    expect([...data.filter((_value, at) => at % 4 < step)]).toEqual(
      lines.flatMap(([, row]) => row),
    );
  });
  fc.assert(property, { seed: 13, numRuns: 200 });
});

it('reads a GIF that fills its table of codes', () => {
  const indices = Array.from({ length: 160 * 160 }, (_, i) =>
    i < 400 ? 1 : Math.imul(i * i, 2654435761) >>> 29,
  );
  expect([...IndexedImage.decode(stored('noise.gif')).data]).toEqual(indices);
  expect(channel(Image.decode(stored('noise.gif')), 0)).toEqual(indices.map((index) => index * 30));
});

it('keeps the indices and the palette of a TGA', () => {
  const palette = [
    [255, 0, 0],
    [255, 0, 0],
  ];
  const image = IndexedImage.decode(tga([1, 2], [0, 1], { type: 1, depth: 8, palette }));
  expect([[...image.data], image.palette.getColor(1)]).toEqual([
    [1, 0],
    [1, 0, 0, 1],
  ]);
});

describe('frames', () => {
  /** Each frame's reds, with null where it is transparent, and its duration. */
  const framesOf = (file: Uint8Array) =>
    Image.decodeFrames(file).map(({ image, duration }) => [
      channel(image, 0).map((red, i) => (image.data[i * 4 + 3] ? red : null)),
      duration,
    ]);

  it('of a GIF are drawn over what the earlier ones left', () => {
    const file = gif(
      [3, 1],
      [
        { size: [3, 1], indices: [1, 1, 1], delay: 25 },
        { size: [2, 1], indices: [2, 7], transparent: 7, disposal: 3, delay: 2 },
        { at: [1, 0], size: [1, 1], indices: [3], disposal: 2, delay: 1 },
        { at: [2, 0], size: [2, 1], indices: [4, 5] },
      ],
    );
    expect(framesOf(file)).toEqual([
      [[10, 10, 10], 0.25],
      [[20, 10, 10], 0.02],
      [[10, 30, 10], 0.1],
      [[10, null, 40], 0.1],
    ]);
    expect(channel(Image.decode(file), 0)).toEqual([10, 10, 10]);
  });

  it('come from animated PNG and WebP too', () => {
    expect(framesOf(animatedPng(10, 20))).toEqual(
      [
        [[10], 1 / 9],
        [[20], 1 / 9],
      ].map(([reds, seconds]) => [reds, expect.closeTo(seconds)]),
    );
    expect(framesOf(webp([2, 1], [greys(2, [1, 2]), greys(1, [3])]))).toEqual([
      [[1, 2], 0.05],
      [[3, 2], 0.05],
    ]);
  });

  it('of a still picture are one, with no duration', () => {
    expect(framesOf(greys(1, [5]).encode('bmp'))).toEqual([[[5], 0]]);
    expect(framesOf(gif([1, 1], [{ size: [1, 1], indices: [1], delay: 9 }]))).toEqual([[[10], 0]]);
  });
});
