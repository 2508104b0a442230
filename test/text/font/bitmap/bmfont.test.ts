import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Font, Image, InkframeError, renderToImage, TextBlock } from '../../../../src/text';
import { parseBMFont } from '../../../../src/text/font/bitmap/bmfont';
import { folderWith } from '../../../support/folder-with';
import { alphaAt } from '../../../support/text';
import { warningsOf } from '../../../support/warnings';
import { drawn, picture, WRITERS } from './fixtures';

const char = (id, changes = {}) => ({
  id,
  x: 0,
  y: 0,
  width: 2,
  height: 2,
  xoffset: 0,
  yoffset: 0,
  xadvance: 3,
  page: 0,
  chnl: 15,
  ...changes,
});
const FONT = {
  face: 'Café Pixel',
  size: -3,
  lineHeight: 3,
  base: 2,
  packed: false,
  pages: new Map([
    [0, 'a.png'],
    [1, 'Art\\B.PNG'],
  ]),
  chars: [char(65), char(66, { page: 1, yoffset: 1 })],
  kernings: [{ first: 65, second: 66, amount: -1 }],
};

function load(file, page = picture('#.', '##')) {
  const pages = { 'a.png': page.encode(), 'art/b.png': picture('rr', '.r').encode() };
  return Font.fromBMFont(join(folderWith({ 'font.fnt': file, ...pages }), 'font.fnt'));
}

describe.each(Object.entries(WRITERS))('the %s format', (_, write) => {
  it('draws glyphs from two pages, kerned', () => {
    const font = load(write(FONT));
    expect([font.names.family, font.size]).toEqual(['Café Pixel', 3]);
    expect(drawn(font, 'AB', 'lime')).toEqual(['g....', 'ggrr.', '...r.']);
    expect(font.with({ kerning: false }).measure('AB').width).toBe(6);
  });

  it('separates packed channels', () => {
    const chars = [char(65, { chnl: 4 }), char(66, { chnl: 2 })];
    const font = load(write({ ...FONT, packed: true, chars }), picture('rg', 'yk'));
    expect(drawn(font, 'BA')).toEqual(['.#.#..', '#..#..', '......']);
  });

  it('does not move a padded glyph', () => {
    const chars = [char(65, { width: 3, height: 3, xoffset: -1, yoffset: -1 })];
    const font = load(write({ ...FONT, chars }), picture('kkk', 'k#k', 'kkk'));
    expect(drawn(font, 'A')).toEqual(['#..', '...', '...']);
  });

  const int = (min, max) => fc.integer({ min, max });
  const [id, place, offset] = [int(0, 0x10ffff), int(0, 65535), int(-32768, 32767)];
  const plain = { noNullPrototype: true };
  const fonts = fc.record(
    {
      face: fc.stringMatching(/^[a-zé字 &<>='/]{0,12}$/),
      size: int(-99, 99),
      lineHeight: int(1, 99),
      base: int(0, 99),
      packed: fc.boolean(),
      pages: fc.constant(FONT.pages),
      chars: fc.array(
        fc.record(
          {
            id,
            x: place,
            y: place,
            width: place,
            height: place,
            xoffset: offset,
            yoffset: offset,
            xadvance: offset,
            page: int(0, 255),
            chnl: int(0, 15),
          },
          plain,
        ),
        { minLength: 1 },
      ),
      kernings: fc.array(fc.record({ first: id, second: id, amount: offset }, plain)),
    },
    plain,
  );

  it('reads back whatever was written', () => {
    const property = fc.property(fonts, (font) => {
      expect(parseBMFont('font', write(font))).toMatchObject(font);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('meets damage only with an InkframeError', () => {
    const edits = fc.array(fc.tuple(fc.nat(), int(0, 255)), { maxLength: 4 });
    const property = fc.property(edits, int(1, 900), (changes, length) => {
      const bytes = write(FONT);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      try {
        return parseBMFont('font', bytes.subarray(0, length)).chars.length > 0;
      } catch (error) {
        return error instanceof InkframeError;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

const text = WRITERS.text(FONT).toString();

it('reads the unescaped letters that exporters add', () => {
  const xml = WRITERS.xml(FONT)
    .toString()
    .replace('id="65"', 'letter=""" id="65"')
    .replace('id="66"', 'letter="<" id="66"');
  for (const file of [xml, text.replace('id=65', 'letter=""" id=65')]) {
    expect(parseBMFont('font', Buffer.from(file)).chars).toEqual(FONT.chars);
  }
});

it('maps the ids of a Windows character set', () => {
  const font = load(
    text.replace('unicode=1', 'unicode=0 charset="RUSSIAN"').replace('id=65', 'id=198'),
  );
  expect(drawn(font, 'Ж')).toEqual(['#..', '##.', '...']);
});

it.each([
  ['xadvance=3', 'xadvance=wide', /font\.fnt.*xadvance on line 5.*"wide"/],
  ['width=2', 'width=9', /character 65.*outside page 0/],
  ['page=1', 'page=7', /character 66 is on page 7/],
  ['xadvance=3', 'xadvance=99999', /character 65 is 99999, past the limit/],
])('loses one character, with a warning, to %s changed to %s', (from, to, message) => {
  let font;
  expect(warningsOf(() => (font = load(text.replace(from, to))))).toEqual([
    expect.stringMatching(message),
  ]);
  expect(['A', 'B'].filter((character) => font.hasGlyph(character))).toHaveLength(1);
});

it('reads a number that runs into the next key, as Hiero writes it', () => {
  const font = load(text.replace(/id=65\s+x=/, 'id=128512x='));
  expect(drawn(font, '😀')).toEqual(drawn(load(text), 'A'));
});

it.each([
  [/xadvance=3/g, 'xadvance=wide', /font\.fnt.*xadvance on line 5.*"wide"/],
  [/width=2/g, 'width=9', /character 65.*outside page 0/],
  ['a.png', 'gone.png', /font\.fnt.*gone\.png/],
  ['a.png', 'font.fnt', /pages is unusable/],
  ['lineHeight=3', 'lineHeight=99999', /past the limit/],
])('explains %s changed to %s', (from, to, message) => {
  expect(() => load(text.replace(from, to))).toThrow(message);
});

const data = join(process.env.INKFRAME_TEST_DATA ?? '', 'bmfont');

it.skipIf(!process.env.INKFRAME_TEST_DATA || !existsSync(data)).each([
  ['dejavu', 'Agé@Ж'],
  ['noto_cjk', 'Aあ？'],
])('draws %s with the rectangles, offsets and advances of its file', (name, sample) => {
  const path = join(data, `${name}.fnt`);
  const font = Font.fromBMFont(path);
  const page = Image.load(join(data, `${name}.png`));
  const records = readFileSync(path, 'utf8')
    .match(/^char .*/gm)
    .map((line) => line.match(/-?\d+/g).map(Number));
  for (const character of sample) {
    const [, x, y, width, height, left, top, advance] = records.find(
      ([id]) => id === character.codePointAt(0),
    );
    expect(font.measure(character).width).toBe(advance);
    const image = renderToImage(new TextBlock({ font }).write(character), {
      area: { x: left, y: top, width, height },
    });
    const alphas = (source, x0, y0) =>
      Array.from({ length: width * height }, (_, i) =>
        alphaAt(source, x0 + (i % width), y0 + Math.floor(i / width)),
      );
    expect(alphas(image, 0, 0)).toEqual(alphas(page, x, y));
  }
});
