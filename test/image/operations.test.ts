import { expect, test, onTestFinished, vi } from 'vitest';
import { IndexedImage } from '../../src/image/indexed-image';
import { Image } from '../../src/text';

const alpha = (width, values) =>
  new Image(width, values.length / width, { format: 'alpha8', data: Uint8Array.from(values) });
const pixel = (...values) => new Image(1, 1, { data: Uint8Array.from(values) });
const bytes = (image) => [...image.data];

test.each([
  ['rgba8', 4],
  ['lumAlpha8', 2],
  ['alpha8', 1],
  ['lum8', 1],
] as const)('%s fills, resizes and blurs', (format, size) => {
  const image = new Image(2, 2, { format }).fillColor('white').blur(3).resize(3, 2, 1, 1);
  expect(bytes(image)).toEqual([0, 0, 0, 0, 255, 255].flatMap((v) => Array(size).fill(v)));
  image.scanline(1)[0] = 7;
  expect(image.data[3 * size]).toBe(7);
});

test('resize crops, assign copies and reset clears', () => {
  const source = alpha(2, [1, 2, 3, 4]);
  const image = new Image(0, 0).assign(source).resize(2, 2, -1, -1);
  expect([bytes(image), bytes(source)]).toEqual([
    [4, 0, 0, 0],
    [1, 2, 3, 4],
  ]);
  expect(bytes(image.reset(1, 1, 'lumAlpha8'))).toEqual([0, 0]);
});

test('a fill touches only the masked channels, each by its mode', () => {
  const mode = ['ignore', 'replace', 'modulate', 'replace'] as const;
  const image = pixel(100, 100, 100, 100).fillColor([1, 1, 0.5, 1], { channels: 'rgb', mode });
  expect(bytes(image)).toEqual([100, 255, 50, 100]);
});

test('a pattern tiles from a negative position, and a function fills by position', () => {
  const image = alpha(4, [0, 0, 0, 0]).fillPattern(alpha(3, [1, 2, 3]), { x: -4, y: -9 });
  expect(bytes(image)).toEqual([2, 3, 1, 2]);
  expect(bytes(image.fillWith((x) => [0, 0, 0, x / 3]))).toEqual([0, 85, 170, 255]);
});

test('blend is source-over, or what a function says, also onto itself', () => {
  expect(bytes(pixel(0, 0, 255, 128).blend(pixel(255, 0, 0, 128)))).toEqual([170, 0, 85, 192]);
  const image = alpha(3, [1, 2, 3]);
  expect(bytes(image.blend(image, 1, 0, (source) => source))).toEqual([1, 1, 2]);
});

test('blur leaves no dark fringe, and keeps to its axes and channels', () => {
  const dot = () => pixel(255, 200, 0, 255).resize(9, 9, 4, 4);
  const image = dot().blur([1, 0]);
  expect([...image.scanline(4).subarray(12, 16)]).toEqual([255, 200, 0, 64]);
  expect(image.getPixel(4, 3)[3]).toBe(0);
  expect(dot().blur(2, { channels: 'rgb' }).getPixel(3, 4)).toEqual([1, 200 / 255, 0, 0]);
  const flat = dot().resize(20, 9, 5, 0).blur([3, 0], { strength: 1 });
  expect(flat.getPixel(7, 4)).toEqual(flat.getPixel(9, 4));
});

test('bad arguments are named', () => {
  const image = new Image(1, 1);
  expect(() => image.blur(513)).toThrow(/limit of 512/);
  expect(() => image.fillPattern(new Image(0, 0))).toThrow(/pattern/);
  expect(() => image.fillColor('red', { channels: 'x' as never })).toThrow(/channels/);
  expect(() => image.blend(null as never)).toThrow(/an Image/);
});

test('warns of a misspelt option in each call that takes options', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const image = new Image(1, 1, { fromat: 'lum8' });
  image
    .scale(1, 1, { filtr: 'area' })
    .colorKey('red', { tolerence: 0 })
    .blit(image, 0, 0, { sorce: 1 });
  image
    .fillColor('red', { chanels: 'r' })
    .fillPattern(image, { modes: 1 })
    .blur(1, { strenght: 1 });
  const indexed = new IndexedImage(1, 1, { pallete: 1 });
  indexed.blit(indexed, 0, 0, { keys: 0 });
  const meant = [
    'format',
    'filter',
    'tolerance',
    'source',
    'channels',
    'mode',
    'strength',
    'palette',
    'key',
  ];
  expect(warn.mock.calls.map(([message]) => message)).toEqual(
    meant.map((name) => expect.stringContaining(`"${name}"`)),
  );
});
