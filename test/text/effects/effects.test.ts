import { expect, test } from 'vitest';
import { dilate } from '../../../src/image/dilate';
import {
  Border,
  EffectChain,
  FillColor,
  FillPattern,
  Flatten,
  Font,
  FillGradient,
  Image,
  renderToImage,
  Shadow,
  TextBlock,
} from '../../../src/text';
import { alphaAt, boxFont, boxTypeface, inkAmount, lineTexts, PROSE } from '../../support/text';

// The first box covers x and y from 22 to 27 of this area.
const area = { x: -20, y: -20, width: 80, height: 50 };
const draw = (effects, text = 'a', { color = 'white', scale = 1, ...style } = {}) =>
  renderToImage(new TextBlock({ font: boxFont({ effects, ...style }), color }).write(text), {
    area,
    scale,
  });
const [RED, BLUE, WHITE] = [
  [1, 0, 0, 1],
  [0, 0, 1, 1],
  [1, 1, 1, 1],
];
const red = new Border({ width: 2, color: 'red' });
const blue = new Shadow({ radius: 0, offset: [-6, 6], color: 'blue' });

test('a border of 4 changes no break', () => {
  const font = Font.default();
  const bordered = font.with({ effects: [new Border({ width: 4 })] });
  for (let width = 40; width < 400; width += 17) {
    const lines = (font) => lineTexts(new TextBlock({ font, width }).write(PROSE));
    expect(lines(bordered)).toEqual(lines(font));
  }
});

test('glyph, border and shadow all show, and the text colour tints only the glyph', () => {
  const image = draw([red, blue], 'a', { color: '#0f0' });
  expect([22, 20, 13].map((x) => image.getPixel(x, 27))).toEqual([[0, 1, 0, 1], RED, [0, 0, 0, 0]]);
  expect(image.getPixel(14, 30)).toEqual(BLUE);
  expect(alphaAt(draw([red], 'a', { color: '#ffffff80' }), 20, 25)).toBeCloseTo(128, -0.5);
});

test('a border never covers a neighbour', () => {
  expect(draw([new Border({ width: 8 })], 'ab').getPixel(27, 25)).toEqual(WHITE);
});

test.each([0.5, 1.25, 2.5, 7.3, 40])('a border of %d is round and smooth', (radius) => {
  const dot = new Image(1, 1, { format: 'alpha8' }).fillColor('white');
  const grown = dilate(dot, radius, 1);
  const centre = Math.ceil(radius);
  for (const [i, alpha] of grown.data.entries()) {
    const distance = Math.hypot((i % grown.width) - centre, Math.floor(i / grown.width) - centre);
    expect(Math.abs(alpha - 255 * Math.max(0, Math.min(1, radius + 1 - distance)))).toBeLessThan(1);
  }
});

test('strength is the solid part, and lengths are logical', () => {
  const image = draw([new Border({ width: 4, strength: 0.5 })], 'a', { scale: 2 });
  const alphas = [40, 38, 37, 36, 35].map((x) => alphaAt(image, x, 50));
  expect([alphas[0], alphas[4]]).toEqual([255, 0]);
  for (let i = 1; i < 5; i++) expect(alphas[i]).toBeLessThan(alphas[i - 1]);
});

test('without keepSize the advance grows on both sides', () => {
  const effects = [new Border({ width: 2, keepSize: false })];
  expect(boxFont({ effects }).measure('ab').width).toBe(28);
  expect([21, 22].map((x) => alphaAt(draw(effects), x, 25))).toEqual([0, 255]);
});

test('a shadow loses no ink', () => {
  const font = boxFont({ effects: [new Shadow({ radius: 5, offset: [-30, -30] })] });
  expect(inkAmount(renderToImage(new TextBlock({ font }).write('a')))).toBeCloseTo(72, 0);
  expect(font.measure('a').width).toBe(10);
});

test('exclude wins over include, and a chain gives ranges to a custom effect', () => {
  const image = draw([new FillColor({ color: 'red', include: [['a', 'c']], exclude: 'b' })], 'abd');
  expect([25, 35, 45].map((x) => image.getPixel(x, 25))).toEqual([RED, WHITE, WHITE]);
  const chain = new EffectChain([{ process: (glyph) => void (glyph.advance *= 2) }], {
    include: '😀',
  });
  expect(boxFont({ effects: [chain] }).measure('a😀').width).toBe(30);
});

test('gradients span the line and patterns start at the pen', () => {
  const image = draw([new FillGradient({ colors: ['red', 'blue'], stops: [0.5, 0.5] })]);
  expect([24, 25].map((y) => image.getPixel(25, y))).toEqual([RED, BLUE]);
  const pattern = new Image(2, 1).fillWith((x) => (x ? 'blue' : 'red'));
  const tiled = draw([new FillPattern({ pattern, offset: [-1, 0] })], 'a', { scale: 2 });
  expect([44, 45, 46].map((x) => tiled.getPixel(x, 50))).toEqual([BLUE, BLUE, RED]);
});

test('flattening after each step looks like the layers', () => {
  expect(draw([red, new Flatten(), blue, new Flatten()]).getPixel(14, 30)).toEqual(BLUE);
  const layered = draw([red, blue]).data;
  const flat = draw([red, blue, new Flatten()]).data;
  expect(flat.every((value, i) => Math.abs(value - layered[i]) <= 2)).toBe(true);
});

test('a colour glyph keeps its colours and gets a border', () => {
  const rasterize = () => ({
    image: new Image(6, 6).fillColor('blue'),
    left: 2,
    top: 6,
    colored: true,
  });
  const effects = [new FillColor({ color: 'lime' }), red];
  const font = Font.fromTypeface(boxTypeface({ rasterize }), { size: 10, effects });
  const image = renderToImage(new TextBlock({ font }).write('a'), { area });
  expect([image.getPixel(25, 25), image.getPixel(20, 25)]).toEqual([BLUE, RED]);
});

test("an underline's border is unbroken, and its shadow moves with the offset", () => {
  const shadow = new Shadow({ radius: 0, offset: [5, 12] });
  const row = (effects, y) => {
    const image = draw(effects, 'a a', { underline: true });
    return [...Array(80).keys()].filter((x) => alphaAt(image, x, y) === 255);
  };
  const span = (from, count) => Array.from({ length: count }, (_, i) => from + i);
  expect(row([red], 29)).toEqual(span(18, 34));
  expect(row([shadow], 41)).toEqual(span(25, 30));
  expect(row([new Border({ width: 2, keepSize: false })], 29)).toEqual(span(18, 46));
});

test('options are copied, and limits hold', () => {
  const offset: [number, number] = [1, 2];
  const shadow = new Shadow({ offset });
  offset[0] = 9;
  expect(shadow.offset).toEqual([1, 2]);
  expect(() => new Border({ width: 129 })).toThrow(/limit of 128/);
  expect(() => new Border({ include: [['z', 'a']] })).toThrow(/rising pair/);
  const far = new Shadow({ offset: [256, 0] });
  expect(() => draw([far, far])).toThrow(/limit of 512/);
});
