import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Font, renderToImage, TextBlock } from '../../../src/text';
import { readTables } from '../../../src/text/font/sfnt';
import { unpackWebFont } from '../../../src/text/font/web-fonts';
import { dejavu, inkAmount } from '../../support/text';
import { baseTables, fontWith, namedFont, u16, u32 } from './font-builder';

const alone = { size: 32, systemFallback: false };
const open = (changes, options = {}) =>
  Font.fromBuffer(fontWith(changes), { ...alone, ...options });
const picture = (text: string, font: Font, options = {}) =>
  renderToImage(new TextBlock({ font, ...options }).write(text));
const glyphsOf = (text: string, font: Font) => [...new TextBlock({ font }).write(text).glyphs()];
const tablesOf = (path: string) =>
  Object.fromEntries(
    readTables(unpackWebFont({ bytes: readFileSync(path), faceIndex: 0, label: '' })),
  );
const usual = open({});
const pixel = Font.fromPackage('@fontsource/press-start-2p', { ...alone, size: 16 });

describe('a mark', () => {
  it.each(['x\u0302', 'x\u0301', 'x\u0301\u0301'])(
    'leaves no hole in %s, whether or not the font has it',
    (text) => {
      expect(pixel.measure(`${text}y`).width).toBe(32);
    },
  );

  // DejaVu Sans without the rules that place its marks.
  const font = open(
    { ...tablesOf(dejavu()), GPOS: Buffer.alloc(0), GSUB: Buffer.alloc(0) },
    { size: 100 },
  );
  /** The boxes of a letter and its marks, in the order of the text. */
  const boxesOf = (text: string) => {
    const glyphs = glyphsOf(text, font);
    return [...text].map((character) => {
      const { glyphId, bounds } = font.glyphMetrics(character);
      const { x, y } = glyphs.find((glyph) => glyph.glyphId === glyphId);
      return {
        middle: x + bounds.x + bounds.width / 2,
        top: y + bounds.y,
        bottom: y + bounds.y + bounds.height,
      };
    });
  };

  it.each(['X\u0302\u0303', 'm\u0302\u0303'])('stands clear above the middle of %s', (text) => {
    const [letter, first, second] = boxesOf(text);
    for (const mark of [first, second])
      expect(Math.abs(mark.middle - letter.middle)).toBeLessThan(2);
    expect(letter.top - first.bottom).toSatisfy((gap) => gap > 3 && gap < 9);
    expect(first.top - second.bottom).toSatisfy((gap) => gap > 3 && gap < 9);
  });

  it.each(['q\u0323', 'ק\u05b8'])('hangs clear below the middle of %s', (text) => {
    const [letter, mark] = boxesOf(text);
    expect(Math.abs(mark.middle - letter.middle)).toBeLessThan(5);
    expect(mark.top - letter.bottom).toSatisfy((gap) => gap > 3 && gap < 9);
  });
});

describe('a space in a font that has none', () => {
  const icons = Font.fromBuffer(namedFont('Icons'), alone);
  const spaceOf = (font: Font, space = ' ') =>
    font.measure(`A${space}B`).width - font.measure('A').width - font.measure('B').width;

  it.each([' ', '\u00a0', '\u2009'])("is the fallback's: %j", (space) => {
    const sans = Font.default(alone);
    expect(spaceOf(icons.with({ fallbacks: [sans] }), space)).toBeCloseTo(
      sans.measure(space).width,
    );
  });

  it('is a quarter of an em without a fallback', () => {
    expect(spaceOf(icons)).toBeCloseTo(8);
  });
});

it('draws the outline of a glyph that has no sbix picture', () => {
  const count = baseTables().maxp.readUInt16BE(4) + 1;
  const sbix = Buffer.concat([
    u16(1, 1),
    u32(1, 12),
    u16(64, 72),
    u32(...Array(count).fill(4 + 4 * count)),
  ]);
  expect(picture('A', open({ sbix })).data).toEqual(picture('A', usual).data);
});

describe('an old character map', () => {
  const cmap = (platform: number, encoding: number, subtable: Buffer) =>
    Buffer.concat([u16(0, 1, platform, encoding), u32(12), subtable]);
  const segment = (first: number) =>
    u16(4, 32, 0, 4, 0, 0, 0, first + 25, 0xffff, 0, first, 0xffff, 36 - first, 1, 0, 0);

  it.each([
    ['symbols', cmap(3, 0, segment(0xf041)), 'AZ\uf041\uf05a', 'AZAZ'],
    ['symbols from 0', cmap(3, 0, segment(0x41)), 'AZ', 'AZ'],
    [
      'Mac Roman',
      cmap(1, 0, Buffer.concat([u16(0, 262, 0), Buffer.alloc(256).fill(36, 0x8e, 0x8f)])),
      'é',
      'A',
    ],
    ['one range', cmap(3, 1, u16(6, 14, 0, 0x416, 2, 36, 37)), 'ЖЗ', 'AB'],
  ])('of %s is read', (_, table, text, same) => {
    const ids = (characters: string, font: Font) =>
      [...characters].map((c) => font.glyphMetrics(c)?.glyphId);
    const font = open({ cmap: table });
    expect(ids(text, font)).toEqual(ids(same, usual));
    expect(glyphsOf(text, font).map(({ glyphId }) => glyphId)).toEqual(ids(same, usual));
    expect(font.hasGlyph('a')).toBe(false);
  });
});

it.each([
  ['typographic', [1536, -512, 128, 0, 0], [24, 8, 2]],
  ['Windows', [0, 0, 0, 1792, 640], [28, 10, 0]],
])('takes the %s measures where hhea has none', (_, fields, expected) => {
  const { hhea, 'OS/2': os2 } = baseTables();
  os2.set(u16(...fields), 68);
  const { ascent, descent, lineGap } = open({ hhea: hhea.fill(0, 4, 10), 'OS/2': os2 }).metrics;
  expect([ascent, descent, lineGap]).toEqual(expected);
});

it.each([16, 24])('keeps a centred pixel font sharp at %i pixels', (size) => {
  const centred = (font: Font) =>
    picture('Press start', font, {
      width: 301.5,
      height: 41,
      align: 'center',
      verticalAlign: 'center',
    });
  const alphas = (font: Font) => new Set(centred(font).convert('alpha8').data);
  expect(alphas(pixel.with({ size })).size).toBeGreaterThan(2);
  expect(alphas(pixel.with({ size, pixelFont: true }))).toEqual(new Set([0, 255]));
  // Each of the font's own pixels, of which 8 make an em, is a whole square.
  const own = inkAmount(centred(pixel.with({ size: 8, pixelFont: true })));
  expect(inkAmount(centred(pixel.with({ size, pixelFont: true })))).toBe(own * (size / 8) ** 2);
});

it('sets the axes of a variable font that names no instance', () => {
  const path = 'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
  const tables = tablesOf(path);
  tables.fvar.writeUInt16BE(0, 12);
  const empty = Object.fromEntries(Object.keys(baseTables()).map((tag) => [tag, Buffer.alloc(0)]));
  const font = open({ ...empty, ...tables }, { weight: 830 });
  expect(font.instances).toEqual([]);
  expect(picture('Lamp', font).data).toEqual(
    picture('Lamp', Font.fromFile(path, { ...alone, weight: 830 })).data,
  );
  expect(inkAmount(picture('Lamp', font))).toBeGreaterThan(
    1.5 * inkAmount(picture('Lamp', font.with({ weight: 400 }))),
  );
});
