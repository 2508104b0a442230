import fc from 'fast-check';
import { expect, it } from 'vitest';
import { composeFrame } from '../../src/atlas/aseprite/compose';
import { parseAseprite } from '../../src/atlas/aseprite/parse';
import { FramePacker } from '../../src/atlas/pack-frames';
import { InkframeError } from '../../src/core/errors';
import { Image } from '../../src/image/image';
import {
  aseprite,
  cel,
  chunk,
  FLIP_DIAGONAL,
  FLIP_X,
  FLIP_Y,
  layer,
  linkedCel,
  palette,
  rawCel,
  slice,
  tags,
  tileCel,
  tileset,
} from './aseprite-writer';

const [R, G, B, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const pixelsOf = (bytes, frame = 0) => [
  ...composeFrame(parseAseprite('file "a.ase"', bytes), frame).data,
];
const dot = (chunks, options?) => pixelsOf(aseprite(1, 1, [chunks], options));

it('reads RGBA, grey and indexed pixels', () => {
  expect(dot([layer(), rawCel(0, 1, 1, [1, 2, 3, 4])])).toEqual([1, 2, 3, 4]);
  expect(dot([layer(), cel(0, 1, 1, [7, 9])], { depth: 16 })).toEqual([7, 7, 7, 9]);
  const indexed = (flags, index) =>
    dot([palette([R, G]), layer({ flags }), cel(0, 1, 1, [index])], { depth: 8, transparent: 1 });
  expect([indexed(1, 0), indexed(1, 1), indexed(9, 1)]).toEqual([R, CLEAR, G]);
});

it('follows a link, through a palette that changes', () => {
  const file = aseprite(
    1,
    1,
    [
      [palette([CLEAR, R]), layer(), cel(0, 1, 1, [1])],
      [palette([CLEAR, B]), linkedCel(0, 0)],
    ],
    { depth: 8 },
  );
  expect([pixelsOf(file, 0), pixelsOf(file, 1)]).toEqual([R, B]);
});

it('clips a cel to the canvas', () => {
  const file = aseprite(2, 1, [[layer(), cel(0, 2, 2, [R, R, G, B].flat(), { x: -1, y: -1 })]]);
  expect(pixelsOf(file)).toEqual([B, CLEAR].flat());
});

it('leaves out hidden layers, those of hidden groups, and references', () => {
  const layers = [
    layer(),
    layer({ flags: 0 }),
    layer({ flags: 0, type: 1 }),
    layer({ depth: 1 }),
    layer({ flags: 65 }),
  ];
  expect(
    dot([...layers, cel(0, 1, 1, R), ...[1, 3, 4].map((index) => cel(index, 1, 1, G))]),
  ).toEqual(R);
});

it('orders cels by their z-index', () => {
  expect(dot([layer(), layer(), cel(0, 1, 1, R, { z: 1 }), cel(1, 1, 1, G)])).toEqual(R);
});

it('fades a group as a whole, only where the file asks for that', () => {
  const chunks = [
    layer({ type: 1, opacity: 128 }),
    layer({ depth: 1 }),
    layer({ depth: 1 }),
    cel(1, 1, 1, R),
    cel(2, 1, 1, G),
  ];
  expect([dot(chunks), dot(chunks, { flags: 3 })]).toEqual([G, [0, 255, 0, 128]]);
});

// Worked out from the formulas of the W3C's compositing standard, for (51, 102, 204) under (204, 153, 51).
it.each([
  [1, 'multiply', [41, 61, 41]],
  [2, 'screen', [214, 194, 214]],
  [3, 'overlay', [82, 122, 173]],
  [4, 'darken', [51, 102, 51]],
  [5, 'lighten', [204, 153, 204]],
  [6, 'colour dodge', [255, 255, 255]],
  [7, 'colour burn', [0, 0, 0]],
  [8, 'hard light', [173, 133, 82]],
  [9, 'soft light', [89, 114, 180]],
  [10, 'difference', [153, 51, 153]],
  [11, 'exclusion', [173, 133, 173]],
  [12, 'hue', [142, 94, 0]],
  [13, 'saturation', [51, 102, 204]],
  [14, 'colour', [142, 94, 0]],
  [15, 'luminosity', [114, 160, 255]],
  [16, 'addition', [255, 255, 255]],
  [17, 'subtract', [0, 0, 153]],
  [18, 'divide', [64, 170, 255]],
  [99, 'an unknown mode', [204, 153, 51]],
])('blends by %i, %s', (mode, _, expected) => {
  const pixel = dot([
    layer(),
    layer({ mode }),
    cel(0, 1, 1, [51, 102, 204, 255]),
    cel(1, 1, 1, [204, 153, 51, 255]),
  ]);
  expected.forEach((channel, i) => expect(Math.abs(pixel[i] - channel)).toBeLessThanOrEqual(1));
});

it.each([
  [0, [1, 2, 3, 4]],
  [FLIP_X, [2, 1, 4, 3]],
  [FLIP_Y, [3, 4, 1, 2]],
  [FLIP_DIAGONAL, [1, 3, 2, 4]],
  [FLIP_DIAGONAL + FLIP_X, [3, 1, 4, 2]],
])('draws a tile with the flags %i', (flags, greys) => {
  const tiles = tileset(2, 2, [
    ...Array(8).fill(0),
    ...[1, 2, 3, 4].flatMap((grey) => [grey, 255]),
  ]);
  const file = aseprite(2, 2, [[tiles, layer({ type: 2 }), tileCel(0, 1, 1, [1 + flags])]], {
    depth: 16,
  });
  expect(pixelsOf(file).filter((_, at) => at % 4 === 0)).toEqual(greys);
});

it('passes over chunks that it does not know', () => {
  expect(dot([chunk(0x7777, Buffer.alloc(9, 1)), layer(), cel(0, 1, 1, R)])).toEqual(R);
});

const whole = aseprite(2, 2, [
  [
    tileset(1, 1, R),
    palette([R]),
    layer(),
    layer({ type: 2 }),
    cel(0, 1, 1, R),
    tileCel(1, 1, 1, [0]),
    tags(['a', 0, 1]),
    slice('s', 2, [0, 0, 0, 1, 1, 0, 0]),
  ],
  [linkedCel(0, 0)],
]);

it.each([
  [/"a.ase": it is not an Aseprite file/, Buffer.from('{"frames": []}')],
  [/"a.ase": frame 2, at byte \d+, is cut short/, whole.subarray(0, -3)],
  [
    /frame 1, at byte \d+, has damaged pixels/,
    aseprite(1, 1, [[layer(), cel(0, 1, 1, Array(1e6).fill(0))]]),
  ],
  [/layer 3, which does not exist/, aseprite(1, 1, [[layer(), cel(3, 1, 1, R)]])],
  [/links to a cel of frame 1/, aseprite(1, 1, [[layer(), linkedCel(0, 0)]])],
  [/limit of 134217728 pixels in all frames/, aseprite(30000, 30000, [[]])],
  [/limit of 134217728 pixels in a cel/, aseprite(1, 1, [[layer(), cel(0, 65535, 65535, R)]])],
  [
    /limit of 1073741824 pixels in all layers/,
    aseprite(1, 1, [[layer(), cel(0, 8192, 8192, R)], ...Array(20).fill([linkedCel(0, 0)])]),
  ],
])('refuses a file with %s', (message, bytes) => {
  expect(() => pixelsOf(bytes)).toThrow(message);
});

it('meets any damage with an error of its own', () => {
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(damage, (changes) => {
    const bytes = Buffer.from(whole);
    for (const [at, value] of changes) bytes[at] = value;
    try {
      const document = parseAseprite('a', bytes);
      for (const index of document.frames.keys()) composeFrame(document, index);
    } catch (error) {
      expect(error).toBeInstanceOf(InkframeError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

it('packs equal frames once, and goes on to further pages', () => {
  const packer = new FramePacker();
  const colors = ['red', 'lime', 'red', 'blue'];
  for (const color of colors) {
    const image = new Image(1100, 700);
    image.setPixel(0, 0, color);
    image.setPixel(1099, 699, color);
    packer.add(image);
  }
  const { pages, placements } = packer.finish();
  expect(placements.map(({ page, y }) => [page, y])).toEqual([
    [0, 0],
    [0, 701],
    [0, 0],
    [1, 0],
  ]);
  expect(placements.map(({ page, x, y }) => pages[page].getPixel(x, y))).toEqual(
    [R, G, R, B].map((color) => color.map((c) => c / 255)),
  );
});
