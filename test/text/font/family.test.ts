import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AssetKey } from '../../../src/assets/asset-key';
import { AssetManager } from '../../../src/assets/asset-manager';
import { Font, InkframeError, renderToImage, TextBlock } from '../../../src/text';
import { unshippedClusters } from '../../../src/text/font/shipped-fonts';
import { folderWith } from '../../support/folder-with';
import { dejavu, installedFont } from '../../support/text';
import { namedFont } from './font-builder';

const fontsOf = (font: Font, markup: string) =>
  [...new TextBlock({ font }).writeMarkup(markup).glyphs()].map((glyph) => glyph.font);
const namesOf = (font: Font, markup: string) =>
  fontsOf(font, markup).map(({ names }) => names.fullName || names.family);
const pixels = (font: Font, text: string) =>
  renderToImage(new TextBlock({ font }).write(text)).data;
const SERIFS = ['Serif-BoldItalic', 'Serif-Bold', 'Serif', 'Serif-Italic'].map(dejavu);
const INTER = 'node_modules/@fontsource/inter/files/inter';

describe('a family of files', () => {
  it('gives markup the real faces', () => {
    expect(namesOf(Font.fromFiles(SERIFS), 'a[b]a[i]a[/i][/b][i]a[/i]')).toEqual(
      ['', ' Bold', ' Bold Italic', ' Italic'].map((style) => `DejaVu Serif${style}`),
    );
    expect(pixels(Font.fromFiles(SERIFS, { bold: true }), 'Lamp')).toEqual(
      pixels(Font.fromFile(SERIFS[1]), 'Lamp'),
    );
  });

  it('takes a script from the nearest file that has it', () => {
    const hebrew = installedFont('Noto Sans Hebrew');
    const font = Font.fromFiles([...SERIFS, hebrew], { systemFallback: false });
    const [bold] = fontsOf(font, '[b]ש[/b]');
    expect([bold.names.family, bold.bold]).toEqual(['Noto Sans Hebrew', true]);
    expect(font.hasGlyph('ש')).toBe(true);
    expect(font.glyphMetrics('ש')).toEqual(Font.fromFile(hebrew).glyphMetrics('ש'));
  });

  it('asks for an axis only of the files that have it', () => {
    const variable =
      'node_modules/@fontsource-variable/inter/files/inter-latin-standard-normal.woff2';
    const font = Font.fromFiles([variable, SERIFS[3]], { axes: { opsz: 20 } });
    expect(namesOf(font, '[i]a[/i]')).toEqual(['DejaVu Serif Italic']);
    expect(() => font.with({ axes: { wdth: 80 } })).toThrow(/no axis "wdth"/);
  });

  it.each([
    [[], /one or more paths/],
    ['a.ttf', /one or more paths/],
    [[SERIFS[2], 'gone.ttf'], /gone\.ttf.*no file/],
    [[SERIFS[2], 'package.json'], /package\.json.*not a TrueType/],
  ])('refuses %j at once', (paths, message) => {
    expect(() => Font.fromFiles(paths as string[])).toThrow(message);
  });
});

describe('a Fontsource package', () => {
  const inter = Font.fromPackage('@fontsource/inter', { systemFallback: false });
  const rule = (file: string, range: string) =>
    `@font-face {\r\n font-weight: 400;\r\n src: url('./files/${file}');\r\n unicode-range: ${range};\r\n}`;

  it.each([
    [{}, 'Lamp', 'latin-400-normal'],
    [{ bold: true }, 'Маяк', 'cyrillic-700-normal'],
    [{ weight: 250, italic: true }, 'φάρος', 'greek-200-italic'],
    [{}, 'āő', 'latin-ext-400-normal'],
  ])('draws %j and %s from its own file', (style, text, file) => {
    expect(pixels(inter.with(style), text)).toEqual(
      pixels(Font.fromFile(`${INTER}-${file}.woff`), text),
    );
  });

  it('has all the axes of a variable font, and its italic', () => {
    const font = Font.fromPackage('@fontsource-variable/inter', { weight: 550 });
    expect(font.axes.map(({ tag }) => tag).sort()).toEqual(['opsz', 'wght']);
    const [upright, italic] = fontsOf(font, 'Ж[i]Ж[/i]');
    expect([upright.weight, upright.italic, italic.weight]).toEqual([550, false, 550]);
    expect(italic.names.postScriptName).toMatch(/Italic/);
  });

  it('opens, of 124 files, only those that the text needs', () => {
    const first = (part: number) => 0x4e00 + 10 * part;
    const rules = Array.from({ length: 124 }, (_, i) =>
      rule(`${i}.ttf`, `U+${first(i).toString(16)}-${(first(i) + 9).toString(16)}`),
    );
    const files = [5, 100, 123].map((i) => [
      `files/${i}.ttf`,
      namedFont(`Part ${i}`, 400, [first(i), first(i) + 9]),
    ]);
    const folder = folderWith({
      '400.css': `\ufeff${rules.join('\n')}`,
      ...Object.fromEntries(files),
    });
    const font = Font.fromPackage(folder, { systemFallback: false });
    const text = String.fromCodePoint(first(5), first(100) + 9);
    expect(namesOf(font, text)).toEqual(['Part 5', 'Part 100']);
    expect(namesOf(Font.default({ fallbacks: [font] }), text)).toEqual(['Part 5', 'Part 100']);
    expect(() => font.measure(String.fromCodePoint(first(6)))).toThrow(/6\.ttf.*no file/);
  });

  it('names what is wrong with it', () => {
    expect(() => Font.fromPackage('@fontsource/none-such')).toThrow(/none-such.*not installed/);
    expect(() => Font.fromPackage('earcut')).toThrow(/earcut.*no @font-face/);
    expect(() => Font.fromPackage(folderWith({ '400.css': rule('a.ttf', 'U+xyz') }))).toThrow(
      /400\.css.*U\+xyz/,
    );
    expect(() => Font.fromPackage(folderWith({ '400.css': rule('../../a.ttf', 'U+4??') }))).toThrow(
      /names nothing in "files"/,
    );
  });

  it('opens or gives an InkframeError, however its stylesheet is cut', () => {
    const whole = rule('a.ttf', 'U+0-7F, U+4??').repeat(2);
    const font = namedFont('A');
    const place = fc.nat(whole.length);
    const property = fc.property(place, place, fc.string(), (from, to, text) => {
      const folder = folderWith({
        '400.css': whole.slice(0, from) + text + whole.slice(to),
        'files/a.ttf': font,
      });
      try {
        expect(Font.fromPackage(folder).hasGlyph('A')).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(InkframeError);
      }
    });
    fc.assert(property, { seed: 16, numRuns: 30 });
  });
});

it('loads families and the options of fonts from a manifest', () => {
  const fonts = {
    story: { files: ['Fonts\\regular.ttf', 'fonts/bold.ttf'], pixelFont: true },
    ui: {
      package: '@fontsource-variable/inter',
      opticalSizing: true,
      size: 32,
      palette: 1,
      paletteColors: { 0: 'red' },
    },
    own: { package: './own' },
  };
  const folder = folderWith({
    'assets.json': JSON.stringify({ version: 1, fonts }),
    'fonts/regular.ttf': readFileSync(SERIFS[2]),
    'fonts/bold.ttf': readFileSync(SERIFS[1]),
    'own/400.css': '@font-face { src: url(files/a.ttf) }',
    'own/files/a.ttf': namedFont('Own'),
  });
  const assets = new AssetManager();
  assets.loadManifestSync(join(folder, 'assets.json'));
  const font = (name: string) => assets.get(AssetKey.font(name));
  expect(namesOf(font('story'), '[b]a[/b]')).toEqual(['DejaVu Serif Bold']);
  expect(font('ui').measure('Lamp')).toEqual(
    Font.fromPackage('@fontsource-variable/inter', { size: 32, axes: { opsz: 32 } }).measure(
      'Lamp',
    ),
  );
  expect(font('own').names.family).toBe('Own');
});

describe('optical size', () => {
  const fixed = Font.fromPackage('@fontsource-variable/inter');
  const following = fixed.with({ opticalSizing: true });
  const width = (font: Font, options) => font.with(options).measure('Lamplighter').width;

  it('follows the size when asked, within the range of the axis', () => {
    expect(width(following, { size: 24 })).toBe(width(fixed, { size: 24, axes: { opsz: 24 } }));
    expect(width(following, { size: 90 })).toBe(width(fixed, { size: 90, axes: { opsz: 32 } }));
    expect(width(following, { size: 24 })).toBeLessThan(width(fixed, { size: 24 }));
  });

  it('follows markup, gives way to the axis, and is nothing to other fonts', () => {
    expect(
      new TextBlock({ font: following }).writeMarkup('[size=24]Lamplighter[/size]').lines[0].width,
    ).toBeCloseTo(width(following, { size: 24 }));
    expect(width(following, { size: 24, axes: { opsz: 14 } })).toBe(width(fixed, { size: 24 }));
    expect(width(Font.default(), { opticalSizing: true })).toBe(width(Font.default(), {}));
  });
});

describe('missing characters', () => {
  const inter = Font.fromPackage('@fontsource/inter');

  it('are those that only installed fonts have, each once', () => {
    expect(inter.canRender('灯台')).toBe(true);
    expect(inter.missingCharacters(['Маяк 灯台\n', '\u200d台 👍🏽\t\u3000'])).toEqual([
      '灯',
      '台',
      '👍🏽',
    ]);
    const fallbacks = [Font.fromPackage('@fontsource/noto-color-emoji')];
    expect(inter.with({ fallbacks }).missingCharacters('e\u0301 🏁 灯')).toEqual(['灯']);
    expect(() => inter.missingCharacters({ a: 'b' } as never)).toThrow(/string or a list/);
  });

  it('include all of a font that was found by name, unless Inkframe has one in its place', () => {
    const fallbacks = [Font.fromName('Noto Sans Hebrew')];
    expect(inter.with({ fallbacks }).missingCharacters('aש')).toEqual(['ש']);
    expect(Font.fromName('serif').missingCharacters('a灯')).toEqual(['灯']);
    expect(Font.fromName('DejaVu Sans').missingCharacters('aש')).toEqual([]);
  });

  it('are noted when an installed font draws them', () => {
    const fallbacks = [Font.fromFile('samples/lamplighter/fonts/japanese.otf')];
    const font = Font.fromName('Noto Sans CJK JP', { fallbacks });
    expect(new TextBlock({ font }).write('鬱灯').contentWidth).toBeGreaterThan(0);
    expect(['鬱', '灯'].map((cluster) => unshippedClusters.has(cluster))).toEqual([true, false]);
  });

  it('are noted when they are laid out, and not when they are asked about', () => {
    inter.canRender('舟');
    inter.measure('Ж港');
    expect(['舟', 'Ж', '港'].map((cluster) => unshippedClusters.has(cluster))).toEqual([
      false,
      false,
      true,
    ]);
  });
});
