import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Font, Image, InkframeError, renderToImage, TextBlock } from '../../../src/text';
import { inkAmount } from '../../support/text';
import { warningsOf } from '../../support/warnings';
import { BACKDROP, BASELINE, CELL, cellAt, recordingOf, SHEETS, SIZE } from './color-sheets';
import {
  BLUE,
  colorFont,
  colrTable,
  composite,
  move,
  RED,
  reuse,
  SAMPLER_TEXT,
  samplerFont,
  shape,
  solid,
  TEXT,
} from './colr-builder';

const emoji = Font.fromPackage('@fontsource/noto-color-emoji', {
  size: SIZE,
  systemFallback: false,
});
const fontOf = (paints, options = {}) =>
  Font.fromBuffer(colorFont(colrTable(paints)), { size: 40, systemFallback: false, ...options });
const picture = (text, font, color = 'white') =>
  renderToImage(new TextBlock({ font, color }).write(text));
const middleOf = (image) =>
  image.getPixel(image.width >> 1, Math.round(image.height * 0.55)).map((c) => Math.round(c * 255));

/** The mean difference of a cell's channels from Chromium's, and the share that are far off. */
function differenceFrom(sheet: Image, index: number, text: string, font: Font) {
  const block = new TextBlock({ font }).write(text);
  const area = {
    x: -2,
    y: Math.round(block.lines[0].baseline) - BASELINE,
    width: CELL,
    height: CELL,
  };
  const { data } = renderToImage(block, { area, background: BACKDROP });
  const [left, top] = cellAt(index);
  let [sum, far] = [0, 0];
  for (let at = 0; at < data.length; at++) {
    const from = ((top + Math.floor(at / 4 / CELL)) * sheet.width + left) * 4 + (at % (4 * CELL));
    const difference = Math.abs(data[at] - sheet.data[from]);
    sum += difference;
    if (difference > 48) far++;
  }
  return { text, mean: sum / (3 * CELL * CELL), far: far / (3 * CELL * CELL) };
}

describe('beside Chromium', () => {
  const fonts = { emoji, paints: Font.fromBuffer(samplerFont(), { size: SIZE }) };
  // Of 255. The paints cover less of their cells, and have few edges to differ at.
  const TOLERANCE = { emoji: 2, paints: 0.3 };
  const agrees = ({ mean, far }, name = 'emoji') => mean <= TOLERANCE[name] && far <= 0.005;

  it.each(['emoji', 'paints'])('draws the %s alike', (name) => {
    const sheet = Image.load(recordingOf(name)).convert('rgba8');
    const differences = SHEETS[name].map((text, i) => differenceFrom(sheet, i, text, fonts[name]));
    expect(differences.filter((difference) => !agrees(difference, name))).toEqual([]);
  });

  it('has a tolerance that tells one emoji from the next', () => {
    const sheet = Image.load(recordingOf('emoji')).convert('rgba8');
    expect(new Set(SHEETS.emoji).size).toBe(200);
    const others = SHEETS.emoji.slice(1).map((text, i) => differenceFrom(sheet, i, text, emoji));
    expect(others.filter((other) => agrees(other))).toEqual([]);
  });
});

describe('palettes', () => {
  const font = fontOf({
    A: shape('■', solid(RED)),
    B: shape('■', solid(TEXT)),
    C: shape('■', solid(BLUE, 0.5)),
  });

  it('are listed, and chosen by number', () => {
    expect(font.palettes.map((colors) => colors.length)).toEqual([4, 4]);
    expect(font.palettes[1][2]).toEqual([1, 1, 1, 1]);
    expect(Font.default().palettes).toEqual([]);
    const shown = [0, 1, 7].map((palette) => middleOf(picture('A', font.with({ palette }))));
    expect(shown).toEqual([
      [0xe0, 0x40, 0x30, 255],
      [0xa0, 0x40, 0xc0, 255],
      [0xe0, 0x40, 0x30, 255],
    ]);
  });

  it("take other colours, under the paint's own alpha", () => {
    const changed = font.with({ paletteColors: { [BLUE]: 'lime' } });
    expect(middleOf(picture('C', changed))).toEqual([0, 255, 0, expect.closeTo(127.5, -0.5)]);
    expect(middleOf(picture('A', changed))).toEqual([0xe0, 0x40, 0x30, 255]);
  });

  it('stay with a fallback', () => {
    const fallbacks = [font.with({ palette: 1 })];
    const image = picture(
      'A',
      Font.fromPackage('@fontsource/noto-color-emoji', { size: 40, fallbacks }),
    );
    expect(middleOf(image)).toEqual([0xa0, 0x40, 0xc0, 255]);
  });

  it('leave a glyph that has no colour of its own to the text', () => {
    expect(middleOf(picture('B', font, 'orange'))).toEqual([255, 165, 0, 255]);
  });

  it.each([
    { palette: -1 },
    { palette: 0.5 },
    { paletteColors: ['red'] },
    { paletteColors: { a: 'red' } },
    { paletteColors: { 0: 'reed' } },
  ])('refuse %j', (options) => {
    expect(() => font.with(options as object)).toThrow(InkframeError);
  });
});

describe('a damaged or extreme glyph', () => {
  const square = shape('■', solid(RED));
  const nested = (depth: number) => (depth === 0 ? square : move(1, 0, nested(depth - 1)));

  it('is drawn within the limit of depth, and refused past it', () => {
    expect(inkAmount(picture('A', fontOf({ A: nested(40) })))).toBeGreaterThan(500);
    expect(() => picture('A', fontOf({ A: nested(52) }))).toThrow(/depth of glyph 36.*limit of 48/);
  });

  it('ends when it refers to itself', () => {
    const font = fontOf({ A: composite(3, reuse('A'), square) });
    expect(middleOf(picture('A', font))).toEqual([0xe0, 0x40, 0x30, 255]);
  });

  it('is not drawn if it has no bounds', () => {
    expect(inkAmount(picture('A', fontOf({ A: solid(RED) })))).toBe(0);
  });

  it('gives a picture or an InkframeError, whichever bytes change', () => {
    const bytes = samplerFont();
    const at = bytes.indexOf('COLR');
    const [start, length] = [bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12)];
    const changes = fc.array(fc.tuple(fc.nat(length - 1), fc.nat(255)), {
      minLength: 5,
      maxLength: 60,
    });
    const property = fc.property(changes, (list) => {
      const damaged = Buffer.from(bytes);
      for (const [offset, value] of list) damaged[start + offset] = value;
      using font = Font.fromBuffer(damaged, { size: 6, systemFallback: false });
      try {
        picture(SAMPLER_TEXT.join(''), font);
      } catch (error) {
        expect(error).toBeInstanceOf(InkframeError);
      }
    });
    fc.assert(property, { seed: 16, numRuns: 20 });
  });
});

it('claims no character of a font whose glyphs are SVG alone, and says why', () => {
  const font = Font.fromFile(
    'node_modules/@fontsource/noto-color-emoji/files/noto-color-emoji-1-400-normal.woff2',
    { systemFallback: false },
  );
  expect(warningsOf(() => expect(font.canRender('🏁')).toBe(false)).join()).toMatch(/SVG glyphs/);
  expect(inkAmount(picture('🏁', font.with({ fallbacks: [emoji] })))).toBeGreaterThan(50);
});
