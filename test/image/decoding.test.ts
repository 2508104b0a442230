import { describe, expect, it, vi } from 'vitest';
import { FileWorker } from '../../src/assets/file-worker';
import { decodeImage } from '../../src/assets/image-decoding';
import { Image } from '../../src/image/image';
import { largestDifference } from '../support/drawing';
import {
  animatedPng,
  bmp,
  exif,
  gif,
  greys,
  jpeg,
  jpegSegment,
  png,
  pngChunk,
  stored,
  tga,
  webp,
} from './fixtures';

async function decodeInBackground(bytes: Uint8Array) {
  const steps = decodeImage('image', bytes);
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value?.async());
  return step.value;
}

const grey = (...values: number[]) => values.flatMap((value) => [value, value, value, 255]);
const MASKS = [0xff0000, 0xff00, 0xff, 0xff000000];
const TWO_GREYS = [
  [5, 5, 5],
  [9, 9, 9],
];
const GREY_TGA = { type: 3, depth: 8 };
const adobe = (transform: number) => jpegSegment(0xee, 'Adobe', [0, 100, 0, 0, 0, 0, transform]);

describe.each([
  ['at once', async (bytes: Uint8Array) => Image.decode(bytes)],
  ['in the background', decodeInBackground],
])('decoding %s', (_, decode) => {
  it.each<[string, Buffer, number[]]>([
    ['1-bit grey PNG', png([3, 1], [[0b10100000]], { depth: 1 }), grey(255, 0, 255)],
    ['8-bit grey PNG', png([2, 1], [[7, 200]]), grey(7, 200)],
    ['16-bit PNG', png([2, 1], [[0x12, 0x12, 0xff, 0xfe]], { depth: 16 }), grey(0x12, 255)],
    ['interlaced PNG', png([2, 2], [[1], [2], [3, 4]], { interlace: 1 }), grey(1, 2, 3, 4)],
    [
      'PNG with tRNS',
      png([2, 1], [[7, 9]], { before: [pngChunk('tRNS', [0, 7])] }),
      [7, 7, 7, 0, ...grey(9)],
    ],
    [
      'PNG with a gamma',
      png([1, 1], [[99]], { before: [pngChunk('gAMA', [0, 1, 0, 0])] }),
      grey(99),
    ],
    ['PNG with bytes after its end', Buffer.concat([png([1, 1], [[5]]), Buffer.alloc(9)]), grey(5)],
    ['animated PNG', animatedPng(10, 20), grey(10)],
    ['greyscale JPEG', jpeg([1, 1], [[77]]), grey(77)],
    // Adobe stores inks inverted: this is full magenta and yellow.
    ['CMYK JPEG', jpeg([1, 1], [[255, 0, 0, 255]], adobe(0)), [255, 0, 0, 255]],
    ['YCCK JPEG', jpeg([1, 1], [[0, 128, 128, 100]], adobe(2)), grey(100)],
    ['top-down BMP', bmp([1, -2], [1, 1, 1, 0, 2, 2, 2, 0]), grey(1, 2)],
    ['plain 32-bit BMP', bmp([1, 1], [3, 2, 1, 0], { depth: 32 }), [1, 2, 3, 255]],
    [
      'BMP with all-zero alpha',
      bmp([1, 1], [3, 2, 1, 0], { depth: 32, compression: 3, masks: MASKS }),
      [1, 2, 3, 255],
    ],
    [
      'BMP with alpha',
      bmp([2, 1], [3, 2, 1, 0, 6, 5, 4, 9], { depth: 32, masks: MASKS }),
      [1, 2, 3, 0, 4, 5, 6, 9],
    ],
    [
      'run-length BMP that skips a pixel',
      bmp([4, 1], [0, 2, 1, 0, 3, 0x10, 0, 1], { depth: 4, compression: 2, palette: TWO_GREYS }),
      grey(0, 9, 5, 9),
    ],
    ['16-bit BMP', bmp([1, 1], [0x1f, 0x40, 0, 0], { depth: 16 }), [132, 0, 255, 255]],
    ['TGA, bottom row first', tga([1, 2], [3, 2, 1, 9, 9, 9]), [...grey(9), 1, 2, 3, 255]],
    [
      'TGA from the top left',
      tga([2, 2], [1, 2, 3, 4], { ...GREY_TGA, flags: 32 }),
      grey(1, 2, 3, 4),
    ],
    [
      'TGA from the top right',
      tga([2, 2], [1, 2, 3, 4], { ...GREY_TGA, flags: 48 }),
      grey(2, 1, 4, 3),
    ],
    [
      'TGA from the bottom right',
      tga([2, 2], [1, 2, 3, 4], { ...GREY_TGA, flags: 16 }),
      grey(4, 3, 2, 1),
    ],
    [
      'TGA with a run over two rows',
      tga([2, 2], [0x82, 7, 0, 9], { type: 11, depth: 8 }),
      grey(7, 9, 7, 7),
    ],
    [
      'TGA with a palette',
      tga([2, 1], [1, 0], { type: 1, depth: 8, palette: TWO_GREYS }),
      grey(9, 5),
    ],
    ['TGA with undeclared alpha', tga([1, 1], [3, 2, 1, 9], { depth: 32 }), [1, 2, 3, 9]],
    ['TGA with all-zero alpha', tga([1, 1], [3, 2, 1, 0], { depth: 32, flags: 8 }), [1, 2, 3, 255]],
    [
      'TGA whose alpha is not one',
      tga([1, 1], [3, 2, 1, 9], { depth: 32, alphaMeaning: 2 }),
      [1, 2, 3, 255],
    ],
    [
      'premultiplied TGA',
      tga([1, 1], [3, 2, 1, 51], { depth: 32, alphaMeaning: 4 }),
      [5, 10, 15, 51],
    ],
    ['grey TGA with alpha', tga([1, 1], [7, 9], { type: 3, depth: 16, flags: 8 }), [7, 7, 7, 9]],
    [
      '16-bit TGA',
      tga([2, 1], [0x1f, 0x80, 0, 0x7c], { depth: 16, flags: 1 }),
      [0, 0, 255, 255, 255, 0, 0, 0],
    ],
    [
      'GIF',
      gif([2, 1], [{ size: [2, 1], indices: [1, 3], transparent: 3 }]),
      [...grey(10), 30, 30, 30, 0],
    ],
    [
      'interlaced GIF',
      gif([1, 5], [{ size: [1, 5], indices: [0, 4, 2, 1, 3], interlaced: true }]),
      grey(0, 10, 20, 30, 40),
    ],
    ['GIF whose canvas is too small', gif([0, 0], [{ size: [1, 1], indices: [2] }]), grey(20)],
    ['animated WebP', webp([2, 1], [greys(2, [200, 255]), greys(2, [3, 4])]), grey(200, 255)],
    [
      'WebP whose first frame is small',
      webp([2, 1], [greys(1, [200]), greys(2, [3, 4])]),
      [...grey(200), 0, 0, 0, 0],
    ],
  ])('shows a %s', async (_name, file, expected) => {
    expect([...(await decode(file)).data]).toEqual(expected);
  });

  it.each([
    [1, '123/456'],
    [2, '321/654'],
    [3, '654/321'],
    [4, '456/123'],
    [5, '14/25/36'],
    [6, '41/52/63'],
    [7, '63/52/41'],
    [8, '36/25/14'],
    [9, '123/456'],
  ])('turns EXIF orientation %i upright', async (orientation, expected) => {
    const values = [1, 2, 3, 4, 5, 6];
    const rows = [values.slice(0, 3), values.slice(3)];
    const files: [Buffer, number][] = [
      [
        jpeg(
          [24, 16],
          values.map((value) => [value]),
          jpegSegment(0xe1, 'Exif\0\0', exif(orientation)),
        ),
        8,
      ],
      [png([3, 2], rows, { before: [pngChunk('eXIf', exif(orientation, 'II'))] }), 1],
      [webp([3, 2], [greys(3, values)], exif(orientation, 'II')), 1],
    ];
    for (const [file, block] of files) {
      const image = (await decode(file)).convert('lum8');
      const lines = Array.from({ length: image.height / block }, (_line, y) =>
        image
          .scanline(y * block)
          .filter((_value, x) => x % block === 0)
          .join(''),
      );
      expect(lines.join('/')).toBe(expected);
    }
  });

  it('shows a lossy WebP with alpha, and leaves no global behind', async () => {
    const picture = new Image(32, 32).fillWith((x, y) => [x / 128, y / 128, 0.5, 1 - x / 64]);
    expect(largestDifference(await decode(stored('lossy.webp')), picture)).toBeLessThanOrEqual(6);
    expect('ImageData' in globalThis).toBe(false);
  });

  it('refuses a JPEG that is cut short in its pixels', async () => {
    const file = greys(64, [...Array(4096).keys()]).encode('jpeg');
    await expect(decode(file.subarray(0, -20))).rejects.toThrow(/JPEG.*cut short at byte/);
  });
});

it('ends a thread after a huge picture, and loses none of the pictures that wait for it', async () => {
  const retire = vi.spyOn(FileWorker.prototype, 'retire');
  const huge = gif([4097, 4096], [{ size: [1, 1], indices: [1] }]);
  const images = await Promise.all([huge, png([1, 1], [[5]])].map(decodeInBackground));
  expect(images.map(({ width, data }) => [width, data[0]])).toEqual([
    [4097, 10],
    [1, 5],
  ]);
  expect(retire).toHaveBeenCalledOnce();
  expect((await decodeInBackground(png([1, 1], [[6]]))).data[0]).toBe(6);
});
