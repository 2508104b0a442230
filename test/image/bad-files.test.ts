import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { jpegCodec } from '../../platform/codecs/jpeg';
import { InkframeError } from '../../src/core/errors';
import { Image } from '../../src/image/image';
import { IndexedImage } from '../../src/image/indexed-image';
import {
  animatedPng,
  bmp,
  exif,
  gif,
  greys,
  jpeg,
  png,
  pngChunk,
  stored,
  tga,
  webp,
} from './fixtures';

const picture = new Image(19, 13).fillWith((x, y) => [x / 19, y / 13, (x * y) % 2, 1 - x / 40]);
const palette = [
  [1, 2, 3],
  [4, 5, 6],
];
const FILES = Object.entries({
  png: picture.encode('png'),
  jpeg: picture.encode('jpeg'),
  bmp: picture.encode('bmp'),
  webp: picture.encode('webp'),
  'progressive JPEG': stored('2x2.progressive.jpg'),
  'arithmetic JPEG': stored('2x2.progressive-arithmetic.jpg'),
  'lossy WebP': stored('lossy.webp'),
  'animated PNG': animatedPng(10, 20),
  // A GIF needs no trailer.
  GIF: gif([2, 2], [{ size: [2, 2], indices: [0, 1, 2, 3] }]).subarray(0, -1),
  TGA: tga([3, 2], [0x82, 1, 2, 0, 1, 0], { type: 9, depth: 8, palette }),
  'indexed PNG': png([2, 1], [[0, 1]], {
    type: 3,
    before: [pngChunk('PLTE', palette.flat()), pngChunk('tRNS', [9])],
  }),
  'run-length BMP': bmp([4, 2], [4, 1, 0, 0, 0, 3, 1, 0, 1, 0, 1, 1, 0, 1], {
    depth: 8,
    compression: 1,
    palette,
  }),
  'animated WebP': webp([19, 13], [picture, picture], exif(6)),
});

it.each(FILES)('refuses %s cut short at any byte', (name, file) => {
  const signatureBytes = name === 'TGA' ? 18 : 12;
  expect(Image.decode(file).isEmpty).toBe(false);
  for (let length = 0; length < file.length; length++) {
    expect(() => Image.decode(file.subarray(0, length))).toThrow(
      length < signatureBytes ? InkframeError : /cut short at byte \d+/,
    );
  }
});

it.each<[string, (side: number) => Buffer]>([
  ['PNG', (side) => png([side, side], [[0]])],
  ['JPEG', (side) => jpeg([side, side], [[0]])],
  ['BMP', (side) => bmp([side, side], [0, 0, 0, 0])],
  ['TGA', (side) => tga([side, side], [0, 0, 0])],
  ['run-length BMP', (side) => bmp([side, side], [0, 1], { depth: 8, compression: 1, palette })],
])('refuses a %s by the size that its header claims', (_, claiming) => {
  expect(() => Image.decode(claiming(60_000))).toThrow(
    expect.objectContaining({
      code: 'limit-exceeded',
      message: expect.stringMatching(/60000×60000/),
    }),
  );
  expect(() => Image.decode(claiming(10_000))).toThrow(/cut short.*10000×10000/);
});

it('refuses a WebP by the size that its header claims', () => {
  const dot = greys(1, [0]);
  expect(() => Image.decode(webp([60_000, 60_000], [dot, dot]))).toThrow(/past the limit/);
  expect(() => Image.decode(webp([9000, 9000], [dot]))).toThrow(/claims 9000×9000.*holds 1×1/);
});

it('refuses other formats', () => {
  expect(() => Image.decode(Buffer.from('P5 1 1 255 x'))).toThrow(
    /not a PNG, JPEG, BMP, WebP, GIF or TGA/,
  );
});

/** Lets damage to a PNG get past its checksums. */
function mendChecksums(file: Buffer) {
  for (let at = 8; at + 12 <= file.length;) {
    const end = at + 8 + file.readUInt32BE(at);
    if (end + 4 > file.length) return;
    file.writeUInt32BE(crc32(file.subarray(at + 4, end)), end);
    at = end + 4;
  }
}

it.each(FILES)('gives a picture or an InkframeError for a damaged %s', (name, file) => {
  const before = Image.decode(file);
  const lastFrame = (bytes: Buffer) => Image.decodeFrames(bytes).at(-1)!.image;
  const damage = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(damage, (changes) => {
    const damaged = Buffer.from(file);
    for (const [at, value] of changes) damaged[at] = value;
    if (/png/i.test(name)) mendChecksums(damaged);
    for (const decode of [Image.decode, IndexedImage.decode, lastFrame]) {
      try {
        if (decode(damaged).data.length === 0) return false;
      } catch (error) {
        if (!(error instanceof InkframeError)) throw error;
      }
    }
    return true;
  });
  fc.assert(property, { seed: 6, numRuns: 120 });
  expect(Image.decode(file)).toEqual(before);
});

it('allows half as many pixels at 16 bits a channel', () => {
  const file = png([16384, 8192], [[0]], { depth: 16 });
  expect(() => Image.decode(file)).toThrow(/past the limit of .* 67108864 in all/);
});

it('says why the codec refuses a JPEG, prints nothing, and reads the next one', () => {
  const printing = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write'));
  const twelveBits = jpeg([1, 1], [[77]]);
  twelveBits[twelveBits.indexOf(Buffer.of(0xff, 0xc0)) + 4] = 12;
  expect(() => Image.decode(twelveBits)).toThrow(/JPEG file: Unsupported JPEG data precision 12/);
  const whole = jpeg([1, 1], [[77]]);
  const strayBytes = Buffer.concat([
    whole.subarray(0, -2),
    Buffer.alloc(40, 7),
    whole.subarray(-2),
  ]);
  for (const file of [whole, strayBytes]) {
    expect([...Image.decode(file).data]).toEqual([77, 77, 77, 255]);
  }
  for (const spy of printing) {
    expect(spy).not.toHaveBeenCalled();
    spy.mockRestore();
  }
});

it("gives up a codec's memory after a huge picture", () => {
  Image.decode(jpeg([1, 1], [[77]]));
  expect(jpegCodec.keptBytes).toBeGreaterThan(0);
  const huge = Image.decode(stored('grey-4096.jpg'));
  expect([huge.width, huge.data.at(-2), jpegCodec.keptBytes]).toEqual([4096, 77, 0]);
});

it('refuses an animation of too many pixels before it decodes any', () => {
  const file = gif([4096, 4096], Array(9).fill({ size: [1, 1], indices: [0] }));
  expect(() => Image.decodeFrames(file)).toThrow(/animation is past the limit/);
  expect(() => Image.decode(gif([1, 1], [{ size: [9000, 9000], indices: [0] }]))).toThrow(
    /cut short/,
  );
});
