import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Font, renderToImage, TextBlock } from '../../../src/text';
import { failure } from '../../support/drawing';
import { boxTypeface } from '../../support/text';
import { baseTables, namedFont } from './font-builder';

const fontsOf = (text: string, font: Font) => [
  ...new Set([...new TextBlock({ font }).write(text).glyphs()].map((g) => g.font.names.fullName)),
];

describe('Font.fromName', () => {
  it.each([
    ['noto sans', {}, 'NotoSans-Regular'],
    ['Noto Sans', { bold: true, italic: true }, 'NotoSans-BoldItalic'],
    ['Noto Serif Bold', {}, 'NotoSerif-Bold'],
    ['NotoSerif-Bold', { italic: true }, 'NotoSerif-BoldItalic'],
    ['Noto Sans CJK KR', {}, 'NotoSansCJKkr-Regular'],
  ])('finds %s %o', (name, options, expected) => {
    const font = Font.fromName(name).with(options);
    expect(font.names.postScriptName).toBe(expected);
  });

  it('lists the Noto families that fontconfig does', () => {
    const listed = execFileSync('fc-list', ['-f', '%{family[0]}\n'], { encoding: 'utf8' });
    const noto = listed.split('\n').filter((name) => name.startsWith('Noto'));
    expect(noto.length).toBeGreaterThan(3);
    expect(Font.families()).toEqual(expect.arrayContaining(noto));
  });

  it('suggests a near name', () => {
    expect(() => Font.fromName('Notto Serif')).toThrow(failure('not-found', /mean "Noto Serif"/));
  });
});

describe('fallback to installed fonts', () => {
  it('finds a regular sans face for each script, and colour for emoji', () => {
    expect(fontsOf('Hi你好مرحبا😀नमस्तेไทย', Font.default({ language: 'zh' }))).toEqual([
      'DejaVu Sans',
      'Noto Sans CJK SC',
      'Noto Color Emoji',
      'Noto Sans Devanagari Regular',
      'Noto Sans Thai Regular',
    ]);
    expect(fontsOf('مرحبا', Font.fromName('Noto Serif'))).toEqual(['Noto Sans Arabic Regular']);
  });

  it.each([
    [{ language: 'ja' }, 'Noto Sans CJK JP'],
    [{ language: 'zh-TW' }, 'Noto Sans CJK TC'],
    [{ language: 'ko', bold: true }, 'Noto Sans CJK KR Bold'],
  ])('follows %o', (options, expected) => {
    expect(fontsOf('直', Font.default(options))).toEqual([expected]);
  });

  it('comes after the explicit fallbacks', () => {
    const font = Font.default({ fallbacks: [Font.fromName('Noto Serif Thai')] });
    expect(fontsOf('ไทย', font)).toEqual(['Noto Serif Thai Regular']);
  });

  it('is off when asked, and for a typeface of your own', () => {
    const own = Font.fromTypeface(boxTypeface({ glyphId: () => 0 }));
    expect(Font.default().canRender('a 你\n😀\u200d')).toBe(true);
    expect(Font.default({ systemFallback: false }).canRender('你')).toBe(false);
    expect(own.canRender('你')).toBe(false);
    expect(own.with({ systemFallback: true }).canRender('你')).toBe(true);
  });

  it('draws a fallback as large as the main font at scale 2', () => {
    const at = (size: number, scale: number) =>
      renderToImage(new TextBlock({ font: Font.default({ size }) }).write('国'), { scale }).width;
    expect([at(20, 2), at(40, 1)]).toEqual([40, 40]);
  });

  it('gives thousands of unknown characters the default one', () => {
    const text = String.fromCodePoint(...Array.from({ length: 5000 }, (_, i) => 0x50000 + i * 97));
    expect(fontsOf(text, Font.default())).toEqual(['DejaVu Sans']);
  });
});

describe('the index of installed fonts', () => {
  let folder: string;
  const install = (name: string, bytes) => fs.writeFileSync(join(folder, 'fonts', name), bytes);
  const indexPath = () => join(folder, 'cache/inkframe/font-index.json');
  const restart = async () => {
    vi.resetModules();
    return (await import('../../../src/text/api/font')).Font;
  };

  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), 'inkframe-installed-'));
    fs.mkdirSync(join(folder, 'fonts'));
    vi.stubEnv('INKFRAME_FONT_PATH', join(folder, 'fonts'));
    vi.stubEnv('XDG_CACHE_HOME', join(folder, 'cache'));
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    fs.rmSync(folder, { recursive: true });
  });

  it('is made on first need, kept while it is right, and mended when it is not', async () => {
    install('a.TTF', namedFont('Alder'));
    const Font = await restart();
    Font.default().measure('Plain text');
    expect(fs.existsSync(indexPath())).toBe(false);
    expect(Font.families()).toEqual(['Alder']);
    const { ino } = fs.statSync(indexPath());
    expect((await restart()).families()).toEqual(['Alder']);
    expect(fs.statSync(indexPath()).ino).toBe(ino);

    install('a.TTF', namedFont('Birch tree'));
    expect((await restart()).families()).toEqual(['Birch tree']);
    fs.writeFileSync(indexPath(), fs.readFileSync(indexPath(), 'utf8').replace('Birch', 'Larch'));
    expect((await restart()).families()).toEqual(['Birch tree']);
  });

  it('is made between frames where there is none, and finished at once if a text needs it', async () => {
    install('a.ttf', namedFont('Alder'));
    const begin = async () => {
      const Font = await restart();
      (await import('../../../src/text/font/installed/font-index')).indexFontsInBackground();
      expect(fs.existsSync(indexPath())).toBe(false);
      return Font;
    };
    await begin();
    await vi.waitFor(() => expect(fs.readFileSync(indexPath(), 'utf8')).toContain('Alder'), 20_000);
    fs.rmSync(indexPath());
    expect((await begin()).families()).toEqual(['Alder']);
  });

  it('matches weights as CSS does', async () => {
    for (const weight of [200, 350, 500, 800]) install(`${weight}.ttf`, namedFont('Elm', weight));
    const Font = await restart();
    const faceFor = (weight) => Font.fromName('Elm', { weight }).strike.face.typeface.weight;
    expect([100, 340, 400, 510, 900].map(faceFor)).toEqual([200, 200, 500, 800, 800]);
  });

  it('gets by with damaged files, a loop of links and no place for a cache', async () => {
    const han = [0x4e00, 0x4e10];
    install('cut.ttf', namedFont('Cut').subarray(0, 5000));
    install('empty.otf', '');
    install('junk.ttc', 'ttcf'.repeat(50));
    install(
      'a.ttf',
      namedFont('A Sans', 400, han, { head: Buffer.alloc(baseTables().head.length) }),
    );
    install('b.ttf', namedFont('Whole', 400, han));
    fs.symlinkSync(join(folder, 'fonts'), join(folder, 'fonts/loop'), 'junction');
    fs.writeFileSync(join(folder, 'cache'), '');
    const Font = await restart();
    expect(Font.families()).toEqual(['A Sans', 'Whole']);
    expect(Font.default().canRender('一')).toBe(true);
    expect(() => Font.fromName('A Sans')).toThrow(/a\.ttf.*damaged/);
  });

  it('has generic families with no font installed', async () => {
    const Font = await restart();
    expect(Font.fromName('serif', { italic: true }).names.fullName).toBe('DejaVu Serif Italic');
    expect(Font.fromName('monospace').fixedWidth).toBe(true);
    expect(Font.fromName('sans-serif').fixedWidth).toBe(false);
    expect(Font.fromName('DejaVu Sans', { bold: true }).names.fullName).toBe('DejaVu Sans Bold');
  });
});
